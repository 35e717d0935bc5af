import { expect } from "chai";
import { failureOf } from "../../support/outcomes.js";
import { onEachBackend } from "../../support/playground.js";

onEachBackend("writes", (run) => {
  it("are deferred, and the last one wins", () =>
    run(async (dut, tb) => {
      dut.d.value = 1;
      dut.d.value = 2;
      expect([dut.d.value, dut.inverse.value]).to.deep.equal([0n, 255n]);
      await tb.settled();
      expect([dut.d.value, dut.inverse.value, tb.now]).to.deep.equal([2n, 253n, 0]);
    }));

  it("made after one edge are captured at the next", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.risingEdge();
      dut.d.value = 7;
      await tb.settled();
      expect(dut.q.value).to.equal(0n);
      await dut.clk.risingEdge();
      expect(dut.q.value, "as the flip-flops see it").to.equal(0n);
      await tb.settled();
      expect(dut.q.value).to.equal(7n);
    }));

  it("made when a delay ends on an edge are captured at the next", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await tb.wait("5ns");
      dut.d.value = 7;
      expect(dut.count.value).to.equal(0n);
      await tb.settled();
      expect([dut.count.value, dut.q.value]).to.deep.equal([1n, 0n]);
    }));

  it("by a task forked after an edge land in the same time step", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await dut.clk.risingEdge();
      tb.fork(() => (dut.d.value = 9));
      await tb.settled();
      expect([dut.d.value, dut.q.value, tb.now]).to.deep.equal([9n, 0n, 5000]);
    }));

  it("are allowed after settling, again and again", () =>
    run(async (dut, tb) => {
      for (const value of [3n, 4n, 5n]) {
        dut.d.value = value;
        await tb.settled();
        expect(dut.inverse.value).to.equal(255n - value);
      }
    }));

  it("make an edge that can be awaited afterwards, with the values from before it", () =>
    run(async (dut, tb) => {
      dut.d.value = 5;
      await tb.settled();
      dut.clk.value = 1;
      await dut.clk.risingEdge();
      expect([dut.clk.value, dut.q.value]).to.deep.equal([1n, 0n]);
      dut.d.value = 6;
      await tb.settled();
      expect([dut.q.value, dut.inverse.value, tb.now]).to.deep.equal([5n, 249n, 0]);
    }));

  it("wake their own waiters only after the design has taken the clock edge", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const seen = tb.fork(async () => {
        await dut.d.change();
        return [dut.count.value, dut.inverse.value];
      });
      await dut.clk.risingEdge();
      dut.d.value = 1;
      expect(await seen).to.deep.equal([1n, 255n]);
    }));

  it("take any width, booleans and negative numbers", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      for (const value of [2n ** 100n - 1n, 2n ** 64n, 0x123456789abcdef0123456789n, 2 ** 40, -2n, true]) {
        dut.wide.value = value;
        await dut.clk.tick();
        expect(dut.wide_q.value).to.equal(BigInt.asUintN(100, BigInt(value)));
      }
      dut.d.value = -128;
      dut.wide.value = -1;
      await tb.settled();
      expect([dut.d.value, dut.d.toSigned(), dut.d.toNumber(), dut.d.width]).to.deep.equal([128n, -128n, 128, 8]);
      expect(() => dut.wide.toNumber()).to.throw(/wide is \d+, too large for a number/);
    }));

  it("are refused at the assignment, by the port's name", () =>
    run(async (dut, tb) => {
      const write = (value) => () => (dut.d.value = value);
      expect(write(256)).to.throw("Cannot write 256 to d: it does not fit in 8 bits (-128 to 255).");
      expect(write(-129n)).to.throw("Cannot write -129 to d: it does not fit");
      for (const value of [1.5, NaN, "1", undefined, null, 2 ** 53, dut.q]) {
        expect(write(value)).to.throw(/Cannot write .* to d: it takes a bigint, a safe integer or a boolean/);
      }
      expect(() => (dut.q.value = 1)).to.throw("Cannot write to q: it is an output.");
      tb.clock(dut.clk, "10ns");
      expect(() => (dut.clk.value = 1)).to.throw("Cannot write to clk: a clock drives it.");
      await tb.settled();
    }));

  it("point out the usual slips", () =>
    run(async (dut, tb) => {
      expect(() => (dut.d = 1)).to.throw("Write dut.d.value = … instead.");
      expect(() => dut.cuont).to.throw('playground has no port "cuont". Did you mean "count"?');
      expect(() => (dut.CLK = 1)).to.throw('Did you mean "clk"?');
      expect(() => (dut.d.val = 1)).to.throw(TypeError);
      expect(() => dut.q == 0).to.throw("Read dut.q.value.");
      await tb.settled();
    }));

  it("are refused once the run is over", async () => {
    let port;
    await run(async (dut, tb) => {
      port = dut.d;
      await tb.settled();
    });
    expect(() => (port.value = 1)).to.throw("the simulation has ended");
    expect((await failureOf(port.change())).message).to.include("the simulation has ended");
  });
});
