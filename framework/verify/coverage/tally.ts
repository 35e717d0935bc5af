import { show } from "../../kernel/errors.js";

/** The hits of one cover group: the form in which coverage is stored, merged and shown. */
export interface GroupTally {
  readonly name: string;
  /** How many hits cover a bin. */
  readonly atLeast: number;
  /** Its points, then its crosses. */
  readonly items: readonly ItemTally[];
}

export interface ItemTally {
  readonly name: string;
  readonly bins: readonly (readonly [name: string, hits: number])[];
}

export interface Score {
  readonly covered: number;
  readonly total: number;
  /** Rounded down to a tenth, so that 100 means no hole. */
  readonly percent: number;
}

export function scoreOf(groups: readonly GroupTally[]): Score {
  const total = groups.reduce((sum, { items }) => items.reduce((more, { bins }) => more + bins.length, sum), 0);
  const covered = groups.reduce((rest, group) => rest - holesOf(group).length, total);
  return { covered, total, percent: Math.floor((1000 * covered) / total) / 10 };
}

export function meetsGoal({ covered, total }: Score, goal: number): boolean {
  return 100 * covered >= goal * total;
}

/** Reads the commands' `--goal`. */
export function parseGoal(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new RangeError(`--goal is a percentage from 0 to 100, not ${show(text)}.`);
}

export function formatScore({ covered, total, percent }: Score): string {
  return `${percent}% (${covered} of ${total} bins)`;
}

/** Each bin that is not covered, as `point: bin`. */
export function holesOf({ items, atLeast }: GroupTally): string[] {
  return items.flatMap(({ name, bins }) =>
    bins
      .filter(([, hits]) => hits < atLeast)
      .map(([bin, hits]) => `${name}: ${bin}${hits > 0 ? ` (${hits} of ${atLeast} hits)` : ""}`),
  );
}

/** Adds up hits by name. A bin that any one of the groups declares is in the result. */
export function mergeTallies(groups: Iterable<GroupTally>): GroupTally[] {
  const merged = new Map<string, { atLeast: number; items: Map<string, Map<string, number>> }>();
  for (const { name, atLeast, items } of groups) {
    const group = merged.get(name) ?? { atLeast, items: new Map<string, Map<string, number>>() };
    merged.set(name, group);
    group.atLeast = Math.max(group.atLeast, atLeast);
    for (const item of items) {
      const bins = group.items.get(item.name) ?? new Map<string, number>();
      group.items.set(item.name, bins);
      for (const [bin, hits] of item.bins) bins.set(bin, (bins.get(bin) ?? 0) + hits);
    }
  }
  return [...merged]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { atLeast, items }]) => ({
      name,
      atLeast,
      items: [...items].map(([item, bins]) => ({ name: item, bins: [...bins] })),
    }));
}

/** The same bins, none of them hit. */
export function withoutHits(group: GroupTally): GroupTally {
  return { ...group, items: group.items.map(({ name, bins }) => ({ name, bins: bins.map(([bin]) => [bin, 0]) })) };
}
