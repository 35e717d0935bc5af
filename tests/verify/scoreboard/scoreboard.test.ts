import { expect } from "chai";
import { failure, onEachKind, run, wire } from "../support.js";

/** A body that gives these items to one scoreboard, the expected ones a nanosecond before the observed. */
const feed = (expected, observed, options) => async (_, tb) => {
  const scoreboard = tb.scoreboard("s", options);
  expected.forEach(scoreboard.expect);
  await tb.wait("1ns");
  observed.forEach(scoreboard.observe);
};

onEachKind("a scoreboard", (run, failure) => {
  const throughRegister = (cycles, timeout) => async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    const scoreboard = tb.scoreboard("q", { timeout });
    await dut.clk.tick();
    dut.d.value = 9;
    scoreboard.expect(9);
    tb.fork(async () => {
      for (let cycle = 0; cycle < cycles; cycle++) await dut.clk.tick();
      scoreboard.observe(dut.q.value);
    });
    await scoreboard.drained();
    expect([scoreboard.matched, tb.now]).to.eql([1, 5000 + cycles * 10_000]);
    await dut.clk.cycles(5);
  };

  it("takes an answer in the very instant of its deadline", () => run(throughRegister(2, "20ns")));

  it("fails an item that is stuck, at its deadline", async () => {
    expect(await failure(throughRegister(3, "20ns"))).to.match(
      /^Scoreboard "q": not observed within 20ns: item 1, expected at 5ns: 9\n[^]*Failed at 25ns/,
    );
  });
});

describe("a scoreboard", () => {
  it("shows a wrong item with its times and its differences", async () => {
    const [good, bad] = [0x10n, 0x11n].map((word) => ({ id: 1, words: [5n, word] }));
    expect(await failure(wire, feed([7, good], [7n, bad]))).to.include(
      [
        'Scoreboard "s": item 2 is wrong, after 1 that matched.',
        "  expected at 0ns: { id: 1, words: [ 5n, 16n ] }",
        "  observed at 1ns: { id: 1, words: [ 5n, 17n ] }",
        "Differences:",
        "  words[1]: expected 16 (0x10), observed 17 (0x11)",
      ].join("\n"),
    );
  });

  it("fails on a missing item, an extra one, and none at all", async () => {
    expect(await failure(wire, feed([1, 2], [1]))).to.include(
      "1 item missing (expected but never observed), after 1 that matched:\n  item 2, expected at 0ns: 2",
    );
    expect(await failure(wire, feed([1], [1, 3]))).to.include(
      "1 item extra (observed but never expected), after 1 that matched:\n  item 2, observed at 1ns: 3",
    );
    expect(await failure(wire, feed([], []))).to.include('Scoreboard "s" compared nothing.');
    await run(wire, feed([], [], { allowEmpty: true }));
    expect(await failure(wire, feed([1], [], { allowEmpty: true }))).to.include("1 item missing");
  });

  it("tells apart whatever differs, and takes numbers and lists by value", async () => {
    await run(
      wire,
      feed([1, [1, 2], { a: true }, new Set([1, 2])], [1n, Uint8Array.of(1, 2), { a: 1n }, new Set([2, 1])]),
    );
    for (const [expected, observed] of [
      [1, "1"],
      [NaN, NaN],
      [-1, 255n],
      [2 ** 53, 2n ** 53n + 1n],
      [[1], [1, 2]],
      [[], {}],
      [null, {}],
      [{ a: 1 }, { a: 1, b: 2 }],
      [new Map([[1, 2]]), new Map([[1, 3]])],
      [new Set([1]), new Set([2])],
      [new Date(1), new Date(2)],
    ]) {
      expect(await failure(wire, feed([expected], [observed]))).to.include("item 1 is wrong");
    }
  });

  it("lets only items of different keys overtake each other", async () => {
    const [a1, a2, b1] = [
      { id: 0, n: 1 },
      { id: 0n, n: 2 },
      { id: 1, n: 1 },
    ];
    const options = { key: ({ id }) => id };
    await run(wire, feed([a1, a2, b1], [b1, a1, a2], options));
    expect(await failure(wire, feed([a1, a2, b1], [b1, a2, a1], options))).to.include("lost or overtaken");
    expect(await failure(wire, feed([a1], [b1], options))).to.match(/1 item missing[^]*1 item extra/);
  });

  it("uses a custom comparison, which must answer true or false", async () => {
    const compare = (expected, observed) => expected >> 4 === observed >> 4;
    await run(wire, feed([0x10], [0x1f], { compare }));
    expect(await failure(wire, feed([0x10], [0x20], { compare }))).to.include("is wrong");
    expect(await failure(wire, feed([1], [2], { compare: async () => false }))).to.include("must return true or false");
  });

  it("copies items, and pairs them whichever comes first", () =>
    run(wire, (_, tb) => {
      const scoreboard = tb.scoreboard("s");
      const item = { words: [1] };
      scoreboard.observe(item);
      item.words[0] = 2;
      scoreboard.expect({ words: [1] });
      expect(scoreboard.matched).to.equal(1);
    }));

  it("forgets what is expected when cleared, and not what is extra", async () => {
    await run(wire, async (_, tb) => {
      const scoreboard = tb.scoreboard("s", { timeout: "2ns" });
      scoreboard.expect(1);
      tb.fork(() => scoreboard.clear());
      await scoreboard.drained();
      await tb.wait("5ns");
      scoreboard.expect(2);
      scoreboard.observe(2);
      await scoreboard.drained();
    });
    const message = await failure(wire, (_, tb) => {
      const scoreboard = tb.scoreboard("s");
      scoreboard.observe(1);
      scoreboard.clear();
    });
    expect(message).to.include("1 item extra");
  });

  it("says what is outstanding when a wait for it to drain is stuck", async () => {
    const message = await failure(wire, (_, tb) => {
      const scoreboard = tb.scoreboard("s");
      scoreboard.expect(4);
      return scoreboard.drained();
    });
    expect(message).to.include('scoreboard "s" to drain (1 to go, from item 1, expected at 0ns: 4)');
  });

  it("refuses items that would compare as equal whatever they hold", async () => {
    class Secret {
      #value = 1;
      tag = "same";
      read = () => this.#value;
    }
    let scoreboard;
    await run(wire, (dut, tb) => {
      scoreboard = tb.scoreboard("s", { allowEmpty: true });
      expect(() => scoreboard.expect(undefined)).to.throw("takes an item");
      expect(() => scoreboard.observe({ q: dut.q })).to.throw("Read dut.q.value");
      expect(() => scoreboard.observe(tb.wait("1ns"))).to.throw("Is an await missing?");
      expect(() => scoreboard.observe(new Secret())).to.throw("contents are hidden");
      expect(() => tb.scoreboard("t", { timout: "1ns" })).to.throw('Did you mean "timeout"?');
    });
    expect(() => scoreboard.observe(1)).to.throw("after its simulation had ended");
  });
});
