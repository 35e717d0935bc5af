import { expect } from "chai";
import { sweep, testbench } from "posedge";
import { failureOf } from "../support/outcomes.js";
import { wire, withEnv } from "../verify/support.js";

const idle = (_, tb) => tb.settled();

/** The tests that a sweep declares, by title. */
function declared(options, body = idle, shard = undefined) {
  return withEnv({ POSEDGE_SHARD: shard }, () => {
    const tests = new Map();
    const mochas = globalThis.it;
    globalThis.it = (title, test) => void tests.set(title, test);
    try {
      sweep("t", { design: wire, waves: false, ...options }, body);
    } finally {
      globalThis.it = mochas;
    }
    return tests;
  });
}

const titlesOf = async (options, shard) => [...(await declared(options, idle, shard)).keys()];

describe("a sweep", () => {
  it("declares a test for each combination and seed", async () => {
    expect(await titlesOf({})).to.eql(["t"]);
    expect(await titlesOf({ parameters: { w: [1, 2], mode: ["a"] }, seeds: 2 })).to.eql([
      "t: w=1 mode=a, run 1",
      "t: w=1 mode=a, run 2",
      "t: w=2 mode=a, run 1",
      "t: w=2 mode=a, run 2",
    ]);
    expect(await titlesOf({ parameters: [{ taps: [1, 2n] }], seeds: [9] })).to.eql(["t: taps=[ 1, 2n ], seed 9"]);
  });

  it("runs with a set as it was declared", async () => {
    const [set, seen] = [{ w: 4 }, []];
    const [test] = (await declared({ parameters: [set] }, (dut, tb, { w }) => seen.push(w))).values();
    set.w = 8;
    await test();
    expect(seen).to.eql([4]);
  });

  it("gives each test its parameters, and makes its design only when it runs", async () => {
    const seen = [];
    const design = ({ w }) => (w === 0 ? expect.fail("no such design") : wire);
    const [bad, good] = (
      await declared({ design, parameters: { w: [0, 8] } }, (_, __, set) => seen.push(set))
    ).values();
    expect((await failureOf(bad())).message).to.equal("no such design");
    await good();
    expect(seen).to.eql([{ w: 8 }]);
  });

  it("draws differently in each run, and reports the seed that repeats it", async () => {
    const failures = async (seeds) => {
      const tests = await declared({ seeds }, (_, tb) => expect.fail(`${tb.random.bits(64)}`));
      const errors = await withEnv({ POSEDGE_SEED: "5" }, () =>
        Promise.all([...tests.values()].map((t) => failureOf(t()))),
      );
      return { seeds: errors.map(({ seed }) => seed), draws: errors.map(({ message }) => message.split("\n")[0]) };
    };
    const { seeds, draws } = await failures(3);
    expect([seeds, new Set(draws).size]).to.eql([[5, 5, 5], 3]);
    expect((await failures(3)).draws).to.eql(draws);
    expect((await failures([11, 12])).seeds).to.eql([11, 12]);
  });

  it("deals the seeds evenly, and keeps a test in its shard when others are added", async () => {
    const shares = [];
    for (const index of [1, 2, 3]) shares.push(await titlesOf({ parameters: { w: [1, 2] }, seeds: 45 }, `${index}/3`));
    expect(shares.flat()).to.have.members(await titlesOf({ parameters: { w: [1, 2] }, seeds: 45 }));
    for (const share of shares) expect(share).to.have.length(30);
    expect(await titlesOf({ parameters: { w: [0, 1, 2] }, seeds: 50 }, "2/3")).to.include.members(shares[1]);
  });

  it("refuses a share that would leave tests out", async () => {
    for (const shard of ["0/8", "9/8", "2", "/8", "2/", "1/0", "2 of 8", "1.5/8", "-1/8"]) {
      expect((await failureOf(titlesOf({}, shard))).message).to.include(`counted from 1/8 to 8/8, not "${shard}"`);
      await withEnv({ POSEDGE_SHARD: shard }, () => expect(() => testbench(wire, idle)).to.throw("POSEDGE_SHARD"));
    }
  });

  it("refuses to test nothing, or one thing twice", async () => {
    for (const [options, words] of [
      [{ parameters: [] }, "one or more sets"],
      [{ parameters: {} }, "one or more sets"],
      [{ parameters: [8, 16] }, "one or more sets"],
      [{ parameters: { w: [] } }, "values for the parameter w"],
      [{ parameters: { w: 8 } }, "values for the parameter w"],
      [{ parameters: { w: [8, 8] } }, "the same test twice"],
      [{ seeds: 0 }, "1 or more"],
      [{ seeds: NaN }, "1 or more"],
      [{ seeds: [] }, "would test nothing"],
      [{ seeds: 1e9 }, "over 100000 tests"],
      [{ seed: 1 }, 'Did you mean "seeds"?'],
      [{ waves: "one.vcd" }, "can only be false"],
      [{ design: undefined }, "Expected a design"],
    ]) {
      expect((await failureOf(declared(options))).message).to.include(words);
    }
  });

  it("refuses to be called inside a test, where mocha would never run what it declares", () =>
    withEnv({ POSEDGE_SHARD: undefined }, () => {
      expect(() => sweep("inner", { design: wire }, idle)).to.throw("not in a test or a hook");
    }));
});

describe("a testbench that is returned or awaited, and so never run", () => {
  it("fails", async () => {
    const error = await failureOf((async () => testbench(wire, idle))());
    expect(error.message).to.include('has run nothing. Write it("…", testbench(…)).');
  });
});
