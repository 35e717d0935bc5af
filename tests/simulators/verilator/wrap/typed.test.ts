import { inspect } from "node:util";
import { expect } from "chai";
import { cosim, simulate, testbench } from "posedge";
import { NEWEST_VERILATOR } from "../../../../framework/simulators/verilator/requirements.js";
import { findToolchain } from "../../../../framework/simulators/verilator/tools.js";
import { failureOf } from "../../../support/outcomes.js";
import { scratchPath } from "../../../waveform/support.js";
import { designFrom, refusalOf } from "./support.js";
import { typedOf } from "./typed.js";

const typed = typedOf();
const failureIn = async (body, options = {}) =>
  (await failureOf(simulate(typed, body, { waves: false, ...options }))).message;

describe("enums", () => {
  it(
    "are read, written and forced by their labels",
    testbench(typed, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.next.label = "DONE";
      await dut.clk.tick();
      expect([dut.state.label, dut.state.value, inspect(dut.state)]).to.deep.equal([
        "DONE",
        27n,
        "Signal(state = DONE)",
      ]);
      dut.next.value = 5;
      dut.seen.force("BUSY");
      await dut.clk.tick();
      expect([dut.state.label, dut.seen.label]).to.deep.equal([undefined, "BUSY"]);
      expect(() => (dut.next.label = "DONNE")).to.throw('its enum has no such label. Did you mean "DONE"?');
      expect(() => dut.low.label).to.throw("low has no labels");
    }),
  );

  it("show their labels in a failure", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.next.label = "DONE";
      await dut.clk.cycles(3);
      throw new Error("Stop.");
    };
    expect(await failureIn(body, { waves: scratchPath() }))
      .to.match(/state +\|IDLE +\|DONE/)
      .and.contain("States: seen = DONE");
  });
});

describe("whole values", () => {
  it(
    "of structs are objects",
    testbench(typed, async (dut, tb) => {
      dut.beat.fields = { head: { state: "BUSY", pair: [3, 4] }, last: true };
      dut.loose.fields = { a: 6, b: "DONE" };
      await tb.settled();
      dut.beat.fields = { head: { state: "DONE" } };
      expect(() => (dut.beat.fields = { last: 0, head: { stat: 1 } })).to.throw(
        'beat.head has no field "stat". Did you mean "state"?',
      );
      await tb.settled();
      expect(dut.beats.values).to.deep.equal([
        { head: { state: "DONE", pair: 0x43n }, last: 1n },
        { head: { state: "DONE", pair: 0x21n }, last: 1n },
      ]);
      expect(dut.beat.field("head").field("pair").values).to.deep.equal([3n, 4n]);
      expect(dut.echo.fields).to.deep.equal({ a: 7n, b: "DONE" });
      expect(() => (dut.beat.fields.head.state = "IDLE")).to.throw("read only property 'state'");
      expect(() => (dut.beats.values[0] = 0n)).to.throw("read only property '0'");
      expect(() => (dut.beat.field("head").field("pair").values[1] = 0n)).to.throw("read only property '1'");
      expect(() => (dut.beat.value = {} as never)).to.throw("Write its .fields.");
    }),
  );

  it(
    "of arrays start at the lowest index, and are written whole or not at all",
    testbench(typed, async (dut, tb) => {
      dut.grid.values = [[1, 2, 3], Uint8Array.of(4, 5, 6)];
      expect(
        () =>
          (dut.grid.values = [
            [9, 9, 9],
            [9, 9, 256],
          ]),
      ).to.throw("Cannot write 256 to grid[1][3]");
      expect(() => (dut.grid.at(0).values = [1])).to.throw("it is [3:1], and takes an array of 3");
      dut.grid.at(0).slice(3, 2).values = [7, 8];
      await tb.settled();
      expect(dut.grid.values).to.deep.equal([
        [1n, 7n, 8n],
        [4n, 5n, 6n],
      ]);
      expect([dut.grid.length, ...[...dut.grid.at(1)].map(({ name }) => name)]).to.deep.equal([
        2,
        "grid[1][1]",
        "grid[1][2]",
        "grid[1][3]",
      ]);
      expect(dut.sum.value).to.equal(100n * 6n + 6n + 12n + 7n);
      expect(() => dut.grid.value).to.throw("All of them are its .values.");
    }),
  );
});

