import { existsSync } from "node:fs";
import { expect } from "chai";
import * as cores from "posedge/cores";
import { withBankedRtl } from "../../scripts/cores/multi-instance.js";
import { showcase } from "../../scripts/demo/cosim-table.js";
import { logOf, scratchFolder } from "../support/outcomes.js";
import { runScript } from "./scripts.js";

describe("the demonstration", () => {
  it("co-simulates every arithmetic core, and says how to open a waveform", async () => {
    const { exitCode, stdout, all } = await runScript("demo/demo.ts");
    expect(exitCode, all).to.equal(0);
    const rows = [...stdout.matchAll(/^(\w+) +2,000 +[1-9][\d,]{3,} +0 +(\S+)$/gm)];
    const names = rows.map(([, name]) => name);
    expect(new Set(names)).to.have.lengthOf(14);
    expect(cores).to.include.keys(names);
    const [, saveFile] = /^ +gtkwave (\S+\.gtkw)$/m.exec(stdout);
    expect([saveFile, ...rows.map((row) => row[2])].filter((path) => !existsSync(path))).to.be.empty;
  });

  it("shows a mismatch, goes on with the other cores, and fails", async () => {
    const signed = cores.lpm_compare({ lpm_width: 8, lpm_representation: "SIGNED" }).model;
    const pairs = await withBankedRtl([
      { model: signed, parameters: { lpm_width: 8 } },
      { model: cores.altsqrt().model, parameters: {} },
    ]);
    let agreed;
    const lines = await logOf(async () => (agreed = await showcase(pairs, { cycles: 300, folder: scratchFolder() })));
    expect(agreed).to.be.false;
    expect(lines[1]).to.match(/^lpm_compare +\d+ +- +1 /);
    expect(lines[2]).to.match(/^altsqrt +300 +[\d,]+ +0 /);
    expect(lines[3]).to.match(/lpm_compare: Mismatch on \w+ at .*1 of 2 models differ.*gtkwave \S+lpm_compare\.gtkw$/s);
  });
});
