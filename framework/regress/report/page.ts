import { readFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { escapeMarkup } from "../../mocha/markup.js";
import type { FileLines } from "../../simulators/verilator/line-coverage.js";
import { counted } from "../../verify/listing.js";
import { PAGE_PATH } from "../home.js";
import type { Problem } from "../verdict.js";
import type { Cause, FailedResult } from "./causes.js";
import { coverageSections, htmlPage } from "./coverage-page.js";
import { formatLines, missedLines, nameOf, type Summary } from "./summary.js";

const STYLE = `
body { max-width: 72rem }
pre, code { font: 13px/1.35 "DejaVu Sans Mono", Menlo, Consolas, monospace }
pre { margin: .4rem 0; padding: .6rem .8rem; border-radius: .3rem; background: #8881; overflow-x: auto; overflow-wrap: normal }
.verdict { padding: .6rem 1rem; border-radius: .4rem; color: #fff; background: #b3261e }
.verdict.passed { background: #1e7b3a }
.failure > :not(summary) { margin-left: 1rem }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; margin: .3rem 0 }
dt { opacity: .75 } dd { margin: 0 } dd code { user-select: all }`;

/** The whole verdict on a page that needs no other file and no script. */
export function regressionPage(summary: Summary): string {
  const { passed, counts, circumstances, causes, problems, warnings, groups, lines } = summary;
  const word = passed ? "Passed" : "Failed";
  const body = [
    `<h1 class="verdict${passed ? " passed" : ""}">${word} <span class="score">${counts}</span></h1>`,
    `<p>${escapeMarkup(circumstances)}. Ended at ${new Date().toISOString().replace(/T(.{8}).*/, " $1 UTC")}.</p>`,
    ...problems.map(problemSection),
    ...causes.map(causeSection),
    warnings.length > 0 && `<h2>Warnings</h2>${list(warnings)}`,
    groups.length > 0 && coverageSections(groups, ""),
    lines.length > 0 && `<h1>Line coverage <span class="score">${formatLines(lines)}</span></h1>`,
    ...lines.map(fileSection),
  ];
  return htmlPage(`${word}: ${counts}`, body.filter(Boolean).join("\n"), STYLE);
}

function problemSection({ message, unfinished, output, log }: Problem): string {
  const summary = `<summary>It did not finish ${counted(unfinished.length, "test")}</summary>`;
  return [
    `<h2>${escapeMarkup(message)}</h2>`,
    unfinished.length > 0
      ? `<details${unfinished.length <= 10 ? " open" : ""}>${summary}${list(unfinished.map(nameOf))}</details>`
      : "",
    output ? `<pre>${escapeMarkup(output)}</pre>` : "",
    log === undefined ? "" : `<p>Log: ${link(log)}</p>`,
  ].join("");
}

function causeSection({ headline, results }: Cause): string {
  const heading = `<h2>${escapeMarkup(headline)} <span class="score">${counted(results.length, "failure")}</span></h2>`;
  return [heading, ...results.map(failureDetails)].join("\n");
}

/** The message has the last cycles, drawn in text. */
function failureDetails(result: FailedResult, index: number): string {
  const { seed, waves, reproduce, stack, output } = result.failure;
  return `<details class="failure"${index === 0 ? " open" : ""}><summary>${escapeMarkup(nameOf(result))}</summary>
<dl><dt>Seed</dt><dd>${seed}</dd>${waves === undefined ? "" : `<dt>Waveform</dt><dd>${link(waves)}</dd>`}
<dt>Reproduce</dt><dd><code>${escapeMarkup(reproduce)}</code></dd></dl>
<pre>${escapeMarkup(stack.replace(/(\nWaveform: .*)?\nReproduce: .*/, ""))}</pre>
${output === "" ? "" : `<p>It printed:</p><pre>${escapeMarkup(output)}</pre>`}</details>`;
}

function fileSection(file: FileLines): string {
  const missed = missedLines(file);
  const source = missed.length === 0 ? [] : sourceLines(file.path);
  const shown = missed.map((line) => `${String(line).padStart(6)}  ${source[line - 1] ?? ""}`).join("\n");
  const name = escapeMarkup(relative(".", file.path));
  const content = missed.length === 0 ? "<p>Every line ran.</p>" : `<p>Never run:</p><pre>${escapeMarkup(shown)}</pre>`;
  const summary = `<summary>${name} <span class="score">${formatLines([file])}</span></summary>`;
  return `<details${missed.length > 0 && missed.length <= 20 ? " open" : ""}>${summary}${content}</details>`;
}

/** A test may have removed a source that it generated. */
function sourceLines(path: string): string[] {
  try {
    return readFileSync(path, "utf8").split(/\r?\n/);
  } catch {
    return [];
  }
}

/** A relative link still works where CI shows `waves/` as an artifact. */
function link(path: string): string {
  const target = relative(dirname(PAGE_PATH), path).split(sep).map(encodeURIComponent).join("/");
  return `<a href="${escapeMarkup(target)}">${escapeMarkup(relative(".", path))}</a>`;
}

function list(lines: readonly string[]): string {
  return `<ul>${lines.map((line) => `<li>${escapeMarkup(line)}</li>`).join("")}</ul>`;
}
