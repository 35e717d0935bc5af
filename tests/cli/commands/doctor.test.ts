import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { findProgram } from "../../../framework/rtl/programs.js";
import { POSEDGE, run } from "../../support/commands.js";
import { scratchFolder } from "../../support/outcomes.js";

const posedge = (args, options = {}) => run([...POSEDGE, ...args], options);

describe("posedge doctor", () => {
  it("finds the real tools, with no colour in a pipe", async () => {
    const { stdout, exitCode } = await posedge(["doctor"]);
    expect(stdout).to.match(/^ok {4}Node .*\nok {4}Verilator +5\.\d{3}.*\nok {4}C\+\+ compiler .*\nok {4}GTKWave .*$/);
    expect(exitCode).to.equal(0);
  });

  it("says what is too old and what is missing, and how to install that", async () => {
    const PATH = scratchFolder();
    symlinkSync(findProgram("true"), join(PATH, "apt-get"));
    writeFileSync(join(PATH, "verilator"), "#!/bin/sh\necho Verilator 4.228\n", { mode: 0o755 });
    const { stdout, exitCode } = await posedge(["doctor"], { env: { PATH, CXX: "" } });
    expect(stdout).to.match(/FAIL {2}Verilator .*needs Verilator 5\.006 or later/);
    expect(stdout).to.match(/FAIL {2}GTKWave +not found[^]*apt-get install .* g\+\+ gtkwave$/);
    expect(exitCode).to.equal(1);
  });
});
