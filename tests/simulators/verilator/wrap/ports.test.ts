import { expect } from "chai";
import { readVcd, simulate, testbench, verilog } from "posedge";
import { designFrom, designOf, refusalOf } from "./support.js";

const TITLE = 'é"`\\ <\n\x01';
const shapes = designOf("shapes.sv", "shapes", {
  parameters: { Count: 4, Mode: "FAST", Title: TITLE, Offset: -7, Gain: 2.5e-3, Key: 1n << 99n, Debt: -(1n << 80n) },
});
const check = (title, body) => it(title, testbench(shapes, body));

describe("the ports of RTL", () => {
  check("have their widths, signs and directions", async (dut, tb) => {
    const shapeOf = ({ width, signed }) => [width, signed];
    expect([dut.clk, dut.a, dut.square, dut.offset, dut.request, dut.either, dut.total].map(shapeOf)).to.eql([
      [1, false],
      [8, true],
      [16, true],
      [8, false],
      [16, false],
      [8, true],
      [32, true],
    ]);
    dut.a.value = -128;
    await tb.settled();
    expect(dut.square.value).to.equal(16384n);
    expect(() => (dut.square.value = 0)).to.throw("it is an output");
  });

  check("number their bits as declared", async (dut, tb) => {
    dut.offset.slice(11, 10).value = 2;
    dut.ascending.at(1).value = 1;
    await tb.settled();
    expect([dut.offset.value, dut.ascending.value, dut.tops.value]).to.eql([0x80n, 0x40n, 0b1001n]);
    expect(dut.ascending.slice(0, 3).value).to.equal(4n);
    expect(() => dut.offset.at(3)).to.throw("offset is declared [11:4], so it has no index 3.");
    expect(() => dut.ascending.slice(3, 0)).to.throw("ascending is declared [0:7], so write .slice(0, 3).");
  });

  check("have the fields of packed structs and unions", async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    const body = dut.request.field("body");
    dut.request.field("op").value = 1;
    dut.request.field("step").value = -3;
    body.field("last").value = true;
    body.field("nibbles").at(1).value = 0xc;
    dut.op.value = 2;
    dut.either.field("halves").field("high").value = 9;
    await dut.echo.field("body").field("last").risingEdge();
    expect(tb.now).to.equal(5000);
    expect(dut.summary.value).to.equal(0b01_1_1100_1n);
    expect(dut.echo.field("step")).to.include({ name: "echo.step", width: 5, signed: true });
    expect(dut.echo.field("step").toSigned()).to.equal(-3n);
    expect([dut.either.field("whole").value, dut.total.value]).to.eql([0x90n, 9n]);
    expect(() => dut.request.field("stpe")).to.throw('request has no field "stpe". Did you mean "step"?');
    expect(() => dut.a.field("x")).to.throw('a is not a packed struct, so it has no field "x".');
  });

  check("have the elements of unpacked arrays", async (dut, tb) => {
    [1, 10, 100, -1000].forEach((term, index) => (dut.terms.at(index).value = term));
    dut.grid.at(2).at(-1).value = 7;
    dut.grid.at(1).at(1).value = 9;
    dut.queue.at(1).field("op").value = 2;
    await dut.corners.at(1).change();
    await tb.settled();
    expect(dut.total.toSigned()).to.equal(-3679n);
    expect([0, 1].map((index) => dut.corners.at(index).value)).to.eql([7n, 9n]);
    expect([0, 1].map((index) => dut.ops.at(index).value)).to.eql([2n, 0n]);
    expect(() => dut.terms.at(4)).to.throw("terms is declared [0:3], so it has no index 4.");
    expect(() => dut.terms.value).to.throw("terms is an array [0:3]. Choose an element with .at(0).");
    expect(() => (dut.terms.value = 1)).to.throw("terms is an array");
    expect(() => dut.terms[2]).to.throw("Choose an element with .at(2).");
    expect(() => (dut.corners.at(0).value = 1)).to.throw("Cannot write to corners[0]: it is an output.");
  });

  check("can be inouts, driven by either side", async (dut, tb) => {
    const after = async (action) => {
      action();
      await tb.settled();
      expect(dut.seen.value).to.equal(dut.bus.value);
      return dut.bus.value;
    };
    expect(await after(() => (dut.bus.value = 0xc3))).to.equal(0xc3n);
    expect(await after(() => dut.bus.slice(7, 4).release())).to.equal(0x03n);
    expect(await after(() => [dut.bus.release(), (dut.drive.value = 1)])).to.equal(0x5an);
    expect(await after(() => [(dut.drive.value = 0), (dut.bus.at(2).value = 1)])).to.equal(0x04n);
    expect(await after(() => [(dut.drive.value = 1), (dut.bus.value = 0x81)]), "in conflict").to.equal(0xdbn);
  });

  check("can be an open-drain line with a pull-up", async (dut, tb) => {
    expect(dut.sda.value).to.equal(1n);
    dut.sda.value = 0;
    await dut.sda.fallingEdge();
    dut.sda.release();
    await dut.sda.risingEdge();
    dut.pull_sda.value = 1;
    await tb.settled();
    expect(dut.sda.value).to.equal(0n);
  });

  check("may have escaped names, and those of JavaScript and C++", async (dut, tb) => {
    expect(await Promise.resolve(dut)).to.equal(dut);
    for (const [bit, name] of ["__proto__", "delete", "constructor", "then", "module", "a.b[0]"].entries()) {
      dut[name].value = 1;
      await tb.settled();
      expect(dut["names!"].toNumber(), name).to.equal(2 ** (bit + 1) - 1);
    }
  });

  check("that are not bits say so when used", (dut) => {
    expect(() => dut.volts).to.throw("volts of shapes cannot be reached: it is a real");
    expect(() => dut.label).to.throw("label of shapes cannot be reached: it is a string");
  });

  it("are each in the waveform once", async () => {
    const { waves } = await simulate(shapes, (dut, tb) => [(dut.bus.value = 3), tb.settled()][1]);
    const wave = await readVcd(waves);
    const names = wave.signals.map(({ name }) => name);
    expect(names.filter((name) => /bus|terms|posedge/.test(name))).to.have.length(5);
    expect(wave.valueAt("shapes.bus", 0)).to.equal(3n);
  });

  it("have names of their own in the waveform even where the top is not inlined", async () => {
    const design = designFrom("module top(input d, output q); wire n = !d; assign q = !n; endmodule", {
      flags: ["-fno-inline"],
    });
    const { signals } = await readVcd((await simulate(design, (_, tb) => tb.wait("1ns"))).waves);
    expect(signals.map(({ name }) => name).filter((name) => /^top\.\w$/.test(name))).to.eql([
      "top.d",
      "top.q",
      "top.n",
    ]);
  });

  it("are refused past the limits", async () => {
    expect(await refusalOf(designFrom("module top(input [65536:0] a); endmodule"))).to.equal(
      "a of top is 65537 bits wide, and the limit is 65536. Leave some out with the connect option.",
    );
    expect(await refusalOf(designFrom("module top(input a[4096], output y); endmodule"))).to.include(
      "top has 4097 ports, counting each element of an array, and the limit is 4096.",
    );
  });

  it("must be spelt right in connect", async () => {
    const design = designOf("shapes.sv", "shapes", { connect: ["clk", "sqare"] });
    expect(await refusalOf(design)).to.equal('shapes has no port "sqare" to connect. Did you mean "square"?');
  });
});

