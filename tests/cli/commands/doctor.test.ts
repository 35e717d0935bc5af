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
    expect(stdout).to.match(/^ok {4}Node .*\nok {4}Verilator +5\.\d{3}.*\nok {4}C\+\+ compiler .*\nok {4}GTKWave /);
    expect(stdout).to.match(/\nok {4}Icarus +1\d, .*\nok {4}GHDL +\d\.\d, .*$/);
    expect(exitCode).to.equal(0);
  });

  it("does not count Icarus and GHDL, unless Icarus is asked for", async () => {
    const PATH = scratchFolder();
    for (const name of ["verilator", "gtkwave", "g++", "perl"]) symlinkSync(findProgram(name), join(PATH, name));
    symlinkSync(findProgram("true"), join(PATH, "apt-get"));
    const doctor = (POSEDGE_SIMULATOR) => posedge(["doctor"], { env: { PATH, CXX: "", POSEDGE_SIMULATOR } });
    const { stdout, exitCode } = await doctor("");
    expect(stdout).to.match(
      /-- {4}GHDL +not found, and needed only for vhdl\(\)[^]*optional tools:\n.* iverilog ghdl$/,
    );
    expect([exitCode, (await doctor("icarus")).exitCode]).to.eql([0, 1]);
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
