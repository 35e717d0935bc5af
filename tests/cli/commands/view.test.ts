import { cpSync, readFileSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { cosim, simulate, verilog } from "posedge";
import { view } from "../../../framework/cli/commands/view.js";
import { findProgram } from "../../../framework/rtl/programs.js";
import { failureOf, logOf, scratchFolder } from "../../support/outcomes.js";
import { model, multiply, OPERANDS, OPERANDS_WITH_FAULT, rtl } from "../../waveform/mac.js";
import { POSEDGE, run } from "../../support/commands.js";

const HIGHLIGHT = 1;
const REPORT_SCRIPT = `
set out [open $env(REPORT) w]
puts $out [gtkwave::getDisplayedSignals]
puts $out "[gtkwave::getMarker] [gtkwave::getWindowStartTime] [gtkwave::getWindowEndTime]"
for {set i 0} {$i < [gtkwave::getTotalNumTraces]} {incr i} {
  puts $out "[gtkwave::getTraceNameFromIndex $i];[gtkwave::getTraceValueAtMarkerFromIndex $i];[gtkwave::getTraceFlagsFromIndex $i]"
}
close $out
gtkwave::/File/Quit
`;

/** With a key file of its own, xvfb-run has no folder to remove, which it can fail to do. */
const xvfb = () => ["xvfb-run", "-a", "-f", join(scratchFolder(), "key")];

/** Runs `posedge view` under Xvfb. The real GTKWave is given one more argument: a script that tells what it shows. */
async function viewUnderXvfb(cwd, ...args) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "report.tcl"), REPORT_SCRIPT);
  writeFileSync(join(folder, "gtkwave"), '#!/bin/sh\nexec "$GTKWAVE" -S "$REPORT.tcl" "$@"\n', { mode: 0o755 });
  const env = {
    PATH: folder + delimiter + process.env.PATH,
    GTKWAVE: findProgram("gtkwave"),
    REPORT: join(folder, "report"),
  };
  const { all, stdout, exitCode } = await run([...xvfb(), ...POSEDGE, "view", ...args], { cwd, env });
  expect(exitCode, all).to.equal(0);
  const [signals, times, ...traces] = readFileSync(env.REPORT, "utf8").trim().split("\n");
  const [marker, from, to] = times.split(" ").map(Number);
  const rows = traces.map((line) => line.split(";"));
  return {
    stdout,
    signals: signals.trim().split(" "),
    marker,
    from,
    to,
    rows: rows.map(([name, value]) => (value ? `${name} = ${value}` : name)),
    highlighted: rows.filter(([, , flags]) => flags & HIGHLIGHT).map(([name]) => name),
  };
}

describe("posedge view of SystemVerilog", () => {
  it("groups each interface, and shows the labels of enums after the files have been moved", async () => {
    const [made, cwd] = [scratchFolder(), scratchFolder()];
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut["s.tvalid"].value = 1;
      await dut.clk.cycles(3);
      throw new Error("Stop.");
    };
    const framer = verilog({ sources: ["tests/examples/framer/framer.sv"], top: "framer", optimize: false });
    await failureOf(simulate(framer, body, { waves: join(made, "waves", "run.vcd") }));
    renameSync(join(made, "waves"), join(cwd, "waves"));
    const { rows } = await viewUnderXvfb(cwd);
    expect(rows.join(", ")).to.contain("s, tvalid = 1, tlast = 0, tdata[7:0] = 00, tready = 0, s, m, ");
    expect(rows.slice(-3)).to.deep.equal(["states", "state[1:0] = MARK", "states"]);
  });
});

