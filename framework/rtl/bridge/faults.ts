import { constants } from "node:os";
import { formatTime } from "../../kernel/time.js";

/** A `fault` record. */
export interface Fault {
  /** "crash", "stop", "fatal" and "ended" mean the same under every simulator. A dialect may have more. */
  readonly kind: string;
  /** The file and line, or empty. */
  readonly place: string;
  readonly detail: string;
  /** What the design printed in the same instant. */
  readonly printed: string;
  readonly time: number;
}

export function faultOf(record: string, printed: string, time: number): Fault {
  const [kind, place, ...rest] = record.split("\n");
  return { kind, place, detail: rest.join("\n"), printed, time };
}

/** Words a fault of which the simulator has no more to say. */
export function describePlainly(fault: Fault): string {
  const { kind, detail, printed } = fault;
  if (kind === "crash") {
    const signal = Object.entries(constants.signals).find(([, number]) => number === Number(detail))?.[0];
    return `The RTL's process crashed with ${signal ?? `signal ${detail}`} ${occasionOf(fault)}.`;
  }
  if (kind === "stop") return `The RTL called $stop ${occasionOf(fault)}.`;
  if (kind === "ended") return `The simulator gave up ${occasionOf(fault)}: ${printed.trim() || "(no message)"}`;
  return `The RTL failed ${occasionOf(fault)}: ${detail}`;
}

/** Words an error that the design itself reports, from within `scope` if that is known. */
export function describeError(fault: Fault, scope: string | undefined, message: string): string {
  return `The RTL reported an error ${occasionOf(fault)}${scope ? ` (${scope})` : ""}: ${message.trim() || "(no message)"}`;
}

function occasionOf({ time, place }: Fault): string {
  return `at ${formatTime(time)}${place === "" ? "" : ` in ${place}`}`;
}
