import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import type Mocha from "mocha";
import { listPath, type Part, type Plan, store } from "../plan.js";
import { deal, withKeys } from "../shares.js";

export interface Share {
  /** Names the list of all tests, which the parts of a round must agree on. */
  readonly digest: string;
  /** This part's tests, with their places in the list. */
  readonly indices: ReadonlyMap<Mocha.Runnable, number>;
}

/** Lists the tests that mocha would run, and takes those of the other parts out of its suites. */
export function takeShare(root: Mocha.Suite, options: Mocha.MochaOptions, plan: Plan, part: Part): Share {
  const suitesIn = (suite: Mocha.Suite): Mocha.Suite[] => [suite, ...suite.suites.flatMap(suitesIn)];
  const suites = suitesIn(root);
  const grep = options.grep as RegExp | undefined;
  const declared = suites.flatMap((suite) => suite.tests);
  const files = new Map([...new Set(declared.map(({ file }) => file))].map((file) => [file, fileOf({ file }, plan)]));
  // The keys are given first, so that they do not depend on the pattern.
  const keyed = withKeys(declared.map((test) => ({ file: files.get(test.file) as string, titles: test.titlePath() })));
  const matches = declared.map((test) => !grep || test.fullTitle().search(grep) >= 0 !== Boolean(options.invert));
  const [tests, list] = [declared.filter((_, at) => matches[at]), keyed.filter((_, at) => matches[at])];

  const digest = createHash("sha256").update(JSON.stringify(list)).digest("hex").slice(0, 16);
  if (!existsSync(listPath(plan, digest))) store(listPath(plan, digest), list);
  const share = deal(list, plan.rounds[part.round], part.slices, plan.times)[part.slice] ?? [];
  const indices = new Map(share.map((index) => [tests[index], index]));
  for (const suite of suites) suite.tests = suite.tests.filter((test) => indices.has(test));
  return { digest, indices };
}

/** A test may have changed the working directory. */
export function fileOf({ file }: { readonly file?: string }, { cwd }: Plan): string {
  return file ? relative(cwd, file) : "mocha";
}
