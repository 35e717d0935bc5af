import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Linter } from "eslint";
import { noImportCircles } from "../../scripts/checks/no-import-circles.js";
import { scratchFolder } from "../support/outcomes.js";

describe("the lint for import circles", () => {
  it("finds one that an import of a type closes, and passes a diamond", () => {
    const cwd = scratchFolder();
    const write = (name, text) => writeFileSync(join(cwd, name), text);
    const config = { plugins: { own: { rules: { circles: noImportCircles } } }, rules: { "own/circles": "error" } };
    const lint = () => new Linter({ cwd }).verify(readFileSync(join(cwd, "a.js"), "utf8"), config, join(cwd, "a.js"));
    write("a.js", 'import "./b.js";\nimport "./c.js";');
    write("b.ts", 'export * from "./c.js";');
    write("c.ts", "export {};");
    expect(lint()).to.deep.equal([]);
    write("c.ts", 'import type { A } from "./a.js";');
    expect(lint()[0].message).to.match(/b\.ts → .*c\.ts → .*a\.js/);
  });
});
