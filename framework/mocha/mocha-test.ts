import { relative } from "node:path";
import { captureSite, describeFrame, framesOf, isOwn } from "../kernel/slips/call-site.js";
import { fateOf } from "../kernel/slips/statements.js";
import type { RunContext, SimulateOptions } from "../runner/options.js";
import { currentShard, isInShard } from "./shard.js";

/** The part of mocha's `this` that matters here. Other runners pass none. */
interface MochaContext {
  readonly test?: { fullTitle(): string; readonly file?: string; readonly type?: string };
  timeout?(milliseconds?: number): unknown;
  skip?(): never;
}

/** The work of a test, given the options with mocha's title and timeout as their defaults. */
type Run = (options: SimulateOptions, context: RunContext) => Promise<unknown>;

/** Makes `run` a function for `it`, which skips itself in the shards of other tests. `maker` is for messages. */
export function shardedTest(maker: string, options: SimulateOptions, run: Run): () => Promise<void> {
  currentShard();
  const callers = framesOf(captureSite(shardedTest)).filter((frame) => !isOwn(frame));
  const { fate, frame } = fateOf(callers, maker.replace(/\W.*/, ""));
  const refuse = (): never => {
    const where = frame?.path === undefined ? "" : ` The call is at ${describeFrame(frame)}.`;
    throw new TypeError(`${maker} gives a function for mocha, and has run nothing. Write it("…", ${maker}).${where}`);
  };
  if (fate === "dropped") refuse();
  const test = mochaTest(options, run);
  function sharded(this: MochaContext | undefined): Promise<void> {
    // A hook must run in every shard: to skip it would skip its suite's tests.
    if (this?.test?.type === "test" && !isInShard(this.test.fullTitle())) this.skip?.();
    return test.call(this);
  }
  // `it("…", () => testbench(…))` and `await testbench(…)` would pass without running anything. Both call `then`.
  return Object.defineProperty(sharded, "then", { value: refuse });
}

export function mochaTest(options: SimulateOptions, run: Run): (this: MochaContext | undefined) => Promise<void> {
  const site = captureSite(mochaTest);
  return async function (): Promise<void> {
    const timeout = this?.timeout?.() as number | undefined;
    const { file, type } = this?.test ?? {};
    const title = this?.test?.fullTitle();
    const test = type === "test" && file !== undefined && title !== undefined ? { file, title } : undefined;
    this?.timeout?.(0);
    try {
      const defaults = { name: options.name ?? title, timeout: options.timeout ?? timeout };
      await run({ ...options, ...defaults }, { origin: relative(".", file ?? "."), test, site });
    } catch (error) {
      // A retry copies the timeout. After a pass it stays off, or mocha would count the build against it.
      if (timeout !== undefined) this?.timeout?.(timeout);
      throw error;
    }
  };
}
