import { show, suggest } from "../../kernel/errors.js";
import { type Bus, busesOf, busOfDeclaration, levelOf, withRanges } from "./buses.js";
import type { Declaration } from "./header.js";
import { type Level, levelText, UNSET } from "./level.js";
import { withVcd } from "./reader.js";

/** One `$var` of a VCD. */
export interface WaveformSignal {
  /** Its scopes and its reference, joined by dots, with no bit range. One bit of a bus keeps its index: `top.q[3]`. */
  readonly name: string;
  readonly width: number;
  /** As the file has it: `wire`, `reg`, `real`, `string`, `event` and so on. */
  readonly type: string;
}

/** A VCD in memory. Times are in the file's own unit and include its `$timezero`, and a name that it does not have is an error. */
export interface Waveform {
  /** Such as `"1ps"`. */
  readonly timescale: string;
  readonly signals: readonly WaveformSignal[];
  /** The last timestamp. */
  readonly endTime: number;
  /** What was amiss without being damage, such as an end that is cut off. */
  readonly warnings: readonly string[];
  /** The bits after all the changes at `time`, unsigned. `undefined` if one is unknown, and for a real or a string. */
  valueAt(name: string, time: number): bigint | undefined;
  /** The same as text: one of `0`, `1`, `x` and `z` for each bit, or the real number, or the string. */
  textAt(name: string, time: number): string;
  /** The times at which the file gives the signal a value. For an event, those are its occurrences. */
  changeTimes(name: string): number[];
}

/** The history of one slot. */
interface Track {
  readonly times: number[];
  readonly levels: Level[];
}

/** Reads a whole VCD. Rejects a damaged one, naming the line. Each warning is also emitted on `process`. */
export function readVcd(path: string | URL): Promise<Waveform> {
  return withVcd(path, async (reader) => {
    const { declarations, warnings } = reader;
    const tracks: Track[] = [];
    for (const { slot } of declarations) tracks[slot] = { times: [], levels: [] };
    reader.select(tracks.keys());
    for (let changes = await reader.read(); changes !== undefined; changes = await reader.read()) {
      const { times, slots, levels } = changes;
      for (let index = 0; index < times.length; index++) record(tracks[slots[index]], times[index], levels[index]);
    }
    for (const warning of warnings) process.emitWarning(warning, "VcdWarning");
    const signals = declarations.map(busOfDeclaration).map(({ name, width, type }) => ({ name, width, type }));
    const queries = createQueries(createFinder(reader.path, declarations), tracks);
    return { timescale: reader.timescale.text, signals, endTime: reader.position.time, warnings, ...queries };
  });
}

function record({ times, levels }: Track, time: number, level: Level): void {
  if (times[times.length - 1] !== time) times.push(time);
  levels[times.length - 1] = level;
}

function createQueries(
  find: (name: string) => Bus,
  tracks: readonly Track[],
): Pick<Waveform, "valueAt" | "textAt" | "changeTimes"> {
  const levelAt = (bus: Bus, time: number): Level => {
    if ((typeof time !== "number" && typeof time !== "bigint") || Number.isNaN(time)) {
      throw new TypeError(`A time in a waveform is a number in the file's own unit, not ${show(time)}.`);
    }
    return levelOf(bus, (slot) => search(tracks[slot], time));
  };
  return {
    valueAt(name, time) {
      const level = levelAt(find(name), time);
      return typeof level === "bigint" ? level : undefined;
    },
    textAt: (name, time) => levelText(levelAt(find(name), time), Math.max(1, find(name).width)),
    changeTimes: (name) =>
      [...new Set(find(name).pieces.flatMap(({ slot }) => tracks[slot].times))].sort((a, b) => a - b),
  };
}

/** A signal is found by its name, with or without its range, and a bus that is declared in pieces by its own. */
function createFinder(path: string, declarations: readonly Declaration[]): (name: string) => Bus {
  const byName = new Map<string, Bus>();
  const add = (name: string, bus: Bus): unknown => byName.has(name) || byName.set(name, bus);
  const buses = busesOf(declarations);
  for (const bus of [...buses, ...declarations.map(busOfDeclaration), ...withRanges(buses)]) {
    const [{ scope, leaf, range }] = bus.pieces;
    add(bus.name, bus);
    if (bus.pieces.length === 1) add([...scope, leaf + range].join("."), bus);
  }
  return (name) => {
    const bus = byName.get(name);
    if (bus !== undefined) return bus;
    const names = [...byName.keys()];
    const inScope = names.find((known) => known.endsWith(`.${name}`));
    const advice = inScope === undefined ? suggest(String(name), names) : `Did you mean "${inScope}"?`;
    throw new RangeError(`${path} has no signal ${show(name)}. ${advice}`);
  };
}

function search({ times, levels }: Track, time: number): Level {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? UNSET : levels[low - 1];
}
