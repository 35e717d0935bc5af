import type { ClockPlace, ClockTiming } from "../../kernel/backend.js";
import type { Port } from "../../kernel/port.js";

/** A longer run pays for its round trip, and catching up on many of them would hold up the event loop. */
const MOST_EDGES = 64;
const LONGEST_WITHOUT_CLOCKS = 1_000_000;

interface Clock {
  readonly port: Port;
  readonly timing: ClockTiming;
  /** How many edges it has made, and when the next one comes. */
  edges: number;
  next: number;
}

/** Works out where a run will stop without asking the RTL, which it can if only clocks and timers are waited for. */
export class Forecast {
  /** Whether the run that `stopOf` was last asked about stops before the design reacts. */
  isEarly = false;
  private clocks: Clock[] = [];
  /** Clocks on anything but a whole input, which are left to the RTL. */
  private otherClocks: ClockPlace[] = [];
  private readonly watchedOutputs: Port[] = [];

  setClock(place: ClockPlace, timing: ClockTiming | undefined): void {
    const { port, bit, echo } = place;
    this.clocks = this.clocks.filter((clock) => clock.port !== port);
    this.otherClocks = this.otherClocks.filter((other) => other.port !== port || other.bit !== bit);
    if (timing === undefined) return;
    if (port.width > 1 || port.direction !== "input" || echo !== port) this.otherClocks.push(place);
    else this.clocks.push({ port, timing, edges: 0, next: timing.firstRise });
  }

  get clockPorts(): Port[] {
    return this.clocks.map(({ port }) => port);
  }

  watchOutput(port: Port): void {
    if (!this.watchedOutputs.includes(port)) this.watchedOutputs.push(port);
  }

  /** Takes note of how far the RTL has run the clocks by itself. */
  resume(now: number): void {
    for (const clock of this.clocks) {
      const { firstRise, high, low, fraction } = clock.timing;
      if (clock.next > now) continue;
      clock.edges = Math.max(clock.edges, 2 * Math.floor((now - firstRise) / (high + low + fraction)) - 2);
      while ((clock.next = timeOf(clock, clock.edges)) <= now) clock.edges++;
    }
  }

  /** The time at which a run from `now` to `until` stops, or -1 if the RTL must be asked. */
  stopOf(now: number, until: number, stopIfIdle: boolean): number {
    const { clocks } = this;
    if (until === now || this.otherClocks.length > 0 || this.isOutputWatched()) return -1;
    if (clocks.length === 0 && (stopIfIdle || until - now > LONGEST_WITHOUT_CLOCKS)) return -1;
    let stop = until;
    let isEarly = true;
    let farthest = Infinity;
    for (let index = 0; index < clocks.length; index++) {
      const clock = clocks[index];
      const { port, timing } = clock;
      farthest = Math.min(farthest, clock.next + (MOST_EDGES / 2) * (timing.high + timing.low));
      if (port.due === Infinity) continue;
      const time = timeOf(clock, clock.edges + port.due - port.changes - 1);
      if (time <= stop) isEarly = port.early || (time === stop && isEarly);
      stop = Math.min(stop, time);
    }
    this.isEarly = isEarly;
    return stop > farthest ? -1 : stop;
  }

  /** Runs the clocks' ports up to `time`. */
  advance(time: number): void {
    const { clocks } = this;
    for (let index = 0; index < clocks.length; index++) {
      const clock = clocks[index];
      const before = clock.edges;
      while (clock.next <= time) clock.next = timeOf(clock, ++clock.edges);
      if (clock.edges > before) clock.port.update(clock.edges % 2 === 1 ? 1n : 0n, clock.edges - before);
    }
  }

  private isOutputWatched(): boolean {
    const watched = this.watchedOutputs;
    while (watched.length > 0 && watched[watched.length - 1].due === Infinity) watched.pop();
    return watched.length > 0;
  }
}

/** Edge 0 is the first rise. */
function timeOf({ timing }: Clock, edge: number): number {
  const { firstRise, high, low, fraction } = timing;
  const cycle = Math.floor(edge / 2);
  return firstRise + cycle * (high + low) + (edge - 2 * cycle) * high + (fraction && Math.round(cycle * fraction));
}
