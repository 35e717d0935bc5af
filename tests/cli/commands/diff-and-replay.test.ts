import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { simulate } from "posedge";
import { reportReplay } from "../../../framework/cli/commands/replay.js";
import { withPercentage } from "../../../framework/cli/wave-progress.js";
import { failureOf, logOf, scratchFolder } from "../../support/outcomes.js";
import { PARAMETERS, recordWithIcarus } from "../../waveform/icarus.js";
import { model, multiply, OPERANDS, OPERANDS_WITH_FAULT, source } from "../../waveform/mac.js";
import { POSEDGE, run } from "../../support/commands.js";
import { fileWith, scratchPath } from "../../waveform/support.js";

async function expectCommand(args, code, pattern, options = { cwd: scratchFolder() }) {
  const { all, exitCode } = await run([...POSEDGE, ...args], options);
  expect(all).to.match(pattern);
  expect(exitCode, all).to.equal(code);
}

describe("the waveform commands", () => {
  const settings = Object.entries(PARAMETERS).map(([name, value]) => `${name}=${value}`);
  const divider = ["--core", "lpm_divide", ...settings.flatMap((setting) => ["-P", setting])];
  let icarus, plain, corner;

  before(async () => {
    icarus = await recordWithIcarus();
    const record = async (operands) => (await simulate(model, multiply(operands), { waves: scratchPath() })).waves;
    [plain, corner] = [await record(OPERANDS), await record(OPERANDS_WITH_FAULT)];
  });

  describe("posedge replay", () => {
    it("passes on a core's model, and leaves a VCD that posedge diff finds the same as the recording", async () => {
      const waves = scratchPath();
      await expectCommand(
        ["replay", icarus, ...divider, "--waves", waves],
        0,
        /lpm_divide matches the recording up to [\d.]+[nu]s: \d+ values checked/,
      );
      const flags = ["--scope-a", "divider_tb.dut", "--scope-b", "lpm_divide", "--common", "--ignore-unknown"];
      await expectCommand(["diff", icarus, waves, ...flags], 0, /Compared 7 signals from 0ns to 1us: no difference/);
    });

    it("passes on a core's RTL", async () => {
      const flags = { core: "lpm_divide", param: settings, rtl: true, waves: false };
      const lines = await logOf(async () => expect(await reportReplay(icarus, [], flags)).to.equal(true));
      expect(lines.at(-1)).to.include("lpm_divide matches");
    });

    it("exits with 1 for other parameters", () =>
      expectCommand(
        ["replay", icarus, ...divider, "-P", "lpm_pipeline=1"],
        1,
        /^Mismatch on [^]*Waveform: .*waves\/replay-of-icarus/,
      ));

    it("finds a fault in the user's RTL", () =>
      expectCommand(["replay", corner, source, "--top", "mac", "--no-waves"], 1, /^Mismatch on product at 45ns/, {}));

    it("takes the user's model, and the flags that bind its ports", () => {
      const module = `${fileURLToPath(new URL("../../waveform/mac.ts", import.meta.url))}#model`;
      const renamed = fileWith(readFileSync(corner, "utf8").replace(" clk ", " phi "));
      const flags = ["--map", "clk=phi", "--clock", "clk", "--ignore", "sum", "--check", "edges", "--from", "10ns"];
      return expectCommand(
        ["replay", renamed, "--model", module, ...flags],
        0,
        /Outputs not checked: sum\n[^]*: 5 values checked/,
      );
    });

    it("exits with 2 for a recording that is cut off", () =>
      expectCommand(["replay", fileWith(`${readFileSync(icarus)}b10`), ...divider], 2, /cut off.*--allow-cut-off/));

    for (const [flags, message] of [
      [{}, "Name one design"],
      [{ core: "lpm_divide", top: "mac" }, "Name one design"],
      [{ top: "mac", rtl: true }, "it needs --core"],
      [{ core: "lpm_divid" }, 'Did you mean "lpm_divide"'],
      [{ core: "lpm_divide" }, "Are its parameters those of the recording"],
      [{ core: "lpm_divide", map: ["clock"] }, "--map takes PORT=SIGNAL"],
    ]) {
      it(`refuses ${JSON.stringify(flags)}`, async () => {
        expect((await failureOf(reportReplay(icarus, [], flags))).message).to.include(message);
      });
    }
  });

  describe("posedge diff", () => {
    it("exits with 1 for a difference", () =>
      expectCommand(["diff", plain, corner], 1, /^35ns: mac.a is 255 \(0xff\) against 128 \(0x80\)\n/));
    it("exits with 2 for a missing file", () =>
      expectCommand(["diff", plain, "absent.vcd"], 2, /^posedge: Cannot read absent.vcd/));
  });

  it("show the progress of a long job on a terminal only", async () => {
    const { isTTY, write } = process.stderr;
    const { TERM = "" } = process.env;
    process.env.TERM = "xterm";
    const outputOn = async (isTerminal) => {
      let output = "";
      Object.assign(process.stderr, { isTTY: isTerminal, write: (text) => (output += text) });
      await withPercentage("Comparing", async (onProgress) => {
        onProgress(0.1);
        await new Promise((resolve) => setTimeout(resolve, 600));
        onProgress(0.5);
      }).finally(() => Object.assign(process.stderr, { isTTY, write }));
      return output;
    };
    const outputs = [await outputOn(true), await outputOn(false)];
    process.env.TERM = TERM;
    expect(outputs).to.deep.equal(["\r\x1b[KComparing 50%\r\x1b[K", ""]);
  });
});