describe("parameters", () => {
  it(
    "take and give labels, types, arrays and structs",
    testbench(typed, async (dut, tb) => {
      dut.word.fields = { high: 1, low: 2 };
      await tb.settled();
      expect(dut.low.value).to.equal(2n);
      expect(tb.parameter("FIRST").label).to.equal("BUSY");
      expect(tb.parameter("TAPS").values).to.deep.equal([1n, -2n, 100n]);
      expect(tb.parameter("DOWN").values).to.deep.equal([5n, 6n]);
      expect(tb.parameter("HEAD").fields).to.deep.equal({ state: "DONE", pair: 0x21n });
      expect(() => tb.parameter("TAPS").value).to.throw("is an array. Read its .values.");
    }),
  );

  it(
    "of packages are read, even those that have been worked into the design",
    testbench(typed, (_, tb) => {
      const names = ["sizes::DEPTH", "kinds::DONE", "codes::BELOW"];
      expect(names.map((name) => tb.parameter(name).value)).to.deep.equal([12n, 27n, -1n]);
      expect(tb.parameter("sizes::STEPS").values).to.deep.equal([10n, -20n, 30n]);
      expect(() => tb.parameter("DEPTH")).to.throw('Did you mean "sizes::DEPTH"?');
    }),
  );

  it("that are long arrays come from the lowest index up, or are refused", () => {
    const text = `module top(output int y);
      typedef int table_t[10];
      function automatic table_t fill(); for (int i = 0; i < 10; i++) fill[i < 7 ? i : 16 - i] = i < 7 ? i : 16 - i; endfunction
      localparam int DOWN[9:0] = '{9, 8, 7, 6, 5, 4, 3, 2, 1, 0}, UP[1:10] = '{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
      localparam table_t FILLED = fill();
      assign y = DOWN[1] + UP[1] + FILLED[1];
    endmodule`;
    const counting = Array.from({ length: 10 }, (_, index) => BigInt(index));
    return simulate(designFrom(text), async (_, tb) => {
      expect([tb.parameter("DOWN").values, tb.parameter("UP").values]).to.deep.equal([counting, counting]);
      const read = () => tb.parameter("FILLED").values;
      if ((await findToolchain()).version < 5.044) expect(read()).to.deep.equal(counting);
      else expect(read).to.throw("does not list all its elements");
    });
  });

  it("refuse what does not fit", async () => {
    expect(await refusalOf(typedOf({ DOWN: [1, 256] }))).to.contain("Cannot write 256 to parameter DOWN[1]");
    expect(await refusalOf(typedOf({ TAPS: [1, 2] }))).to.contain(
      "Cannot write 2 values to parameter TAPS: it is [0:2]",
    );
    expect(await refusalOf(typedOf({ HEAD: { state: "IDLE" } }))).to.contain("no value for parameter HEAD.pair");
    expect(await refusalOf(typedOf({ word_t: 8 }))).to.contain("word_t is a type parameter, and cannot be 8");
    expect(await refusalOf(typedOf({ word_t: "beat_t" }))).to.contain('A type from a package is written "pkg::name"');
  });
});

describe("the pulls option", () => {
  it(
    "sets the bits of an inout that nothing drives",
    testbench(typed, async (dut, tb) => {
      dut.dq.at(0).value = 0;
      await tb.settled();
      expect([dut.sda.value, dut.dq.value]).to.deep.equal([1n, 2n]);
      dut.beat.field("last").value = 1;
      await dut.sda.fallingEdge();
    }),
  );

  it("takes only inouts", async () => {
    expect(await refusalOf(typedOf({}, { pulls: { busy: "up" } }))).to.contain(
      'typed has no inout port "busy" to pull',
    );
  });
});

describe("holding assertions off", () => {
  const resetWith = (low, after, options) => async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    dut.word.value = low;
    await tb.reset(dut.rst, dut.clk, options);
    dut.word.value = after;
    await dut.clk.cycles(2);
  };

  for (const [low, text] of [
    [15, "clocked check"],
    [14, "level check"],
  ] as const) {
    it(`lasts as long as the reset, for a ${text}`, async () => {
      await simulate(typed, resetWith(low, 0, { assertions: false }), { waves: false });
      expect(await failureIn(resetWith(low, 0, {}))).to.contain(text);
      expect(await failureIn(resetWith(low, low, { assertions: false }))).to.contain(text);
    });
  }

  it("reaches both sides of a cosim, and lasts until every hold has ended", async () => {
    const bodyOf = (isLastEnded) => async (dut, tb) => {
      const resume = tb.holdAssertions();
      await resetWith(15, 15, { assertions: false })(dut, tb);
      if (isLastEnded) resume();
      await dut.clk.cycles(2);
    };
    await simulate(cosim(typed, typed), bodyOf(false), { waves: false });
    expect((await failureOf(simulate(cosim(typed, typed), bodyOf(true), { waves: false }))).message).to.contain(
      "clocked check",
    );
  });
});

describe("code that Verilator cannot read", () => {
  it("is not blamed, and an old Verilator points to a newer one", async () => {
    const message = await refusalOf(designFrom("module top(input a); wire wire; endmodule"));
    expect(message).to.contain("Verilator cannot read what is on this line");
    expect(message.includes("a newer Verilator may take it")).to.equal(
      (await findToolchain()).version < NEWEST_VERILATOR,
    );
  });
});
