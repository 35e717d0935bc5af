import { Comparison, Side } from "./comparison.js";
import { type Pairing, pairSignals } from "./pairing.js";
import { type Bus, busesOf } from "../read/buses.js";
import { Cursor } from "../read/cursor.js";
import type { Level } from "../read/level.js";
import { type VcdReader, withVcd } from "../read/reader.js";
import { formatFileTime, isUnscaled, scaleTime } from "../read/timescale.js";

export interface DiffOptions {
  readonly scopeA?: string;
  readonly scopeB?: string;
  /** In picoseconds. Nothing earlier is compared. */
  readonly from?: number;
  /** Lets an unknown bit match any other. */
  readonly ignoreUnknown?: boolean;
  readonly onProgress?: (fraction: number) => void;
}

/** Where one signal first differs. For an event, the levels count its occurrences. */
export interface Difference {
  readonly time: string;
  readonly buses: readonly [Bus, Bus];
  readonly levels: readonly [Level, Level];
}

export interface Diff extends Pairing {
  /** In order of time. */
  readonly differences: readonly Difference[];
  /** The time that both files cover. */
  readonly span: readonly [string, string];
  /** The first file's signals that are unknown throughout in both files. */
  readonly neverKnown: readonly Bus[];
  /** Those that were never compared, as one file or the other always had them unknown. */
  readonly masked: readonly Bus[];
  /** A sentence for each stretch of time that only one file covers, and each signal that is wider in one. */
  readonly gaps: readonly string[];
  readonly isCutOff: boolean;
  readonly warnings: readonly string[];
}

/** Compares two VCDs at the end of every time step that both cover, in constant memory. Throws if no value is known. */
export function diffVcd(pathA: string, pathB: string, options: DiffOptions = {}): Promise<Diff> {
  return withVcd(pathA, (a) => withVcd(pathB, (b) => diffReaders(a, b, options)));
}

async function diffReaders(a: VcdReader, b: VcdReader, options: DiffOptions): Promise<Diff> {
  const pairing = pairSignals(busesOf(a.declarations), busesOf(b.declarations), options.scopeA, options.scopeB);
  if (pairing.pairs.length === 0) throw new Error(`${a.path} and ${b.path} have no signal's name in common.`);
  const [femtosecondsA, femtosecondsB] = [a.timescale.femtoseconds, b.timescale.femtoseconds];
  const tick = { text: "", femtoseconds: greatestCommonDivisor(femtosecondsA, femtosecondsB) };
  const onRead = (): void => options.onProgress?.((a.source.progress + b.source.progress) / 2);
  const [sideA, sideB] = [a, b].map((reader, side) => {
    const buses = pairing.pairs.map((pair) => pair[side]);
    return new Side(
      new Cursor(reader, buses, onRead),
      buses,
      Number(reader.timescale.femtoseconds / tick.femtoseconds),
    );
  });
  await Promise.all([sideA.cursor.readOn(), sideB.cursor.readOn()]);
  const from = options.from === undefined ? -Infinity : scaleTime(options.from, 1000 / Number(tick.femtoseconds));
  const start = Math.max(sideA.start, sideB.start, from);
  const comparison = new Comparison(sideA, sideB, options.ignoreUnknown ?? false);
  await comparison.run(start);

  const end = Math.min(sideA.reached, sideB.reached);
  const warnings = [...a.warnings, ...b.warnings, ...oddities(a, b)];
  if (start > end || !comparison.isDecided.includes(1)) {
    const problem = `Nothing was compared: ${a.path} and ${b.path} have no known values for a time in common.`;
    throw new Error([problem, ...warnings].join("\n"));
  }
  const at = (time: number): string => formatFileTime(time, tick);
  const { longer, gap } = comparison;
  const [earlier, later] = [sideA, sideB].sort((first, second) => first.start - second.start);
  const undecided = (isMasked: number): Bus[] =>
    pairing.pairs
      .filter((_, pair) => !comparison.isDecided[pair] && comparison.isMasked[pair] === isMasked)
      .map(([bus]) => bus);
  return {
    ...pairing,
    differences: comparison.differences
      .sort((x, y) => x.time - y.time || x.pair - y.pair)
      .map(({ time, pair, levels }) => ({ time: at(time), buses: pairing.pairs[pair], levels })),
    span: [at(start), at(end)],
    neverKnown: undecided(0),
    masked: undecided(1),
    gaps: [
      ...(start > Math.max(earlier.start, from) ? [`${later.path} does not start until ${at(start)}.`] : []),
      ...(gap ? [`${gap.side.path} has a gap ($dumpoff) at ${at(gap.time)}.`] : []),
      ...(longer ? [`${longer.path} goes on changing after the other file ends, at ${at(end)}.`] : []),
      ...unequalWidths(a, b, pairing),
    ],
    isCutOff: a.isCutOff || b.isCutOff,
    warnings,
  };
}

/** What may explain a difference, or hide one. */
function oddities(a: VcdReader, b: VcdReader): string[] {
  const unscaled = [a, b].filter((reader) => isUnscaled(reader.timescale));
  return [
    ...(unscaled.length === 1
      ? [`${unscaled[0].path} is in units of 1s, as from a testbench with no \`timescale.`]
      : []),
    ...[a, b]
      .filter(({ timeZero }) => timeZero !== 0 && a.timeZero !== b.timeZero)
      .map(
        ({ path, timeZero, timescale }) =>
          `${path} has a $timezero, which moves it by ${formatFileTime(timeZero, timescale)}.`,
      ),
  ];
}

function unequalWidths(a: VcdReader, b: VcdReader, { pairs }: Pairing): string[] {
  const hasBits = ({ type }: Bus): boolean => !/^(real|string|event)/.test(type);
  return pairs
    .filter((pair) => pair.every(hasBits) && pair[0].width !== pair[1].width)
    .map(([first, second]) => `${first.name} has width ${first.width} in ${a.path} and ${second.width} in ${b.path}.`);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}
