import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { execa } from "execa";
import { POSEDGE, run } from "../../support/commands.js";
import { moduleOf, project } from "../../rtl/support.js";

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
