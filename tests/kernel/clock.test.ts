import { expect } from "chai";
import { cosim, defineModel } from "posedge";
import { project } from "../rtl/support.js";
import { onEachKind, run } from "../verify/support.js";

const { design } = project({
  "top.sv": `module top(input [39:0] pins, input [7:0] d, output reg [7:0] a = 0, output reg [7:0] b = 0, output seen);
    always @(posedge pins[0]) a <= d;
    always @(posedge pins[35]) b <= a;
    assign seen = pins[7];
  endmodule
  module inner(input clk, inout pad, output reg [7:0] a = 0, output reg [7:0] b = 0, output reg [7:0] c = 0);
    reg own = 0;
    reg [3:0] some = 0;
    wire made = ~clk;
    always @(posedge clk) a <= a + 1;
    always @(posedge own or posedge some[2]) b <= a;
    always @(posedge pad) c <= c + 1;
  endmodule`,
});
const model = defineModel({
  name: "top",
  inputs: { pins: 40, d: 8 },
  outputs: { a: 8, b: 8, seen: 1 },
  build({ pins, d }, { register, wire }) {
    const bit = (index) => wire(() => (pins.value >> index) & 1n);
    const a = register({ clock: bit(0n), initial: 0n, next: () => d.value });
    return { a, b: register({ clock: bit(35n), initial: 0n, next: () => a.value }), seen: bit(7n) };
  },
});
const rtl = design({ sources: ["top.sv"] });

onEachKind(
  "a clock",
  (run) => {
    it("runs on bits of a vector, whose other bits stay free", () =>
      run(async (dut, tb) => {
        dut.pins.at(7).value = 1;
        await tb.settled();
        const clock = tb.clock(dut.pins.at(0), "10ns");
        tb.clock(dut.pins.at(35), "10ns");
        for (let step = 1n; step <= 4n; step++) {
          dut.d.value = step;
          await dut.pins.at(35).risingEdge();
          expect([tb.now, dut.a.value, dut.seen.value]).to.eql([Number(step) * 10_000 - 5000, step - 1n, step % 2n]);
          dut.pins.at(7).value = 1n - (step % 2n);
          await tb.settled();
          expect([dut.a.value, dut.b.value]).to.eql([step, step - 1n]);
        }
        expect(() => (dut.pins.value = 0)).to.throw("a clock drives it");
        expect(() => (dut.pins.slice(3, 0).value = 0)).to.throw("a clock drives it");
        expect(() => tb.clock(dut.pins.at(0), "4ns")).to.throw("pins[0] already has a clock");
        clock.stop();
        dut.pins.at(0).value = 0;
        dut.d.value = 9;
        await dut.pins.at(35).cycles(3);
        expect(dut.a.value).to.equal(4n);
      }));

    it("does not drift where its period is no whole number of picoseconds", async () => {
      for (const period of ["300MHz", "0.3GHz", "3e8Hz", `${10 / 3}ns`]) {
        await run(async (dut, tb) => {
          tb.clock(dut.pins.at(0), period);
          const times = [];
          for (const cycles of [1, 1, 1, 1, 2997]) {
            await dut.pins.at(0).cycles(cycles);
            times.push(tb.now);
          }
          expect(times.map((time) => time - times[0])).to.eql([0, 3333, 6667, 10_000, 10_000_000]);
        });
      }
    });
  },
  { model, rtl },
);

describe("a clock", () => {
  const inner = design({ sources: ["top.sv"], top: "inner", expose: ["own", "some", "made"] });

  for (const [kind, pick] of Object.entries({ signal: (dut) => dut.own, bit: (dut) => dut.some.at(2) })) {
    it(`runs on an exposed ${kind}, in step with a port`, () =>
      run(inner, async (dut, tb) => {
        const signal = pick(dut);
        tb.clock(dut.clk, "10ns");
        tb.clock(signal, "100MHz");
        await signal.cycles(5);
        expect([tb.now, signal.value, dut.a.value, dut.b.value]).to.eql([45_000, 1n, 4n, 3n]);
        await tb.settled();
        expect([signal.value, dut.a.value, dut.b.value]).to.eql([1n, 5n, 4n]);
        expect(() => (signal.value = 0)).to.throw("a clock drives it");
      }));
  }

  it("runs on an inout", () =>
    run(inner, async (dut, tb) => {
      tb.clock(dut.pad, "10ns");
      await dut.pad.cycles(3);
      expect([tb.now, dut.c.value]).to.eql([25_000, 2n]);
    }));

  it("is refused where it would not run as asked", () =>
    run(inner, (dut, tb) => {
      expect(() => tb.clock(dut.made, "10ns")).to.throw("A clock cannot drive made: the design drives it.");
      expect(() => tb.clock(dut.clk, "0MHz")).to.throw("never ticks");
      expect(() => tb.clock(dut.clk, "100mHz")).to.throw("unknown unit");
      expect(() => tb.clock(dut.clk, "900GHz")).to.throw("less than 1ps");
      expect(() => tb.clock(dut.clk, 100)).to.throw("is not a period or a frequency");
      expect(() => tb.wait("100MHz")).to.throw("unknown unit");
    }));

  it("keeps both sides of a cosim on the same edges for a long time", () =>
    run(cosim(model, rtl), async (dut, tb) => {
      tb.clock(dut.pins.at(0), "148.5MHz");
      tb.clock(dut.pins.at(35), "33.333MHz", { duty: 0.3 });
      for (let step = 0; step < 3000; step++) {
        dut.d.value = step % 256;
        await tb.wait("3.7ns");
      }
    }));
});

describe("a duration", () => {
  it("takes what arithmetic makes", () =>
    run(model, async (dut, tb) => {
      const spans = { [`${1.1 * 3}ns`]: 3300, [`${1e-7}s`]: 100_000, [`${0.7 * 3}ns`]: 2100, [`${20 / 3}ns`]: 6667 };
      for (const [text, span] of Object.entries({ ...spans, "1E3ps": 1000, [`${0.1 + 0.2 - 0.3}ns`]: 0 })) {
        const start = tb.now;
        await tb.wait(text);
        expect(tb.now - start, text).to.equal(span);
      }
      for (const text of ["NaNns", "Infinityns", "1e999s", "1e-13s"]) expect(() => tb.wait(text), text).to.throw(text);
    }));
});
