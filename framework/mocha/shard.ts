import { createHash } from "node:crypto";
import { show } from "../kernel/errors.js";

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** The share that `POSEDGE_SHARD` asks for, if any. Throws rather than let a slip leave tests out. */
export function currentShard(): Shard | undefined {
  const text = process.env.POSEDGE_SHARD?.trim() ?? "";
  if (text === "") return undefined;
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new RangeError(`POSEDGE_SHARD is a share such as 2/8, counted from 1/8 to 8/8, not ${show(text)}.`);
}

/**
 * It depends on the arguments alone, so a test keeps its shard on every machine, whatever other tests come and go.
 * The `turn`s of one title are dealt to the shards in order, which is more even than chance.
 */
export function isInShard(title: string, turn = 0): boolean {
  const shard = currentShard();
  if (shard === undefined) return true;
  const first = createHash("sha256").update(title).digest().readUIntBE(0, 6);
  return (first + (turn % shard.count)) % shard.count === shard.index - 1;
}
