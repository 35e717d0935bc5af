import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { scratchFolder } from "../support/outcomes.js";
import { readCases, vectorFiles, writeFilesOf } from "../../scripts/checks/vectors.js";
import { runScript } from "./scripts.js";

const DIVISION = {
  module: "lpm_divide",
  name: "bytes",
  parameters: { lpm_widthn: 8, lpm_widthd: 4, lpm_pipeline: 1 },
  inputs: { numer: 8, denom: 4, clock: 1 },
  outputs: { quotient: 8, remain: 4 },
  clocks: ["clock"],
  steps: ["64 7 0 : 0 0", "64 7 1 : e 2", "64 0 0 : e 2", "64 0 1 : x x"],
};

function folderWith(text) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "cases.jsonl"), text);
  return folder;
}

const linesOf = (...changes) => changes.map((change) => JSON.stringify({ ...DIVISION, ...change })).join("\n");
const conform = (...args) => runScript("checks/conformance.ts", ...args);

describe("the conformance run", () => {
  const cases = linesOf(
    {},
    { name: "wrong", steps: DIVISION.steps.with(2, "64 0 0 : e 3") },
    { name: "refused", parameters: { lpm_widthn: 0 } },
    { name: "undefined", steps: DIVISION.steps.with(3, "64 0 1 : 0 0") },
  );

  it("passes a right case on both sides, and names the step of a wrong one and the parameter of a refused one", async () => {
    const { exitCode, stdout } = await conform(folderWith(cases));
    const refusal = "lpm_divide: lpm_widthn must be an integer from 1 to 256, not 0.";
    // The RTL's quotient of a division by zero means nothing.
    expect(stdout.replace(/(?<=rtl.*quotient is )\w+/, "?").split("\n")).to.deep.equal([
      "FAIL lpm_divide wrong (model): step 2: remain is 2, expected 3",
      `FAIL lpm_divide refused (model): ${refusal}`,
      "FAIL lpm_divide undefined (model): step 3: quotient is x, expected 0",
      "FAIL lpm_divide wrong (rtl): step 2: remain is 2, expected 3",
      "FAIL lpm_divide undefined (rtl): step 3: quotient is ?, expected 0",
      `FAIL lpm_divide refused (rtl): ${refusal}`,
      "cases               model 1/4      rtl 1/4",
      "conformance: 1 passed, 3 failed",
    ]);
    expect(exitCode).to.equal(1);
  });

  it("succeeds when every chosen case passes", async () => {
    const { exitCode, stdout } = await conform(
      folderWith(cases),
      "--module",
      "lpm_divide",
      "--only",
      "byte",
      "--side",
      "model",
    );
    expect([exitCode, stdout]).to.deep.equal([0, "cases               model 1/1\nconformance: 1 passed, 0 failed"]);
  });

  for (const [title, argumentsOf, message] of [
    ["an empty folder", () => [scratchFolder()], "has no vector files"],
    ["a file cut short", () => [folderWith(cases.slice(0, -20))], "cases.jsonl:4 is not a vector case"],
    [
      "a module that has no case",
      () => [folderWith(cases), "--module", "lpm_divide,lpm_mux"],
      'of the module "lpm_mux"',
    ],
    ["a choice of no case", () => [folderWith(cases), "--only", "nothing"], 'No case has "nothing" in its name'],
  ]) {
    it(`refuses ${title}`, async () => {
      const { exitCode, stdout, stderr } = await conform(...argumentsOf());
      expect(stderr).to.include(message);
      expect([exitCode, stdout]).to.deep.equal([2, ""]);
    });
  }
});

describe("a vector file", () => {
  const read = (text) => readCases(join(folderWith(text), "cases.jsonl"));

  it("must exist", () => void expect(() => vectorFiles("absent.jsonl")).to.throw("absent.jsonl does not exist."));

  it("may have a byte order mark, blank lines and Windows line ends", () => {
    expect(read(`\uFEFF${linesOf({})}\r\n\r\n`)).to.deep.equal([DIVISION]);
  });

  it("may bring files, which stay in the working directory and may not clash", () => {
    const folder = scratchFolder();
    const write = (files) => writeFilesOf({ ...DIVISION, files }, folder);
    write({ "mem/a.dat": "1\r\n" });
    expect(readFileSync(join(folder, "mem/a.dat"), "utf8")).to.equal("1\r\n");
    expect(() => write({ "mem/a.dat": "2" })).to.throw("differs from another case's file");
    expect(() => write({ "../a.dat": "2" })).to.throw("is outside the working directory");
  });

  for (const [title, text, message] of [
    ["no cases", "\n", "has no vector cases"],
    ["no module", linesOf({ module: undefined }), "a module and a name"],
    ["no outputs", linesOf({ outputs: undefined }), "parameters, inputs and outputs"],
    ["a port of no width", linesOf({ outputs: { quotient: 0, remain: 4 } }), "a width for each port"],
    ["a missing column", linesOf({ steps: ["64 7 0 : 0 0", "64 7 1 : e"] }), "one hexadecimal value a port in step 1"],
    ["an unknown input", linesOf({ steps: ["x 7 0 : 0 0"] }), "one hexadecimal value a port in step 0"],
    ["no steps", linesOf({ steps: [] }), "an expected value to compare"],
    ["nothing but masked values", linesOf({ steps: ["64 0 0 : x x"] }), "an expected value to compare"],
  ]) {
    it(`is refused with ${title}`, () => void expect(() => read(text)).to.throw(message));
  }
});
