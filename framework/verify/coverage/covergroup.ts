import { checkOptions, show, suggest } from "../../kernel/errors.js";
import { PortSignal } from "../../kernel/signals/signal.js";
import type { Kit } from "../kit.js";
import { listing } from "../listing.js";
import { type Bins, compileBins, type CoverValue, isCoverValue, type Matcher } from "./bins.js";
import { formatScore, type GroupTally, holesOf, type ItemTally, meetsGoal, scoreOf } from "./tally.js";

/** The points to cross, alone or with a test that leaves out combinations. It is given the name of each one's bin. */
export type Cross<Point extends string> =
  | readonly Point[]
  | { readonly of: readonly Point[]; readonly ignore?: (bins: Readonly<Record<Point, string>>) => boolean };

export interface CoverageOptions<Point extends string = string> {
  readonly points: Readonly<Record<Point, Bins>>;
  readonly crosses?: readonly Cross<NoInfer<Point>>[];
  /** Fails the test unless it alone covers this percentage of the bins. */
  readonly goal?: number;
  /** How many hits cover a bin. The default is 1. */
  readonly atLeast?: number;
}

/** A group of cover points and crosses that are sampled together. */
export interface Coverage<Point extends string = string> {
  /** Counts a hit in every bin that matches. A point whose value is `undefined` is passed over, with its crosses. */
  sample(values: Readonly<Record<Point, CoverValue | undefined>>): void;
  /** The share of all bins that this test has covered, rounded down to a tenth. */
  readonly percent: number;
  /** The bins that this test has not covered, each as `point: bin`. */
  holes(): string[];
}

const MOST_CROSS_BINS = 100_000;
const HOLES_LISTED = 20;

interface CoverPoint {
  readonly name: string;
  readonly bins: readonly string[];
  readonly matchers: readonly Matcher[];
  /** The bins that the latest sample hit. */
  matched: number[];
}

export class Covergroup implements Coverage {
  private readonly kit: Kit;
  private readonly name: string;
  private readonly owner: string;
  private readonly goal: number;
  private readonly atLeast: number;
  private readonly points: readonly CoverPoint[];
  private readonly pointNames: readonly string[];
  private readonly counters: readonly Counter[];

  constructor(kit: Kit, name: string, options: CoverageOptions) {
    if (typeof name !== "string" || name === "") throw new TypeError(`tb.coverage() needs a name, not ${show(name)}.`);
    const owner = `Coverage "${name}"`;
    checkOptions(owner, options, ["points", "crosses", "goal", "atLeast"]);
    const { points, crosses = [], goal = 0, atLeast = 1 } = options;
    if (typeof goal !== "number" || !(goal === 0 || (goal > 1 && goal <= 100))) {
      throw new RangeError(`${owner}: the goal is a percentage above 1 and up to 100, not ${show(goal)}.`);
    }
    if (!Number.isSafeInteger(atLeast) || atLeast < 1) {
      throw new RangeError(`${owner}: atLeast is a whole number, 1 or more, not ${show(atLeast)}.`);
    }
    if (!Array.isArray(crosses)) throw new TypeError(`${owner}: crosses is a list, such as [["a", "b"]].`);
    this.kit = kit;
    this.name = name;
    this.owner = owner;
    this.goal = goal;
    this.atLeast = atLeast;
    this.points = Object.entries(points ?? {}).map(([point, bins]) => {
      const matchers = compileBins(`${owner}: point "${point}"`, bins);
      return { name: point, bins: [...matchers.keys()], matchers: [...matchers.values()], matched: [] };
    });
    if (this.points.length === 0) throw new RangeError(`${owner} has no points.`);
    this.pointNames = this.points.map((point) => point.name);
    this.counters = [
      ...this.points.map((point) => new Counter([point])),
      ...crosses.map((cross: Cross<string>) => this.cross(cross)),
    ];
    const names = this.counters.map((counter) => counter.name);
    const repeated = names.find((item, index) => names.indexOf(item) !== index);
    if (repeated !== undefined) throw new RangeError(`${owner} has "${repeated}" twice.`);
    kit.covergroups.push(this);
  }

