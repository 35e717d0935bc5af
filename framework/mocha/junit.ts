import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { escapeAttribute, escapeMarkup } from "./markup.js";

/** How one test, or one hook that failed, came out. */
export interface TestResult {
  readonly file: string;
  /** The titles of the suites around it, and last its own. */
  readonly titles: readonly string[];
  readonly seconds: number;
  readonly outcome: "passed" | "failed" | "skipped";
  readonly failure?: Failure;
}

/** An error as mocha reports it. The last four are there if a simulation threw it. */
export interface Failure {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack?: unknown;
  readonly seed?: unknown;
  readonly time?: unknown;
  readonly waves?: unknown;
  readonly reproduce?: unknown;
}

/** A failure that belongs to no test. */
export function runFailure(message: string, title = "the run reaches its end"): TestResult {
  return { file: "mocha", titles: [title], seconds: 0, outcome: "failed", failure: { message } };
}

/** Writes a JUnit report with a suite for each test file. */
export function writeJunit(path: string, results: readonly TestResult[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, junitXml(results));
}

function junitXml(results: readonly TestResult[]): string {
  const files = new Map<string, TestResult[]>(results.map(({ file }) => [file, []]));
  for (const result of results) files.get(result.file)?.push(result);
  const suites = [...files].flatMap(([name, own]) =>
    element("testsuite", { name, ...totals(own) }, own.flatMap(testCase)),
  );
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...element("testsuites", totals(results), suites), ""].join("\n");
}

function totals(results: readonly TestResult[]): Record<string, string | number> {
  const count = (wanted: TestResult["outcome"]): number => results.filter(({ outcome }) => outcome === wanted).length;
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests: results.length, failures: count("failed"), errors: 0, skipped: count("skipped"), time };
}

function testCase({ file, titles, seconds, outcome, failure }: TestResult): string[] {
  const classname = titles.slice(0, -1).join(" ") || file;
  const attributes = { name: titles.at(-1) ?? "", classname, file, time: seconds.toFixed(3) };
  if (outcome === "failed") return element("testcase", attributes, failureElements(failure ?? {}));
  return element("testcase", attributes, outcome === "skipped" ? element("skipped", {}) : []);
}

function failureElements({ name, message, stack, seed, time, waves, reproduce }: Failure): string[] {
  const [said, trace, waveform] = [message, stack, waves].map(textOf);
  // An error from a worker has lost its class, but its stack still starts with the name.
  const type = /^\w+(?=[: ])/.exec(trace)?.[0] ?? textOf(name);
  const properties = Object.entries({ seed, time_ps: time, waveform, reproduce }).flatMap(([key, value]) =>
    seed === undefined || textOf(value) === "" ? [] : element("property", { name: key, value: textOf(value) }),
  );
  const summary = { message: said.split("\n")[0], type: type || "Error" };
  return [
    ...(properties.length === 0 ? [] : element("properties", {}, properties)),
    ...element("failure", summary, trace.includes(said) ? trace : `${said}\n${trace}`),
    // Jenkins and GitLab offer a file for download when it is named like this.
    ...(waveform === "" ? [] : element("system-out", {}, `[[ATTACHMENT|${waveform}]]`)),
  ];
}

function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** The lines of an element that holds text, or the lines of other elements. */
function element(tag: string, attributes: Record<string, string | number>, content: string | string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeAttribute(String(value))}"`);
  const start = `<${tag}${pairs.join("")}`;
  if (typeof content === "string") return [`${start}>${escapeMarkup(content)}</${tag}>`];
  return content.length === 0 ? [`${start}/>`] : [`${start}>`, ...content.map((line) => `  ${line}`), `</${tag}>`];
}
