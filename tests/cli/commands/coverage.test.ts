import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { pathOf, project } from "../../support/project.js";

const sampling = (op) => `
  it("samples", testbench(wire, (dut, tb) => {
    tb.coverage("ops", { points: { op: ["read", "write", "<erase>"] } }).sample({ op: "${op}" });
  }));`;

describe("posedge coverage", () => {
  it("merges the workers of the latest run, and lists its holes on the terminal and on a page", async () => {
    const user = project({ "a.mjs": sampling("read"), "b.mjs": sampling("write"), "c.mjs": sampling("<erase>") });
    const coverage = (...flags) => user.node([pathOf("framework/cli/main.ts"), "coverage", ...flags]);
    expect(await coverage()).to.include({ exitCode: 2 });
    await user.mocha(["c.mjs"]);
    const stale = ["lcov.info", "index.html"].map((name) => join(user.folder, "waves/coverage", name));
    for (const path of stale) writeFileSync(path, "of an earlier run");
    await user.mocha(["--parallel", "--jobs", "2", "a.mjs", "b.mjs"]);
    expect(stale.filter((path) => existsSync(path))).to.eql([]);

    const { stdout, exitCode } = await coverage();
    expect(stdout).to.match(/2 simulations[^]*ops: 66.6% \(2 of 3 bins\)\n {2}op: <erase>\n/);
    expect(exitCode).to.equal(1);
    const page = readFileSync(join(user.folder, "waves/coverage/index.html"), "utf8");
    expect(page)
      .to.include("&#60;erase&#62;")
      .and.not.match(/<erase>|https?:|<script|<link/);
    expect(await coverage("--goal", "60")).to.include({ exitCode: 0 });
  });
});
