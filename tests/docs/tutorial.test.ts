import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { project } from "../support/project.js";
import { blocksOf } from "./pages.js";

const linesOf = (text) => text.split("\n").flatMap((line) => line.trim().replace(/ \(\d+ms\)$/, "") || []);

describe("the tutorial", () => {
  it("prints what it says, at each step", async function () {
    this.timeout(300_000);
    const { folder, mocha } = project({});
    const files = new Map();
    const outcomes = [];
    let [before, after] = ["", ""];
    writeFileSync(join(folder, "package.json"), "{}");
    writeFileSync(join(folder, ".mocharc.json"), '{ "spec": "testbench/*.test.ts", "timeout": 60000 }');
    for (const { language, code, file } of blocksOf("docs/tutorial.md")) {
      if (file !== undefined) files.set(join(folder, file), code);
      if (language === "diff") [before, after] = code.split("\n").map((line) => line.slice(1));
      if (language !== "text") continue;
      for (const [path, text] of files) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text.replace(before, after));
      }
      [before, after] = ["", ""];
      const { all, exitCode } = await mocha([], { POSEDGE_SEED: "1", NO_COLOR: "1" });
      const output = all.replaceAll(folder, "…/peak").replace(/ --import=\S+/, "");
      expect(linesOf(output), output).to.include.members(linesOf(code));
      outcomes.push(exitCode);
    }
    expect(outcomes).to.eql([0, 1, 0, 1]);
  });
});