  sample(values: Readonly<Record<string, CoverValue | undefined>>): void {
    this.kit.requireRunning("sample()");
    if (typeof values !== "object" || values === null) {
      throw new TypeError(`${this.owner}: sample() takes an object with a value for each point, not ${show(values)}.`);
    }
    for (const name of Object.keys(values)) if (!this.pointNames.includes(name)) throw this.unknownPoint(name);
    for (const point of this.points) {
      const value = values[point.name];
      point.matched = [];
      if (value === undefined && point.name in values) continue;
      if (!isCoverValue(value)) throw this.badSample(point.name, value);
      for (let bin = 0; bin < point.matchers.length; bin++) if (point.matchers[bin](value)) point.matched.push(bin);
    }
    for (const counter of this.counters) counter.count();
  }

  get percent(): number {
    return scoreOf([this.tally()]).percent;
  }

  holes(): string[] {
    return holesOf(this.tally());
  }

  tally(): GroupTally {
    return { name: this.name, atLeast: this.atLeast, items: this.counters.map((counter) => counter.tally()) };
  }

  /** What to tell the user if the goal was missed. */
  missedGoal(): string | undefined {
    const score = scoreOf([this.tally()]);
    if (meetsGoal(score, this.goal)) return undefined;
    const holes = listing(this.holes(), HOLES_LISTED);
    return `${this.owner} reached ${formatScore(score)}, short of its goal of ${this.goal}%. Holes:\n${holes}`;
  }

  private cross(cross: Cross<string>): Counter {
    const full = (typeof cross !== "object" || Array.isArray(cross) ? { of: cross } : cross) as Exclude<
      Cross<string>,
      readonly string[]
    >;
    checkOptions(`${this.owner}: a cross`, full, ["of", "ignore"]);
    if (!Array.isArray(full.of) || full.of.length < 2 || new Set(full.of).size < full.of.length) {
      throw new TypeError(`${this.owner}: a cross lists two or more different points, as in crosses: [["a", "b"]].`);
    }
    const points = full.of.map((name: string) => {
      if (!this.pointNames.includes(name)) throw this.unknownPoint(name);
      return this.points[this.pointNames.indexOf(name)];
    });
    const size = points.reduce((product, point) => product * point.bins.length, 1);
    const what = `${this.owner}: the cross of ${full.of.join(" and ")}`;
    if (size > MOST_CROSS_BINS) throw new RangeError(`${what} has ${size} bins. The most is ${MOST_CROSS_BINS}.`);
    const counter = new Counter(points, full.ignore);
    if (counter.tally().bins.length === 0) throw new RangeError(`${what} ignores every combination.`);
    return counter;
  }

  private unknownPoint(name: string): Error {
    return new TypeError(`${this.owner} has no point "${name}". ${suggest(String(name), this.pointNames)}`);
  }

  private badSample(point: string, value: unknown): Error {
    let problem = `cannot be ${show(value)}. It takes a bigint, a number, a boolean or a string`;
    if (value === undefined) problem = "is missing from the sample. To pass over it, give it as undefined";
    if (value instanceof PortSignal) problem = `was given a signal. Read dut.${value.name}.value`;
    return new TypeError(`${this.owner}: point "${point}" ${problem}.`);
  }
}

/** The hits of every combination of the bins of some points. A single point is the simplest case. */
class Counter {
  readonly name: string;
  private readonly points: readonly CoverPoint[];
  /** By combination, the last point's bin varying fastest. An ignored one has no label. */
  private readonly labels: readonly (string | undefined)[];
  private readonly hits: Float64Array;

  constructor(points: readonly CoverPoint[], ignore?: (bins: Record<string, string>) => boolean) {
    this.name = points.map((point) => point.name).join(" × ");
    this.points = points;
    this.labels = points
      .reduce<string[][]>((rows, { bins }) => rows.flatMap((row) => bins.map((bin) => [...row, bin])), [[]])
      .map((row) => {
        const ignored = ignore?.(Object.fromEntries(row.map((bin, index) => [points[index].name, bin])));
        return ignored ? undefined : row.join(" × ");
      });
    this.hits = new Float64Array(this.labels.length);
  }

  count(depth = 0, index = 0): void {
    if (depth === this.points.length) return void this.hits[index]++;
    const { matched, bins } = this.points[depth];
    for (const bin of matched) this.count(depth + 1, index * bins.length + bin);
  }

  tally(): ItemTally {
    const bins = this.labels.flatMap((label, index) =>
      label === undefined ? [] : [[label, this.hits[index]] as const],
    );
    return { name: this.name, bins };
  }
}
