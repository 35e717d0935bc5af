import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "chai";
import fc from "fast-check";
import { defineModel, readVcd, simulate } from "posedge";
import { scratchPath } from "../support.js";

const SETTINGS = { seed: 2024, numRuns: 40 };
const widths = fc.oneof(fc.constantFrom(1, 2, 31, 32, 33, 63, 64, 65, 4097), fc.integer({ min: 1, max: 300 }));
const spans = fc.oneof(fc.integer({ min: 1, max: 20_000 }), fc.constantFrom(1e8 - 1, 1e8, 2 ** 32, 1e12 + 1));

/** Each step has a value, or `undefined`, for each width, and lasts for a span. */
const runs = fc.array(widths, { minLength: 1, maxLength: 70, size: "medium" }).chain((sizes) => {
  const value = (width) => fc.option(fc.bigInt(0n, (1n << BigInt(width)) - 1n), { nil: undefined });
  const step = fc.record({ span: spans, values: fc.tuple(...sizes.map(value)) });
  return fc.record({ sizes: fc.constant(sizes), steps: fc.array(step, { minLength: 1, maxLength: 12 }) });
});

/** Writes each value as an output of a model, and again as a signal of the testbench that is added in some later step. */
async function write({ sizes, steps }, waves) {
  const design = defineModel({
    name: "table",
    inputs: { step: 8 },
    outputs: Object.fromEntries(sizes.map((width, index) => [`o${index}`, width])),
    build: ({ step }) =>
      Object.fromEntries(sizes.map((_, index) => [`o${index}`, () => steps[step.value].values[index]])),
  });
  const body = async (dut, tb) => {
    for (const [at, { span, values }] of steps.entries()) {
      dut.step.value = at;
      for (const [index, width] of sizes.entries()) {
        if (at >= index % steps.length) tb.trace(`t${index}`, width).value = values[index];
      }
      await tb.wait(`${span}ps`);
    }
  };
  await simulate(design, body, { waves, timeLimit: "100s" });
}

async function expectToRead({ sizes, steps }, path) {
  const waveform = await readVcd(path);
  let start = 0;
  for (const [at, { span, values }] of steps.entries()) {
    for (const time of [start, start + span - 1]) {
      expect(sizes.map((_, index) => waveform.valueAt(`table.o${index}`, time))).to.deep.equal(values);
      const own = values.map((value, index) => (at >= index % steps.length ? value : undefined));
      expect(sizes.map((_, index) => waveform.valueAt(`testbench.t${index}`, time))).to.deep.equal(own);
    }
    start += span;
  }
  expect(waveform).to.deep.include({ endTime: start, timescale: "1ps", warnings: [] });
  expect(waveform.signals.map(({ width }) => width).slice(1, sizes.length + 1)).to.deep.equal(sizes);
}

describe("what a run writes", () => {
  const path = scratchPath();

  it("reads back the same, for any widths, values and times", () =>
    fc.assert(
      fc.asyncProperty(runs, async (run) => {
        await write(run, path);
        await expectToRead(run, path);
      }),
      SETTINGS,
    ));

  it("reads back the same with any spacing between its words", () => {
    const gaps = fc.array(fc.constantFrom(" ", "\t", "\n", "\r\n", "\n\n  ", " ".repeat(1000)), { minLength: 1 });
    return fc.assert(
      fc.asyncProperty(runs, gaps, async (run, spaces) => {
        await write(run, path);
        let count = 0;
        writeFileSync(
          path,
          readFileSync(path, "utf8").replace(/\s+/g, () => spaces[count++ % spaces.length]),
        );
        await expectToRead(run, path);
      }),
      { ...SETTINGS, numRuns: 15 },
    );
  });
});
