import { closest, distance } from "fastest-levenshtein";

/** A failure that the simulation found by itself, as opposed to an error that the testbench threw. */
export class SimulationError extends Error {
  override name = "SimulationError";
  /** The simulated time of the failure in picoseconds. */
  readonly time: number;
  /** The ports at fault, if any. */
  readonly ports: readonly string[];

  constructor(message: string, time: number, ports: readonly string[] = []) {
    super(message);
    this.time = time;
    this.ports = ports;
  }
}

/** Thrown at the `await` of a task that was cancelled, so that its `finally` blocks run. */
export class CancelledError extends Error {
  override name = "CancelledError";
}

/** Shows a value of unknown type in a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}

/** A sentence that offers the nearest of `names`, or lists some when none is near. */
export function suggest(wrong: string, names: readonly string[]): string {
  if (names.length === 0) return "There are none.";
  const nearest = names.find((name) => name.toLowerCase() === wrong.toLowerCase());
  const guess = nearest ?? closest(wrong, names);
  if (nearest !== undefined || distance(wrong, guess) <= Math.max(2, wrong.length / 2)) {
    return `Did you mean "${guess}"?`;
  }
  return `Choose from: ${names.slice(0, 20).join(", ")}${names.length > 20 ? ", …" : "."}`;
}

/** Refuses a misspelt option, which plain JavaScript would otherwise ignore. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`${owner} takes an object of options, not ${show(options)}.`);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw new TypeError(`${owner} has no option "${key}". ${suggest(key, known)}`);
  }
}

export function unexpectedFinish(place: string | undefined): string {
  return `The RTL called $finish in ${place}. If that is meant, await tb.finished().`;
}
