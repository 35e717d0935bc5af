import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { simulate } from "posedge";
import { withJob } from "../../../framework/simulators/verilator/translate/with-job.js";
import { failureOf, logOf } from "../../support/outcomes.js";
import { moduleOf, project } from "../support.js";

const GBK = "\xd6\xd0\xce\xc4\xd7\xa2\xca\xcd";
const windows = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`);
const legacy = (text) => Buffer.from(`// caf\xe9 ${GBK}\r\n/* ${GBK} */ ${text}\r\n\x1a`, "latin1");
const utf16 = (text) => Buffer.from(`\ufeff// 上 has the byte of a line feed\n${text}`, "utf16le");

const contentsOf = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => {
    const stats = statSync(join(folder, name));
    return [name, stats.mtimeMs, stats.isFile() && readFileSync(join(folder, name), "hex")];
  });

describe("files as people save them", () => {
  const saved = project(
    {
      "file lists/été.f": windows('+incdir+"mes entêtes"\n"$$ rtl/le haut%s.v"\n-F "file lists/legacy.f"\n'),
      "file lists/legacy.f": legacy("../$$ rtl/caf\xe9 one.v\r\n..\\more\\utf16.f"),
      "more/utf16.f": utf16("more/utf16.v more/mac.v -y 'ma bibliothèque'"),
      "mes entêtes/a b.vh": windows("`define A \\\n  1\n"),
      "$$ rtl/beside é.vh": legacy("`define B 2"),
      "$$ rtl/café one.v": legacy(moduleOf(3, "", "latin")),
      "more/utf16.v": utf16(moduleOf(4, "", "wide")),
      "more/mac.v": `// Classic Mac OS\n${moduleOf(5, "", "mac")}`.replaceAll("\n", "\r"),
      "ma bibliothèque/found.v": windows(moduleOf(6, "", "found")),
      "$$ rtl/données 1.hex": windows("7"),
      "$$ rtl/le haut%s.v": windows(`\`include "a b.vh"
        \`include "beside é.vh"
        module top(input fail, output [31:0] y);
          wire [31:0] c, d, e, f;
          reg [3:0] rom[0:0];
          latin l(c); wide w(d); mac m(e); found n(f);
          initial $readmemh("données 1.hex", rom);
          assign y = {4'(\`A), 4'(\`B), c[3:0], d[3:0], e[3:0], f[3:0], rom[0]};
          always @(posedge fail) if (fail) $error("in %s", \`__FILE__);
        endmodule\n`),
    },
    "Mon projet (été)",
  );
  const options = { fileLists: ["file lists/été.f"] };

  it("build and run, and are left as they were", async () => {
    const before = contentsOf(saved.folder);
    expect(await saved.output(options)).to.equal(0x1234567n);
    expect(contentsOf(saved.folder)).to.deep.equal(before);
  });

  it("keep their names and lines in the RTL's own errors", async () => {
    const body = async (dut, tb) => {
      await tb.wait("1ns");
      dut.fail.value = 1;
      await tb.wait("1ns");
    };
    let message;
    await logOf(async () => ({ message } = await failureOf(simulate(saved.design(options), body, { waves: false }))));
    expect(message).to.include("in $$ rtl/le haut%s.v:9 (top): in $$ rtl/le haut%s.v");
  });

  it("keep their names and lines in a syntax error", async () => {
    const { refusal } = project({
      "é b/c d.v": windows("\n\nmodule top(;"),
      "includes.v": '`include "e f.vh"',
      "é b/e f.vh": "\nmodule top(;",
    });
    expect(await refusal({ sources: ["é b/c d.v"] })).to.include("\né b/c d.v:3: syntax error");
    expect(await refusal({ sources: ["includes.v"], includeDirs: ["é b"] })).to.include("\né b/e f.vh:2: syntax error");
  });

  it("may be in UTF-16 or end their lines with CR where they are included or searched for", async () => {
    const { output } = project({
      "rtl/top.v":
        '`include "a.vh"\n`ifdef NEVER\n`include "c.vh"\n`endif\n' +
        moduleOf("`A + `B + c", "wire [31:0] c; found f(c);"),
      "rtl/a.vh": utf16('`define A 1\n`include "b.vh"\n'),
      "inc/b.vh": "// Settings\r`define B 4\r",
      "inc/c.vh": utf16(""),
      "inc/found.v": utf16(moduleOf(7, "", "found")),
    });
    expect(await output({ sources: ["rtl/top.v"], includeDirs: ["inc"] })).to.equal(12n);
  });

  it("are refused where Verilator would silently skip their text", async () => {
    const { refusal } = project({ "top.v": "`include `FILE\n" + moduleOf(1), "a.vh": "// Settings\r`define FAST\r" });
    const message = await refusal({ sources: ["top.v"], defines: { FILE: '"a.vh"' } });
    expect(message).to.match(/^a\.vh .* CR alone.* Save it as UTF-8/);
  });
});

describe("a file that posedge mends for Verilator", () => {
  const { folder } = project({
    "my rtl/top.v": '`include "../inc/a.vh"\nmodule top; listed l(); found f(); endmodule',
    "my rtl/listed.v": "module listed; endmodule",
    "my lib/found.v": "module found; endmodule",
    "inc/a.vh": "",
  });
  const options = { top: "top", sources: ["my rtl/top.v", "my rtl/listed.v"], flags: ["-y", "my lib"] };

  for (const name of ["my rtl/listed.v", "my lib/found.v", "my rtl/../inc/a.vh"]) {
    it(`is read in place of ${name}, under its name`, async () => {
      const mend = async (job) => {
        await job.verilate(join(job.scratch, "before"), ["--lint-only", "--top-module", "top"]);
        job.replace(name, `\n\n) ${job.read(name)}`);
        await job.verilate(join(job.scratch, "after"), ["--lint-only", "--top-module", "top"]);
      };
      expect((await failureOf(withJob(options, folder, mend))).message).to.include(`\n${join(name)}:3: syntax error`);
    });
  }
});
