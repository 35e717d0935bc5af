// What the tests of every core share. `factory` is a core's function, and a configuration is
// `{ parameters, connect?, cycles?, draw?, crosses? }`: `cycles` and `draw` as in scripts/stimulus.ts, and `crosses`
// the lists of one-bit inputs that must be seen in every combination.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { cosim, simulate, verilog } from "posedge";
import { withBankedRtl } from "../../scripts/bank.js";
import { extremesOf, inputsOf, portsOf, roleOf, stimulate } from "../../scripts/stimulus.js";
import { failureOf } from "../support/outcomes.js";

const CORES = fileURLToPath(new URL("../../cores/", import.meta.url));
/** Many times what the rarest bin needs, so that no seed misses it. */
const MOST_CYCLES = 30_000;

/** Declares a test for each configuration: the model and the RTL agree under random stimulus. One build serves all. */
export function sweep(factory, configurations) {
  const designOf = cosimBank(factory, configurations);
  for (const configuration of configurations) {
    it(`agrees with its RTL: ${titleOf(configuration)}`, async () => {
      await runToCorners(await designOf(configuration), coreOf(factory, configuration).model, configuration);
    });
  }
}

/** Declares the same test on the `rtl` that the core's function returns, which costs a build of its own. */
export function agreesWithOwnRtl(factory, configuration) {
  it(`agrees with the RTL that its function returns: ${titleOf(configuration)}`, async () => {
    const core = coreOf(factory, configuration);
    await runToCorners(cosim(core.model, core.rtl), core.model, configuration);
  });
}

/** Declares a test that random stimulus exposes an edit to a copy of `file`, a path under cores/. */
export function catchesFault(title, factory, configuration, { file, find, replace }) {
  it(`catches a fault planted in its RTL: ${title}`, async () => {
    const pieces = readFileSync(join(CORES, file), "utf8").split(find);
    expect(pieces, `${file} must hold the text to replace exactly once`).to.have.length(2);
    const folder = mkdtempSync(join(tmpdir(), "posedge-fault-"));
    try {
      const copy = join(folder, basename(file));
      writeFileSync(copy, pieces.join(replace));
      const core = coreOf(factory, configuration);
      const { parameters, connect } = configuration;
      const top = core.model.name;
      const sources = basename(file) === `${top}.v` ? [copy] : [copy, join(CORES, top, `${top}.v`)];
      const rtl = verilog({ sources, top, parameters, connect, traceDepth: 0, optimize: false });
      const ports = await portsOf(core.model);
      const body = (dut, tb) => stimulate(inputsOf(dut, ports), tb, configuration);
      const error = await failureOf(simulate(cosim(core.model, rtl), body, { waves: false, seed: 1 }));
      expect(error.message).to.match(/^Mismatch on \w+ at /);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}

/** Returns a function from each of `configurations` to its co-simulation. They share one build, made on first use. */
export function cosimBank(factory, configurations) {
  let cores;
  const modelled = (configuration) => ({ ...configuration, model: coreOf(factory, configuration).model });
  return async (configuration) => {
    cores ??= await withBankedRtl(configurations.map(modelled));
    const { model, rtl } = cores[configurations.indexOf(configuration)];
    return cosim(model, rtl);
  };
}

export function titleOf({ parameters, connect }) {
  const shorten = (value) => String(value).replace(/^(.{40}).{4,}/, "$1...");
  const settings = Object.entries(parameters).map(([name, value]) => `${name}=${shorten(value)}`);
  return `${settings.join(" ") || "the defaults"}${connect ? `, connecting ${connect.join(" ")}` : ""}`;
}

function coreOf(factory, { parameters, connect }) {
  return factory(parameters, { connect });
}

/** Runs random stimulus until it has reached every corner. A corner that it misses fails the test. */
async function runToCorners(design, model, configuration) {
  const ports = await portsOf(model);
  const body = (dut, tb) => {
    const inputs = inputsOf(dut, ports);
    const corners = cornersOf(inputs, configuration);
    if (Object.keys(corners.points).length === 0) return stimulate(inputs, tb, configuration);
    const coverage = tb.coverage(model.name, { ...corners, goal: 100 });
    const atEdge = (cycle) => {
      coverage.sample(Object.fromEntries(Object.keys(corners.points).map((name) => [name, dut[name].value])));
      return cycle < MOST_CYCLES && coverage.percent < 100;
    };
    return stimulate(inputs, tb, { ...configuration, atEdge });
  };
  const result = await simulate(design, body, { name: `${model.name} ${titleOf(configuration)}`, waves: false });
  expect(result.comparisons, "values compared, against those left undefined").to.be.above(result.skipped / 4);
}

/** Each input's extremes, those of the first two operands together, and clears both in and out of a stall. */
function cornersOf(inputs, { draw = {}, crosses = [] }) {
  const covered = inputs.filter(
    ({ name }) => roleOf(name) !== "clock" && (!(name in draw) || crosses.flat().includes(name)),
  );
  const namesOf = (role) => covered.filter(({ name }) => roleOf(name) === role).map(({ name }) => name);
  const operands = covered.filter(({ width }) => width > 1).map(({ name }) => name);
  const stalls = namesOf("clear").map((clear) => [namesOf("enable")[0], clear]);
  const pairs = [[operands[0], operands[1]], ...stalls.slice(0, 2)].filter((pair) => !pair.includes(undefined));
  const binsOf = (width) => (width > 1 ? extremesOf(width) : { low: 0, high: 1 });
  return {
    points: Object.fromEntries(covered.map(({ name, width }) => [name, binsOf(width)])),
    crosses: [...pairs, ...crosses],
  };
}
