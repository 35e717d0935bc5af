// Reads what GHDL prints, and words it for the user.
import { describeError, describePlainly, type Fault } from "../../rtl/bridge/faults.js";
import { formatTime } from "../../kernel/time.js";
import { WRAPPER } from "../vpi/pins.js";
import { NO_MIXING } from "./sources.js";

export interface Message {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly isWarning: boolean;
}

const SHOWN_ERRORS = 3;
const PLACED = /^(.+?):(\d+):\d+:(?:@\w+:)? ?(.*)$/gm;
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/is not bound|^unit ".*" not found in library/, `Add its file to sources, or to its library. ${NO_MIXING}`],
  [
    /resource library "(lpm|altera\w*|(cyclone|stratix|arria|max)\w*)"/,
    `Give VHDL models of it in the libraries option. ${NO_MIXING}`,
  ],
  [/resource library/, "Give its files in the libraries option."],
];
const ASSERTION = /^(.+?:\d+):\d+:@\w+:\((?:psl )?\w+ (?:error|failure)\): ([^]*?)\n[^\n]*:error:/m;
/** GHDL's own complaints start with the name of its program. */
const COMPLAINT = /^[^\s:]*:error: *(.*)$/m;

export function messagesIn(output: string): Message[] {
  return [...output.matchAll(PLACED)].map(([, file, line, text]) => ({
    file,
    line: Number(line),
    text: text.replace(/^(error|warning): */, ""),
    isWarning: /^(warning|note|\(\w+ (note|warning)\))/.test(text),
  }));
}

export function hasCrashed(output: string): boolean {
  return output.includes("GHDL Bug occurred");
}

/** GHDL says where a failure was in terms of the wrapper. The line that follows says the same of the user's design. */
export function isAboutWrapper(line: string): boolean {
  return line.startsWith(`in process .${WRAPPER}(`);
}

export function explainFailure(top: string, output: string): string {
  if (hasCrashed(output)) {
    const cause = /^raised (.*)/m.exec(output)?.[1] ?? "no cause given";
    return `Cannot build ${top}: GHDL itself crashed (${cause}). A value out of its range can do that, or code that needs a newer GHDL.`;
  }
  const errors = messagesIn(output).filter(({ isWarning }) => !isWarning);
  // A slip in the entity shows in the wrapper too.
  const own = errors.filter(({ file }) => file !== "wrapper");
  const causes = (own.length > 0 ? own : errors).map(({ file, line, text }) => {
    const advice = ADVICE.find(([pattern]) => pattern.test(text))?.[1];
    return `${file === "wrapper" ? "" : `${file}:${line}: `}${text}${advice === undefined ? "" : `\n  ${advice}`}`;
  });
  const more = causes.length > SHOWN_ERRORS ? [`… and ${causes.length - SHOWN_ERRORS} more.`] : [];
  const shown =
    causes.length > 0 ? causes.slice(0, SHOWN_ERRORS) : [COMPLAINT.exec(output)?.[1] ?? output.slice(-1000)];
  return [`Cannot build ${top} with GHDL:`, ...shown, ...more].join("\n");
}

/** GHDL ends a simulation in one way, whatever the cause, and only what it printed tells them apart. */
export function describeFault(fault: Fault): string {
  const { kind, printed, time } = fault;
  if (kind !== "ended") return describePlainly(fault);
  const [, place, message] = ASSERTION.exec(printed) ?? [];
  if (message?.startsWith("posedge: ")) return `Cannot write that value at ${formatTime(time)}: ${message.slice(9)}.`;
  if (message !== undefined) return describeError({ ...fault, place }, undefined, message);
  if (printed.includes("by --stop-delta")) {
    return `The RTL does not settle at ${formatTime(time)}: it has a combinational loop that keeps changing.`;
  }
  const [, ending, status] = /^simulation (stopped|finished) @\w+(.*)/m.exec(printed) ?? [];
  if (ending !== undefined)
    return `The RTL called std.env.${ending === "stopped" ? "stop" : "finish"}${status} at ${formatTime(time)}.`;
  const complaint = COMPLAINT.exec(printed)?.[1];
  return describePlainly(complaint === undefined ? fault : { ...fault, kind: "fatal", detail: complaint });
}
