import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { execa } from "execa";
import { PACKAGE } from "../../../../framework/rtl/package-files.js";
import { NODE } from "../../../support/commands.js";
import { project } from "../../../rtl/support.js";

describe("clang's precompiled header", () => {
  const { folder, write } = project({ "unit.cpp": "VerilatedContext* context;" });
  const env = { CXX: "clang++", POSEDGE_CACHE: join(folder, "cache") };
  /** Compiles with a copy of the package that is then removed, and says whether the precompiled header is kept. */
  const compileFrom = async (name) => {
    const copy = join(folder, name);
    for (const part of ["framework", "package.json"])
      cpSync(join(PACKAGE, part), join(copy, part), { recursive: true });
    symlinkSync(join(PACKAGE, "node_modules"), join(copy, "node_modules"));
    write({
      [`${name}/run.js`]: `
        import { compileWithPrelude, flagsOf } from "./framework/simulators/verilator/compile/runtime.ts";
        import { findToolchain } from "./framework/simulators/verilator/tools.ts";
        const tools = await findToolchain();
        await compileWithPrelude(tools, "-O0", [...flagsOf(tools), "-O0", "-fsyntax-only", "unit.cpp"]);`,
    });
    await execa(NODE[0], [...NODE.slice(1), join(copy, "run.js")], { cwd: folder, env });
    rmSync(copy, { recursive: true });
    return readdirSync(join(folder, "cache/v1/runtime")).some((entry) => entry.startsWith("prelude-O0"));
  };

  it("outlives the package that made it, and is dropped when it is spoilt", async () => {
    expect([await compileFrom("first"), await compileFrom("second")]).to.deep.equal([true, true]);
    const source = readdirSync(join(folder, "cache/v1/runtime")).find((entry) => /^prelude-[\da-f]+$/.test(entry));
    write({ [`cache/v1/runtime/${source}/prelude.h`]: "// Another size" });
    expect(await compileFrom("third")).to.equal(false);
  });
});
