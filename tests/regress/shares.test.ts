import { expect } from "chai";
import fc from "fast-check";
import { partsOf, seedsFrom } from "../../framework/regress/plan.js";
import { deal, withKeys } from "../../framework/regress/shares.js";

const listOf = (titles) => withKeys(titles.map((title) => ({ file: "a.ts", titles: [title] })));

describe("sharing out a regression", () => {
  it("gives each test of each seed to exactly one part", () => {
    const count = (max) => fc.integer({ min: 1, max });
    const tests = fc.array(fc.tuple(fc.constantFrom("a", "b", "a2", ""), fc.option(fc.nat(), { nil: undefined })));
    fc.assert(
      fc.property(tests, count(12), count(12), (pairs, seeds, shards) => {
        const list = listOf(pairs.map(([title]) => title));
        const times = Object.fromEntries(list.map(({ key }, index) => [key, pairs[index][1]]));
        const rounds = seedsFrom(5, seeds).map((seed) => ({ seed }));
        const parts = partsOf("run", rounds, shards);
        const runs = parts.flatMap(({ round, slice, slices }) =>
          deal(list, rounds[round], slices, times)[slice].map((index) => `${rounds[round].seed} ${list[index].key}`),
        );
        expect(runs).to.have.length(seeds * list.length);
        expect(new Set(runs).size).to.equal(runs.length);
        expect(new Set(parts.map(({ folder }) => folder)).size).to.equal(parts.length);
        expect(new Set(parts.map(({ shard }) => shard)).size).to.equal(shards);
      }),
    );
  });

  it("balances by time, and takes a new test for a usual one", () => {
    const list = listOf(["a", "long", "b", "c", "new"]);
    const times = Object.fromEntries([1, 4, 1, 1].map((seconds, index) => [list[index].key, seconds]));
    expect(deal(list, { seed: 1 }, 2, times)).to.deep.equal([[1], [0, 2, 3, 4]]);
  });

  it("tells apart two tests of one title", () => {
    const list = listOf(["twin", "twin"]);
    expect(deal(list, { seed: 1, only: [list[1].key] }, 1, {})).to.deep.equal([[1]]);
  });
});
