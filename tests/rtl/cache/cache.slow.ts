import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { execa, execaSync } from "execa";
import { simulate } from "posedge";
import { cacheFolder, noteGrowth, sizeOf } from "../../../framework/rtl/cache/cache.js";
import { entryOf as homeOf } from "../../../framework/simulators/verilator/build.js";
import { PACKAGE } from "../../../framework/rtl/package-files.js";
import { projectOf } from "../../../framework/simulators/verilator/project.js";
import { findToolchain } from "../../../framework/simulators/verilator/tools.js";
import { scratchFolder } from "../../support/outcomes.js";
import { NODE } from "../../support/commands.js";
import { moduleOf, outputOf, project, toolsRunBy, withEnvironment } from "../support.js";

// Most designs here come to one of a few constants, so that they share their programs.
const sources = ["top.v"];

describe("the build cache", () => {
  it("runs no tool for a design that it has, even if its file is saved again", async () => {
    const { output, write } = project({ "top.v": moduleOf(1) });
    expect(await toolsRunBy(() => output({ sources }))).to.include("verilator");
    write({ "top.v": moduleOf(1) });
    expect(await toolsRunBy(async () => expect(await output({ sources })).to.equal(1n))).to.be.empty;
  });

  it("leaves no listener that would keep a signal from ending a busy loop", async () => {
    const script = `import { whileLocked } from "${PACKAGE}/framework/rtl/cache/cache.ts";
      await whileLocked("${scratchFolder()}/entry", async () => {});
      console.log(process.listenerCount("SIGINT") + process.listenerCount("SIGTERM"));`;
    expect((await execa(NODE[0], [...NODE.slice(1), "--input-type=module", "-e", script])).stdout).to.equal("0");
  });

  it("sees an edit that keeps a file's size and time, and keeps the build from before it", async () => {
    const { folder, output, write } = project({});
    const outputWith = (value) => {
      write({ "top.v": moduleOf(value) });
      utimesSync(join(folder, "top.v"), 1e9, 1e9);
      return output({ sources });
    };
    expect([await outputWith(1), await outputWith(2)]).to.deep.equal([1n, 2n]);
    expect(await toolsRunBy(async () => expect(await outputWith(1)).to.equal(1n))).to.be.empty;
  });

  it("compiles nothing after an edit to a comment", async () => {
    const { output, write } = project({ "top.v": moduleOf(1) });
    await output({ sources });
    write({ "top.v": moduleOf(1, "// A remark") });
    expect(await toolsRunBy(() => output({ sources }))).to.deep.equal(["verilator"]);
  });

  it("compiles a new design without parsing Verilator's headers", async () => {
    const { output } = project({ "top.v": moduleOf(Date.now() % 1e9) });
    const headers = [];
    const listHeaders = (_, { spawnargs: [compiler, ...args] }) => {
      if (!args.some((arg) => /unit\d+\.cpp$/.test(arg))) return;
      headers.push(execaSync(compiler, [...args.slice(0, args.indexOf("-o")), "-fsyntax-only", "-H"]).stderr);
    };
    await toolsRunBy(() => output({ sources, traceDepth: 1, optimize: true }), listHeaders);
    expect(headers).to.have.lengthOf(2);
    for (const list of headers)
      expect(list)
        .to.include("readmem.h")
        .and.not.match(/^x |^\.+ .*verilatedos\.h/m);
  });

  it("sees a change to an included file, and a new file that is found ahead of it", async () => {
    const { folder, output, write } = project({
      "top.v": '`include "sub/v.vh"\n' + moduleOf("`V"),
      "all.f": "+incdir+first+second top.v",
      "second/sub/v.vh": "`define V 1",
    });
    const run = () => output({ sources: ["all.f"] });
    expect(await run()).to.equal(1n);
    write({ "second/sub/v.vh": "`define V 2" });
    expect(await run()).to.equal(2n);
    write({ "first/sub/v.vh": "`define V 1" });
    expect(await run()).to.equal(1n);
    rmSync(join(folder, "first"), { recursive: true });
    write({ "second/sub/other.vh": "" });
    expect(await toolsRunBy(async () => expect(await run()).to.equal(2n))).to.be.empty;
  });

  it("sees a new module that takes the place of one of our cores", async () => {
    const instance = "wire [31:0] r; lpm_mult #(.lpm_widthp(32)) m(.dataa(1'b1), .datab(1'b1), .result(r));";
    const { output, write } = project({ "top.v": moduleOf("r", instance), "lib/README": "" });
    const run = () => output({ sources, flags: ["-y", "lib"] });
    expect(await run()).to.equal(1n);
    write({
      "lib/lpm_mult.sv":
        "module lpm_mult #(lpm_widthp = 1) (input dataa, datab, output [31:0] result); assign result = 2; endmodule",
    });
    expect(await run()).to.equal(2n);
  });

  it("follows an include that leaves a linked folder by ..", async () => {
    const { folder, output, write } = project({
      "lib/hdl/top.v": '`include "../v.vh"\n' + moduleOf("`V"),
      "lib/v.vh": "`define V 1",
    });
    symlinkSync("lib/hdl", join(folder, "hdl"));
    const run = (source = "hdl/top.v") => output({ sources: [source] });
    expect(await run()).to.equal(1n);
    write({ "lib/v.vh": "`define V 2", "v.vh": "`define V 1" });
    expect([await run(), await run("hdl/../hdl/top.v")]).to.deep.equal([2n, 2n]);
  });

  it("builds from the options as they were when the design was declared", async () => {
    const { design } = project({ "top.v": "module top #(A = 0) (output [31:0] y); assign y = A + `B; endmodule" });
    const options = { sources: ["top.v"], parameters: { A: 1 }, defines: { B: 1 }, flags: [] };
    const declared = design(options);
    options.parameters.A = options.defines.B = 5;
    options.sources.push("gone.v");
    options.flags.push("--binary");
    expect(await outputOf(declared)).to.equal(2n);
  });

  it("sees a change to a nested file list", async () => {
    const { output, write } = project({ "1.v": moduleOf(1), "2.v": moduleOf(2), "a.f": "-f b.f", "b.f": "1.v" });
    expect(await output({ sources: ["a.f"] })).to.equal(1n);
    write({ "b.f": "2.v" });
    expect(await output({ sources: ["a.f"] })).to.equal(2n);
  });

  it("has an entry for each top, parameter, macro, flag, folder and toolchain", async () => {
    const { folder } = project({ "top.v": "", "inner/top.v": "" });
    const tools = await findToolchain();
    const entryOf = (options, toolchain = tools, cwd = folder) =>
      homeOf(projectOf(toolchain, { top: "top", sources, ...options }, cwd));
    const entries = [
      ...[{}, { top: "b" }, { defines: { A: 1 } }, { flags: ["-O3"] }, { includeDirs: ["inner"] }, { connect: [] }].map(
        (options) => entryOf(options),
      ),
      ...[{ traceDepth: 1 }, { optimize: false }, { lineCoverage: true }].map((options) => entryOf(options)),
      ...[1, 2, "1", 2n ** 70n, `${2n ** 70n}`].map((P) => entryOf({ parameters: { P } })),
      entryOf({}, { ...tools, identity: "upgraded" }),
      entryOf({}, tools, join(folder, "inner")),
    ];
    expect(new Set(entries).size).to.equal(entries.length);
  });

  it("has another entry once posedge's own wrapping code changes", async () => {
    const copy = scratchFolder();
    for (const name of ["framework/rtl", "framework/simulators", "package.json"]) {
      cpSync(join(PACKAGE, name), join(copy, name), { recursive: true });
    }
    cpSync(join(PACKAGE, "node_modules/signal-exit"), join(copy, "node_modules/signal-exit"), { recursive: true });
    cpSync(join(PACKAGE, "node_modules/fastest-levenshtein"), join(copy, "node_modules/fastest-levenshtein"), {
      recursive: true,
    });
    cpSync(join(PACKAGE, "framework/kernel/errors.ts"), join(copy, "framework/kernel/errors.ts"));
    const digestAs = async (name) => (await import(`${copy}/framework/rtl/package-files.ts?${name}.ts`)).CODE_DIGEST;
    const before = await digestAs("before");
    expect(await digestAs("again")).to.equal(before);
    writeFileSync(join(copy, "framework/simulators/verilator/wrap/wrap.ts"), "\n", { flag: "a" });
    expect(await digestAs("after")).not.to.equal(before);
  });

  for (const edited of ["top.v", "v.vh"]) {
    it(`is right when ${edited} changes as Verilator ends`, async () => {
      const textOf = (value) => (edited === "v.vh" ? `\`define V ${value}` : moduleOf(value));
      const { output, write } = project({ "top.v": '`include "v.vh"\n' + moduleOf("`V"), [edited]: textOf(1) });
      let edits = 0;
      const editOnce = (_, child) => {
        if (child.spawnargs.some((arg) => arg.endsWith("/model")) && edits++ === 0) {
          child.once("exit", () => write({ [edited]: textOf(2) }));
        }
      };
      await toolsRunBy(() => output({ sources }), editOnce);
      expect(edits).to.be.above(0);
      expect(await output({ sources })).to.equal(2n);
      write({ [edited]: textOf(1) });
      expect(await output({ sources })).to.equal(1n);
    });
  }

  it("gives up on a file that never stops changing", async () => {
    const { refusal, write } = project({ "top.v": moduleOf(1) });
    let edits = 0;
    const edit = (_, child) => child.once("exit", () => write({ "top.v": moduleOf(1, `// ${edits++}`) }));
    await toolsRunBy(async () => expect(await refusal({ sources })).to.include("top.v keeps changing"), edit);
  });

  it("shares a core's build between working directories, where no stray file stands in for it", async () => {
    const run = (files) => {
      const design = project(files).design({ top: "lpm_compare" });
      return simulate(design, (dut) => expect(dut.aeb.width).to.equal(1), { waves: false });
    };
    await run({});
    expect(await toolsRunBy(() => run({ "lpm_compare.v": "not Verilog" }))).to.be.empty;
  });
});

