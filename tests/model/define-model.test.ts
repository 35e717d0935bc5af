import { expect } from "chai";
import { defineModel, simulate } from "posedge";
import { failureOf } from "../support/outcomes.js";

const PORTS = {
  name: "m",
  inputs: { clk: 1, en: { width: 1, default: 1 }, aclr: 1, sclr: 1, load: 1, d: 8 },
  outputs: { q: 8 },
};
const run = (build, body) => simulate(defineModel({ ...PORTS, build }), body);

/** Writes each step's inputs, ticks, and returns the values of `q`. */
async function trace(dut, tb, steps) {
  tb.clock(dut.clk, "10ns");
  const values = [];
  for (const step of steps) {
    for (const [port, value] of Object.entries(step)) dut[port].value = value;
    await dut.clk.tick();
    values.push(dut.q.isDefined ? dut.q.toNumber() : "x");
  }
  return values;
}

describe("defineModel", () => {
  it("ranks a register's controls", () =>
    run(
      ({ clk, en, aclr, sclr, load, d }, { register }) => ({
        q: register({
          clock: clk,
          initial: 5n,
          cleared: 0n,
          enable: en,
          asyncClear: aclr,
          asyncLoad: { when: load, value: d },
          syncClear: sclr,
          next: (q) => q + 1n,
        }),
      }),
      async (dut, tb) => {
        const steps = [
          {},
          { en: 0, sclr: 1 },
          { en: 1 },
          { load: 1, d: 9 },
          { aclr: 1 },
          { aclr: 0 },
          { load: 0, sclr: 0 },
        ];
        expect(await trace(dut, tb, steps)).to.deep.equal([6, 6, 0, 9, 0, 9, 10]);
        dut.aclr.value = 1;
        await tb.settled();
        expect(dut.q.value, "with no edge").to.equal(0n);
      },
    ));

  it("delays through a pipeline, undefined until it fills or is cleared", () =>
    run(
      ({ clk, en, sclr, d }, { pipeline }) => ({
        q: pipeline({ stages: 3, clock: clk, enable: en, syncClear: sclr, initial: undefined, cleared: 0n, input: d }),
      }),
      async (dut, tb) => {
        expect(() => dut.q.value).to.throw("q is undefined (x) at 0ns");
        const steps = [{ d: 1 }, { d: 2 }, { d: 3 }, { en: 0 }, { en: 1, d: 4 }, { sclr: 1 }, { sclr: 0 }, {}, {}];
        expect(await trace(dut, tb, steps)).to.deep.equal(["x", "x", 1, 1, 2, 0, 0, 0, 4]);
      },
    ));

  it("takes falling edges", () =>
    run(
      ({ clk }, { register }) => ({ q: register({ clock: clk, edge: "falling", initial: 0, next: (q) => q + 1 }) }),
      async (dut, tb) => expect(await trace(dut, tb, [{}, {}, {}])).to.deep.equal([0, 1, 2]),
    ));

  it("keeps plain state under onEdge, such as a memory", () =>
    run(
      ({ clk, load, d }, { onEdge, wire }) => {
        const hits = new Map();
        onEdge({ clock: clk }, () => load.high && hits.set(d.value, (hits.get(d.value) ?? 0) + 1));
        return { q: wire(() => hits.get(d.value) ?? 0) };
      },
      async (dut, tb) => {
        const steps = [{ load: 1, d: 1 }, {}, { d: 2 }, { load: 0, d: 1 }];
        expect(await trace(dut, tb, steps)).to.deep.equal([1, 2, 1, 2]);
      },
    ));

  it("sees a register's object change in place", () =>
    run(
      ({ clk }, { register }) => {
        const log = register({ clock: clk, initial: [], next: (items) => (items.push(0), items) });
        return { q: () => log.value.length };
      },
      async (dut, tb) => expect(await trace(dut, tb, [{}, {}])).to.deep.equal([1, 2]),
    ));

  it("computes only what a change reaches, and follows a choice that changes", async () => {
    let computed = 0;
    const build = ({ load, d }, { wire }) => {
      const doubled = wire(() => (computed++, d.toSigned() * 2n));
      return { q: () => (load.high ? doubled.value + doubled.value : 1n) };
    };
    await run(build, async (dut, tb) => {
      expect(await trace(dut, tb, [{ d: 3 }, { load: 1 }, {}, { d: -1 }])).to.deep.equal([1, 12, 12, 252]);
    });
    expect(computed).to.equal(2);
  });

  it("fails the run with the time and the model's own line when the model throws", async () => {
    const build = ({ clk, d }, { register }) => ({
      q: register({ clock: clk, initial: 0n, next: () => 1n / d.value }),
    });
    const error = await failureOf(run(build, (dut, tb) => trace(dut, tb, [{ d: 1 }, { d: 0 }])));
    expect(error.message).to.match(/^Model m failed: Division by zero[^]*Failed at 15ns/);
    expect(error.stack).to.match(/at .*next .*define-model\.test\.ts/);
  });

  const mistakes = {
    "Output q is 1.5, not an integer": () => ({ q: () => 1.5 }),
    'Model m has no output "qq". Did you mean "q"?': () => ({ qq: () => 0n }),
    "for output q of model m must be a net or a function": ({ d }) => ({ q: d.value }),
    'register() has no option "enabel". Did you mean "enable"?': ({ clk, en }, { register }) => ({
      q: register({ clock: clk, enabel: en, initial: 0n, next: (q) => q }),
    }),
    "needs an initial option": ({ clk }, { register }) => ({ q: register({ clock: clk, next: (q) => q }) }),
    "A clock must be an input or another net": (_, { register }) => ({ q: register({ initial: 0n, next: (q) => q }) }),
    "the model has a combinational loop": (_, { wire }) => {
      const loop = wire(() => loop.value);
      return { q: loop };
    },
    "keep changing one another in zero time": ({ clk, en }, { register }) => {
      const asyncLoad = { when: en, value: () => 1n - ring.value };
      const ring = register({ clock: clk, initial: 0n, asyncLoad, next: (q) => q });
      return { q: ring };
    },
  };
  for (const [message, build] of Object.entries(mistakes)) {
    it(`says: ${message}`, async () => {
      expect((await failureOf(run(build, (dut, tb) => tb.settled()))).message).to.include(message);
    });
  }

  it("is not touched by a later change to its definition", async () => {
    const definition = {
      name: "m",
      inputs: { a: { width: 4, default: 9 } },
      outputs: { q: 4 },
      build: ({ a }) => ({ q: a }),
    };
    const model = defineModel(definition);
    Object.assign(definition.inputs.a, { width: 2, default: 1 });
    Object.assign(definition.outputs, { q: 1, r: 1 });
    definition.build = () => ({ q: () => 0n });
    await simulate(
      model,
      async (dut, tb) => {
        await tb.settled();
        expect([Object.keys(dut), dut.q.bits]).to.eql([["a", "q"], "1001"]);
      },
      { waves: false },
    );
  });

  it("refuses a wrong port at once", () => {
    const define = (inputs) => () => defineModel({ name: "m", inputs, outputs: { q: 1 }, build: () => ({}) });
    expect(define({ a: 0 })).to.throw("Port a of model m must be 1 to 65536 bits wide, not 0.");
    expect(define({ a: { width: 2, default: 4 } })).to.throw("the default 4, which does not fit in 2 bits");
    expect(define({ a: { widht: 2 } })).to.throw('Did you mean "width"?');
    expect(define({ q: 1 })).to.throw("Port q of model m is declared twice.");
  });
});
