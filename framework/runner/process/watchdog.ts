import { writeSync } from "node:fs";
import { url as debuggerUrl } from "node:inspector";
import { Worker } from "node:worker_threads";
import { placeOf } from "../../kernel/slips/call-site.js";

/** How long the event loop may stay blocked once a run's time is up. */
const PATIENCE_MILLISECONDS = 3000;
/** The name under which the thread finds `giveUp`. */
const HOOK = "posedge.watchdog";

/** When the thread is to step in, in milliseconds since 1970, or 0 for never; and whether RTL runs in this thread. */
const alarm = new BigInt64Array(new SharedArrayBuffer(16));
const deadlines = new Set<{ readonly time: number; readonly name: string }>();
let started = false;

/**
 * A loop that never awaits and never calls posedge keeps every timer from firing. A second thread notices that, and ends
 * the process with the loop's place. Returns a function that calls the watch off.
 */
export function watchForEndlessLoop(name: string, timeout: number): () => void {
  const deadline = { time: timeout === 0 ? Infinity : Date.now() + timeout, name };
  deadlines.add(deadline);
  Atomics.store(alarm, 1, BigInt(process.env.POSEDGE_TRANSPORT === "direct"));
  feedWatchdog();
  if (!started && timeout > 0) startThread();
  return () => {
    deadlines.delete(deadline);
    feedWatchdog();
  };
}

/** Says that the event loop is turning. */
export function feedWatchdog(): void {
  let latest = Date.now();
  for (const { time } of deadlines) latest = Math.max(latest, time);
  const isOff = deadlines.size === 0 || latest === Infinity;
  Atomics.store(alarm, 0, isOff ? 0n : BigInt(Math.ceil(latest + PATIENCE_MILLISECONDS)));
}

function startThread(): void {
  started = true;
  Object.defineProperty(globalThis, Symbol.for(HOOK), { value: giveUp, configurable: true });
  const options = { workerData: { alarm, hook: HOOK }, execArgv: [], env: {} };
  // Where there can be no thread, Ctrl-C still works.
  new Worker(new URL("watchdog-thread.js", import.meta.url), options).on("error", () => undefined).unref();
}

/** Runs on the main thread, in the middle of the loop. */
function giveUp(): void {
  const due = Atomics.load(alarm, 0);
  if (due === 0n || due > Date.now() || debuggerUrl() !== undefined) return;
  const place = placeOf(new Error());
  const names = [...deadlines].map(({ name }) => JSON.stringify(name)).join(", ");
  const problem = `Timeout exceeded in ${names}: a loop${place === undefined ? "" : ` at ${place}`} holds Node itself.`;
  writeSync(2, `\n${problem} Is an await missing? No other test can run, so the process ends.\n`);
  // Mocha's own listener would put its count of failures in place of the code.
  process.on("exit", () => (process.exitCode = 1));
  process.exit(1);
}
