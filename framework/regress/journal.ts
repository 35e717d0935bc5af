// A part writes a line of JSON at each step, so whatever kills it, what it has finished is known.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

/** An error, ready to be shown. */
export interface ReportedFailure {
  readonly name: string;
  readonly message: string;
  /** The message, the assertion's diff and the stack. */
  readonly stack: string;
  /** The user's line that threw it. */
  readonly place?: string;
  readonly seed: number;
  readonly time?: number;
  readonly waves?: string;
  readonly reproduce: string;
  /** The end of what the test printed. */
  readonly output: string;
}

/** Tests are indices into the list. */
export type Entry =
  | ListedEntry
  | { readonly event: "began"; readonly test: number }
  | { readonly event: "passed" | "skipped"; readonly test: number; readonly seconds: number; readonly retried: boolean }
  | FailedEntry
  | { readonly event: "fault"; readonly message: string }
  | { readonly event: "ended" };

export interface ListedEntry {
  readonly event: "listed";
  readonly digest: string;
  readonly share: number;
  readonly report?: string;
  /** What the command line names, and holds no test file. */
  readonly unmatched: readonly string[];
}

export interface FailedEntry {
  readonly event: "failed";
  /** Absent for a hook. */
  readonly test?: number;
  /** The tests that have to run for it to come again. */
  readonly affects: readonly number[];
  readonly file: string;
  readonly titles: readonly string[];
  readonly seconds: number;
  readonly failure: ReportedFailure;
}

/** Reads a journal while it grows. */
export class Journal {
  readonly entries: Entry[] = [];
  private readonly path: string;
  private offset = 0;

  constructor(path: string) {
    this.path = path;
  }

  /** Returns the entries that are new. It stops before a line that is not whole, which a shared disk may yet complete. */
  update(): Entry[] {
    const known = this.entries.length;
    const bytes = readFrom(this.path, this.offset);
    for (let start = 0, end; (end = bytes.indexOf("\n", start)) >= 0; start = end + 1) {
      try {
        this.entries.push(JSON.parse(bytes.toString("utf8", start, end)) as Entry);
      } catch {
        break;
      }
      this.offset += end + 1 - start;
    }
    return this.entries.slice(known);
  }
}

/** The bytes of a file from `offset` on, but no more than its last `most`. None if it is not there. */
export function readFrom(path: string, offset: number, most = Infinity): Buffer {
  let file: number;
  try {
    file = openSync(path, "r");
  } catch {
    return Buffer.alloc(0);
  }
  try {
    const { size } = fstatSync(file);
    const bytes = Buffer.alloc(Math.max(0, Math.min(most, size - offset)));
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, size - bytes.length));
  } finally {
    closeSync(file);
  }
}

/** The last lines that were written to a log after `offset`, without their colours. */
export function tailOf(path: string, offset = 0): string {
  const text = stripVTControlCharacters(readFrom(path, offset, 8000).toString());
  return text.trimEnd().split("\n").slice(-40).join("\n").replace(/^\n+/, "");
}
