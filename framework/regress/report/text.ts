import { formatScore, scoreOf } from "../../verify/coverage/tally.js";
import { counted, listing } from "../../verify/listing.js";
import type { Problem } from "../verdict.js";
import type { Cause, FailedResult } from "./causes.js";
import { formatLines, nameOf, type Summary } from "./summary.js";

/** The page has them all. */
const [CAUSES_SHOWN, FAILURES_SHOWN, NAMES_SHOWN] = [20, 5, 20];

/** The verdict for a terminal or a log. Its last line says whether the regression passed. */
export function summaryText(summary: Summary, reports: readonly string[]): string {
  const { causes, problems, warnings, groups, lines, passed } = summary;
  const paragraphs = [
    ...causes.slice(0, CAUSES_SHOWN).map(describeCause),
    causes.length > CAUSES_SHOWN && `The page has ${causes.length - CAUSES_SHOWN} more causes.`,
    ...problems.filter(({ isBail }) => !isBail).map(describeProblem),
    problems.some(({ isBail }) => isBail) && "The regression stopped at the first failure.",
    warnings.length > 0 && `Warnings:\n${listing(warnings.map(oneLine), NAMES_SHOWN)}`,
    [
      ...groups.map((group) => `Coverage "${oneLine(group.name)}": ${formatScore(scoreOf([group]))}`),
      ...(lines.length > 0 ? [`Line coverage: ${formatLines(lines)}`] : []),
      `Reports: ${reports.join(", ")}`,
      `${paint(passed ? "PASSED" : "FAILED", passed)}: ${summary.counts}. ${summary.circumstances}.`,
    ].join("\n"),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}

/** Users' text, without the control characters on which a terminal would act. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) =>
    character === "\t" ? character : JSON.stringify(character).slice(1, -1),
  );
}

export function paint(text: string, good: boolean): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${good ? 32 : 31}m${text}\x1b[39m` : text;
}

function describeCause({ headline, results }: Cause): string {
  const [first] = results;
  // The lines of each failure, below, say the same.
  const text = first.failure.stack.replace(/\n+Failed at .* with seed \d+\.(\nWaveform: .*)?\nReproduce: .*/, "");
  return [
    paint(`${counted(results.length, "failure")}${results.length > 1 ? " like" : ":"} ${oneLine(headline)}`, false),
    indented(text.slice(text.indexOf("\n") + 1 || text.length).replace(/^\n+/, ""), "  "),
    "",
    ...results.slice(0, FAILURES_SHOWN).map(describeFailure),
    ...(results.length > FAILURES_SHOWN ? [`  and ${results.length - FAILURES_SHOWN} more, on the page`] : []),
  ].join("\n");
}

function describeFailure(result: FailedResult): string {
  const { seed, waves, reproduce } = result.failure;
  const facts = [`Seed: ${seed}`, ...(waves === undefined ? [] : [`Waveform: ${waves}`]), `Reproduce: ${reproduce}`];
  return `  ${oneLine(nameOf(result))}\n${indented(facts.join("\n"), "    ")}`;
}

function describeProblem(
  { message, unfinished, output, log }: Problem,
  index: number,
  all: readonly Problem[],
): string {
  // Tests that do not load fail every shard in the same way.
  const isNew = all.findIndex((other) => other.output === output) === index;
  const names = listing(unfinished.map(nameOf).map(oneLine), NAMES_SHOWN);
  return [
    paint(oneLine(message), false),
    unfinished.length > 0 && `  It did not finish ${counted(unfinished.length, "test")}:\n${indented(names, "  ")}`,
    output && isNew && `  Its last output:\n${indented(output, "    ")}`,
    log !== undefined && `  Log: ${log}`,
  ]
    .filter(Boolean)
    .join("\n");
}

function indented(text: string, margin: string): string {
  const indent = (line: string): string => (line === "" ? line : margin + oneLine(line));
  return text.split("\n").map(indent).join("\n");
}
