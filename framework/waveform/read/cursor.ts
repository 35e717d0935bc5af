import type { Changes } from "./batch.js";
import { type Bus, levelOf } from "./buses.js";
import { type Level, UNSET } from "./level.js";
import type { VcdReader } from "./reader.js";

/**
 * Walks through the time steps in which some buses change, in constant memory. Most steps need no waiting:
 * `if (!cursor.advance()) await cursor.readOn()`.
 */
export class Cursor {
  readonly reader: VcdReader;
  /** The time of the current step, in the file's unit; `Infinity` after the last. */
  time = -Infinity;
  /** The buses that were given a value in it, by index. */
  changed: number[] = [];
  private readonly buses: readonly Bus[];
  private readonly onRead: () => void;
  /** By slot. */
  private readonly levels: Level[] = [];
  private readonly busesOfSlot: number[][] = [];
  /** By bus: the time of the last step that listed it. */
  private readonly listedAt: Float64Array;
  private changes: Changes = { times: [], slots: [], levels: [] };
  private next = 0;

  /** `onRead` is called after each piece of the file. */
  constructor(reader: VcdReader, buses: readonly Bus[], onRead: () => void = () => undefined) {
    this.reader = reader;
    this.buses = buses;
    this.onRead = onRead;
    this.listedAt = new Float64Array(buses.length).fill(-Infinity);
    for (const { slot } of reader.declarations) [this.levels[slot], this.busesOfSlot[slot]] = [UNSET, []];
    buses.forEach((bus, index) => bus.pieces.forEach(({ slot }) => this.busesOfSlot[slot].push(index)));
    reader.select(buses.flatMap((bus) => bus.pieces.map(({ slot }) => slot)));
  }

  /** The level of a bus at the end of the current step. */
  level(bus: number): Level {
    return levelOf(this.buses[bus], this.levelOfSlot);
  }

  /** Moves to the next step. Returns false if `readOn` must complete the move. */
  advance(): boolean {
    this.changed = [];
    return this.collect();
  }

  async readOn(): Promise<void> {
    do {
      const changes = await this.reader.read();
      if (changes === undefined) {
        const isCut = this.reader.isLastStepCut && this.time === this.reader.position.time;
        if (this.changed.length === 0 || isCut) [this.time, this.changed] = [Infinity, []];
        return;
      }
      this.changes = changes;
      this.next = 0;
      this.onRead();
    } while (!this.collect());
  }

  private readonly levelOfSlot = (slot: number): Level => this.levels[slot];

  /** A step is known to be complete once a later change is in sight. */
  private collect(): boolean {
    const { times, slots, levels } = this.changes;
    for (let at = this.next; at < times.length; at++) {
      if (this.changed.length === 0) this.time = times[at];
      if (times[at] !== this.time) {
        this.next = at;
        return true;
      }
      this.levels[slots[at]] = levels[at];
      for (const bus of this.busesOfSlot[slots[at]]) {
        if (this.listedAt[bus] !== this.time) this.changed.push(bus);
        this.listedAt[bus] = this.time;
      }
    }
    this.next = times.length;
    return false;
  }
}
