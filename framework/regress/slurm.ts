import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { quote } from "../runner/reproduce.js";
import { tailOf } from "./journal.js";
import { type Plan, shardEndPath } from "./plan.js";
import type { Progress } from "./progress.js";
import { programPath } from "./shard/run-shard.js";

/** With these, sbatch would not submit our array and return. It takes any start of a long name for the whole. */
const OURS = /^(-[aW]|--(ar(r|ra|ray)?|wrap|wait|test-only)(=|$))/;
const OVER = /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT)/;
/** In milliseconds. Slurm's controller serves a whole cluster, so it is asked less and less often. */
const [FIRST_PAUSE, LONGEST_PAUSE] = [500, 15_000];
/** How long to wait for cancelled jobs to end, for a shared disk to show a file, and for a controller that is down. */
const [CANCEL_PATIENCE, DISK_PATIENCE, OUTAGE_PATIENCE] = [40_000, 70_000, 900_000];
/** How long a command may take to answer after Ctrl-C. When the queue is full, sbatch tries again for minutes. */
const ANSWER_PATIENCE = 10_000;

export function checkSbatchArguments(words: readonly string[]): void {
  words.forEach((word, index) => {
    if (OURS.test(word)) throw new Error(`${word} cannot go to sbatch: posedge submits the array and waits for it.`);
    if (word.startsWith("-") || /^-[^=]*$/.test(words[index - 1] ?? "")) return;
    throw new Error(`sbatch would take "${word}" for its script. Mocha's arguments go after --.`);
  });
}

/** Runs the shards as a job array, and gives what Slurm says of each that did not complete. */
export async function runOnSlurm(
  plan: Plan,
  sbatchArguments: readonly string[],
  stop: AbortSignal,
  progress: Progress,
): Promise<Map<number, string>> {
  const [id, cluster] = await submit(plan, sbatchArguments, stop);
  const where = cluster === undefined ? [] : [`--clusters=${cluster}`];
  progress.say(`Submitted job array ${id}.`);
  const shards = Array.from({ length: plan.shards }, (_, index) => index + 1);
  const isWritten = (shard: number): boolean => existsSync(shardEndPath(plan, shard));
  const cancel = (): Promise<unknown> =>
    slurm("scancel", [...where, id], stop).catch((error: Error) =>
      progress.say(`${error.message}\nCancel job ${id} yourself.`),
    );
  const states = new Map<number, string>();
  let [answeredAt, deadline] = [Date.now(), Infinity];
  for (let pause = FIRST_PAUSE; Date.now() < deadline; pause = Math.min(1.3 * pause, LONGEST_PAUSE)) {
    if (stop.aborted && deadline === Infinity) {
      await cancel();
      [deadline, pause] = [Date.now() + CANCEL_PATIENCE, FIRST_PAUSE];
    }
    try {
      const active = await askQueue(id, where, states, stop);
      progress.queue = active.length === 0 ? "" : `Slurm: ${tally(active)}`;
      if (active.length === 0) break;
      answeredAt = Date.now();
    } catch (error) {
      progress.queue = (error as Error).message.split("\n")[0];
      if (Date.now() - answeredAt > OUTAGE_PATIENCE) await cancel().then(() => (deadline = 0));
    }
    const [wasStopped, wasDone] = [stop.aborted, shards.every(isWritten)];
    const hasNews = (): boolean => stop.aborted !== wasStopped || shards.every(isWritten) !== wasDone;
    for (const end = Date.now() + pause; Date.now() < end && !hasNews();) await sleep(FIRST_PAUSE);
    if (hasNews()) pause = FIRST_PAUSE;
  }
  const isLate = (shard: number): boolean => states.get(shard) === "COMPLETED" && !isWritten(shard);
  for (const end = Date.now() + DISK_PATIENCE; shards.some(isLate) && !stop.aborted && Date.now() < end;) {
    progress.queue = "waiting for the shared disk";
    await sleep(FIRST_PAUSE);
  }
  return new Map(
    shards.flatMap((shard) => {
      const state = states.get(shard) ?? "";
      if (isWritten(shard) && !/CANCELLED|TIMEOUT|OUT_OF|PREEMPTED|_FAIL|DEADLINE/.test(state)) return [];
      const log = join(plan.folder, `shard-${shard}.log`);
      const error = /^.*(error|not found).*$/im.exec(tailOf(log))?.[0];
      const hint = state === "FAILED" && !existsSync(log) ? `Is ${plan.folder} on a disk that its node shares?` : error;
      const fate = `${OVER.test(state) ? `ended as ${state}` : "was lost"} in Slurm (job ${id}_${shard})`;
      return [[shard, hint === undefined ? fate : `${fate} [${hint}]`]];
    }),
  );
}

