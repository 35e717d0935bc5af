import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "chai";
import { execa } from "execa";
import { cosim, readVcd, simulate, verilog } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import { onEachTransport } from "../../support/playground.js";
import { model, multiply, OPERANDS, OPERANDS_WITH_FAULT, rtl, source } from "../mac.js";
import { scratchPath } from "../support.js";

const require = createRequire(import.meta.url);

/** Reads with vcd-stream as it comes, with nothing of ours in between. */
async function readWithVcdStream(path) {
  const parser = await require("vcd-stream/lib/web-vcd-parser.js")(await require("vcd-stream/out/vcd.js")());
  const changes = [];
  parser.change.any((code, time, command, bits) => changes.push({ code, time, value: bits ?? BigInt(command - 14) }));
  await new Promise((resolve) => parser.end(readFileSync(path), resolve));
  const find = (node, [name, ...rest]) =>
    name === undefined
      ? node
      : find(
          node.body.find((child) => child.name === name),
          rest,
        );
  return {
    valueAt(name, time) {
      const code = find(parser.info.wires, name.split(".")).link;
      return changes.findLast((change) => change.code === code && change.time <= time)?.value;
    },
  };
}

async function readWithVcd2fst(path) {
  const { stderr } = await execa("vcd2fst", [path, `${path}.fst`]);
  expect(stderr).to.equal("");
  await execa("fst2vcd", ["-o", `${path}.back`, `${path}.fst`]);
  return readVcd(`${path}.back`);
}

/** `expected` lists a name, a time in nanoseconds, and a value of the given width. */
async function expectInEachReader(path, expected) {
  for (const read of [readVcd, readWithVcdStream, readWithVcd2fst]) {
    const waveform = await read(path);
    for (const [name, time, value, width = 32] of expected) {
      const where = `${name} at ${time}ns by ${read.name}`;
      expect(waveform.valueAt(name, time * 1000), where).to.equal(BigInt.asUintN(width, BigInt(value)));
    }
  }
}

const portsIn = (scope) => [
  [`${scope}.clk`, 4.999, 0],
  [`${scope}.clk`, 5, 1],
  [`${scope}.a`, 0, 3],
  [`${scope}.a`, 5, -5, 8],
  [`${scope}.product`, 4.999, 0],
  [`${scope}.product`, 5, 12],
  [`${scope}.product`, 25, -10_000, 16],
  [`${scope}.sum`, 35, 12 - 30 - 10_000, 20],
];

describe("the VCD of a run, in our reader, vcd-stream and vcd2fst", () => {
  for (const [kind, design, expected] of [
    ["a model", model, portsIn("mac")],
    ["RTL", rtl, [...portsIn("mac"), ["mac.stage.register.loads", 35, 4]]],
    ["both", cosim(model, rtl), [...portsIn("mac.model"), ...portsIn("mac.rtl"), ["mac.mismatch", 35, 0]]],
  ]) {
    it(`holds the values of ${kind} after a pass`, async () => {
      const { waves } = await simulate(design, multiply(OPERANDS), { waves: scratchPath() });
      await expectInEachReader(waves, expected);
    });

    it(`holds the values of ${kind} after a failure, and the testbench's own`, async () => {
      const body = async (dut, tb) => {
        await multiply(OPERANDS)(dut, tb);
        tb.trace("late", 8).value = 7;
        tb.note("A");
        throw new Error("planted");
      };
      const { waves } = await failureOf(simulate(design, body, { waves: scratchPath() }));
      await expectInEachReader(waves, [...expected, ["testbench.late", 35, 7], ["testbench.note", 35, 65]]);
    });
  }

  it("holds both sides of a mismatch, and the flag", async () => {
    const { waves } = await failureOf(
      simulate(cosim(model, rtl), multiply(OPERANDS_WITH_FAULT), { waves: scratchPath() }),
    );
    await expectInEachReader(waves, [
      ["mac.mismatch", 44.999, 0],
      ["mac.mismatch", 45, 1],
      ["mac.model.product", 45, 16_384],
      ["mac.rtl.product", 45, -16_384, 16],
      ["mac.rtl.narrow", 35, 16_384],
    ]);
  });
});

describe("the VCD of one seed", () => {
  const body = async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    for (let cycle = 0; cycle < 3000; cycle++) {
      dut.a.value = tb.random.bits(7);
      dut.b.value = tb.random.bits(8);
      if (cycle % 1000 === 999) tb.note(`cycle ${cycle}`);
      await dut.clk.risingEdge();
    }
  };
  const textOf = async (design, seed) => {
    const { waves } = await simulate(design, body, { seed, waves: scratchPath() });
    return readFileSync(waves, "latin1").replace(/^\$date .*/, "");
  };
  const expectRepeatable = async (design) => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => textOf(design, seed)));
    expect([first === again, first === other]).to.deep.equal([true, false]);
  };

  it("is the same on a model, apart from its date", () => expectRepeatable(model));
  onEachTransport(() => {
    it("is the same on RTL", () => expectRepeatable(rtl));
    it("is the same on both", () => expectRepeatable(cosim(model, rtl)));
  });
});

describe("the RTL's internal signals", () => {
  const LEVELS = ["mac.narrow", "mac.stage.inverted", "mac.stage.register.loads"];
  const record = async (design) =>
    readVcd((await simulate(design, multiply(OPERANDS), { waves: scratchPath() })).waves);

  it("are all in the VCD by default, once each and at the times of the ports", async () => {
    const waveform = await record(rtl);
    const names = waveform.signals.map(({ name }) => name);
    expect(names)
      .to.include.members(LEVELS)
      .and.deep.equal([...new Set(names)]);
    expect(names.filter((name) => !name.startsWith("mac."))).to.deep.equal([]);
    expect(waveform.changeTimes("mac.stage.register.loads")).to.deep.equal([0, 5000, 15_000, 25_000, 35_000]);
    expect(waveform.valueAt("mac.stage.inverted", 0)).to.equal(0xffffn - 12n);
    expect(waveform.textAt("mac.edges", 35_000)).to.equal("4.5");
  });

  for (const traceDepth of [0, 1, 2]) {
    it(`stop at a traceDepth of ${traceDepth}`, async () => {
      const waveform = await record(verilog({ sources: [source], top: "mac", traceDepth, optimize: false }));
      const names = waveform.signals.map(({ name }) => name);
      expect(LEVELS.filter((name) => names.includes(name))).to.deep.equal(LEVELS.slice(0, traceDepth));
      expect(waveform.valueAt("mac.product", 5000)).to.equal(12n);
    });
  }
});