describe("a cache of its own", () => {
  const root = join(scratchFolder(), "my cache é");
  const cache = join(root, "v1");
  const inCache = (action, more = {}) => withEnvironment({ POSEDGE_CACHE: root, ...more }, action);
  const entries = (kind) => readdirSync(join(cache, kind)).map((name) => join(cache, kind, name));
  const script = `import { simulate, verilog } from "posedge";
    const design = verilog({ sources: ["top.v"], top: "top", optimize: false, traceDepth: 0 });
    await simulate(design, (dut, tb) => tb.wait("1ns").then(() => console.log(dut.y.toNumber())), { waves: false });`;
  const start = (cwd, first = "") =>
    execa(NODE[0], [...NODE.slice(1), "--input-type=module", "-e", first + script], {
      cwd,
      env: { POSEDGE_CACHE: root },
      reject: false,
    });

  // It borrows the compiled runtime, which takes long to make.
  before(async () => {
    const since = Date.now() - 1000;
    await project({ "top.v": moduleOf(Date.now() % 1e9) }).output({ sources });
    const runtime = join(cacheFolder(), "runtime");
    for (const entry of readdirSync(runtime).filter((name) => !name.endsWith(".lock"))) {
      if (statSync(join(runtime, entry)).mtimeMs >= since)
        cpSync(join(runtime, entry), join(cache, "runtime", entry), { recursive: true });
    }
  });

  it("builds once for several runs at the same time", async () => {
    const { folder, output } = project({ "top.v": moduleOf(1) });
    let others;
    let verilations = 0;
    const count = (tool) => (verilations += tool === "verilator");
    const results = await inCache(async () => {
      others = [start(folder), start(folder)];
      let values;
      await toolsRunBy(async () => (values = await Promise.all([1, 2, 3].map(() => output({ sources })))), count);
      return values;
    });
    expect(results).to.deep.equal([1n, 1n, 1n]);
    expect((await Promise.all(others)).map(({ stdout }) => stdout)).to.deep.equal(["1", "1"]);
    let alone = 0;
    await inCache(() =>
      toolsRunBy(
        () => project({ "top.v": moduleOf(1) }).output({ sources }),
        (tool) => (alone += tool === "verilator"),
      ),
    );
    expect(verilations).to.be.at.most(alone);
    expect(entries("programs")).to.have.lengthOf(1);
    expect(entries("scratch")).to.be.empty;
  });

  it("recovers from a build that was killed, and later sweeps up after it", async () => {
    const { folder, output } = project({ "top.v": moduleOf(2) });
    const dieAtLink = `import { subscribe } from "node:diagnostics_channel";
      subscribe("child_process", ({ process: child }) => child.once("spawn", () => {
        if (child.spawnargs.includes("-s")) child.once("exit", () => process.kill(process.pid, "SIGKILL"));
      }));`;
    expect((await start(folder, dieAtLink)).signal).to.equal("SIGKILL");
    const left = [
      ...entries("scratch"),
      ...[...entries("designs"), ...entries("programs")].filter((path) => path.endsWith(".lock")),
    ];
    expect(left).to.have.lengthOf(4);
    // A day passes.
    for (const path of left) utimesSync(path, 0, Date.now() / 1000 - 86_400);
    expect(await inCache(() => output({ sources }))).to.equal(2n);
    expect(left.filter(existsSync)).to.be.empty;
  });

  it("mends entries that were damaged", async () => {
    const { output } = project({ "top.v": moduleOf(1) });
    await inCache(() => output({ sources }));
    for (const entry of entries("programs")) writeFileSync(join(entry, "design"), "");
    expect(await inCache(() => output({ sources }))).to.equal(1n);
    for (const entry of entries("designs"))
      for (const name of readdirSync(entry)) writeFileSync(join(entry, name), "{");
    expect(await inCache(() => output({ sources }))).to.equal(1n);
  });

  it("stays under its limit by dropping what was used longest ago, and nothing that is not ours", async () => {
    const limit = sizeOf(cache) + 45e6;
    const fillers = [1, 2, 3].map((days) => {
      const entry = join(cache, "programs", `${days}`.repeat(24));
      mkdirSync(entry);
      writeFileSync(join(entry, "design"), Buffer.alloc(days === 1 ? 1e6 : 40e6));
      utimesSync(entry, 0, Date.now() / 1000 - days * 86_400);
      return entry;
    });
    const stranger = join(cache, "programs", "notes.txt");
    writeFileSync(stranger, "mine");
    utimesSync(stranger, 0, 0);
    await inCache(() => noteGrowth(sizeOf(cache)));
    await inCache(() => project({ "top.v": moduleOf(1) }).output({ sources }), { POSEDGE_CACHE_MB: `${limit / 1e6}` });
    expect([...fillers, stranger].map(existsSync)).to.deep.equal([true, false, false, true]);
    expect(sizeOf(cache)).to.be.below(limit);
  });

  it("says what to do when it cannot be written, or its limit is no number", async () => {
    const { folder, refusal } = project({ "top.v": moduleOf(1) });
    const message = await withEnvironment({ POSEDGE_CACHE: join(folder, "top.v") }, () => refusal({ sources }));
    expect(message).to.match(/^Cannot write to the build cache: .*Set POSEDGE_CACHE/);
    expect(await inCache(() => refusal({ sources }), { POSEDGE_CACHE_MB: "2G" })).to.include(
      "POSEDGE_CACHE_MB must be a number",
    );
  });
});
