import { expect } from "chai";
import { failure, run, useCoverageFolder, wire } from "../support.js";

describe("functional coverage", () => {
  useCoverageFolder();

  it("counts values, lists, ranges and tests, whatever the type of number", () =>
    run(wire, (_, tb) => {
      const coverage = tb.coverage("kinds", {
        points: {
          n: { zero: 0, listed: [3, 5n], low: { max: 4 }, wide: { min: 2n ** 70n }, odd: (n) => n == 7n, text: "0" },
          flag: [true, false],
        },
      });
      coverage.sample({ n: 0n, flag: 1n });
      expect(coverage.holes()).to.eql(["n: listed", "n: wide", "n: odd", "n: text", "flag: false"]);
      for (const n of [5, 7, 2n ** 70n - 1n]) coverage.sample({ n, flag: undefined });
      expect(coverage.holes()).to.eql(["n: wide", "n: text", "flag: false"]);
      expect(coverage.percent).to.equal(62.5);
    }));

  it("crosses only what was sampled together, less what is ignored", () =>
    run(wire, (_, tb) => {
      const coverage = tb.coverage("cross", {
        points: { a: [0, 1], b: { x: 0, y: 1, any: { min: 0 } } },
        crosses: [{ of: ["a", "b"], ignore: ({ a, b }) => a === "1" && b === "x" }],
      });
      coverage.sample({ a: 0, b: 0 });
      coverage.sample({ a: 1, b: 1 });
      coverage.sample({ a: undefined, b: 1 });
      expect(coverage.holes()).to.eql(["a × b: 0 × y"]);
    }));

  it("never rounds up to 100", () =>
    run(wire, (_, tb) => {
      const coverage = tb.coverage("big", { points: { n: [...Array(3000).keys()] } });
      for (let n = 1; n < 3000; n++) coverage.sample({ n });
      expect(coverage.percent).to.equal(99.9);
    }));

  it("fails a test that misses its goal, and lists the holes", async () => {
    const body = (goal) => (_, tb) => {
      const coverage = tb.coverage("ops", { points: { op: ["read", "write"] }, atLeast: 2, goal });
      for (const op of ["read", "read", "write"]) coverage.sample({ op });
    };
    await run(wire, body(50));
    expect(await failure(wire, body(51))).to.include(
      'Coverage "ops" reached 50% (1 of 2 bins), short of its goal of 51%. Holes:\n  op: write (1 of 2 hits)',
    );
  });

  it("refuses declarations that are wrong or cover nothing", () =>
    run(wire, (_, tb) => {
      const points = { a: [0, 1], b: [0, 1] };
      const many = [...Array(400).keys()];
      for (const [options, message] of [
        [{ points: { a: [1, "1"] } }, "both written 1"],
        [{ points: {} }, "has no points"],
        [{ points: { a: [] } }, "has no bins"],
        [{ points: { a: { min: 0, max: 9 } } }, "could be a range or two bins"],
        [{ points: { a: { x: { min: 2, max: 1 } } } }, "the lower first"],
        [{ points: { a: { x: { min: undefined } } } }, "needs a number for min"],
        [{ points: { a: { x: undefined } } }, "not undefined"],
        [{ points, goal: 0.9 }, "percentage above 1"],
        [{ points, gaol: 90 }, 'Did you mean "goal"?'],
        [{ points, atLeast: 0 }, "1 or more"],
        [{ points, crosses: ["a", "b"] }, "two or more different points"],
        [{ points, crosses: [["a", "c"]] }, 'no point "c"'],
        [{ points, crosses: [{ of: ["a", "b"], ignore: () => true }] }, "ignores every combination"],
        [{ points: { a: many, b: many }, crosses: [["a", "b"]] }, "has 160000 bins"],
      ]) {
        expect(() => tb.coverage("bad", options)).to.throw(message);
      }
    }));

  it("refuses a sample that is misspelt, incomplete, a signal or late", async () => {
    let coverage;
    await run(wire, (dut, tb) => {
      coverage = tb.coverage("g", { points: { level: [0], test: { eager: async () => false } } });
      expect(() => coverage.sample({ levle: 0 })).to.throw('Did you mean "level"?');
      expect(() => coverage.sample({ level: 0 })).to.throw('"test" is missing');
      expect(() => coverage.sample({ level: dut.q, test: 0 })).to.throw("Read dut.q.value");
      expect(() => coverage.sample({ level: 0, test: 0 })).to.throw("must return true or false");
      expect(coverage.percent).to.equal(0);
    });
    expect(() => coverage.sample({})).to.throw("after its simulation had ended");
  });
});
