import { relative } from "node:path";
import { fileURLToPath } from "node:url";

/** Anything with a V8 stack, such as an error. */
export interface CallSite {
  readonly stack?: string;
}

/** One line of a stack. A built-in function, such as `Array.forEach`, has no path. */
export interface Frame {
  readonly text: string;
  readonly path: string | undefined;
  /** Both from 1. */
  readonly line: number;
  readonly column: number;
}

const FRAMES_KEPT = 8;
const OWN_FOLDERS = ["../../", "../../../cores/"].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));

/** The stack from the caller of `top` downwards. It is cheap until its text is first read. */
export function captureSite(top: CallableFunction): CallSite {
  const site = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = FRAMES_KEPT;
  Error.captureStackTrace(site, top);
  Error.stackTraceLimit = limit;
  return site;
}

export function framesOf({ stack = "" }: CallSite): Frame[] {
  return (stack.match(/^ {4}at .*/gm) ?? []).map(parseFrame);
}

export function parseFrame(text: string): Frame {
  const [, where, line, column] = /(?:\(|at (?:async )?)((?:file:\/)?\/.*):(\d+):(\d+)\)?$/.exec(text) ?? [];
  const path = where?.startsWith("file:") ? fileURLToPath(where) : where;
  return { text, path, line: Number(line), column: Number(column) };
}

/** Whether the frame is posedge's own. */
export function isOwn({ path }: Frame): boolean {
  return OWN_FOLDERS.some((folder) => path?.startsWith(folder));
}

export function isUsers(frame: Frame): boolean {
  return frame.path !== undefined && !isOwn(frame);
}

export function describeFrame({ path = "", line, column }: Omit<Frame, "text">): string {
  return `${relative(".", path)}:${line}:${column}`;
}

/** The innermost frame of a stack that is the user's own. */
export function placeOf(site: CallSite): string | undefined {
  const frame = framesOf(site).find(isUsers);
  return frame && describeFrame(frame);
}
