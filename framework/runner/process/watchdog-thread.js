// The second thread of watchdog.ts. It is JavaScript, as it starts without the loader.
import { writeSync } from "node:fs";
import { Session } from "node:inspector";
import { setTimeout as sleep } from "node:timers/promises";
import { workerData } from "node:worker_threads";

const LOOK_MILLISECONDS = 1000;
const UNANSWERED_LOOKS = 5;
const STUCK =
  "Timeout exceeded: the RTL seems to be in an endless loop that takes no simulated time. Under POSEDGE_TRANSPORT=direct " +
  "that holds Node itself, so the process ends. Run the test without it to learn more.";
/** @type {{ alarm: BigInt64Array, hook: string }} */
const { alarm, hook } = workerData;

function isDue() {
  const due = Atomics.load(alarm, 0);
  return due !== 0n && due < Date.now();
}

/** @type {Session | undefined} */
let session;

/** @param {string} expression Evaluated on the main thread, as soon as that runs any JavaScript. */
function interrupt(expression) {
  if (session === undefined) (session = new Session()).connectToMainThread();
  return new Promise((resolve) => {
    let looks = 0;
    const keepAlive = globalThis.setInterval(() => {
      if (++looks < UNANSWERED_LOOKS || Atomics.load(alarm, 1) === 0n) return;
      writeSync(2, `\n${STUCK}\n`);
      process.kill(process.pid, "SIGKILL");
    }, LOOK_MILLISECONDS);
    session?.post("Runtime.evaluate", { expression }, () => resolve(globalThis.clearInterval(keepAlive)));
  });
}

for (;;) {
  await sleep(LOOK_MILLISECONDS);
  if (!isDue()) continue;
  // The main thread may only be in a long system call, or the process may have been suspended: give it a chance.
  await interrupt("0");
  await sleep(2 * LOOK_MILLISECONDS);
  if (isDue()) await interrupt(`globalThis[Symbol.for(${JSON.stringify(hook)})]()`);
  session?.disconnect();
  session = undefined;
}
