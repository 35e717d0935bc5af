import { join } from "node:path";
import { expect } from "chai";
import { execaSync } from "execa";
import { simulate } from "posedge";
import { moduleOf, project, toolsRunBy, withEnvironment } from "../support.js";

const read = async (design, ...ports) => {
  const values = {};
  const body = async (dut, tb) => {
    await tb.wait("1ns");
    for (const port of ports) values[port] = dut[port].toNumber();
  };
  await simulate(design, body, { waves: false });
  return values;
};

describe("a SystemVerilog project", () => {
  const soc = project({
    "lists/all.f": `// The whole design
      +incdir+inc+missing  # a folder that is not there does no harm
      +define+FROM_LIST=8'h21+OVERRULED=1
      /* -y commented/out
         nothing.v */
      -F ip/ip.f
      \${PACKAGES}/types.sv
      -y lib +libext+.vlib -v cells.v
      --top-module another --unroll-count 80
      "rtl/top.sv"`,
    "ip/ip.f": "-f more/adder.f\n",
    "ip/more/adder.f": "adder.sv\n",
    "ip/more/adder.sv": moduleOf("40 + 2", "", "adder"),
    "pkg/types.sv":
      "package types; typedef struct packed { logic [3:0] high, low; } pair_t; localparam pair_t P = '{1, 2}; endpackage",
    "inc/from_list.vh": "`define LISTED 3",
    "headers/sub/from_option.vh": "`define OPTION 4",
    "rtl/beside.vh": "`define BESIDE 5",
    "lib/searched.vlib": moduleOf(6, "", "searched"),
    "cells.v": moduleOf(7, "", "cell7") + moduleOf(0, "never_supplied n();", "unused"),
    "rtl/top.sv": `\`include "from_list.vh"
      \`include "sub/from_option.vh"
      \`include "beside.vh"
      \`default_nettype none
      module top import types::*; (output logic [31:0] pair, included, macros, text, nested, found, library_, core, plus);
        assign pair = P;
        assign included = \`LISTED * 100 + \`OPTION * 10 + \`BESIDE;
        \`ifdef OFF not Verilog \`endif
        assign macros = \`FROM_LIST + \`OVERRULED + \`ON + \`FROM_FLAG;
        assign text = \`TEXT;
        adder a(nested);
        searched s(found);
        cell7 c(library_);
        lpm_mult #(.lpm_widtha(8), .lpm_widthb(8), .lpm_widthp(32)) m(.dataa(8'd12), .datab(8'd11), .result(core));
        initial if (!$value$plusargs("depth=%d", plus)) plus = $test$plusargs("verbose");
      endmodule`,
  });
  const options = {
    sources: ["lists/all.f"],
    includeDirs: ["headers"],
    defines: { OVERRULED: 100, ON: true, OFF: false, TEXT: '"a $b"' },
    flags: ["-DFROM_FLAG=1000", "-Wall"],
  };
  const run = (more, ...ports) =>
    withEnvironment({ PACKAGES: join(soc.folder, "pkg") }, () => read(soc.design({ ...options, ...more }), ...ports));

  it("has packages, and includes from the options, a list and beside the source", async () => {
    expect(await run({}, "pair", "included")).to.deep.equal({ pair: 0x12, included: 345 });
  });

  it("takes macros from the options, a list and the flags", async () => {
    const text = Buffer.from("a $b").readUInt32BE();
    expect(await run({}, "macros", "text")).to.deep.equal({ macros: 0x21 + 100 + 1 + 1000, text });
  });

  it("finds modules through nested lists, -y and -v, and our cores unlisted", async () => {
    const values = await run({}, "nested", "found", "library_", "core");
    expect(values).to.deep.equal({ nested: 42, found: 6, library_: 7, core: 132 });
  });

  it("takes plusargs without a new build", async () => {
    expect(await run({}, "plus")).to.deep.equal({ plus: 0 });
    const tools = await toolsRunBy(async () => {
      expect(await run({ plusargs: ["+verbose"] }, "plus")).to.deep.equal({ plus: 1 });
      expect(await run({ plusargs: ["+depth=19"] }, "plus")).to.deep.equal({ plus: 19 });
    });
    expect(tools).to.be.empty;
  });
});

describe("the search for modules", () => {
  it("prefers the user's module to our core of the same name", async () => {
    const { output } = project({
      "top.v": moduleOf("a * 10 + b", "wire [31:0] a, b; lpm_mult m(a); altsqrt s(b);"),
      "mine.v": moduleOf(1, "", "lpm_mult"),
      "lib/altsqrt.v": moduleOf(2, "", "altsqrt"),
    });
    expect(await output({ sources: ["top.v", "mine.v"], flags: ["-y", "lib"] })).to.equal(12n);
  });

  it("finds the top in a library folder", async () => {
    const { output } = project({
      "other.v": moduleOf(0, "", "other"),
      "lib/top.v": moduleOf(12),
      "files.lst": "other.v -y lib",
    });
    expect(await output({ fileLists: ["files.lst"] })).to.equal(12n);
  });
});

