import { maskOf } from "../../kernel/bits.js";
import type { Bus } from "../read/buses.js";
import type { Cursor } from "../read/cursor.js";
import { asUnknown, knownBits, type Level, NOT_DUMPED, Unknown, UNSET } from "../read/level.js";
import { scaleTime } from "../read/timescale.js";

/** One file. Its cursor is a step ahead of `levels`. Times are in a unit that divides both files' own. */
export class Side {
  readonly cursor: Cursor;
  readonly levels: Level[];
  readonly widths: number[];
  /** The time of the last step that was taken. */
  last = -Infinity;
  private readonly isEvent: boolean[];
  private readonly scale: number;

  constructor(cursor: Cursor, buses: readonly Bus[], scale: number) {
    this.cursor = cursor;
    this.scale = scale;
    this.widths = buses.map((bus) => Math.max(1, bus.width));
    this.isEvent = buses.map((bus) => bus.type === "event");
    this.levels = this.isEvent.map((isEvent) => (isEvent ? 0 : UNSET));
  }

  get path(): string {
    return this.cursor.reader.path;
  }

  get start(): number {
    return scaleTime(this.cursor.reader.position.startTime ?? Infinity, this.scale);
  }

  get next(): number {
    return scaleTime(this.cursor.time, this.scale);
  }

  /** The latest timestamp that has been read. */
  get reached(): number {
    return scaleTime(this.cursor.reader.position.time, this.scale);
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

/** Walks through two files together, and notes the first difference of each pair. */
export class Comparison {
  readonly differences: { time: number; pair: number; levels: [Level, Level] }[] = [];
  /** By pair: whether known values have been compared, or a difference has been found. */
  readonly isDecided: Uint8Array;
  /** By pair: whether a known value has been passed over because the other file's was unknown. */
  readonly isMasked: Uint8Array;
  /** A file in which paired signals still change after the other has ended. */
  longer: Side | undefined = undefined;
  /** The first time at which only one file was dumping. */
  gap: { time: number; side: Side } | undefined = undefined;
  private readonly a: Side;
  private readonly b: Side;
  private readonly ignoreUnknown: boolean;
  private readonly hasDiffered: Uint8Array;

  constructor(a: Side, b: Side, ignoreUnknown: boolean) {
    this.a = a;
    this.b = b;
    this.ignoreUnknown = ignoreUnknown;
    this.hasDiffered = new Uint8Array(a.levels.length);
    this.isDecided = new Uint8Array(a.levels.length);
    this.isMasked = new Uint8Array(a.levels.length);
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
    if (a === NOT_DUMPED || b === NOT_DUMPED) {
      if (a !== b) this.gap ??= { time, side: a === NOT_DUMPED ? this.a : this.b };
      return;
    }
    if (this.hasDiffered[pair] === 1) return;
    const verdict = a instanceof Unknown || b instanceof Unknown ? this.matchUnknown(pair, a, b) : matchKnown(a, b);
    if (verdict !== undefined) this.isDecided[pair] = 1;
    if (verdict !== false) return;
    this.hasDiffered[pair] = 1;
    this.differences.push({ time, pair, levels: [a, b] });
  }

  /** Gives `undefined` where they agree without a known bit to show for it. */
  private matchUnknown(pair: number, levelA: Level, levelB: Level): boolean | undefined {
    const [a, b] = [asUnknown(levelA), asUnknown(levelB)];
    const width = Math.max(this.a.widths[pair], this.b.widths[pair]);
    const [knownA, knownB] = [knownBits(a, width), knownBits(b, width)];
    const areBits = [levelA, levelB].every((level) => typeof level === "bigint" || level instanceof Unknown);
    const areAlike = areBits && (((a.bits ^ b.bits) | (a.mask ^ b.mask)) & maskOf(width)) === 0n;
    if (!areAlike && (!this.ignoreUnknown || ((a.bits ^ b.bits) & knownA & knownB) !== 0n)) return false;
    if (knownA !== knownB || !areBits) this.isMasked[pair] = 1;
    return (knownA & knownB) === 0n ? undefined : true;
  }
}

function matchKnown(a: Level, b: Level): boolean {
  return a === b || Object.is(a, b);
}
