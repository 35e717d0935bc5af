import type { Round } from "./plan.js";

/** What a test costs mocha itself, and what one is taken to cost until any has been measured. In seconds. */
const OVERHEAD = 0.0002;

export interface ListedTest {
  readonly file: string;
  /** The titles of the suites around it, and last its own. */
  readonly titles: readonly string[];
  /** Names it from one process and one run to the next, even if another test has the same title. */
  readonly key: string;
}

export function withKeys(tests: readonly Omit<ListedTest, "key">[]): ListedTest[] {
  const uses = new Map<string, number>();
  return tests.map(({ file, titles }) => {
    const name = JSON.stringify([file, ...titles]);
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return { file, titles, key: count > 1 ? `${name}${count}` : name };
  });
}

export function describeKey(key: string): string {
  const [file, ...titles] = JSON.parse(key.replace(/\d+$/, "")) as string[];
  return `${file}: ${titles.join(" ")}`;
}

/**
 * The indices of the tests in each slice of a round. The longest test goes first, each to the slice with the least work.
 * Every shard works this out for itself, and the regression does so again to check them.
 */
export function deal(
  tests: readonly ListedTest[],
  { only }: Round,
  slices: number,
  times: Readonly<Record<string, number>>,
): number[][] {
  const wanted = only && new Set(only);
  const chosen = [...tests.keys()].filter((index) => wanted?.has(tests[index].key) ?? true);
  const known = chosen.flatMap((index) => times[tests[index].key] ?? []).sort((a, b) => a - b);
  const usual = known[known.length >> 1] ?? 0;
  const costs = tests.map(({ key }) => (times[key] ?? usual) + OVERHEAD);
  const shares = Array.from({ length: slices }, (): number[] => []);
  const loads = shares.map(() => 0);
  for (const index of chosen.sort((a, b) => costs[b] - costs[a])) {
    const lightest = loads.indexOf(Math.min(...loads));
    shares[lightest].push(index);
    loads[lightest] += costs[index];
  }
  return shares.map((share) => share.sort((a, b) => a - b));
}
