// What the tests of every core share. `factory` is a core's function, and a configuration is
// `{ parameters, connect?, cycles?, draw?, crosses? }`: `cycles` and `draw` as in scripts/cores/stimulus.ts, and `crosses`
// the lists of one-bit inputs that must be seen in every combination.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect } from "chai";
import { cosim, simulate } from "posedge";
import { withBankedRtl } from "../../scripts/cores/multi-instance.js";
import { extremesOf, inputsOf, portsOf, roleOf, stimulate } from "../../scripts/cores/stimulus.js";
import { failureOf } from "../support/outcomes.js";

const CORES = new URL("../../cores/", import.meta.url);
/** Many times what the rarest bin needs, so that no seed misses it. */
const MOST_CYCLES = 30_000;
const MOST_PER_BUILD = 64;
/** For each core, the build that configurations may still join. */
const openBanks = new Map();

/** Declares a test for each configuration: the model and the RTL agree under random stimulus. */
export function sweep(factory, configurations) {
  for (const configuration of configurations) {
    const design = banked(factory, configuration);
    it(`agrees with its RTL: ${titleOf(configuration)}`, async () => {
      await runToCorners(await design(), coreOf(factory, configuration).model, configuration);
    });
  }
}

/** Declares the same test on the `rtl` that the core's function returns, which costs a build of its own. */
export function agreesWithOwnRtl(factory, configuration) {
  it(`agrees with the RTL that its function returns: ${titleOf(configuration)}`, async () => {
    const core = coreOf(factory, configuration);
    await runToCorners(cosim(core.model, core.rtl), core.model, configuration);
    // Under cosim the RTL is given the model's inputs, which would hide a default that differs.
    expect(await untouchedPortsOf(core.rtl)).to.deep.equal(await untouchedPortsOf(core.model));
  });
}

/**
 * Declares a test that random stimulus exposes an edit to a copy of `file`, a path under cores/. It is the core's own
 * file or that of a module which the core instantiates directly.
 */
export function catchesFault(title, factory, configuration, { file, find, replace }) {
  const { model } = coreOf(factory, configuration);
  const read = (path) => readFileSync(new URL(path, CORES), "utf8");
  const files = [...new Set([`${model.name}/${model.name}.v`, file])];
  const copies = files.map((path) => (path === file ? read(path).replace(find, replace) : read(path)));
  // The copies share a build with the originals, so their modules need names of their own.
  const suffix = `_${title.replaceAll(/\W/g, "_")}`;
  const modules = new RegExp(`\\b(${files.map((path) => basename(path, ".v")).join("|")})\\b`, "g");
  const standIn = { module: model.name + suffix, source: copies.join("\n").replaceAll(modules, `$1${suffix}`) };
  const design = banked(factory, { ...configuration, standIn });

  it(`catches a fault planted in its RTL: ${title}`, async () => {
    expect(read(file).split(find), `${file} must hold the text to replace exactly once`).to.have.length(2);
    const ports = await portsOf(model);
    const body = (dut, tb) => stimulate(inputsOf(dut, ports), tb, { cycles: MOST_CYCLES, draw: configuration.draw });
    const error = await failureOf(simulate(await design(), body, { waves: false }));
    expect(error.message).to.match(/^Mismatch on \w+ at /);
  });
}

/**
 * Returns a function that resolves to the co-simulation of `configuration`. Call this while tests are declared: all of
 * a core's configurations then share a build, which is made on first use.
 */
export function banked(factory, configuration) {
  let bank = openBanks.get(factory);
  if (bank === undefined || bank.cores !== undefined || bank.members.length === MOST_PER_BUILD) {
    openBanks.set(factory, (bank = { members: [] }));
  }
  const index = bank.members.push({ ...configuration, model: coreOf(factory, configuration).model }) - 1;
  return async () => {
    const { model, rtl } = (await (bank.cores ??= withBankedRtl(bank.members)))[index];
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

/** The value of each port when no input has been written. */
async function untouchedPortsOf(design) {
  let values;
  const body = async (dut, tb) => {
    await tb.wait("1ns");
    values = Object.entries(dut).flatMap(([name, port]) => (port.isDefined ? [[name, port.value]] : []));
  };
  await simulate(design, body, { waves: false });
  return Object.fromEntries(values);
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
