import { spawn } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { extname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type Exit, exitPath, journalPath, outputPath, type Part, type Plan, shardEndPath, store } from "../plan.js";

/** Tells the mocha of a part what it is, as the JSON of a `Brief`. */
export const BRIEF_VARIABLE = "POSEDGE_PART";
const GRACE_MILLISECONDS = 3000;

export interface Brief {
  /** The regression's. */
  readonly folder: string;
  readonly part: Part;
  /** The process that waits for this one. */
  readonly parent: number;
  /** The argument that loads our side of mocha. */
  readonly hook: string;
}

/** The path of a program in this folder, which is TypeScript in a checkout. */
export function programPath(name: string): string {
  return fileURLToPath(new URL(name + extname(import.meta.url), import.meta.url));
}

/** Runs a shard's parts in turn. The reason of `stop` is in words that follow the shard's name. */
export async function runShard(plan: Plan, shard: number, stop: AbortSignal): Promise<void> {
  const limit = new AbortController();
  const expire = (): void => limit.abort(`ran out of time after ${plan.timeout} s`);
  const timer = plan.timeout === undefined ? undefined : setTimeout(expire, 1000 * plan.timeout);
  const either = AbortSignal.any([stop, limit.signal]);
  try {
    for (const part of plan.parts.filter((part) => part.shard === shard)) {
      if (!either.aborted) await runPart(plan, part, either);
      // Tests that do not load would not load with the next seed either.
      if (!existsSync(journalPath(part))) break;
    }
  } finally {
    clearTimeout(timer);
  }
  store(shardEndPath(plan, shard), { stopped: either.reason as unknown });
}

/** Runs one mocha, and leaves its `Exit` in its folder. */
export async function runPart(plan: Plan, part: Part, stop: AbortSignal): Promise<void> {
  // This fails if the folder is there, so a job that is started twice cannot run its tests twice.
  mkdirSync(part.folder);
  // Mocha cuts the argument at commas, which a relative path is less likely to have.
  const hook = `--require=${relative(plan.cwd, programPath("in-mocha"))}`;
  const brief: Brief = { folder: plan.folder, part, parent: process.pid, hook };
  const own = { POSEDGE_SEED: `${plan.rounds[part.round].seed}`, POSEDGE_WAVES: part.folder };
  const output = openSync(outputPath(part), "a");
  const child = spawn(process.execPath, [...plan.mocha, hook], {
    cwd: plan.cwd,
    env: { ...process.env, ...plan.env, ...own, [BRIEF_VARIABLE]: JSON.stringify(brief) },
    stdio: ["ignore", output, output],
    // In a group of its own, it can be ended together with its simulators and compilers.
    detached: true,
  });
  closeSync(output);
  const send = (signal: NodeJS.Signals): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, signal);
    } catch {
      // They have all ended.
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const end = (): void => {
    send("SIGTERM");
    timer = setTimeout(send, GRACE_MILLISECONDS, "SIGKILL");
  };
  stop.addEventListener("abort", end);
  const exit = await new Promise<Exit>((resolve) => {
    child.once("error", ({ message }) => resolve({ code: null, signal: null, stopped: `could not start: ${message}` }));
    child.once("exit", (code, signal) => resolve({ code, signal, stopped: stop.reason as string | undefined }));
  });
  stop.removeEventListener("abort", end);
  clearTimeout(timer);
  send("SIGKILL");
  store(exitPath(part), exit);
}

/** Has Ctrl-C, or a request to end, abort `stop` and not the process. Returns a function that undoes it. */
export function stopOnSignals(stop: AbortController): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  const abort = (signal: string): void => stop.abort(`was interrupted by ${signal}`);
  for (const signal of signals) process.on(signal, abort);
  return () => signals.forEach((signal) => process.off(signal, abort));
}
