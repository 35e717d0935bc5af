import { defineCore } from "../common/core.js";
import { generationOf, undefinedWhile } from "../common/fifo.js";
import type { Resolved } from "../common/parameters.js";
import { PARAMETERS } from "./parameters.js";

type Parameters = Resolved<typeof PARAMETERS>;

/** A FIFO on one clock. Its `q` is undefined where the vendor's is, such as after a clear. */
export const scfifo = defineCore({
  name: "scfifo",
  parameters: PARAMETERS,
  check(p, refuse) {
    if (p.lpm_numwords > 2 ** p.lpm_widthu) refuse("lpm_numwords", `from 2 to 2^lpm_widthu (${2 ** p.lpm_widthu})`);
  },
  ports: (p) => ({
    inputs: { data: p.lpm_width, clock: 1, wrreq: 1, rdreq: 1, aclr: 1, sclr: 1 },
    outputs: { q: p.lpm_width, eccstatus: 2, usedw: p.lpm_widthu, full: 1, empty: 1, almost_full: 1, almost_empty: 1 },
  }),
  build(p, { data, clock, wrreq, rdreq, aclr, sclr }, { register, pipeline, onEdge }) {
    const controls = { clock, asyncClear: aclr, syncClear: sclr };
    const latency = latencyOf(p);
    const held = (): number => written.value - read.value;
    const usedw = (): number => held() % 2 ** p.lpm_widthu;
    const full = (): boolean => held() === p.lpm_numwords;
    const empty = (): boolean => visible.value === read.value;
    const reads = (): boolean => rdreq.high && !empty();
    const writes = (): boolean => wrreq.high && (!full() || (p.allow_rwcycle_when_full === "ON" && reads()));

    // Words are numbered from the latest clear.
    const words: bigint[] = [];
    const written = register<number>({ ...controls, initial: 0, next: (total) => total + Number(writes()) });
    const read = register<number>({ ...controls, initial: 0, next: (total) => total + Number(reads()) });
    const visibleNext = pipeline({ ...controls, initial: 0, stages: Math.max(latency - 1, 0), input: written });
    const visibleAfter = (): number => (latency === 0 ? written.value + Number(writes()) : visibleNext.value);
    const visible = register<number>({ ...controls, initial: 0, next: visibleAfter });
    const wordAt = (number: number): bigint | undefined =>
      number === written.value ? data.value : words[number % p.lpm_numwords];
    onEdge({ clock }, () => {
      if (writes()) words[written.value % p.lpm_numwords] = data.value;
    });

    const q = register<bigint | undefined>({
      ...controls,
      ...blankValuesOf(p),
      next(shown) {
        if (p.lpm_showahead === "OFF") return reads() ? wordAt(read.value) : shown;
        const oldest = read.value + Number(reads());
        if (oldest < visibleAfter()) return wordAt(oldest);
        if (!reads() || latency === 2) return shown;
        if (p.underflow_checking === "OFF") return undefined;
        return latency === 0 ? 0n : shown;
      },
    });

    const reached = (mark: number): (() => boolean) => {
      if (mark === 0 || mark >= p.lpm_numwords) return () => held() >= mark;
      const flag = register<boolean>({
        ...controls,
        initial: false,
        next(was) {
          if (wrreq.high) return was || (usedw() === mark - 1 && (!rdreq.high || mark === 1));
          return was && !(rdreq.high && usedw() === mark);
        },
      });
      return () => flag.value;
    };
    const emptyMarkReached = reached(p.almost_empty_value);

    const broken = register<boolean>({
      ...controls,
      initial: false,
      next: (was) =>
        was ||
        (p.underflow_checking === "OFF" && rdreq.high && empty()) ||
        (p.overflow_checking === "OFF" && wrreq.high && full()),
    });
    return {
      eccstatus: () => 0n,
      ...undefinedWhile(() => broken.value, {
        q: () => q.value,
        usedw: () => BigInt(usedw()),
        full,
        empty,
        almost_full: reached(p.almost_full_value),
        almost_empty: () => !emptyMarkReached(),
      }),
    };
  },
});

/** The edges from a word's write until it can be read. */
function latencyOf(p: Parameters): number {
  return p.use_eab === "OFF" ? 0 : Number(p.lpm_showahead === "ON") + Number(p.add_ram_output_register === "ON");
}

/** What `q` is at power-up, and after a clear. */
function blankValuesOf(p: Parameters): Record<"initial" | "cleared", bigint | undefined> {
  if (p.add_ram_output_register === "ON") return { initial: 0n, cleared: 0n };
  const isZeroed = p.use_eab === "OFF" || generationOf(p.intended_device_family) === "later";
  return { initial: isZeroed ? 0n : undefined, cleared: undefined };
}
