import { SimulationError } from "../kernel/errors.js";
import type { Kernel } from "../kernel/kernel.js";
import { feedWatchdog, watchForEndlessLoop } from "./process/watchdog.js";
import { printLine } from "./tb/tb.js";

/** How long `finally` blocks and a trailing RTL get once the timeout has struck. */
const GRACE_MILLISECONDS = 1000;
/** How long a task may await something outside the simulation before the log says so. */
const NOTICE_SECONDS = 10;

/** Fails the run after `timeout` milliseconds, unless that is 0. Returns a function that calls the watch off. */
export function limitWallTime(kernel: Kernel, name: string, timeout: number): () => void {
  const { scheduler } = kernel;
  const deadline = timeout > 0 ? performance.now() + timeout : Infinity;
  const lateness = (): Error => {
    const stall = describeOutside(kernel) ?? kernel.backend.describeStall();
    const advice = stall ?? "If it needs longer, raise mocha's timeout or set the timeout option.";
    return new SimulationError(`Timeout of ${timeout}ms exceeded in wall time. ${advice}`, kernel.now);
  };
  kernel.backend.whileBlocked = (): void => {
    feedWatchdog();
    if (performance.now() > deadline) throw lateness();
  };
  const expire = (): void => {
    scheduler.fail(lateness());
    scheduler.abandonOutsideTask();
    timer = setTimeout(() => kernel.abort(), GRACE_MILLISECONDS);
  };
  let timer = timeout > 0 ? setTimeout(expire, timeout) : undefined;

  const stopWatchdog = watchForEndlessLoop(name, timeout);

  let lastTurn: string | undefined;
  let looks = 0;
  const notices = setInterval(() => {
    feedWatchdog();
    const turn = scheduler.isOutside ? `${scheduler.current?.name} ${scheduler.current?.turns}` : undefined;
    looks = turn !== undefined && turn === lastTurn ? looks + 1 : 0;
    lastTurn = turn;
    if (looks === NOTICE_SECONDS) printLine(kernel.now, describeOutside(kernel) as string);
  }, 1000);

  return () => {
    clearTimeout(timer);
    clearInterval(notices);
    stopWatchdog();
  };
}

function describeOutside({ scheduler }: Kernel): string | undefined {
  if (!scheduler.isOutside) return undefined;
  return (
    `Task "${scheduler.current?.name}" awaits something outside the simulation, and time stands still until it returns. ` +
    "If that is a promise that another task resolves, use tb.event() or tb.queue() instead."
  );
}
