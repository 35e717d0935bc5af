import { expect } from "chai";
import { cosim, defineModel, readVcd, simulate, testbench } from "posedge";
import { failureOf } from "../../../support/outcomes.js";
import { designFrom, designOf, refusalOf } from "./support.js";

const machine = designOf("machine.sv", "machine", {
  expose: ["*", "lanes[*].lane.*", "bank[1].*", "**.twice", "link.tag", "odd.name", "odd.lane.count"],
});

/** Each check runs with a waveform and without, because the harness then reports in different ways. */
function check(title, body) {
  const clocked = (dut, tb) => [tb.clock(dut.clk, "10ns"), body(dut, tb)][1];
  it(title, async () => {
    await simulate(machine, clocked, { name: title });
    await simulate(machine, clocked, { waves: false });
  });
}

describe("exposed signals", () => {
  check("are read by hierarchical name, as ports are", async (dut, tb) => {
    const names = ["lanes[0].lane.count", "lanes[1].lane.count", "bank[1].count", "chosen.twice", "next", "odd.name"];
    await dut.clk.cycles(3);
    expect(names.map((name) => dut[name].toNumber())).to.eql([2, 4, 0, 4, 3, 0]);
    await tb.settled();
    expect(names.map((name) => dut[name].toNumber())).to.eql([3, 6, 0, 6, 4, 1]);
    expect(dut.counts.at(1).value).to.equal(6n);
    expect(tb.parameter("lanes[1].lane.Step").value).to.equal(2n);
  });

  check("can be waited on", async (dut, tb) => {
    await dut["odd.name"].cycles(3);
    expect(tb.now).to.equal(45_000);
    await dut["lanes[0].lane.count"].at(4).risingEdge();
    expect([tb.now, dut.pair.field("low").value]).to.eql([155_000, 0n]);
  });

  check("take a write, and go on from it", async (dut, tb) => {
    await dut.clk.risingEdge();
    dut["lanes[1].lane.count"].value = 100;
    dut.blocking.value = 20;
    dut["link.tag"].value = 9;
    dut["bank[1].count"].value = 5;
    dut["odd.name"].value = 0;
    dut["odd.lane.count"].value = 6;
    await tb.settled();
    expect(dut["odd.lane.count"].value).to.equal(6n);
    expect([dut.sum, dut.doubled, dut.tag, dut["odd.name"]].map((port) => port.toNumber())).to.eql([101, 40, 9, 0]);
    await dut.clk.tick();
    expect([dut.sum, dut.doubled, dut["bank[1].count"]].map((port) => port.toNumber())).to.eql([104, 42, 5]);
  });

  check("take a write of the value that they had before the edge", async (dut, tb) => {
    for (let cycle = 0; cycle < 3; cycle++) {
      await dut.clk.risingEdge();
      dut.blocking.value = 0;
      await tb.settled();
      expect(dut.doubled.value).to.equal(0n);
    }
  });

  check("keep the design's own update of the bits that a write leaves alone", async (dut, tb) => {
    await dut.clk.risingEdge();
    dut.pair.field("high").at(3).value = 1;
    dut.pair.at(4).value = 1;
    dut.nibbles.at(1).value = 7;
    await tb.settled();
    expect([dut.pair.value, dut.nibbles.value]).to.eql([0x91n, 0x70n]);
  });

  check("can be forced, and a register keeps the value on release", async (dut, tb) => {
    const count = dut["lanes[0].lane.count"];
    count.force(50);
    await dut.clk.cycles(3);
    await tb.settled();
    expect([count.value, dut.sum.value]).to.eql([50n, 56n]);
    count.force(70);
    await tb.settled();
    count.release();
    await tb.settled();
    expect(count.value).to.equal(70n);
    await dut.clk.tick();
    expect([count.value, dut.sum.value]).to.eql([71n, 79n]);
  });

  check("can be forced, and a net goes back to its driver on release", async (dut, tb) => {
    const nets = [dut.enable, dut.next, dut["chosen.twice"]];
    [0, 9, 1].forEach((value, at) => nets[at].force(value));
    await dut.clk.cycles(2);
    await tb.settled();
    expect([dut.sum.value, dut.blocking.value, dut.doubled.value]).to.eql([0n, 9n, 1n]);
    for (const net of nets) net.release();
    await tb.settled();
    expect(nets.map((net) => net.value)).to.eql([1n, 10n, 18n]);
    await dut.clk.tick();
    expect(dut.sum.value).to.equal(3n);
  });

  check("can be forced at a port of an instance, or of the top", async (dut, tb) => {
    dut["lanes[1].lane.enable"].force(0);
    dut["bank[1].enable"].force(1);
    dut.busy.force(1);
    await dut.clk.tick();
    expect([dut["lanes[0].lane.count"].value, dut["bank[1].count"].value]).to.eql([1n, 1n]);
    expect([dut["lanes[1].lane.count"].value, dut.busy.value]).to.eql([0n, 1n]);
    dut["lanes[1].lane.enable"].release();
    dut.busy.release();
    await tb.settled();
    await dut.clk.tick();
    expect([dut["lanes[1].lane.count"].value, dut.busy.value]).to.eql([2n, 0n]);
  });

  it("go back to their drivers on release, even where those are not exposed", () => {
    const text = `module counter(input clk, output logic [7:0] q = 1); always @(posedge clk) q <= q + 1; endmodule
      module buffer(input logic [7:0] i, output [7:0] o); assign o = i; endmodule
      module top(input clk, output [23:0] y);
        logic [7:0] from_port, from_block, hidden = 3, kept = 5;
        counter u(clk, from_port);
        buffer v(hidden, y[7:0]);
        always @(posedge clk) {hidden, kept} <= {hidden, kept} + 16'h0101;
        always_comb begin from_block = 0; if (hidden != 0) from_block = 2 * hidden; end
        assign y[23:8] = {from_port, from_block};
      endmodule`;
    const names = ["from_port", "from_block", "v.i"];
    return simulate(designFrom(text, { expose: [...names, "kept"] }), async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.kept.release();
      for (const name of names) dut[name].force(0x99);
      await dut.clk.tick();
      expect([dut.y.value, dut.kept.value]).to.eql([0x999999n, 6n]);
      for (const name of names) dut[name].release();
      await tb.settled();
      expect(dut.y.value).to.equal(0x020804n);
    });
  });

  check("refuse what would not work", (dut) => {
    for (const name of ["next", "chosen.twice", "lanes[0].lane.enable"]) {
      expect(() => (dut[name].value = 1)).to.throw(`write to ${name}: the design drives it continuously`);
    }
    expect(() => dut.ram.at(1).force(0)).to.throw("Cannot force ram[1]: an element of an array cannot be forced.");
    expect(() => dut.next.at(1).force(0)).to.throw("Cannot force next[1]: only the whole of next can be forced.");
    expect(() => dut.floating.force(0)).to.throw("Cannot force floating: it is a tristate net.");
    expect(() => dut.write.force(0)).to.throw("Cannot force write: it is an input, so write its .value.");
    expect(() => dut.next.force(256)).to.throw("does not fit in 8 bits");
    expect(() => dut.volts).to.throw("volts of machine cannot be reached: it is a real");
    expect(() => dut["bank[0].count"]).to.throw("must be listed in the expose option of verilog().");
    expect(() => dut.chosen).to.throw('Give a whole name, as in dut["chosen.twice"].');
  });

  it("are not among the ports, on dut or in the waveform", async () => {
    let keys;
    const { waves } = await simulate(machine, async (dut, tb) => {
      keys = Object.keys(dut);
      dut.blocking.value = 7;
      await tb.wait("1ns");
      dut.next.force(3);
      await tb.wait("1ns");
    });
    expect(keys).to.eql(["clk", "write", "address", "data", "word", "sum", "doubled", "wide_word", "tag", "busy"]);
    const wave = await readVcd(waves);
    const names = wave.signals.map(({ name }) => name);
    expect(names.filter((name) => /posedge|force/.test(name))).to.eql([]);
    expect(new Set(names).size).to.equal(names.length);
    expect([0, 1000].map((time) => wave.valueAt("machine.next", time))).to.eql([8n, 3n]);
  });

  it("must exist", async () => {
    const refusalWith = (name) => refusalOf(designOf("machine.sv", "machine", { expose: [name] }));
    expect(await refusalWith("lanes[0].lane.cont")).to.equal(
      'machine has nothing to expose as "lanes[0].lane.cont". Did you mean "lanes[0].lane.count"?',
    );
    expect(await refusalWith("chosen")).to.include('write "chosen.*".');
    expect(await refusalWith("ram[3]")).to.include('Expose the whole of "ram"');
    expect(await refusalWith("machine.next")).to.include('leave out "machine."');
  });

  it("are refused past the limit", async () => {
    const design = designFrom(
      "module top; for (genvar i = 0; i < 257; i++) begin : g reg [7:0] ram[1024]; end endmodule",
      { expose: ["**"] },
    );
    expect(await refusalOf(design)).to.include("263168 exposed signals and words, counting each element of an array");
  });
});

