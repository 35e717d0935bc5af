import { expect } from "chai";
import { defineModel, simulate } from "posedge";
import { failureOf } from "../../../support/outcomes.js";
import { onEachBackend } from "../../../support/playground.js";

onEachBackend("a slice", (run) => {
  it("reads its bits", () =>
    run(async (dut, tb) => {
      dut.d.value = 0xa5;
      dut.wide.value = 0xfn << 62n;
      await tb.settled();
      expect([dut.inverse.slice(7, 4).value, dut.inverse.at(1).value, dut.wide.slice(66, 61).value]).to.eql([
        5n,
        1n,
        30n,
      ]);
      expect(dut.d.slice(7, 4)).to.include({ name: "d[7:4]", width: 4 });
      expect([dut.d.slice(7, 4).toSigned(), dut.d.slice(7, 4).at(5).value]).to.eql([-6n, 1n]);
    }));

  it("lands together with other writes of the same instant, the last one winning", () =>
    run(async (dut, tb) => {
      dut.d.value = 0xff;
      dut.d.slice(7, 6).value = 1;
      tb.fork(() => (dut.d.slice(1, 0).value = 2));
      expect(dut.d.slice(7, 6).value).to.equal(0n);
      await tb.settled();
      expect(dut.d.value).to.equal(0x7en);
      dut.d.at(3).value = false;
      await tb.settled();
      expect(dut.inverse.value).to.equal(0x89n);
    }));

  it("has edges of its own", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const counts = [];
      const bit = dut.count.at(2);
      for (const trigger of [
        bit.risingEdge(),
        bit.fallingEdge(),
        bit.cycles(2),
        dut.count.slice(5, 4).change(),
        bit.tick(),
      ]) {
        await trigger;
        counts.push(dut.count.toNumber());
      }
      expect(counts).to.eql([4, 8, 20, 32, 36]);
    }));

  it("of an input wakes before the design reacts, and with tick after", () =>
    run(async (dut, tb) => {
      const seen = ["risingEdge", "tick"].map((edge) =>
        tb.fork(async () => {
          await dut.d.at(1)[edge]();
          return dut.inverse.value;
        }),
      );
      for (const value of [1, 3]) {
        await tb.wait("1ns");
        dut.d.value = value;
      }
      expect([await seen[0], await seen[1]]).to.eql([0xfen, 0xfcn]);
    }));

  it("stops being watched when its task is cancelled", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      let woke = false;
      const task = tb.fork(() =>
        dut.count
          .at(2)
          .risingEdge()
          .then(() => (woke = true)),
      );
      await dut.clk.cycles(2);
      task.cancel();
      await dut.clk.cycles(8);
      expect(woke).to.equal(false);
    }));

  it("is named in a deadlock", async () => {
    const error = await failureOf(run((dut) => dut.count.at(3).risingEdge()));
    expect(error.message).to.include("a rising edge of count[3]");
  });

  it("refuses misuse", () =>
    run(async (dut, tb) => {
      expect(() => (dut.d.slice(3, 0).value = 16)).to.throw("Cannot write 16 to d[3:0]: it does not fit in 4 bits");
      expect(() => (dut.q.at(0).value = 1)).to.throw("Cannot write to q[0]: it is an output.");
      expect(() => dut.d.slice(8, 0)).to.throw("d is declared [7:0], so it has no index 8.");
      expect(() => dut.d.slice(3)).to.throw("it has no index undefined.");
      expect(() => dut.d.slice(1, 0).risingEdge()).to.throw("d[1:0] is 2 bits wide");
      expect(() => tb.clock(dut.q.at(0), "10ns")).to.throw("A clock cannot drive q[0]: it is an output.");
      expect(() => dut.q.force(1)).to.throw("Cannot force q: only Verilog that lists it in the expose option can.");
      expect(() => (dut.d.at(0).val = 1)).to.throw(TypeError);
      tb.clock(dut.clk, "10ns");
      expect(() => (dut.clk.at(0).value = 1)).to.throw("a clock drives it");
      await tb.settled();
    }));
});

describe("a model", () => {
  const model = defineModel({
    name: "adder",
    inputs: { "a[1]": 4, "a[2]": 4, "odd[0]": 1, "odd[5]": 1 },
    outputs: { y: 4 },
    build: (inputs) => ({ y: () => (inputs["a[1]"].high ? inputs["a[1]"].value + inputs["a[2]"].value : undefined) }),
  });

  it("has an array where its ports are named as all of the elements", () =>
    simulate(model, async (dut, tb) => {
      dut.a.at(1).value = 3;
      dut.a.at(2).value = 4;
      await tb.settled();
      expect(dut.y.value).to.equal(7n);
      expect(dut.a.at(2)).to.equal(dut["a[2]"]);
      expect(() => dut.odd).to.throw('Give a whole name, as in dut["odd[0]"].');
    }));

  it("has undefined slices where the port is undefined, and no parameters", () =>
    simulate(model, (dut, tb) => {
      expect(dut.y.at(0).isDefined).to.equal(false);
      expect(() => dut.y.slice(1, 0).value).to.throw("y[1:0] is undefined (x)");
      expect(() => tb.parameter("N")).to.throw("only RTL has parameters");
    }));
});
