import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { SimulationError } from "../kernel/errors.js";
import type { Kernel } from "../kernel/kernel.js";
import type { RunningTask } from "../kernel/tasks/task.js";
import { formatTime } from "../kernel/time.js";
import { MismatchError } from "../cosim/mismatch.js";
import { CheckError } from "../verify/kit.js";
import { makeSendable } from "./mocha-worker.js";
import type { RunContext, Settings } from "./options.js";
import type { Recording } from "./recording.js";
import { reproduceCommand } from "./reproduce.js";

const TASKS_LISTED = 20;
const FRAMEWORK = fileURLToPath(new URL("..", import.meta.url));

/**
 * The error that a failed run rejects with: the one that was thrown, so that its class, stack and diff survive, with
 * the circumstances added to its message and as the fields `time`, `seed`, `waves` and `reproduce`.
 */
export function reportFailure(kernel: Kernel, settings: Settings, context: RunContext, recording: Recording): Error {
  const { error: thrown, time, tasks } = kernel.scheduler.failure as NonNullable<typeof kernel.scheduler.failure>;
  const later = kernel.laterFailure;
  // By the time a mismatch is found, the tasks have run on past it.
  const isFinding = thrown instanceof MismatchError || thrown instanceof CheckError;
  const showTasks = thrown instanceof SimulationError && !isFinding && time === kernel.now;
  const reproduce = reproduceCommand(settings.seed, context.test);
  const paragraphs = [
    context.remarks,
    later && `The testbench also failed, at ${formatTime(later.time)}: ${asError(later.error).message}`,
    showTasks && listTasks(tasks),
    recording.lastSteps(thrown),
    [
      `Failed at ${formatTime(time)} with seed ${settings.seed}.`,
      ...(recording.path === undefined ? [] : [`Waveform: ${recording.path}`]),
      `Reproduce: ${reproduce ?? `run the same command with POSEDGE_SEED=${settings.seed}`}`,
    ].join("\n"),
  ];
  const error = asError(thrown);
  appendToMessage(error, paragraphs.flatMap((text) => (text ? `\n\n${text}` : [])).join(""));
  makeSendable(error);
  return Object.assign(error, { time, seed: settings.seed, waves: recording.path, reproduce });
}

function asError(thrown: unknown): Error {
  if (thrown instanceof Error && Object.isExtensible(thrown)) return thrown;
  return new Error(thrown instanceof Error ? thrown.message : `A task threw ${inspect(thrown)}.`, { cause: thrown });
}

export function appendToMessage(error: Error, text: string): void {
  const { message, stack = "" } = error;
  Object.defineProperty(error, "message", { value: message + text, configurable: true, writable: true });
  error.stack = stack.replace(message === "" ? /$/m : message, () => message + text);
}

function listTasks(tasks: readonly RunningTask[]): string | undefined {
  const lines = tasks.flatMap((task) =>
    [...task.interrupted].map(([wait, error]) => {
      const place = placeOf(error);
      return `  "${task.name}" waits for ${wait.trigger.describe()}${place === undefined ? "" : ` at ${place}`}`;
    }),
  );
  if (lines.length > TASKS_LISTED) lines.splice(TASKS_LISTED, Infinity, `  and ${lines.length - TASKS_LISTED} more`);
  return lines.length === 0 ? undefined : ["Tasks:", ...lines].join("\n");
}

/** The innermost frame of a stack that is the user's own. */
export function placeOf(error: Error): string | undefined {
  for (const [, where, position] of (error.stack ?? "").matchAll(
    /(?:\(|at (?:async )?)((?:file:\/)?\/.*)(:\d+:\d+)\)?$/gm,
  )) {
    const path = where.startsWith("file:") ? fileURLToPath(where) : where;
    if (!path.startsWith(FRAMEWORK)) return relative(".", path) + position;
  }
  return undefined;
}
