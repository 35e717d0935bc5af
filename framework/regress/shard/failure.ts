import { stripVTControlCharacters } from "node:util";
import { mochaCommand } from "../../mocha/loader/mocha-command.js";
import type { TestPlace } from "../../runner/options.js";
import { reproduceCommand } from "../../runner/reproduce.js";
import type { ReportedFailure } from "../journal.js";

const LONGEST_TEXT = 50_000;
const MOST_FRAMES = 30;

/** `test` is the one to run for the error to come again. */
export function describeFailure(thrown: unknown, test: TestPlace, seed: number, output: string): ReportedFailure {
  const error = Object(thrown) as Record<string, unknown>;
  const [name, message] = [textOf(error.name) || "Error", textOf(error.message)];
  const stack = typeof error.stack === "string" ? error.stack : "";
  const frames = framesOf(stack);
  const cause = error.cause instanceof Error && !message.includes(error.cause.message) ? error.cause.message : "";
  // A simulation's own findings have the stack of the test, which says nothing of their cause.
  const isFinding = "ports" in error;
  const isFromRun = "reproduce" in error && typeof error.seed === "number";
  return {
    name,
    message,
    stack:
      [`${name}: ${message}`, diffOf(error), cause && `Caused by: ${textOf(cause)}`].filter(Boolean).join("\n\n") +
      frames,
    place: isFinding ? undefined : /^ +at (?!.*node_modules)(?:.*\()?(.*:\d+):\d+\)?$/m.exec(frames)?.[1],
    seed: isFromRun ? (error.seed as number) : seed,
    time: isFromRun ? (error.time as number) : undefined,
    waves: (isFromRun && textOf(error.waves)) || undefined,
    // The round's seed is the one to give, since a test that has a seed of its own keeps it anyway.
    reproduce: reproduceCommand(seed, test) as string,
    // Mocha's own line for the failure is the last.
    output: textOf(output).replace(/\n? *\d+\) .*$/, ""),
  };
}

/** The frames at the end of a stack, each after a line end, without Node's own. */
function framesOf(stack: string): string {
  const lines = stack.split("\n");
  const frames = lines.slice(lines.findLastIndex((line) => !/^ +at /.test(line)) + 1).slice(0, MOST_FRAMES);
  return frames.flatMap((frame) => (/[( ]node:/.test(frame) ? [] : `\n${frame}`)).join("");
}

/** Mocha's reporter has turned both sides into text by now. */
function diffOf({ actual, expected, showDiff }: Record<string, unknown>): string {
  if (showDiff === false || typeof actual !== "string" || typeof expected !== "string") return "";
  if (!(actual + expected).includes("\n")) return "";
  return textOf(mochaCommand?.Mocha.reporters.Base.generateDiff(actual, expected)).trim().replace(/^ {6}/gm, "");
}

function textOf(value: unknown): string {
  if (typeof value !== "string") return "";
  const half = LONGEST_TEXT / 2;
  return stripVTControlCharacters(
    value.length > LONGEST_TEXT ? `${value.slice(0, half)}\n…\n${value.slice(-half)}` : value,
  );
}
