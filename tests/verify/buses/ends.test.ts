import { readFileSync } from "node:fs";
import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf, scratchFolder, warningsOf } from "../../support/outcomes.js";
import { linesIn } from "../../support/slips.js";
import { failure, run } from "../support.js";
import { bench, join, portsOf, rtlOf, throughOf, VARIANTS } from "./designs.js";

const on = (protocol, options, body) =>
  run(throughOf(portsOf(protocol)), (dut, tb) => body(join(protocol, dut, tb, options), dut, tb));
const failureOn = async (...args) => (await failureOf(on(...args))).message;
const seenBy = (bus) => {
  const seen = [];
  bus.onTransaction((transaction) => seen.push(transaction));
  return seen;
};

describe("a bus host", () => {
  it("cuts a call at 4 KB and at the longest burst", async () => {
    for (const [protocol, host, lengths] of [
      ["axi4", {}, [3, 1024, 76]],
      ["axi4", { maxBurst: 200 }, [3, 800, 300]],
      ["avalon", {}, [31, ...Array(33).fill(32), 16]],
    ]) {
      await on(protocol, { host }, async ({ host, memory }) => {
        const seen = seenBy(memory);
        await host.write(4093, new Uint8Array(1103));
        expect(seen.map(({ bytes }) => bytes.length)).to.eql(lengths);
      });
    }
  });

  it("takes the design's responses out of order, unless one is in flight at a time", async () => {
    for (const maxInFlight of [undefined, 1]) {
      await run(rtlOf(VARIANTS.AXI4), async (dut, tb) => {
        const { host } = await bench(VARIANTS.AXI4, dut, tb, { host: { maxInFlight } });
        await host.writeWord(1024, 7);
        const seen = seenBy(host);
        expect((await tb.all(host.read(0, 400), host.readWord(1024)))[1]).to.equal(7n);
        expect(seen.map(({ address }) => address)).to.eql(maxInFlight ? [0n, 1024n] : [1024n, 0n]);
      });
    }
  });

  it("moves a beat in every cycle", async () => {
    for (const protocol of ["axi4", "axi4-lite", "avalon", "wishbone"]) {
      await on(protocol, {}, async ({ host }, dut, tb) => {
        await host.write(0, await host.read(0, 400));
        expect(tb.now).to.be.within(2_000_000, 2_050_000);
      });
    }
  });

  it("fails a test that never awaits a call, and names its line", async () => {
    const message = await failureOn("apb", {}, async ({ host }, dut) => {
      host.writeWord(8, 1);
      await dut.clk.cycles(10);
    });
    expect(message).to.include("Is an await missing?").and.include("the write of 4 bytes at 0x8");
    expect(linesIn(message)).to.include("host.writeWord(8, 1);");
    expect(await failureOn("apb", {}, async ({ host }) => void (await host.readWord))).to.include(
      "without being called",
    );
  });

  it("points an error at its call, however late, and does not lose it in a race", async () => {
    const error = await failureOf(
      on("apb", {}, async ({ host, memory }) => {
        memory.refuse(4400, 4);
        for (let address = 0; ; address += 4) await host.readWord(address);
      }),
    );
    expect(error.message).to.include(
      'The read of 4 bytes at 0x1130 on APB bus "s" was answered with SLVERR on s_pslverr',
    );
    expect(error.stack).to.include("ends.test.ts");
    const lost = await failureOn("apb", {}, async ({ host, memory }, dut, tb) => {
      memory.refuse(0, 4);
      await Promise.race([host.readWord(0), tb.wait("1ns")]);
      await dut.clk.cycles(10);
    });
    expect(lost).to.include("SLVERR");
  });

  it("takes back a call that loses before it starts, and warns of an error that nobody waits for", async () => {
    const warnings = await warningsOf(() =>
      on("apb", {}, async ({ host, memory }, dut, tb) => {
        memory.refuse(0, 4);
        await tb.first(host.writeWord(0, 1), host.writeWord(4, 1), tb.wait("1ns"));
        await host.quiet(2);
        expect([host.count, ...memory.peek(4, 1)]).to.eql([1, 0]);
      }),
    );
    expect(warnings.join()).to.include("SLVERR").and.include("no longer waits");
  });

  it("says what a call waits for when the test times out or ends", async () => {
    const memory = { backPressure: 1, allowEmpty: true };
    const late = await failureOn("axi4", { memory }, ({ host }, dut, tb) => tb.timeout(host.readWord(32), "1us"));
    expect(late).to.include("at 0x20").and.include("waits for s_arready");
    const ended = await failureOn("apb", { memory }, async ({ host }, dut, tb) => {
      for (const address of [0, 4]) tb.fork(() => host.readWord(address));
      await tb.wait("1us");
    });
    expect(ended).to.include("the read at 0x0 waits for s_pready").and.include("at 0x4 waits for its turn");
  });

  it("refuses what it cannot send", () =>
    on("axi4", { memory: { allowEmpty: true } }, ({ host }) => {
      expect(() => host.read(0xfffe, 8)).to.throw("s_araddr reaches only the bytes up to 0xffff");
      expect(() => host.readWord(1 << 31)).to.throw("use >>> 0");
      expect(() => host.write(0, 5)).to.throw("takes a Uint8Array");
      expect(() => host.write(0, [256])).to.throw("element 0 is 256");
      expect(() => host.writeWord(0, 2 ** 32)).to.throw("an integer of 32 bits");
      expect(() => host.read(0, 12, { burst: "WRAP" })).to.throw("2, 4, 8 or 16");
      expect(() => host.read(0, 8, { size: 8 })).to.throw("power of two up to 4");
      expect(() => host.read(0, 8, { id: 4 })).to.throw("s_arid takes 0 to 3");
    }));
});