describe("delays in the RTL", () => {
  const pulse = (name, delay) => `module ${name}(output reg y = 0); initial #${delay} y = 1; endmodule\n`;

  it("follow each file's timescale, and count nanoseconds where there is none", async () => {
    const { design } = project({
      "none.v": pulse("none", 7),
      "coarse.v": "`timescale 1us/1us\n" + pulse("coarse", 2),
      "fine.v": "`timescale 1ps/1fs\n" + pulse("fine", 1500.25),
      "top.v": `\`timescale 10ns/100ps
        module top(input a, output late, y0, y1, y2, output reg y3 = 0, output reg [31:0] stamp);
          none n(y0); coarse c(y1); fine f(y2);
          initial begin #3 stamp = $time; #0.05 y3 = 1; end
          assign #0.4 late = a;
        endmodule`,
    });
    const times = {};
    const body = async (dut, tb) => {
      for (const port of ["y0", "y1", "y2", "y3", "late"])
        tb.fork(() => dut[port].risingEdge().then(() => (times[port] = tb.now)));
      await tb.wait("50ns");
      dut.a.value = 1;
      await tb.wait("3us");
      expect(dut.stamp.value).to.equal(3n);
    };
    await simulate(design({ sources: ["none.v", "coarse.v", "fine.v", "top.v"] }), body, { waves: false });
    expect(times).to.deep.equal({ y0: 7000, y1: 2e6, y2: 1500, y3: 30_500, late: 54_000 });
  });
});

describe("a delay", () => {
  it("may be long, narrow, real or a variable, wherever it is written", async () => {
    const { design } = project({
      "inc/late.vh": "initial #(2 * `MS) y[6] = 1;",
      "top.sv": `\`define MS 5_000_000
        module pulse #(T = 1) (output reg y = 0); initial #T y = 1; endmodule
        module top(input [7:0] narrow, output reg [7:0] y = 0, output other);
          initial #10ms y[0] = 1; // #5 is no delay
          initial begin #6_000_000 y[1] = 1; #0.5 y[2] = 1; end
          initial #(8'd200) y[3] = 1; pulse #(7_000_000) p(other);
          always @(posedge narrow[7]) #narrow y[4] = 1;
          initial #\`MS y[5] = 1;
          \`include "late.vh"
          initial begin #0; #(narrow > 0 ? 1 : 2.5) y[7] = 1; end
        endmodule`,
    });
    const times = [];
    const body = async (dut, tb) => {
      tb.fork(() => dut.other.risingEdge().then(() => (times[8] = tb.now / 1000)));
      tb.fork(async () => {
        for (;;) {
          await dut.y.change();
          for (let bit = 0; bit < 8; bit++) if ((dut.y.toNumber() >> bit) & 1) times[bit] ??= tb.now / 1000;
        }
      });
      await tb.wait("1ns");
      dut.narrow.value = 250;
      await tb.wait("11ms");
    };
    await simulate(design({ sources: ["top.sv"], includeDirs: ["inc"] }), body, { waves: false });
    expect(times).to.deep.equal([10e6, 6e6, 6e6 + 0.5, 200, 251, 5e6, 10e6, 2.5, 7e6]);
  });
});

describe("DPI", () => {
  const dpi = project({
    "top.sv": moduleOf("scaled(6)", 'import "DPI-C" function int scaled(int a);'),
    "c code/scale.h": "#define SCALE 7",
    "c code/scaled.c": '#include "Vtop__Dpi.h"\n#include "scale.h"\nint scaled(int a) { return a * SCALE + OFFSET; }',
  });
  const options = { sources: ["top.sv", "c code/scaled.c"], flags: ["-CFLAGS", "-DOFFSET=100", "-LDFLAGS", "-lm"] };

  it("links the user's C, and builds again when one of its headers changes", async () => {
    expect(await dpi.output(options)).to.equal(142n);
    dpi.write({ "c code/scale.h": "#define SCALE 8" });
    expect(await dpi.output(options)).to.equal(148n);
  });

  it("builds again for a header that would be found first, and for one in a system folder", async () => {
    const { output, write } = project({
      "top.sv": moduleOf("f()", 'import "DPI-C" function int f();'),
      "c/f.c": '#include "sub/n.h"\nextern "C" int f() { return N; }',
      "vendor/sub/n.h": "#define N 1",
    });
    const run = () => output({ sources: ["top.sv", "c/f.c"], flags: ["-CFLAGS", "-isystem vendor"] });
    expect(await run()).to.equal(1n);
    write({ "vendor/sub/n.h": "#define N 2" });
    expect(await run()).to.equal(2n);
    write({ "c/sub/n.h": "#define N 1" });
    expect(await run()).to.equal(1n);
  });

  it("links again when a library of -LDFLAGS changes, or another would be found first", async () => {
    const { folder, output, write } = project({ "top.sv": moduleOf("f()", 'import "DPI-C" function int f();') });
    const archive = (place, value) => {
      write({ [`${place}/f.c`]: `extern "C" int f() { return ${value}; }` });
      execaSync("sh", ["-c", "c++ -x c++ -c f.c && ar r libf.a f.o"], { cwd: join(folder, place) });
    };
    const run = () => output({ sources: ["top.sv"], flags: ["-LDFLAGS", "-Lfirst -L second -lf"] });
    for (const [place, value] of [
      ["second", 1n],
      ["second", 2n],
      ["first", 3n],
    ]) {
      archive(place, value);
      expect(await run()).to.equal(value);
    }
  });

  it("names a function that no source defines", async () => {
    expect(await dpi.refusal({ sources: ["top.sv"] })).to.match(/^No source defines the C function scaled\. .*sources/);
  });

  it("gives the file and line of an error in C", async () => {
    expect(await dpi.refusal({ sources: options.sources })).to.match(/c code\/scaled\.c:3:.*OFFSET/);
  });
});
