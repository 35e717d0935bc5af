import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "chai";
import { execa } from "execa";
import { scratchFolder } from "../support/outcomes.js";

function mochaIn(cwd, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const args = [
    resolve("node_modules/mocha/bin/mocha.js"),
    "--require",
    resolve("framework/mocha/loader/index.js"),
    "a.test.ts",
  ];
  return execa(process.execPath, args, { cwd, reject: false, all: true });
}

describe("posedge/register", () => {
  it("runs TypeScript as modules in a CommonJS project, and sees an edit", async () => {
    const cwd = scratchFolder();
    const test = 'import { n } from "./b.js"; import "./b"; await 0; it(`got ${n}`, () => {});';
    const files = {
      "package.json": '{ "type": "commonjs" }',
      "a.test.ts": test,
      "b.ts": "export const n: number = 1;",
    };
    expect((await mochaIn(cwd, files)).all).to.include("got 1");
    expect((await mochaIn(cwd, { "b.ts": "export const n: number = 2;" })).all).to.include("got 2");
  });

  it("fails on a syntax error, with its place", async () => {
    const { all, exitCode } = await mochaIn(scratchFolder(), { "a.test.ts": "\nlet a b;" });
    expect(all).to.include("a.test.ts(2,7)");
    expect(exitCode).to.equal(1);
  });

  it("shows the error that a test file throws as it loads", async () => {
    const { all } = await mochaIn(scratchFolder(), { "a.test.ts": 'type A = 1;\nthrow new Error("the real cause");' });
    expect(all).to.match(/the real cause\n.*a\.test\.ts:2/);
  });
});