describe("posedge view", () => {
  const cwd = scratchFolder();
  const longRun = Array(250).fill(OPERANDS).flat();

  before(async () => {
    // The files are moved, as those from a CI job are.
    const made = scratchFolder();
    const named = (name, file) => ({ name, waves: join(made, `${file}.vcd`) });
    const wrongSum = async (dut, tb) => {
      await multiply(OPERANDS)(dut, tb);
      expect(dut.product.value).to.equal(1n);
      expect(dut.sum.toSigned()).to.equal(dut.a.toSigned());
    };
    const withNote = (dut, tb) => (tb.note("corner case"), multiply([...longRun, ...OPERANDS_WITH_FAULT])(dut, tb));
    await failureOf(simulate(model, wrongSum, named("mac sums", "1")));
    await failureOf(simulate(cosim(model, rtl), withNote, named("mac multiplies", "2 é")));
    await simulate(rtl, multiply(longRun), named("mac keeps going", "3"));
    cpSync(made, join(cwd, "waves"), { recursive: true });
    ["1", "2 é", "3"].forEach((file, index) => utimesSync(join(cwd, "waves", `${file}.vcd`), 1e9 + index, 1e9 + index));
  });

  it("finds the waveforms of a regression's shards", async () => {
    const other = scratchFolder();
    cpSync(join(cwd, "waves"), join(other, "waves/regress/run-1/shard-2"), { recursive: true });
    const { stdout, signals } = await viewUnderXvfb(other, "mac sums");
    expect(stdout).to.include("shard-2/1.vcd");
    expect(signals.join(" ")).to.include("sum");
  });

  it("opens GTKWave on the latest failure, a co-simulation, at its fault", async () => {
    const { stdout, signals, marker, from, to, rows, highlighted } = await viewUnderXvfb(cwd);
    expect(stdout).to.match(/^mac multiplies \(failed, /);
    expect(signals).to.deep.equal([
      ...["mac.rtl.clk", "mac.rtl.a[7:0]", "mac.rtl.b[7:0]", "mac.rtl.clear", "mac.mismatch"],
      ...["mac.model.product[15:0]", "mac.rtl.product[15:0]", "mac.model.sum[19:0]", "mac.rtl.sum[19:0]"],
      "testbench.note[1023:0]",
    ]);
    const sum = BigInt.asIntN(20, -10_017n * 251n);
    expect(rows).to.deep.equal([
      ...["clocks", "clk = 1", "clocks"],
      ...["inputs", "a[7:0] = 1", "b[7:0] = 1", "clear = 0", "inputs"],
      ...["outputs", "mismatch = 1", "product (model) = 16384", "product (rtl) = -16384"],
      ...[`sum (model) = ${sum}`, `sum (rtl) = ${sum}`, "outputs"],
      ...["testbench", "note = corner case", "testbench"],
    ]);
    expect(highlighted).to.deep.equal(["product (model)", "product (rtl)"]);
    expect(marker).to.equal(10_045_000);
    expect(marker - from).to.be.within(50_000, 150_000);
    expect(to - marker).to.be.within(1, 50_000);
  });

  it("highlights the output that a failed assertion read", async () => {
    const { marker, highlighted } = await viewUnderXvfb(cwd, "SUMS");
    expect({ marker, highlighted }).to.deep.equal({ marker: 35_000, highlighted: ["sum[19:0]"] });
  });

  it("fits the whole of a passing run in the window", async () => {
    const { marker, from, to, highlighted } = await viewUnderXvfb(cwd, "waves/3.gtkw");
    expect({ marker, from, highlighted }).to.deep.equal({ marker: -1, from: 0, highlighted: [] });
    expect(to).to.be.within(9_995_000, 12_000_000);
  });

  it("says so if the display refuses GTKWave", async () => {
    const withoutKey = ["env", "XAUTHORITY=/dev/null", "GDK_BACKEND=x11"];
    const { all, exitCode } = await run([...xvfb(), ...withoutKey, ...POSEDGE, "view"], {
      cwd,
      timeout: 60_000,
    });
    expect(all).to.include("GTKWave cannot open the display");
    expect(exitCode).to.equal(2);
  });

  for (const [what, test, changes, message, folder = cwd] of [
    ["there is no display", undefined, { DISPLAY: "", WAYLAND_DISPLAY: "" }, /2 é\.vcd\nThere is no display/],
    ["there is no GTKWave", undefined, { PATH: "" }, /2 é\.vcd\nGTKWave was not found on the PATH. Install it/],
    ["there is no such test", "mac sumz", {}, /neither a file nor a test in waves\/. Did you mean "mac sums"\?/],
    ["nothing has run", undefined, {}, /There are no waveforms in .*waves. Run a test first/, scratchFolder()],
  ]) {
    it(`says so if ${what}`, async () => {
      const [home, { env }] = [process.cwd(), process];
      process.chdir(folder);
      process.env = { ...env, ...changes };
      try {
        const lines = await logOf(async () => console.log((await failureOf(view(test))).message));
        expect(lines.join("\n")).to.match(message);
      } finally {
        process.env = env;
        process.chdir(home);
      }
    });
  }
});
