// What a two-clock FIFO's parameters come to.
import { generationOf } from "../common/fifo.js";
import { hintValue } from "../common/hint.js";
import type { Refuse, Resolved } from "../common/parameters.js";
import type { PARAMETERS } from "./parameters.js";

/** The read side's widths are those of the write side where they are 0 or missing. */
export type Parameters = Resolved<typeof PARAMETERS> & {
  readonly lpm_width_r?: number;
  readonly lpm_widthu_r?: number;
};

/** One side of the FIFO, in its own words. */
export interface Side {
  readonly width: number;
  readonly countWidth: number;
  readonly capacity: number;
  /** How many of its words make a word of the wider side. */
  readonly lanes: number;
  /** The registers on its clock through which it learns the other side's total. */
  readonly stages: number;
  readonly countDelay: number;
  /** Whether it leaves reset late. */
  readonly isHeld: boolean;
  /** Whether the flag that is not its own business, `wrempty` or `rdfull`, is a late copy of the other side's. */
  readonly copies: boolean;
}

export interface Setup {
  readonly isUsual: boolean;
  /** Whether `aclr` leaves `q` alone. */
  readonly keepsQ: boolean;
  readonly write: Side;
  readonly read: Side;
}

export function setupOf(p: Parameters): Setup {
  const readWidth = p.lpm_width_r || p.lpm_width;
  const isMixed = readWidth !== p.lpm_width;
  const generation = generationOf(p.intended_device_family);
  // The first generation has no mixed widths, so a design that asks for them is for a later one.
  const isFirst = !isMixed && (generation === "first" || generation === "max");
  const isBareRam = p.use_eab === "ON" && p.add_ram_output_register === "OFF";
  const isSynchronized = p.clocks_are_synchronized === "TRUE";
  const isUsual = isFirst
    ? isBareRam && p.lpm_showahead === "ON"
    : p.use_eab === "ON" || isMixed || (p.lpm_numwords < 16 && !isSynchronized);
  const isFast = /^([6-9]|10)$/.test(hintValue(p.lpm_hint, "MAXIMIZE_SPEED") ?? "");

  const sideOf = (width: number, countWidth: number, delaypipe: number, delay: number, isHeld: boolean): Side => {
    const pipe = delaypipe || (isFirst || isSynchronized ? 3 : 4);
    const stages = isUsual ? Math.max(pipe - 2, 1) : pipe + 1;
    return {
      width,
      countWidth,
      capacity: 2 ** (countWidth - Number(p.add_usedw_msb_bit === "ON")) - Number(isFirst && isUsual),
      lanes: Math.max(p.lpm_width, readWidth) / width,
      stages,
      countDelay: isUsual ? Math.min(delay, 2) : delay,
      isHeld: isHeld && !isFirst,
      copies: isFirst || (generation === "second" && stages === 1 && !isFast),
    };
  };
  const holdsRead = p.read_aclr_synch === "ON" && generation !== "second";
  return {
    isUsual,
    keepsQ: !isUsual && generation === "first" && isBareRam,
    write: sideOf(p.lpm_width, p.lpm_widthu, p.wrsync_delaypipe, p.delay_wrusedw, p.write_aclr_synch === "ON"),
    read: sideOf(readWidth, p.lpm_widthu_r || p.lpm_widthu, p.rdsync_delaypipe, p.delay_rdusedw, holdsRead),
  };
}

export function check(p: Parameters, refuse: Refuse<typeof PARAMETERS>): void {
  const { isUsual, write, read } = setupOf(p);
  if (p.add_usedw_msb_bit === "ON" && Math.min(write.countWidth, read.countWidth) === 1) {
    refuse("add_usedw_msb_bit", '"OFF" when a count has only 1 bit');
  }
  if (isUsual) return;
  if (p.clocks_are_synchronized === "TRUE") {
    refuse("clocks_are_synchronized", '"FALSE" with this intended_device_family and use_eab');
  }
  if (p.lpm_numwords > write.capacity)
    refuse("lpm_numwords", `no more than lpm_widthu can address (${write.capacity})`);
}
