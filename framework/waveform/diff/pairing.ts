import { suggest } from "../../kernel/errors.js";
import { ascends, type Bus, isLoose, mirrored } from "../read/buses.js";

/** How many scopes of each file, the outermost first, are tried against those of the other. */
const SCOPES_TRIED = 200;

/** Which signals of two files stand for each other. */
export interface Pairing {
  readonly pairs: readonly (readonly [Bus, Bus])[];
  /** The scopes that were taken to be the same although their names differ. */
  readonly scopes: readonly (readonly [string, string])[];
  /** Without those that are only another name for a paired signal. */
  readonly onlyInA: readonly Bus[];
  readonly onlyInB: readonly Bus[];
}

/** The signals under one scope, by their names within it. */
type Subtree = Map<string, Bus>;

/**
 * Pairs signals of the same name, and then those of the same name within two scopes that have most of their signals in
 * common. Given both scopes, it pairs only within those.
 */
export function pairSignals(a: readonly Bus[], b: readonly Bus[], scopeA?: string, scopeB?: string): Pairing {
  const [leftA, leftB] = [new Set(within(a, scopeA)), new Set(within(b, scopeB))];
  const pairs: [Bus, Bus][] = [];
  const scopes: [string, string][] = [];
  const join = (from: string, to: string): void => {
    const count = pairs.length;
    const twins = new Map<string, Bus[]>();
    for (const bus of within([...leftB], to, false).reverse()) {
      const name = nameWithin(bus, to);
      if (!twins.get(name)?.push(bus)) twins.set(name, [bus]);
    }
    for (const bus of within([...leftA], from, false)) {
      const twin = twins.get(nameWithin(bus, from))?.pop();
      if (twin === undefined) continue;
      pairs.push([facing(bus, twin), facing(twin, bus)]);
      leftA.delete(bus);
      leftB.delete(twin);
    }
    if (from !== to && pairs.length > count) scopes.push([from, to]);
  };
  if (scopeA !== undefined && scopeB !== undefined) join(scopeA, scopeB);
  else {
    join("", "");
    for (let best; (best = bestScopes(subtreesOf(leftA), subtreesOf(leftB), pairs.length === 0));) join(...best);
  }
  const [onlyInA, onlyInB] = [leftA, leftB].map((left, side) => {
    const paired = new Set(pairs.flatMap((pair) => pair[side].pieces.map(({ slot }) => slot)));
    return [...left].filter((bus) => !bus.pieces.every(({ slot }) => paired.has(slot)));
  });
  return { pairs, scopes, onlyInA, onlyInB };
}

/** The signals under `scope`. Throws if it `mustExist` and has none. */
export function within(buses: readonly Bus[], scope: string | undefined, mustExist = true): Bus[] {
  const inside = buses.filter((bus) => !scope || bus.name.startsWith(`${scope}.`));
  if (inside.length > 0 || !scope || !mustExist) return inside;
  const known = [...subtreesOf(buses, Infinity).keys()].filter((name) => name !== "");
  const guess = known.find((name) => name.endsWith(`.${scope}`));
  throw new Error(`There is no scope "${scope}". ${guess ? `Did you mean "${guess}"?` : suggest(scope, known)}`);
}

/** Single bits are compared with the bits of a vector that have the same indices. */
function facing(bus: Bus, twin: Bus): Bus {
  return isLoose(bus) && ascends(twin) ? mirrored(bus) : bus;
}

function nameWithin(bus: Bus, scope: string): string {
  return scope === "" ? bus.name : bus.name.slice(scope.length + 1);
}

/** Outermost first. */
function subtreesOf(buses: Iterable<Bus>, most = SCOPES_TRIED): Map<string, Subtree> {
  const subtrees = new Map<string, Subtree>();
  let inside = [...buses];
  for (let depth = 0; inside.length > 0; inside = inside.filter((bus) => bus.scope.length >= depth)) {
    for (const bus of inside) {
      const scope = bus.scope.slice(0, depth).join(".");
      if (!subtrees.has(scope) && subtrees.size < most) subtrees.set(scope, new Map());
      subtrees.get(scope)?.set(nameWithin(bus, scope), bus);
    }
    depth++;
  }
  return subtrees;
}

/** The two scopes with the most names in common. Unless `takeAny`, those must be most of the names of both. */
function bestScopes(a: Map<string, Subtree>, b: Map<string, Subtree>, takeAny: boolean): [string, string] | undefined {
  const scopesWith = new Map<string, string[]>();
  for (const [scope, subtree] of b) {
    for (const name of subtree.keys()) if (!scopesWith.get(name)?.push(scope)) scopesWith.set(name, [scope]);
  }
  let best: [string, string] | undefined;
  let most = 0;
  for (const [from, subtree] of a) {
    const votes = new Map<string, number>();
    for (const name of subtree.keys()) {
      for (const to of scopesWith.get(name) ?? []) votes.set(to, (votes.get(to) ?? 0) + 1);
    }
    for (const [to, count] of votes) {
      const isAlike = takeAny || 2 * count > Math.max(subtree.size, (b.get(to) as Subtree).size);
      if (isAlike && count > most) [best, most] = [[from, to], count];
    }
  }
  return best;
}
