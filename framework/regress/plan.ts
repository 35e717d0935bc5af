// A regression has a folder of its own, through which alone it talks to its shards: so they can be on other machines,
// and nothing of an earlier run is ever read.
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** One pass over the suite. */
export interface Round {
  readonly seed: number;
  /** The keys of the tests to run. By default all. */
  readonly only?: readonly string[];
}

/** One mocha process: a slice of a round. A shard runs its parts in turn. */
export interface Part {
  /** Has its journal, its output and its waveforms. */
  readonly folder: string;
  /** From 1. */
  readonly shard: number;
  readonly round: number;
  /** From 0. A part whose slice lies beyond the last only lists the tests. */
  readonly slice: number;
  readonly slices: number;
}

export interface Plan {
  readonly folder: string;
  readonly cwd: string;
  /** Node's arguments that start mocha, with the user's own. */
  readonly mocha: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly shards: number;
  readonly rounds: readonly Round[];
  readonly parts: readonly Part[];
  /** The seconds that tests took before, by key. */
  readonly times: Readonly<Record<string, number>>;
  /** For each shard, in seconds. */
  readonly timeout?: number;
  readonly bail: boolean;
  readonly keepsPassingWaves: boolean;
}

/** How a part's process ended. */
export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
  /** Why it was ended from outside, if it was: words that follow the shard's name. */
  readonly stopped?: string;
}

export const planPath = (folder: string): string => join(folder, "plan.json");
export const journalPath = (part: Part): string => join(part.folder, "journal.jsonl");
export const outputPath = (part: Part): string => join(part.folder, "output.log");
export const exitPath = (part: Part): string => join(part.folder, "exit.json");
/** Appears when the shard will start no more parts, and holds a `Pick<Exit, "stopped">`. */
export const shardEndPath = ({ folder }: Plan, shard: number): string => join(folder, `shard-${shard}.json`);
export const listPath = ({ folder }: Plan, digest: string): string => join(folder, `tests-${digest}.json`);

/** The first is `first` itself. The others are far apart, since a sweep counts up from each. */
export function seedsFrom(first: number, count: number): number[] {
  const seeds = new Set([first]);
  for (let turn = 1; seeds.size < count; turn++) {
    seeds.add(createHash("sha256").update(`${first} ${turn}`).digest().readUInt32BE() >>> 1);
  }
  return [...seeds];
}

/** Whole rounds go to the shards in turn, which saves processes. Those that are left over are cut into slices. */
export function partsOf(folder: string, rounds: readonly Round[], shards: number): Part[] {
  const rest = rounds.length % shards;
  const whole = rounds.length - rest;
  const part = (shard: number, round: number, slice: number, slices: number): Part => {
    const name = `shard-${shard + 1}${rounds.length > 1 ? `-seed-${rounds[round].seed}` : ""}`;
    return { folder: join(folder, name), shard: shard + 1, round, slice, slices };
  };
  const sliced = (_: unknown, shard: number): Part =>
    part(shard, whole + (shard % rest), Math.floor(shard / rest), Math.ceil((shards - (shard % rest)) / rest));
  return [
    ...Array.from({ length: whole }, (_, round) => part(round % shards, round, 0, 1)),
    ...Array.from({ length: rest === 0 ? 0 : shards }, sliced),
  ];
}

/** A reader sees all of the file or none. */
export function store(path: string, value: unknown): void {
  const draft = `${path}.${process.pid}-${Math.random()}`;
  writeFileSync(draft, JSON.stringify(value));
  renameSync(draft, path);
}

/** Gives `undefined` for a file that is missing or damaged. */
export function load<T>(path: string): T | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8")) as T;
  } catch {
    return undefined;
  }
}
