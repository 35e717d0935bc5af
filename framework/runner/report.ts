import { inspect } from "node:util";
import { SimulationError } from "../kernel/errors.js";
import type { Kernel } from "../kernel/kernel.js";
import { type CallSite, type Frame, framesOf, isOwn, isUsers, parseFrame, placeOf } from "../kernel/slips/call-site.js";
import type { RunningTask } from "../kernel/tasks/task.js";
import { formatTime } from "../kernel/time.js";
import { MismatchError } from "../cosim/mismatch.js";
import { CheckError } from "../verify/kit.js";
import { makeSendable } from "./mocha-worker.js";
import type { RunContext, Settings } from "./options.js";
import type { Recording } from "./recording.js";
import { reproduceCommand } from "./reproduce.js";

const TASKS_LISTED = 20;

/**
 * The error that a failed run rejects with: the one that was thrown, so that its class, stack and diff survive, with
 * the circumstances added to its message and as the fields `time`, `seed`, `waves` and `reproduce`.
 */
export function reportFailure(
  kernel: Kernel,
  settings: Settings,
  context: RunContext,
  recording: Recording,
  hints: readonly (string | undefined)[],
): Error {
  const { error: thrown, time, tasks } = kernel.scheduler.failure as NonNullable<typeof kernel.scheduler.failure>;
  const later = kernel.laterFailure;
  // By the time a mismatch is found, the tasks have run on past it.
  const isFinding = thrown instanceof MismatchError || thrown instanceof CheckError;
  const showTasks = thrown instanceof SimulationError && !isFinding && time === kernel.now;
  const reproduce = reproduceCommand(settings.seed, context.test);
  const paragraphs = [
    ...hints,
    context.remarks,
    later && `The testbench also failed, at ${formatTime(later.time)}: ${asError(later.error).message}`,
    showTasks && listTasks(tasks),
    recording.lastSteps(thrown, time),
    [
      `Failed at ${formatTime(time)} with seed ${settings.seed}.`,
      ...(recording.path === undefined ? [] : [`Waveform: ${recording.path}`]),
      `Reproduce: ${reproduce ?? `run the same command with POSEDGE_SEED=${settings.seed}`}`,
    ].join("\n"),
  ];
  const error = asError(thrown);
  trimStack(error, context.site ?? {});
  appendToMessage(error, paragraphs.flatMap((text) => (text ? `\n\n${text}` : [])).join(""));
  makeSendable(error);
  return Object.assign(error, { time, seed: settings.seed, waves: recording.path, reproduce });
}

function asError(thrown: unknown): Error {
  if (thrown instanceof Error && Object.isExtensible(thrown)) return thrown;
  return new Error(thrown instanceof Error ? thrown.message : `A task threw ${inspect(thrown)}.`, { cause: thrown });
}

/** Leaves the user's frames, or if there are none, those of the test. An error that may be posedge's own bug keeps all. */
function trimStack(error: Error, test: CallSite): void {
  const lines = String(error.stack).split("\n");
  let start = lines.length;
  while (start > 1 && lines[start - 1].startsWith("    at ")) start--;
  const frames = lines.slice(start).map(parseFrame);
  const isWanted = (frame: Frame): boolean => !isOwn(frame) && !/[( ]node:|new Promise \(<anon/.test(frame.text);
  if (!frames.some(isUsers) && !(error instanceof SimulationError) && error.cause === undefined) return;
  const kept = (frames.some(isUsers) ? frames : framesOf(test)).filter(isWanted);
  error.stack = [...lines.slice(0, start), ...kept.map(({ text }) => text)].join("\n");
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
