import { formatTime } from "../../kernel/time.js";
import { describeError, describePlainly, type Fault } from "../../rtl/bridge/faults.js";

/** What Verilator prints for `$error`, `$fatal` and assertions, just before it stops. */
const COMPLAINT = /^\[[^\]\n]*\] %(?:Error|Fatal): (?:.*?:\d+: )?(?:Assertion failed in (.*?)(?:: |$))?/m;

export function describeFault(fault: Fault): string {
  const { kind, detail, printed, time } = fault;
  const complaint = kind === "stop" ? COMPLAINT.exec(printed) : null;
  if (complaint !== null)
    return describeError(fault, complaint[1], printed.slice(complaint.index + complaint[0].length));
  if (!/did ?n.t converge/.test(detail)) return describePlainly(fault);
  const advice = "Verilator's UNOPTFLAT warning names the signals in it.";
  return `The RTL does not settle at ${formatTime(time)}: it has a combinational loop that keeps changing. ${advice}`;
}
