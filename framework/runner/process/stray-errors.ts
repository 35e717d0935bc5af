import { setImmediate as nextTurn } from "node:timers/promises";

/** Mocha's `after`, as its interfaces name it. Called while a test runs, it adds a hook to the root suite. */
type AddHook = (title: string, hook: typeof awaitStragglers) => void;
interface HookContext {
  timeout(milliseconds: number): void;
  runnable(): { isFailed(): boolean };
}
interface MochaGlobals {
  readonly specify?: unknown;
  readonly after?: AddHook;
  readonly suiteTeardown?: AddHook;
}

const running = new Set<Promise<void>>();
const hooked = new WeakSet<AddHook>();

/**
 * Under mocha, sees to it that a run that nobody awaits can still fail the suite: mocha drops a rejection that has no
 * handler, and does not wait for what its tests leave running.
 */
export async function keptInSight<T>(run: () => Promise<T>): Promise<T> {
  const { specify, after, suiteTeardown } = globalThis as MochaGlobals;
  const addHook = specify === undefined ? suiteTeardown : after;
  if (typeof addHook !== "function") return run();
  // A worker of `mocha --parallel` removes every listener after each file, and has a new root suite for the next.
  raiseRejections();
  if (!hooked.has(addHook)) addHook("posedge waits for its simulations", awaitStragglers);
  hooked.add(addHook);
  let end = (): void => undefined;
  const ended = new Promise<void>((resolve) => (end = resolve));
  running.add(ended);
  try {
    return await run();
  } finally {
    running.delete(ended);
    end();
  }
}

/** Has a rejection that nobody handles fail the mocha of this process. */
export function raiseRejections(): void {
  if (!process.listeners("unhandledRejection").includes(raise)) process.on("unhandledRejection", raise);
}

/** Mocha passes a rejection on with its own listener removed. If there is still another, the project handles them. */
function raise(reason: unknown): void {
  if (process.listenerCount("unhandledRejection") > 1) return;
  process.nextTick(() => {
    throw reason;
  });
}

function awaitStragglers(this: HookContext, done: () => void): void {
  const hook = this.runnable();
  this.timeout(0);
  if (running.size > 0)
    console.warn("Warning: a simulation has outlived its test. Is an await missing before simulate()?");
  // An error that surfaces ends the hook. To end it again would crash a worker, and mocha could then exit with 0.
  void allEnded().then(() => hook.isFailed() || done());
}

async function allEnded(): Promise<void> {
  do {
    await Promise.all(running);
    // A failure must surface while the hook can still take it.
    await nextTurn();
  } while (running.size > 0);
}
