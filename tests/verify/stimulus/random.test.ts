import { expect } from "chai";
import { failureOf } from "../../support/outcomes.js";
import { run, wire, withEnv } from "../support.js";

const draws = (count, draw) => Array.from({ length: count }, draw);
const share = (values, wanted) => values.filter((value) => value === wanted).length / values.length;
const withRandom = (use) => run(wire, (_, tb) => use(tb.random), { seed: 1 });

describe("random stimulus", () => {
  it("follows from the seed and the name alone", async () => {
    const drawn = async (options) => {
      let value;
      await run(wire, (_, tb) => void (value = tb.random.bits(64)), options);
      return value;
    };
    const value = await drawn({ seed: 7, name: "a" });
    expect(await drawn({ seed: 8, name: "a" })).not.to.equal(value);
    expect(await drawn({ seed: 7, name: "b" })).not.to.equal(value);
    expect(await withEnv({ POSEDGE_SEED: "7" }, () => drawn({ name: "a" }))).to.equal(value);
    const error = await withEnv({ POSEDGE_SEED: "0x7" }, () => failureOf(drawn({})));
    expect(error.message).to.equal('POSEDGE_SEED must be a whole number, not "0x7".');
  });

  it("sets each bit of any width half of the time, and none beyond", () =>
    withRandom((random) => {
      for (const width of [1, 31, 32, 33, 64, 100]) {
        const values = draws(1000, () => random.bits(width));
        expect(values.every((value) => value >> BigInt(width) === 0n)).to.equal(true);
        for (let bit = 0n; bit < width; bit++) {
          const bits = values.map((value) => (value >> bit) & 1n);
          expect(share(bits, 1n), `bit ${bit} of ${width}`).to.be.within(0.43, 0.57);
        }
      }
      expect(new Set(random.bytes(5000)).size).to.equal(256);
    }));

  it("includes both ends of a range, in its type", () =>
    withRandom((random) => {
      expect(new Set(draws(200, () => random.range(-1, 1)))).to.eql(new Set([-1, 0, 1]));
      const big = 2n ** 90n;
      expect(new Set(draws(200, () => random.range(big, big + 1n)))).to.eql(new Set([big, big + 1n]));
    }));

  it("keeps to weights and probabilities", () =>
    withRandom((random) => {
      const picks = draws(4000, () => random.weighted(Object.entries({ never: 0, rare: 1, common: 3 })));
      expect(share(picks, "never")).to.equal(0);
      expect(share(picks, "rare")).to.be.closeTo(0.25, 0.03);
      const chances = draws(4000, () => random.chance(0.1));
      expect(share(chances, true)).to.be.closeTo(0.1, 0.02);
      expect(new Set(draws(100, () => random.choice(["a", "b", "c"]))).size).to.equal(3);
    }));

  it("reaches the corners of a wide value, and the rest as well", () =>
    withRandom((random) => {
      const values = draws(2000, () => random.corner(64));
      for (const corner of [0n, 1n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 64n - 2n, 2n ** 64n - 1n]) {
        expect(share(values, corner), `${corner}`).to.be.above(0.02);
      }
      expect(new Set(values).size).to.be.above(900);
      expect(new Set(draws(100, () => random.corner(1)))).to.eql(new Set([0n, 1n]));
    }));

  it("refuses what it cannot draw from", () =>
    withRandom((random) => {
      expect(() => random.bits(0)).to.throw("bits wide, not 0");
      expect(() => random.bytes(-1)).to.throw("0 or more");
      expect(() => random.range(2, 1)).to.throw("the lower first");
      expect(() => random.range(0, 5n)).to.throw("two integers or two bigints");
      expect(() => random.chance(50)).to.throw("from 0 to 1");
      expect(() => random.choice([])).to.throw("at least one item");
      for (const pairs of [[], { a: 1 }, [["a", 0]], [["a", "1"]], [["a", -1]], [1, 2]]) {
        expect(() => random.weighted(pairs)).to.throw("[item, weight] pairs");
      }
    }));
});