describe("the parameters of RTL", () => {
  check("can be strings, negative, real or wide", (dut) => {
    expect(dut.verdicts.value).to.equal(0b11111n);
    expect(dut.key.value).to.equal(1n << 99n);
  });

  check("can be read", (dut, tb) => {
    const values = ["Last", "Offset", "Key", "Debt"].map((name) => tb.parameter(name).value);
    expect(values).to.eql([3n, -7n, 1n << 99n, -(1n << 80n)]);
    expect(["Count", "Gain"].map((name) => tb.parameter(name).toNumber())).to.eql([4, 2.5e-3]);
    expect(["Mode", "Title"].map((name) => tb.parameter(name).toText())).to.eql(["FAST", TITLE]);
  });

  check("say how to read them", (dut, tb) => {
    expect(() => tb.parameter("Gain").value).to.throw("Parameter Gain is a real. Read it with .toNumber().");
    expect(() => tb.parameter("Key").toNumber()).to.throw("too large for a number");
    expect(() => tb.parameter("Table").value).to.throw("Parameter Table is an array. Read its .values.");
    expect(() => tb.parameter("count")).to.throw('The RTL has no parameter "count". Did you mean "Count"?');
    expect(() => 0 < tb.parameter("Count")).to.throw('tb.parameter("Count") is not a number.');
    expect(() => dut.Count).to.throw('Read it with tb.parameter("Count").');
  });

  it("must exist, and not be local", async () => {
    const refusalWith = (parameters) => refusalOf(designOf("shapes.sv", "shapes", { parameters }));
    expect(await refusalWith({ Count: 2, Ofset: 1 })).to.equal(
      'shapes has no parameter "Ofset". Did you mean "Offset"?',
    );
    expect(await refusalWith({ Last: 1 })).to.equal("Last is a local parameter of shapes, and cannot be set.");
  });

  it("are checked at once, as are the lists of names", () => {
    const withOptions = (options) => () => verilog({ sources: ["a.v"], top: "a", ...options });
    expect(withOptions({ parameters: { N: NaN } })).to.throw("Parameter N cannot be NaN.");
    expect(withOptions({ parameters: { "a b": 1 } })).to.throw('"a b" cannot be the name of a parameter');
    expect(withOptions({ parameters: [1] })).to.throw("parameters option is an object");
    expect(withOptions({ expose: "state" })).to.throw('expose option is a list of names, not "state".');
  });
});
