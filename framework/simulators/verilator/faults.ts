import { constants } from "node:os";
import { formatTime } from "../../kernel/time.js";

/** What Verilator prints for `$error`, `$fatal` and assertions, just before it stops. */
const COMPLAINT = /^\[[^\]\n]*\] %(?:Error|Fatal): (?:.*?:\d+: )?(?:Assertion failed in (.*?)(?:: |$))?/m;

/** Words a `fault` record. `printed` is what the design printed in the same instant. */
export function describeFault(record: string, printed: string, time: number): string {
  const [kind, place, ...rest] = record.split("\n");
  const detail = rest.join("\n");
  const when = `at ${formatTime(time)}`;
  const where = place === "" ? "" : ` in ${place}`;
  if (kind === "crash") {
    const signal = Object.entries(constants.signals).find(([, number]) => number === Number(detail))?.[0];
    return `The RTL's process crashed with ${signal ?? `signal ${detail}`} ${when}.`;
  }
  if (kind === "stop") {
    const complaint = COMPLAINT.exec(printed);
    if (complaint === null) return `The RTL called $stop ${when}${where}.`;
    const text = printed.slice(complaint.index + complaint[0].length).trim() || "(no message)";
    return `The RTL reported an error ${when}${where}${complaint[1] ? ` (${complaint[1]})` : ""}: ${text}`;
  }
  if (/did ?n.t converge/.test(detail)) {
    const advice = "Verilator's UNOPTFLAT warning names the signals in it.";
    return `The RTL does not settle ${when}: it has a combinational loop that keeps changing. ${advice}`;
  }
  return `The RTL failed ${when}${where}: ${detail}`;
}
