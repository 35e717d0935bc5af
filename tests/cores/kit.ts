// What the tests of every core share. `factory` is a core's function, and a configuration is
// `{ parameters, connect?, cycles?, draw? }`, the last two as in scripts/stimulus.ts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { expect } from "chai";
import { cosim, simulate, verilog } from "posedge";
import { bank } from "../../scripts/bank.js";
import { inputsOf, portsOf, stimulate } from "../../scripts/stimulus.js";

const CORES = new URL("../../cores/", import.meta.url);

/** Declares a test for each configuration: the model and the RTL agree under random stimulus. One build serves all. */
export function sweep(factory, configurations) {
  const designOf = cosimBank(factory, configurations);
  for (const configuration of configurations) {
    it(`agrees with its RTL: ${titleOf(configuration)}`, async () => {
      await runRandom(await designOf(configuration), coreOf(factory, configuration), configuration, { waves: false });
    });
  }
}

/** Declares the same test on the `rtl` that the core's function returns, which costs a build of its own. */
export function agreesWithOwnRtl(factory, configuration) {
  it(`agrees with the RTL that its function returns: ${titleOf(configuration)}`, async () => {
    const core = coreOf(factory, configuration);
    await runRandom(cosim(core.model, core.rtl), core, configuration, { waves: false });
  });
}

/** Declares a test that random stimulus exposes an edit to a copy of `file`, a path under cores/. */
export function catchesFault(title, factory, configuration, { file, find, replace }) {
  it(`catches a fault planted in its RTL: ${title}`, async () => {
    const pieces = readFileSync(new URL(file, CORES), "utf8").split(find);
    expect(pieces, `${file} must hold the text to replace exactly once`).to.have.length(2);
    const folder = mkdtempSync(join(tmpdir(), "posedge-fault-"));
    try {
      const copy = join(folder, basename(file));
      writeFileSync(copy, pieces.join(replace));
      const core = coreOf(factory, configuration);
      const { parameters, connect } = configuration;
      const rtl = verilog({ sources: [copy], top: core.model.name, parameters, connect, traceDepth: 0 });
      const error = await failureOf(runRandom(cosim(core.model, rtl), core, configuration, { waves: false, seed: 1 }));
      expect(error.message).to.match(/^Mismatch on \w+ at /);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}

/** Returns a function from each of `configurations` to its co-simulation. They share one build, made on first use. */
export function cosimBank(factory, configurations) {
  let designs;
  const build = async () => {
    const models = configurations.map((configuration) => coreOf(factory, configuration).model);
    const entries = await Promise.all(models.map((model, index) => entryOf(model, configurations[index].parameters)));
    return bank(entries).map((rtl, index) => cosim(models[index], rtl));
  };
  return async (configuration) => (await (designs ??= build()))[configurations.indexOf(configuration)];
}

/** The error with which `promise` rejects. */
export function failureOf(promise) {
  return promise.then(
    () => expect.fail("It passed, and should have failed."),
    (error) => error,
  );
}

export function titleOf({ parameters, connect }) {
  const shorten = (value) => String(value).replace(/^(.{40}).{4,}/, "$1...");
  const settings = Object.entries(parameters).map(([name, value]) => `${name}=${shorten(value)}`);
  return `${settings.join(" ") || "the defaults"}${connect ? `, connecting ${connect.join(" ")}` : ""}`;
}

function coreOf(factory, { parameters, connect }) {
  return factory(parameters, { connect });
}

async function runRandom(design, core, configuration, options) {
  const ports = await portsOf(core.model);
  const body = (dut, tb) => stimulate(inputsOf(dut, ports), tb, configuration);
  const result = await simulate(design, body, { name: `${core.model.name} ${titleOf(configuration)}`, ...options });
  expect(result.comparisons, "values compared, against those left undefined").to.be.above(result.skipped / 4);
}

async function entryOf(model, parameters) {
  const ports = await portsOf(model);
  const widths = (direction) =>
    Object.fromEntries(ports.filter((port) => port.direction === direction).map((port) => [port.name, port.width]));
  return { module: model.name, parameters, inputs: widths("input"), outputs: widths("output") };
}
