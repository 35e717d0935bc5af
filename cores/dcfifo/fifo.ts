// The model of both two-clock FIFOs: two running totals, each of which the other side learns late.
import type { Input, ModelParts, Net, OutputValue } from "../../framework/index.js";
import { undefinedWhile } from "../common/fifo.js";
import { type Flags, oldFlags, usualFlags } from "./flags.js";
import { type Parameters, setupOf, type Side } from "./setup.js";

type InputName = "data" | "rdclk" | "wrclk" | "aclr" | "rdreq" | "wrreq";
type OutputName = "eccstatus" | keyof Flags | "rdusedw" | "wrusedw" | "q";

export function ports(p: Parameters): { inputs: Record<InputName, number>; outputs: Record<OutputName, number> } {
  const { write, read } = setupOf(p);
  const flags = { rdfull: 1, wrfull: 1, rdempty: 1, wrempty: 1 };
  return {
    inputs: { data: write.width, rdclk: 1, wrclk: 1, aclr: 1, rdreq: 1, wrreq: 1 },
    outputs: { eccstatus: 2, ...flags, rdusedw: read.countWidth, wrusedw: write.countWidth, q: read.width },
  };
}

export function build(
  p: Parameters,
  { data, rdclk, wrclk, aclr, rdreq, wrreq }: Readonly<Record<InputName, Input>>,
  parts: ModelParts,
): Record<OutputName, () => OutputValue> {
  const { register, pipeline, onEdge } = parts;
  const setup = setupOf(p);
  const { write, read } = setup;
  const writing = { clock: wrclk, asyncClear: aclr };
  const reading = { clock: rdclk, asyncClear: aclr };

  const writes = (): boolean => wrreq.high && !flags.wrfull();
  const reads = (): boolean => rdreq.high && !flags.rdempty();
  const written = register<number>({ ...writing, initial: 0, next: (total) => total + Number(writes()) });
  const taken = register<number>({ ...reading, initial: 0, next: (total) => total + Number(reads()) });
  const announced = pipeline({ ...writing, initial: 0, stages: 1, input: written });
  const knownWritten = pipeline({ ...reading, initial: 0, stages: read.stages, input: announced });
  const knownTaken = pipeline({ ...writing, initial: 0, stages: write.stages, input: taken });
  const writeLevel = (): number => written.value - converted(knownTaken.value, read, write);
  const readLevel = (): number => converted(knownWritten.value, write, read) - taken.value;

  const held = (side: Side, controls: typeof writing): Net<boolean> =>
    pipeline({ ...controls, initial: true, stages: side.isHeld ? 2 : 0, input: () => false });
  const [writeHeld, readHeld] = [held(write, writing), held(read, reading)];
  const sources = { writing, reading, writeLevel, readLevel, writeHeld, readHeld, wrreq, reads };
  const flags: Flags = setup.isUsual ? usualFlags(setup, sources, parts) : oldFlags(p.lpm_numwords, sources, parts);

  const count = (side: Side, controls: typeof writing, input: () => number): (() => bigint) => {
    const late = pipeline({ ...controls, initial: 0, stages: side.countDelay, input });
    return () => BigInt(late.value % 2 ** side.countWidth);
  };

  const words: bigint[] = [];
  onEdge({ clock: wrclk }, () => {
    if (writes()) words[written.value % write.capacity] = data.value;
  });
  const isUntouched = register<boolean>({ ...writing, initial: true, cleared: false, next: (was) => was && !writes() });
  const wordAt = (number: number): bigint | undefined => {
    if (number < converted(written.value, write, read)) return readWord(words, number, write, read);
    return isUntouched.value ? 0n : undefined;
  };

  const overflows = (): boolean => p.overflow_checking === "OFF" && wrreq.high && !writeHeld.value && flags.wrfull();
  const underflows = (): boolean => p.underflow_checking === "OFF" && rdreq.high && !readHeld.value && flags.rdempty();
  const overflowed = register<boolean>({ ...writing, initial: false, next: (was) => was || overflows() });
  const underflowed = register<boolean>({ ...reading, initial: false, next: (was) => was || underflows() });
  const isBroken = (): boolean => overflowed.value || underflowed.value;

  const showsAhead = p.lpm_showahead === "ON";
  // A q that aclr leaves alone must not come out of a spell of abuse with a value.
  const spoilt = { asyncLoad: { when: isBroken, value: (): undefined => undefined } };
  const loaded = register<bigint | undefined>({
    ...(setup.keepsQ ? { clock: rdclk, ...spoilt } : reading),
    initial: 0n,
    cleared: showsAhead ? undefined : 0n,
    next(shown) {
      if (underflows()) return undefined;
      if (!showsAhead) return reads() ? wordAt(taken.value) : shown;
      return reads() || readLevel() === 0 ? wordAt(taken.value + Number(reads())) : shown;
    },
  });

  return {
    eccstatus: () => 0n,
    ...undefinedWhile(isBroken, {
      ...flags,
      rdusedw: count(read, reading, readLevel),
      wrusedw: count(write, writing, writeLevel),
      q: showsAhead && !setup.isUsual ? () => wordAt(taken.value) : () => loaded.value,
    }),
  };
}

/** One side's total in the other's words. Only whole wide words count. */
function converted(total: number, from: Side, to: Side): number {
  return Math.floor(total / from.lanes) * to.lanes;
}

/** The read side's word of that number. The narrow word that goes first is the lowest part of a wide one. */
function readWord(words: readonly bigint[], number: number, write: Side, read: Side): bigint {
  const first = converted(number, read, write);
  let wide = 0n;
  for (let lane = write.lanes - 1; lane >= 0; lane--) {
    wide = (wide << BigInt(write.width)) | words[(first + lane) % write.capacity];
  }
  return BigInt.asUintN(read.width, wide >> BigInt((number % read.lanes) * read.width));
}
