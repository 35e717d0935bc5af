import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { verilog } from "posedge";
import { moduleOf, project, withEnvironment } from "../../../rtl/support.js";

describe("a design that cannot be built", () => {
  const { folder, write, refusal } = project({ "rtl/fir.v": moduleOf(1, "", "fir"), "a.vhd": "" });
  const refusalOf = (text, options = {}, file = "top.v") => {
    write({ [file]: text });
    return refusal({ sources: [file], ...options });
  };

  it("says how to install a Verilator that is missing", async () => {
    const message = await withEnvironment({ PATH: folder }, () => refusal({ sources: ["rtl/fir.v"] }));
    expect(message).to.match(/^Verilator was not found on the PATH.*apt install verilator/);
  });

  it("says that a Verilator is too old, or broken", async () => {
    const environment = { PATH: `${join(folder, "bin")}:${process.env.PATH}`, POSEDGE_CACHE: join(folder, "cache") };
    const refusalWith = (script) => {
      write({ "bin/verilator": `#!/bin/sh\n${script}` });
      chmodSync(join(folder, "bin/verilator"), 0o755);
      return withEnvironment(environment, () => refusal({ sources: ["rtl/fir.v"] }));
    };
    expect(await refusalWith("echo Verilator 4.038 2020-07-11")).to.match(/needs Verilator 5\.006 or later.*4\.038/);
    expect(await refusalWith("echo no libc >&2; exit 1")).to.include("bin/verilator does not work: no libc");
  });

  it("names a missing source, with a likely spelling or where paths start", async () => {
    expect(await refusal({ sources: ["rtl/fri.v"] })).to.equal(
      'The source rtl/fri.v does not exist. Did you mean "fir.v"?',
    );
    expect(await refusal({ sources: ["src/x.v"] })).to.equal(
      `The source src/x.v does not exist. Relative paths start at ${folder}.`,
    );
    expect(await refusal({ sources: ["rtl"] })).to.equal("The source rtl is a folder, not a file.");
    expect(await refusal({ sources: ["rtl/*.v"] })).to.include("Wildcards are not expanded");
    expect(await refusal({ sources: ["a.vhd"] })).to.include("a.vhd is VHDL");
    expect(await refusal({ includeDirs: ["rlt"] })).to.match(/^The folder rlt does not exist/);
  });

  it("suggests a top", async () => {
    expect(await refusal({ sources: ["rtl/fir.v"], top: "FIR" })).to.equal(
      'The top module "FIR" is not in the sources. Did you mean "fir"?',
    );
    expect(await refusalOf(`\`ifdef A\n${moduleOf(1)}\`endif`)).to.include("a macro hides it");
    expect(await refusalOf("// module top")).to.include("They declare no module at all.");
    expect(await refusal({ top: "lpm_mul" })).to.match(/^There are no sources.*Did you mean "lpm_mult"\?$/);
  });

  it("gives the file, the line and the text of a syntax error", async () => {
    const lines = (await refusalOf("module top(output y);\n  assign y = 1\nendmodule")).split("\n");
    expect(lines[1]).to.match(/^top\.v:3: syntax error, unexpected endmodule/);
    expect(lines[2]).to.equal("    3 | endmodule");
    expect(lines.filter((line) => !line.includes("a newer Verilator"))).to.have.lengthOf(5);
  });

  for (const [cause, text, ...parts] of [
    ["an include", '\n`include "no.vh"\n' + moduleOf("`X"), "top.v:2: Cannot find include file", "includeDirs"],
    ["a macro", moduleOf("`X"), "top.v:3: Define or directive not defined: '`X'", "Set it in defines"],
    ["a module", moduleOf(1, "tops t();"), "top.v:2: The module tops is not in the sources", 'Did you mean "top"?'],
    [
      "a vendor's module",
      moduleOf(1, "altlvds_rx a(), b();"),
      "top.v:2: The module altlvds_rx",
      "Add a model of your own",
    ],
    ["a package", moduleOf(1, "import types::*;"), "top.v:2:", "Add the file of the package types to sources"],
  ]) {
    it(`says how to supply ${cause}`, async () => {
      const message = await refusalOf(text);
      for (const part of parts) expect(message).to.include(part);
      expect(message.match(/top\.v:/g)).to.have.lengthOf(1);
    });
  }

  it("says that a package must come first, where Verilator minds", async () => {
    const { output } = project({
      "top.v": moduleOf(1, "types::t a;"),
      "types.sv": "package types; typedef logic t; endpackage",
    });
    const outcome = await output({ sources: ["top.v", "types.sv"] }).then(String, (error) => error.message);
    expect(outcome).to.match(/^1$|List types\.sv before the files that use the package types\.$/);
  });

  it("says how to read a name that SystemVerilog has taken, and that works", async () => {
    const text = moduleOf("bit", "wire bit = 1;");
    expect(await refusalOf(text))
      .to.include('"bit" is a keyword of SystemVerilog')
      .and.include('"+1364-2005ext+v"');
    expect(await project({ "top.v": text }).output({ sources: ["top.v"], flags: ["+1364-2005ext+v"] })).to.equal(1n);
  });

  for (const call of ['$error("W is %0d", W)', '$fatal(1, "W is %0d", W)']) {
    it(`stops at ${call.slice(0, 6)} during elaboration`, async () => {
      const text = `module top #(W = 1) (output y);\nif (W > 8) ${call};\nendmodule`;
      expect(await refusalOf(text, { parameters: { W: 9 } }, "top.sv")).to.match(/top\.sv:2: W is +9/);
    });
  }

  it("words the rule that a core's parameter breaks", async () => {
    const text = moduleOf(1, "lpm_divide #(.lpm_widthn(4), .lpm_widthd(4), .lpm_pipeline(5)) d();");
    expect(await refusalOf(text)).to.equal(
      "lpm_divide: lpm_pipeline must be 0 to lpm_widthn. It is instantiated at top.v:2.",
    );
  });

  it("gives the line of a file list that is at fault", async () => {
    const listRefusal = (text) => refusalOf(`/*\n*/ rtl/fir.v\n${text}`, {}, "all.f");
    expect(await listRefusal("gone.v")).to.match(/^all\.f:3: The source gone\.v does not exist/);
    expect(await listRefusal("$POSEDGE_UNSET/a.v")).to.equal(
      "all.f:3: The environment variable POSEDGE_UNSET is not set.",
    );
    expect(await listRefusal("-f ./all.f")).to.equal("all.f:3: The file list ./all.f includes itself.");
    expect(await listRefusal('"a b.v')).to.equal('all.f:3: The quote in "a is not closed.');
    expect(await listRefusal("-y")).to.equal("all.f:3: -y needs a value after it.");
    expect(await listRefusal("--binary")).to.match(/^all\.f:3: Verilator cannot be given --binary\./);
  });

  it("refuses flags that would break the harness, and those that Verilator does not know", async () => {
    const flagRefusal = (...flags) => refusal({ sources: ["rtl/fir.v"], top: "fir", flags });
    expect(await flagRefusal("-GW=3")).to.equal("Verilator cannot be given -GW=3. Use the parameters option.");
    for (const flag of ["--trace-fst", "-threads", "--Mdir", "--lint-only", "--timescale-override", "--sc"]) {
      expect(await flagRefusal(flag)).to.include(`Verilator cannot be given ${flag}. `);
    }
    expect(await flagRefusal("--no-such")).to.match(/Invalid option: --no-such[^]*in flags and in the file lists/);
  });
});

describe("verilog()", () => {
  for (const [options, complaint] of [
    [{ source: [] }, 'has no option "source". Did you mean "sources"?'],
    [{ sources: "a.v" }, 'sources must be an array of paths, not "a.v"'],
    [{ sources: ["a.v", undefined] }, "sources[1] must be a string that is not empty, not undefined"],
    [{ defines: ["A"] }, "defines must be an object such as { WIDTH: 8 }, not an array"],
    [{ defines: { "A B": 1 } }, 'must be a Verilog identifier, not "A B"'],
    [{ defines: { A: "1\n2" } }, "defines.A must be one line of text"],
    [{ defines: { A: NaN } }, "not NaN"],
    [{ plusargs: ["verbose"] }, 'plusargs[0] must be of the form "+name"'],
    [{ powerUp: true }, 'powerUp must be "zero" or "random", not true'],
    [{ traceDepth: -1 }, "traceDepth must be a whole number of levels, not -1"],
    [{ lint: "yes" }, 'lint must be true or false, not "yes"'],
  ]) {
    it(`refuses at once: ${complaint}`, () => {
      expect(() => verilog({ top: "top", ...options })).to.throw(TypeError, complaint);
    });
  }
});