describe("a bus memory", () => {
  it("lets ids overtake each other, and keeps the order within one", () =>
    on("axi4", { memory: { latency: { min: 0, max: 30 } } }, async ({ host }, dut, tb) => {
      const seen = seenBy(host);
      const addresses = Array.from({ length: 40 }, (_, at) => BigInt(4 * at));
      await tb.all(...addresses.map((address) => host.readWord(address)));
      expect(seen.map(({ address }) => address))
        .to.have.members(addresses)
        .and.not.eql(addresses);
      const first = seen.filter(({ id }) => id === 0n).map(({ address }) => address);
      expect(first).to.eql(addresses.filter((address) => address % 16n === 0n));
    }));

  it("hands a range to a function, until that is undone", () =>
    on("wishbone", {}, async ({ host, memory }) => {
      const accesses = [];
      const undo = memory.handle(0x102, 4, (access) => (accesses.push(access), 0xbbaa));
      await host.write(0x101, [1, 2, 3, 4]);
      expect(accesses).to.eql([
        { kind: "write", address: 0x102n, offset: 0, length: 2, value: 0x0302n },
        { kind: "write", address: 0x104n, offset: 2, length: 1, value: 4n },
      ]);
      expect(await host.readWord(0x100)).to.equal(0xbbaa0100n);
      undo();
      expect(await host.readWord(0x100)).to.equal(0x100n);
      memory.handle(0, 4, () => "RETRY");
      expect((await failureOf(host.readWord(0))).response).to.equal("RETRY");
    }));

  it("fails on a handler that gives nothing or waits, and on an error that the bus lacks", async () => {
    for (const [handler, words] of [
      [() => undefined, "gave undefined for the read at 0x0"],
      [async () => 1, "cannot be async"],
      [() => "DECERR", "has no such response"],
    ]) {
      const body = ({ host, memory }) => (memory.handle(0, 4, handler), host.readWord(0));
      expect(await failureOn("apb", {}, body)).to.include(words);
    }
  });

  it("fails a test in which it was never used", async () => {
    expect(await failureOn("apb", {}, (ends, dut) => dut.clk.cycles(3))).to.include(
      'Nothing was transferred on APB bus "m"',
    );
  });

  it("feeds a scoreboard, which catches a design that changes the data", async () => {
    const body = (spoil) => async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const options = { protocol: "apb", clock: dut.clk };
      const board = tb.scoreboard("writes");
      const host = tb.busHost(dut, "s", options);
      tb.busMemory(dut, "m", { ...options, ports: { pstrb: spoil ? false : dut.m_pstrb } }).onTransaction((seen) =>
        board.observe(seen),
      );
      board.expect({ kind: "write", address: 5n, bytes: Uint8Array.of(9), response: "OKAY" });
      await host.write(5, [9]);
    };
    await run(throughOf(portsOf("apb")), body(false));
    expect(await failure(throughOf(portsOf("apb")), body(true))).to.include("address");
  });
});

describe("a bus", () => {
  it("shows each transaction as text in the waveform", async () => {
    const body = (dut, tb) => join("apb", dut, tb).host.writeWord(16, 0xabc);
    const { waves } = await simulate(throughOf(portsOf("apb")), body, { waves: `${scratchFolder()}/bus.vcd` });
    const bits = BigInt(`0x${Buffer.from("1: write 0x10 = 0x00000abc").toString("hex")}`).toString(2);
    expect(readFileSync(waves, "utf8")).to.include(" s_bus ").and.include(bits);
  });

  for (const [title, variant] of Object.entries(VARIANTS)) {
    it(`misses nothing on ${title} after idling for any time`, () =>
      run(rtlOf(variant), async (dut, tb) => {
        const { host, memory, copy } = await bench(variant, dut, tb);
        for (const cycles of [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 5000]) {
          await dut.clk.cycles(cycles);
          memory.load(0, [cycles & 255]);
          await copy(0, 8, 1);
          await host.write(0, memory.peek(8, 1));
          await dut.clk.cycles(cycles);
          expect(await host.read(0, 1)).to.eql(Uint8Array.of(cycles & 255));
        }
        const start = tb.now;
        await memory.quiet(50);
        expect(tb.now - start).to.equal(500_000);
      }));
  }
});
