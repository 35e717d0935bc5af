import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { readProject } from "../../../../framework/rtl/sources/quartus/project.js";
import { assignments, project } from "../../support.js";

const RTL = { "rtl/a.v": "", "rtl/b.v": "", "rtl/c.sv": "", "My Files/New Top.v": "" };

function read(qsf, files = {}, name = "board.qsf") {
  const { folder } = project({ ...RTL, "board.qsf": qsf, ...files });
  const { settings, ...rest } = readProject(name, folder);
  return { ...settings, ...rest, paths: settings.files.map(({ path }) => relative(folder, path)) };
}

describe("reading a Quartus project", () => {
  const A = "set_global_assignment -name VERILOG_FILE";
  for (const [form, text, ...paths] of [
    ["quotes and braces", `${A} "rtl/a.v"\n${A} {My Files/New Top.v}`, "rtl/a.v", "My Files/New Top.v"],
    ["comments", `# ${A} rtl/b.v \\\n${A} rtl/b.v\n${A} rtl/a.v ;# {\n${A} rtl/a.v # again`, "rtl/a.v"],
    ["continuation lines and CRLF", `set_global_assignment \\\r\n -name verilog_file \\\r\n rtl/a.v\r\n`, "rtl/a.v"],
    [
      "Windows paths",
      `${A} RTL\\A.V\n${A} ".\\\\rtl\\\\b.v"\n${A} "My Files\\new top.v"`,
      "rtl/a.v",
      "rtl/b.v",
      "My Files/New Top.v",
    ],
    ["variables", `set d rtl; set n(1) b\n${A} $d/a.v\n${A} "\${d}/$::n(1).v"`, "rtl/a.v", "rtl/b.v"],
    [
      "file commands",
      `${A} [file normalize [file join [file dirname [info script]] x .. rtl [file tail q/a.v]]]`,
      "rtl/a.v",
    ],
    ["loops", `foreach f [lsort [glob -nocomplain rtl/*.v]] {\n  ${A} $f\n}`, "rtl/a.v", "rtl/b.v"],
    [
      "conditions",
      `set v 2\nif {[info exists w] && $w} {${A} x} elseif {$v + 1 == 3} {${A} rtl/a.v} else {${A} y}`,
      "rtl/a.v",
    ],
    [
      "removed and disabled files",
      `${A} rtl/a.v\n${A} rtl/b.v\n${A} rtl/a.v -remove\n${A} rtl/c.sv -disable`,
      "rtl/b.v",
    ],
    [
      "other assignments that are not Tcl",
      `set_location_assignment PIN_1 -to LED[0]\nset_instance_assignment -name X "3.3 -to a[*\n${A} "rtl/a.v"`,
      "rtl/a.v",
    ],
    ["testbenches of other tools", assignments("EDA_TEST_BENCH_FILE rtl/b.v -section_id tb", "MISC_FILE rtl/a.v")],
    ["UTF-16", Buffer.from(`\ufeff# é\r\n${A} rtl/a.v`, "utf16le"), "rtl/a.v"],
  ]) {
    it(`takes ${form}`, () => expect(read(text)).to.deep.include({ paths, doubts: [] }));
  }

  it("follows .qip files and scripts, and the version of Quartus that they ask for", () => {
    const choice = `[join [list $::quartus(qip_path) pll_q [regexp -inline {[0-9]+} $quartus(version)] .qip] {}]`;
    const { paths, doubts } = read(`source sys/sys.tcl\n${assignments('LAST_QUARTUS_VERSION "17.0.2 Lite Edition"')}`, {
      "sys/sys.tcl": `${assignments("QIP_FILE sys/sys.qip")}source board.qsf`,
      "sys/sys.qip": assignments(`QIP_FILE ${choice}`, 'VERILOG_FILE [file join $::quartus(qip_path) "z.v"]'),
      "sys/pll_q17.qip": assignments("QIP_FILE [file join $::quartus(qip_path) pll/pll.qip]"),
      "sys/pll/pll.qip": `set_global_assignment -library "pll" -name VERILOG_FILE [file join $::quartus(qip_path) "pll.v"]`,
      "sys/pll/pll.v": "",
      "sys/z.v": "",
    });
    expect([paths, doubts]).to.deep.equal([["sys/pll/pll.v", "sys/z.v"], []]);
  });

  it("takes what Platform Designer has generated for a system", () => {
    const files = { "soc.qsys": "", "soc/synthesis/soc.qip": assignments("VERILOG_FILE rtl/a.v") };
    expect(read(assignments("QSYS_FILE soc.qsys"), files).paths).to.deep.equal(["soc.qsys", "rtl/a.v"]);
  });

  it("knows the language of each file", () => {
    const languages = (...lines) => read(assignments(...lines)).files.map(({ language }) => language);
    const files = ["VERILOG_FILE rtl/a.v", "SYSTEMVERILOG_FILE rtl/b.v"];
    expect(languages(...files)).to.deep.equal(["verilog", "systemverilog"]);
    expect(languages(...files, "VERILOG_INPUT_VERSION SYSTEMVERILOG_2005")).not.to.include("verilog");
    expect(languages("VERILOG_FILE rtl/a.v -hdl_version SystemVerilog_2005")).to.deep.equal(["systemverilog"]);
  });

  it("gives the top, its parameters and the macros", () => {
    const settings = assignments(
      "TOP_LEVEL_ENTITY BLINK",
      "VERILOG_FILE b.v",
      'VERILOG_MACRO "A=8\'h1"',
      "VERILOG_MACRO B",
    );
    const sets = ["w 12", 'MODE "fast"', 'MASK B"0101"', "GONE 1", "W 3 -entity other", "W 4 -to u0"];
    const { top, parameters, macros, doubts } = read(
      settings + sets.map((set) => `set_parameter -name ${set}\n`).join(""),
      {
        "b.v": 'module Blink #(parameter W = 1, MODE = "") (); parameter [3:0] MASK = 0; endmodule',
      },
    );
    expect([top, parameters, macros]).to.deep.equal([
      "Blink",
      { W: 12n, MODE: "fast", MASK: "4'b0101" },
      { A: "8'h1", B: "1" },
    ]);
    expect(doubts.join("\n")).to.match(/board.qsf:10: W is not set on u0[^]*board.qsf:8: GONE is not set/);
  });

  it("takes the current revision of a .qpf, whose name is the default top", () => {
    const qpf = 'QUARTUS_VERSION = "18.1"\r\nPROJECT_REVISION = "Board"\r\nPROJECT_REVISION = "old"\r\n';
    const { top, doubts } = read("", { "p.qpf": qpf }, "p.qpf");
    expect([top, doubts]).to.deep.equal([
      "board",
      ["p.qpf: Its current revision, Board, is used. For old, name that .qsf."],
    ]);
    expect(() => read("", { "p.qpf": 'PROJECT_REVISION = "x"' }, "p.qpf")).to.throw("x.qsf is not beside it");
    expect(() => read("", {}, "bord.qsf")).to.throw('does not exist. Did you mean "board.qsf"?');
    expect(() => read("", {}, ".")).to.throw("That folder has board.qsf.");
  });

  it("runs nothing, and reports each line that might name a source", () => {
    const lines = [
      "exec touch ran",
      "set f rtl/a.v",
      "set f [exec touch ran]",
      `${A} $f`,
      `proc add {n} {${A} $n}`,
      "add a",
      `${A} "rtl/b.v`,
      `${A} gone.v`,
      `${A} C:/Users/me/board/rtl/b.v`,
    ];
    const { doubts, paths, folder } = read(lines.join("\n"));
    expect(existsSync(join(folder, "ran")) || existsSync("ran")).to.equal(false);
    expect(paths).to.deep.equal(["rtl/b.v"]);
    expect(doubts.map((doubt) => doubt.split(": ")[0])).to.deep.equal(
      [4, 6, 7, 8, 9].map((line) => `board.qsf:${line}`),
    );
    expect(doubts[0]).to.include("the value of $f is not known");
    expect(doubts[4]).to.include("rtl/b.v is read in its place");
  });

  it("refuses a macro that it cannot work out, and a name that could be two files", () => {
    expect(() => read(`\n${assignments("VERILOG_MACRO V=[exec git describe]")}`)).to.throw(
      /^board.qsf:2: .* does not run "exec"/,
    );
    expect(() => read(`${A} rtl/A.V`, { "rtl/A.v": "" })).to.throw(/rtl\/A.V could be .* or /);
  });

  it("reads on after any damaged line", () => {
    const { folder, write } = project(RTL);
    const pieces = fc.constantFrom(
      ...'"{}[]$();\\ x',
      "set ",
      "if ",
      "foreach ",
      "expr ",
      "source ",
      "file ",
      "lindex ",
      `${A} `,
    );
    fc.assert(
      fc.property(fc.array(pieces), (words) => {
        write({ "board.qsf": `${words.join("")} \n${A} rtl/a.v\n` });
        expect(readProject("board.qsf", folder).settings.files).to.have.lengthOf(1);
      }),
      { numRuns: 300 },
    );
  });
});
