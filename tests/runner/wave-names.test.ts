import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "chai";
import { readVcd } from "posedge";
import { scratchFolder } from "../support/outcomes.js";
import { NODE, run } from "../support/commands.js";

const LONG = "long ".repeat(200);
const TITLES = [
  "same",
  "same",
  "Same",
  "a/b",
  "a\\b",
  "a b",
  "../../up",
  "-rf",
  "",
  "除法器",
  "乘法器",
  "$(x) `y`\n\0",
  `${LONG}1`,
  `${LONG}2`,
];

/** Each test leaves a number of its own in its waveform. */
const testFile = (first) => `
import { defineModel, simulate, testbench } from "posedge";
const design = defineModel({ name: "wire", inputs: { id: 8 }, outputs: { q: 8 }, build: ({ id }) => ({ q: id }) });
const mark = (id) => (dut) => void (dut.id.value = id);
${JSON.stringify(TITLES)}.forEach((title, index) => it(title, testbench(design, mark(${first} + index))));
it("has no name to go by", () => simulate(design, mark(${first + TITLES.length})));
`;

describe("the names of waveforms", () => {
  it("are safe and distinct for any titles, under mocha --parallel", async () => {
    const cwd = scratchFolder();
    const count = TITLES.length + 1;
    for (const index of [0, 1]) writeFileSync(join(cwd, `${index}.test.mjs`), testFile(index * count));
    const mocha = [NODE[0], resolve("node_modules/mocha/bin/mocha.js"), NODE.slice(1).join("=")];
    const { all, exitCode } = await run([...mocha, "--timeout", "0", "--parallel", "--jobs", "2", "*.test.mjs"], {
      cwd,
    });
    expect(exitCode, all).to.equal(0);

    const files = readdirSync(join(cwd, "waves")).filter((file) => file.endsWith(".vcd"));
    for (const file of files) expect(file).to.match(/^\w[\w-]{8,110}\.vcd$/);
    expect(new Set(files.map((file) => file.toLowerCase())).size).to.equal(2 * count);
    const ids = await Promise.all(
      files.map(async (file) => Number((await readVcd(join(cwd, "waves", file))).valueAt("wire.q", 0))),
    );
    expect(ids).to.have.members([...Array(2 * count).keys()]);
  });
});