/** Gives the job's id, and its cluster if there are several. The script holds nothing but our own paths. */
async function submit(
  plan: Plan,
  sbatchArguments: readonly string[],
  stop: AbortSignal,
): Promise<[id: string, cluster?: string]> {
  const script = join(plan.folder, "job.sh");
  const command = [process.execPath, ...process.execArgv, programPath("job"), plan.folder].map(quote).join(" ");
  const log = `${quote(join(plan.folder, "shard-"))}"$SLURM_ARRAY_TASK_ID".log`;
  writeFileSync(script, `#!/bin/sh\nexec ${command} "$SLURM_ARRAY_TASK_ID" >>${log} 2>&1\n`);
  const defaults = ["--job-name=posedge", "--output=/dev/null", "--no-requeue"];
  const words = [...defaults, ...sbatchArguments, "--parsable", `--array=1-${plan.shards}`, script];
  const answer = await slurm("sbatch", words, stop);
  const [, id, cluster] = /^(\d+)(?:;(\S+))?$/m.exec(answer) ?? [];
  if (id === undefined) throw new Error(`sbatch gave no job id: ${answer}`);
  return [id, cluster];
}

/** Notes the state of each job, and describes those that are not over. */
async function askQueue(
  id: string,
  where: readonly string[],
  states: Map<number, string>,
  stop: AbortSignal,
): Promise<string[]> {
  const words = [...where, `--jobs=${id}`, "--states=all", "--array", "--noheader", "--format=%K %T %r"];
  const answer = await slurm("squeue", words, stop).catch((error: Error) => {
    // Slurm forgets a job a few minutes after its end.
    if (error.message.includes("Invalid job id")) return "";
    throw error;
  });
  return [...answer.matchAll(/^(\S+) ([A-Z_]+) (.*)$/gm)].flatMap(([, shard, state, reason]) => {
    states.set(Number(shard), state);
    return OVER.test(state) ? [] : state.toLowerCase() + (state === "PENDING" ? ` (${reason})` : "");
  });
}

function tally(states: readonly string[]): string {
  return [...new Set(states)].map((state) => `${states.filter((other) => other === state).length} ${state}`).join(", ");
}

/** Runs one of Slurm's commands. Once `stop` has been aborted it has a while longer to answer. */
async function slurm(program: string, words: readonly string[], stop: AbortSignal): Promise<string> {
  // A regression on this machine is spared the time that this takes to load.
  const { execa } = await import("execa");
  // These would hide jobs from us, or keep sbatch from returning.
  const kept = Object.entries(process.env).filter(([name]) => !/^(SQUEUE_|SCANCEL_|SBATCH_WAIT$)/.test(name));
  // In a group of its own, sbatch outlives a Ctrl-C, and can still say which job to cancel.
  const options = { env: Object.fromEntries(kept), extendEnv: false, detached: true, reject: false } as const;
  const child = execa(program, words, { ...options, stdin: "ignore" });
  let timer: NodeJS.Timeout | undefined;
  const limit = (): void => void (timer = setTimeout(() => child.kill(), ANSWER_PATIENCE));
  if (stop.aborted) limit();
  stop.addEventListener("abort", limit);
  const { failed, code, stdout, stderr, shortMessage } = await child;
  stop.removeEventListener("abort", limit);
  clearTimeout(timer);
  if (!failed) return stdout;
  throw new Error(code === "ENOENT" ? `${program} was not found on the PATH.` : stderr.trim() || shortMessage);
}
