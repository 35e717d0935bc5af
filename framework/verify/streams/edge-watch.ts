import { SimulationError } from "../../kernel/errors.js";
import { Callback } from "../coordination/parts.js";
import type { Kit } from "../kit.js";
import { singleBit } from "../arguments.js";
import { LookBack } from "./look-back.js";

/** Below the order of any task's wait. */
const AHEAD_OF_TASKS = Number.MIN_SAFE_INTEGER;
const EDGES_PER_LOOK = 50_000;
const QUIET_CYCLES = 1_000_000;
const NOTHING = { run: () => false };

export interface EdgeWatch {
  /** Skips the edges from the next on. It refuses, and returns false, unless `tb.clock` drives the clock as an input. */
  pause(): boolean;
  /** Ends a pause. */
  resume(): void;
}

/**
 * Calls `onEdge` at each rising edge of `clock`, with the values from before it, and ahead of every task that the
 * edge wakes. A task would miss the last edge whenever the body woke first and ended.
 */
export function watchEdges(kit: Kit, owner: string, clock: unknown, onEdge: () => void): EdgeWatch {
  const { scheduler } = kit.kernel;
  const signal = singleBit(kit.kernel, `The clock of ${owner}`, clock);
  const { state } = signal;
  const isInner = (): boolean =>
    state.port.direction === "output" && !((state.clockedBits >> BigInt(signal.offset)) & 1n);
  const lookBack = isInner() ? LookBack.of(kit.kernel) : undefined;
  const sample = lookBack === undefined ? onEdge : () => lookBack.before(state, onEdge);
  const mayTurnInner = lookBack === undefined && state.port.direction === "output";
  kit.watchedClocks.add(state);
  const edge = signal.edge("rising", 1);
  const lookForHang = hangDetector(kit, signal.name);
  let edges = 0;
  const watcher = new Callback<void>(AHEAD_OF_TASKS + kit.edgeWatchers++, () => {
    if (scheduler.ending) return;
    edge.arm(watcher);
    // After an edge written by hand, the kernel lands further writes in this instant only if there was work to do.
    if (!state.isClocked || state.port.width > 1) scheduler.enqueue(NOTHING);
    try {
      if (mayTurnInner && isInner()) {
        throw new Error(`${signal.name} has risen with its clock stopped. For that, make ${owner} before the clock.`);
      }
      sample();
      if (++edges % EDGES_PER_LOOK === 0) lookForHang();
    } catch (error) {
      scheduler.fail(error);
    }
  });
  edge.arm(watcher);
  return {
    pause() {
      if (!state.isClocked || state.port.direction !== "input" || state.port.width > 1) return false;
      watcher.leave();
      kit.edgeWatchers--;
      return true;
    },
    resume() {
      kit.edgeWatchers++;
      edge.arm(watcher);
    },
  };
}

/** Takes the result of a user's function that ran at an edge, outside any task. */
export function refuseAsync(role: string, result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  throw new TypeError(`${role} runs at the clock edge and cannot be async. To wait, start a task with tb.fork().`);
}

/** The kernel gives up on a run in which no task can wake, but takes a watcher for one that can. */
function hangDetector(kit: Kit, clock: string): () => void {
  const { kernel } = kit;
  let lastActivity = "";
  let quiet = 0;
  return () => {
    const turns = [...kernel.scheduler.tasks].map((task) => task.turns);
    const activity = `${kit.transfers} ${turns.join()}`;
    const onClocks = kernel
      .knownStates()
      .filter((state) => state.isClocked || kit.watchedClocks.has(state))
      .reduce((sum, state) => sum + state.waiters.size - LookBack.waitersOn(kernel, state), 0);
    const willWake = kernel.timers.size > 0 || kernel.finishers.size > 0 || onClocks > kit.edgeWatchers;
    quiet = willWake || activity !== lastActivity ? 0 : quiet + EDGES_PER_LOOK;
    lastActivity = activity;
    if (quiet < QUIET_CYCLES || kit.hasTimeLimit) return;
    throw new SimulationError(
      `No task woke and no stream moved for ${QUIET_CYCLES} cycles of ${clock}. If it needs longer, set the timeLimit option.`,
      kernel.now,
    );
  };
}
