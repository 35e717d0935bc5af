import type { ReportedFailure } from "../journal.js";
import type { Result } from "../verdict.js";

export type FailedResult = Result & { readonly failure: ReportedFailure };

/** Failures that look alike. */
export interface Cause {
  /** The first line of the first of them. */
  readonly headline: string;
  readonly place: string | undefined;
  readonly results: FailedResult[];
}

/** A value or a time, but not the digits in a name. */
const NUMBER = String.raw`-?\b\d[\w.]*(?: \(0x\w+\))?`;
const NUMBERS = new RegExp(`${NUMBER}(?:, ${NUMBER})*`, "g");

/** Groups by the line that threw, and by the first line of the message without its numbers. The commonest come first. */
export function causesOf(results: readonly Result[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const result of results.filter((each): each is FailedResult => each.failure !== undefined)) {
    const { name, message, place } = result.failure;
    const headline = `${name}: ${message.trimStart().split("\n")[0].slice(0, 300)}`;
    const key = `${place} ${headline.replaceAll("+0", "0").replace(NUMBERS, "#")}`;
    if (!causes.get(key)?.results.push(result)) causes.set(key, { headline, place, results: [result] });
  }
  return [...causes.values()].sort((a, b) => b.results.length - a.results.length);
}
