// What follows from the parameters, and which combinations of them are refused.
import { type MemoryFamily, memoryFamilyOf } from "../common/memory-families.js";
import { namesFile, wordsOf } from "../common/memory-parameters.js";
import type { Refuse } from "../common/parameters.js";
import type { Parameters, PARAMETERS } from "./parameters.js";

export type Side = "a" | "b";

/** For each mode, the ports that read and those that write. */
export const ROLES: Readonly<Record<Parameters["operation_mode"], Record<"readers" | "writers", readonly Side[]>>> = {
  ROM: { readers: ["a"], writers: [] },
  SINGLE_PORT: { readers: ["a"], writers: ["a"] },
  DUAL_PORT: { readers: ["b"], writers: ["a"] },
  BIDIR_DUAL_PORT: { readers: ["a", "b"], writers: ["a", "b"] },
};

/** How the kind of memory block behaves. */
export interface Block {
  readonly family: MemoryFamily;
  /** In capitals. */
  readonly type: string;
  readonly isMlab: boolean;
  /** Whether the word at the held address takes the place of a read latch. */
  readonly isTransparent: boolean;
  /** Whether a port reads the old word, and not an undefined one, while the other port writes it. */
  readonly keepsOldWord: boolean;
  /** Whether the outputs are undefined at power-up. */
  readonly startsUndefined: boolean;
}

export function blockOf(p: Parameters): Block {
  const family = memoryFamilyOf(p.intended_device_family);
  const type = p.ram_block_type.toUpperCase();
  const isMlab = type === "MLAB" || type === "LUTRAM";
  const mixed = p.read_during_write_mode_mixed_ports;
  const writesLate = family.isEarly ? type !== "M-RAM" : isMlab && family.group === "stratix3";
  const mayBeMram = type === "M-RAM" || (type === "AUTO" && mixed === "DONT_CARE");
  return {
    family,
    type,
    isMlab,
    isTransparent: isMlab && !(p.operation_mode === "DUAL_PORT" && mixed === "OLD_DATA"),
    keepsOldWord: mixed === "OLD_DATA" || family.isCyclone || writesLate,
    startsUndefined: family.isEarly && !family.isCyclone && mayBeMram,
  };
}

export function hasPortB(p: Parameters): boolean {
  return ROLES[p.operation_mode].readers.includes("b");
}

export function depthOf(p: Parameters, side: Side): number {
  return wordsOf(p[`numwords_${side}`], p[`widthad_${side}`]);
}

export function byteSizeOf(p: Parameters): number {
  return p.byte_size || (p.width_byteena_a > 1 ? Math.floor(p.width_a / p.width_byteena_a) : 8);
}

/** The port whose words the file holds. */
export function layoutOf(p: Parameters): Side {
  if (!hasPortB(p) || p.init_file_layout === "PORT_A") return "a";
  return p.init_file_layout === "PORT_B" || p.operation_mode === "DUAL_PORT" ? "b" : "a";
}

export function check(p: Parameters, refuse: Refuse<typeof PARAMETERS>): void {
  for (const side of hasPortB(p) ? (["a", "b"] as const) : (["a"] as const)) {
    const most = 2 ** p[`widthad_${side}`];
    if (p[`numwords_${side}`] > most) refuse(`numwords_${side}`, `from 0 to 2^widthad_${side} (${most})`);
  }
  const bits = depthOf(p, "a") * p.width_a;
  if (hasPortB(p) && depthOf(p, "b") * p.width_b !== bits) {
    refuse("numwords_b", `such that port B, with a width_b of ${p.width_b}, spans the ${bits} bits of port A`);
  }
  for (const side of ROLES[p.operation_mode].writers) {
    const enables = p[`width_byteena_${side}`];
    if (enables > 1 && enables * byteSizeOf(p) < p[`width_${side}`]) {
      refuse(`width_byteena_${side}`, `1, or enough for every byte of ${byteSizeOf(p)} bits in width_${side}`);
    }
  }
  if (hasPortB(p) && !["CLOCK0", "CLOCK1"].includes(p.address_reg_b)) refuse("address_reg_b", '"CLOCK0" or "CLOCK1"');
  if (p.operation_mode === "ROM" && !namesFile(p.init_file)) refuse("init_file", "a file for a ROM");
}