describe("an exposed memory", () => {
  check("is loaded in one instant", async (dut, tb) => {
    for (let address = 0; address < 16; address++) dut.ram.at(address).value = 1000 * address;
    dut.wide.at(3).at(1).value = 1n << 99n;
    dut.wide.at(3).at(1).slice(39, 32).value = 0xab;
    dut.wide.at(2).at(2).value = 5;
    dut.address.value = 13;
    await tb.settled();
    expect([dut.word.value, dut.wide_word.value]).to.eql([13000n, (1n << 99n) | (0xabn << 32n)]);
    expect([dut.wide.at(2).at(2).value, dut.wide.at(3).at(2).value]).to.eql([5n, 0n]);
  });

  check("shows what the design writes", async (dut, tb) => {
    dut.write.value = 1;
    dut.data.value = 0xbeef;
    tb.fork(async () => {
      for (;;) {
        await dut.clk.risingEdge();
        dut.address.value = (dut.address.value + 1n) % 16n;
      }
    });
    await dut.ram.at(5).change();
    expect([tb.now, dut.ram.at(5).value, dut.ram.at(6).value]).to.eql([55_000, 0xbeefn, 0n]);
  });
});

describe("exposed signals under cosim", () => {
  const text = `module top #(parameter N = 3) (input [3:0] a[2], output [3:0] y);
    wire [3:0] inner = a[0] + a[1];
    assign y = inner + N;
  endmodule`;
  const rtl = designFrom(text, { expose: ["inner"] });
  const modelWith = (offset) =>
    defineModel({
      name: "top",
      inputs: { "a[0]": 4, "a[1]": 4 },
      outputs: { y: 4 },
      build: (inputs) => ({ y: () => inputs["a[0]"].value + inputs["a[1]"].value + offset }),
    });

  it(
    "leave the ports to be compared, and say why they cannot be read",
    testbench(cosim(modelWith(3n), rtl), async (dut, tb) => {
      dut.a.at(1).slice(2, 1).value = 3;
      await tb.wait("1ns");
      expect(dut.y.value).to.equal(6n + tb.parameter("N").value);
      expect(() => dut.inner).to.throw("inner is inside the RTL, and cosim has only inputs and outputs.");
    }),
  );

  it("do not hide a mismatch", async () => {
    const error = await failureOf(simulate(cosim(modelWith(4n), rtl), (_, tb) => tb.wait("1ns")));
    expect(error.message).to.include("Mismatch on y");
  });
});
