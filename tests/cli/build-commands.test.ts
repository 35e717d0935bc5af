import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Command } from "commander";
import { execa } from "execa";
import { addDesignFlags, verilogOptionsOf } from "../../framework/cli/design-flags.js";
import { POSEDGE, run } from "../support/commands.js";
import { moduleOf, project } from "../verilator/build/support.js";

const posedge = async (args, env = {}) => (await run([...POSEDGE, ...args], { env, reject: true })).stdout;

describe("posedge cores", () => {
  it("names the cores", async () => {
    expect((await posedge(["cores"])).split("\n"))
      .to.include.members(["lpm_counter", "altmult_add"])
      .and.not.include("common");
  });

  it("prints a file list with which plain Verilator finds all that a core needs", async () => {
    const list = await posedge(["cores", "--filelist"]);
    const { folder } = project({ "top.v": moduleOf(1, "lpm_counter c(); lpm_divide d();"), "cores.f": list });
    const lint = (...args) =>
      execa("verilator", ["--lint-only", "-Wno-fatal", "--top-module", "top", "top.v", ...args], {
        cwd: folder,
        reject: false,
      });
    expect((await lint(...list.split("\n"))).exitCode).to.equal(0);
    expect((await lint()).exitCode).not.to.equal(0);
  });
});

describe("posedge clean", () => {
  const entry = "0123456789abcdef01234567";

  it("removes what posedge made, and nothing else in the folder", async () => {
    const theirs = ["notes.txt", "v1/tools/mine.sh", "v1/scratch/ideas/a.txt", "v1/other/b.txt"];
    const ours = [
      `v1/programs/${entry}/design`,
      `v1/runtime/prelude-O2-${entry}/prelude.h`,
      "v1/scratch/build-a1B2c3/x",
    ];
    const { folder } = project(Object.fromEntries([...theirs, ...ours].map((path) => [path, Buffer.alloc(1e6)])));
    expect(await posedge(["clean"], { POSEDGE_CACHE: folder })).to.match(/^Removed 3\.\d MB from /);
    expect(theirs.filter((path) => existsSync(join(folder, path)))).to.deep.equal(theirs);
    expect(readdirSync(join(folder, "v1"))).to.have.members(["tools", "scratch", "other"]);
    expect(readdirSync(join(folder, "v1/scratch"))).to.deep.equal(["ideas"]);
    expect(await posedge(["clean"], { POSEDGE_CACHE: folder })).to.include("There is nothing of posedge's");
  });
});

describe("the flags that describe a design", () => {
  const optionsOf = (...args) =>
    verilogOptionsOf(["a.v"], addDesignFlags(new Command()).parse(args, { from: "user" }).opts());
  const valueOf = (text) => optionsOf("--top", "t", "-P", `P=${text}`).parameters.P;

  it("become the options of verilog()", () => {
    expect(
      optionsOf("--top", "t", "-f", "a.f", "-Iinc", "-I", "b", "-DA", "-D", "B=x=1", "--flag=-Wall"),
    ).to.deep.equal({
      sources: ["a.v"],
      top: "t",
      fileLists: ["a.f"],
      includeDirs: ["inc", "b"],
      defines: { A: true, B: "x=1" },
      parameters: {},
      flags: ["-Wall"],
    });
  });

  it("take a parameter as a number where it is one, and otherwise as a string", () => {
    const texts = ["1_000", "-3", "0xff", "8'hFF", "8'shff", "'b101", "4'd9", "1.5", "ON", '"12"', "a_b"];
    expect(texts.map(valueOf)).to.deep.equal([1000n, -3n, 255n, 255n, -1n, 5n, 9n, 1.5, "ON", "12", "a_b"]);
  });

  it("refuse what cannot be meant", () => {
    expect(() => optionsOf()).to.throw("--top");
    expect(() => optionsOf("--top", "t", "-P", "W")).to.throw("--param W has no value");
    expect(() => valueOf("4'hff")).to.throw("does not fit in 4 bits");
    expect(() => valueOf("4'bx")).to.throw("without x or z");
  });
});
