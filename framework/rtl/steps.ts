import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { execa, type Result } from "execa";
import { show } from "../kernel/errors.js";
import { namesIn } from "./paths.js";

const DEFAULT_SECONDS = 600;
/** Node's timers cannot wait longer. */
const LONGEST_MILLISECONDS = 2 ** 31 - 1;

export interface StepOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** What to call the program in a message. By default, its file's name. */
  readonly name?: string;
}

/** Runs one tool of a build. Resolves however it ends, but throws if it had to be stopped for taking too long. */
export async function runStep(
  program: string,
  args: readonly string[],
  { cwd, env, name = basename(program) }: StepOptions = {},
): Promise<Result<{ reject: false; all: true }>> {
  const seconds = stepLimit();
  const child = execa(program, args, { cwd, env, reject: false, all: true, stdin: "ignore" });
  let timer: NodeJS.Timeout | undefined;
  const overdue = new Promise<never>((_, reject) => {
    const stop = (): void => {
      if (child.pid !== undefined) killWithOffspring(child.pid);
      // A helper that outlives it must not hold this process open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      const remedy = "Look for a loop in the design that never ends. If it is just large, raise POSEDGE_BUILD_SECONDS.";
      reject(new Error(`${name} was stopped after ${seconds} s, the time limit of one step of a build. ${remedy}`));
    };
    timer = setTimeout(stop, Math.min(seconds * 1000, LONGEST_MILLISECONDS));
  });
  try {
    return await Promise.race([child, overdue]);
  } finally {
    clearTimeout(timer);
  }
}

function stepLimit(): number {
  const given = process.env.POSEDGE_BUILD_SECONDS || `${DEFAULT_SECONDS}`;
  if (Number(given) > 0) return Number(given);
  throw new RangeError(`POSEDGE_BUILD_SECONDS must be a number above 0, not ${show(given)}.`);
}

/** A compiler leaves its work to children. A process group of their own would put them out of reach of Ctrl-C. */
function killWithOffspring(pid: number): void {
  const children = namesIn("/proc").filter((name) => /^\d+$/.test(name) && parentOf(name) === pid);
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
  for (const child of children) killWithOffspring(Number(child));
}

function parentOf(pid: string): number | undefined {
  try {
    return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1]);
  } catch {
    return undefined;
  }
}
