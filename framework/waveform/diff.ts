import { maskOf } from "../kernel/bits.js";
import { type Pairing, pairSignals } from "./pairing.js";
import { type Bus, busesOf } from "./read/buses.js";
import { Cursor } from "./read/cursor.js";
import { asUnknown, type Level, NOT_DUMPED, Unknown, UNSET } from "./read/level.js";
import { type VcdReader, withVcd } from "./read/reader.js";
import { formatFileTime, toFileTime } from "./read/timescale.js";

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
  /** A file in which paired signals still change after the other has ended. */
  readonly longer: string | undefined;
  readonly warnings: readonly string[];
}

/** Compares two VCDs at the end of every time step that both cover, in constant memory. Throws if that is nothing. */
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
  const start = Math.max(sideA.start, sideB.start, toFileTime(options.from ?? 0, tick));
  const comparison = new Comparison(sideA, sideB, options.ignoreUnknown ?? false);
  await comparison.run(start);

  const end = Math.min(sideA.reached, sideB.reached);
  if (comparison.count === 0 || start > end) {
    throw new Error(`Nothing was compared: ${a.path} and ${b.path} have no values for a time in common.`);
  }
  return {
    ...pairing,
    differences: comparison.differences.map(({ time, pair, levels }) => {
      return { time: formatFileTime(time, tick), buses: pairing.pairs[pair], levels };
    }),
    span: [formatFileTime(start, tick), formatFileTime(end, tick)],
    longer: comparison.longer?.cursor.reader.path,
    warnings: [...a.warnings, ...b.warnings],
  };
}

/** One file. Its cursor is a step ahead of `levels`. Times are in a unit that divides both files' own. */
class Side {
  readonly cursor: Cursor;
  readonly levels: Level[];
  readonly widths: number[];
  /** The time of the last step that was taken. */
  last = -1;
  private readonly isEvent: boolean[];
  private readonly scale: number;

  constructor(cursor: Cursor, buses: readonly Bus[], scale: number) {
    this.cursor = cursor;
    this.scale = scale;
    this.widths = buses.map((bus) => Math.max(1, bus.width));
    this.isEvent = buses.map((bus) => bus.type === "event");
    this.levels = this.isEvent.map((isEvent) => (isEvent ? 0 : UNSET));
  }

  get start(): number {
    return (this.cursor.reader.position.startTime ?? Infinity) * this.scale;
  }

  get next(): number {
    return this.cursor.time * this.scale;
  }

  /** The latest timestamp that has been read. */
  get reached(): number {
    return this.cursor.reader.position.time * this.scale;
  }

  /** Whether the file says nothing about `time`. A bare last timestamp does not speak for what happens in that instant. */
  hasEndedAt(time: number, other: Side): boolean {
    if (this.next !== Infinity || time < this.reached) return false;
    return time > this.reached || (this.last < time && (other.reached > time || this.cursor.reader.isLastStepCut));
  }

  /** Takes the next step into `levels`, and returns the pairs that it has changed. */
  take(): number[] {
    const { cursor, levels } = this;
    this.last = this.next;
    return cursor.changed.filter((pair) => {
      const [before, level] = [levels[pair], cursor.level(pair)];
      levels[pair] = this.isEvent[pair] ? (before as number) + Number(level === 1n) : level;
      return levels[pair] !== before;
    });
  }
}

class Comparison {
  readonly differences: { time: number; pair: number; levels: [Level, Level] }[] = [];
  /** How many pairs of values have been compared. */
  count = 0;
  longer: Side | undefined = undefined;
  private readonly a: Side;
  private readonly b: Side;
  private readonly ignoreUnknown: boolean;
  private readonly hasDiffered: Uint8Array;

  constructor(a: Side, b: Side, ignoreUnknown: boolean) {
    this.a = a;
    this.b = b;
    this.ignoreUnknown = ignoreUnknown;
    this.hasDiffered = new Uint8Array(a.levels.length);
  }

  /** Reads both files to their ends, so that damage anywhere is found. */
  async run(start: number): Promise<void> {
    const { a, b } = this;
    let hasStarted = false;
    for (;;) {
      const time = Math.min(a.next, b.next, hasStarted ? Infinity : start);
      if (time === Infinity) return;
      const longer = a.hasEndedAt(time, b) ? b : b.hasEndedAt(time, a) ? a : undefined;
      const changedA = a.next === time ? a.take() : undefined;
      const changedB = b.next === time ? b.take() : undefined;
      if (longer !== undefined) {
        if ((changedA ?? changedB ?? []).length > 0) this.longer = longer;
      } else if (time === start) for (const pair of a.levels.keys()) this.compare(time, pair);
      else if (hasStarted) {
        for (const pair of changedA ?? []) this.compare(time, pair);
        for (const pair of changedB ?? []) this.compare(time, pair);
      }
      hasStarted ||= time === start;
      if (changedA !== undefined && !a.cursor.advance()) await a.cursor.readOn();
      if (changedB !== undefined && !b.cursor.advance()) await b.cursor.readOn();
    }
  }

  private compare(time: number, pair: number): void {
    const [a, b] = [this.a.levels[pair], this.b.levels[pair]];
    if (a === NOT_DUMPED || b === NOT_DUMPED || this.hasDiffered[pair] === 1) return;
    const verdict = a instanceof Unknown || b instanceof Unknown ? this.matchUnknown(pair, a, b) : matchKnown(a, b);
    if (verdict !== undefined) this.count++;
    if (verdict !== false) return;
    this.hasDiffered[pair] = 1;
    this.differences.push({ time, pair, levels: [a, b] });
  }

  /** Gives `undefined` where no bit was looked at. */
  private matchUnknown(pair: number, levelA: Level, levelB: Level): boolean | undefined {
    if (levelA === UNSET && levelB === UNSET) return undefined;
    const [a, b] = [asUnknown(levelA), asUnknown(levelB)];
    const all = maskOf(Math.max(this.a.widths[pair], this.b.widths[pair]));
    if (this.ignoreUnknown) {
      const known = all & ~(a.mask | b.mask);
      return known === 0n ? undefined : ((a.bits ^ b.bits) & known) === 0n;
    }
    const areBits = [levelA, levelB].every((level) => typeof level === "bigint" || level instanceof Unknown);
    return areBits && (((a.bits ^ b.bits) | (a.mask ^ b.mask)) & all) === 0n;
  }
}

function matchKnown(a: Level, b: Level): boolean {
  return a === b || Object.is(a, b);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}
