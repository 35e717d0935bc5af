import { expect } from "chai";
import { defineModel } from "posedge";
import { bind, model } from "../stage.js";
import { failure, run } from "../support.js";

describe("a stream's guards", () => {
  it("fail a test that ends with beats unsent, whether or not a task awaits them", async () => {
    const body = (start, stop) => async (dut, tb) => {
      const [source] = bind(dut, tb);
      const task = start(tb, () => source.sendPacket([1, 2, 3, 4, 5]));
      await dut.clk.cycles(2);
      stop?.(task);
    };
    const forked = (tb, send) => tb.fork(send);
    for (const start of [(_, send) => send(), forked]) {
      expect(await failure(model, body(start))).to.include('The test ended with 3 beats unsent on stream "s".');
    }
    await run(
      model,
      body(forked, (task) => task.cancel()),
    );
  });

  it("fail a test in which nothing moved, or that ends inside a packet that is listened for", async () => {
    expect(await failure(model, (dut, tb) => void bind(dut, tb))).to.include('Nothing was transferred on stream "m".');
    const message = await failure(model, async (dut, tb) => {
      const [source, sink] = bind(dut, tb);
      sink.onPacket(() => undefined);
      await source.send(1);
      await sink.quiet(2);
    });
    expect(message).to.include('ended 1 beat into a packet on stream "m"');
  });

  it("give up on a stream that is stuck, and say who waits for it", async () => {
    const message = await failure(model, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      await tb.sink(dut, "out", { clock: dut.clk }).receive();
    });
    expect(message).to.match(/^No task woke and no stream moved[^]*"body" waits for a beat on stream "out"/);
  });

  it("fail Avalon-ST packets that are framed wrongly", async () => {
    const sending = (firsts) => async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      tb.sink(dut, "out", { clock: dut.clk });
      const source = tb.source(dut, "in", { clock: dut.clk });
      for (const first of firsts) await source.send({ data: 0, first });
    };
    expect(await failure(model, sending([0]))).to.include("a packet began without out_startofpacket");
    expect(await failure(model, sending([1, 1]))).to.include("out_startofpacket came in the middle of a packet");
  });

  it("keep interleaved packets apart, and their bytes for a scoreboard's comparison", async () => {
    const message = await failure(model, async (dut, tb) => {
      const [source, sink] = bind(dut, tb);
      for (const [data, id, last] of [
        [1, 0, 0],
        [2, 1, 1],
        [3, 0, 1],
      ]) {
        source.send({ data, id, last });
      }
      const packets = await tb.all(sink.receivePacket(), sink.receivePacket());
      expect(packets.map(({ words }) => words)).to.eql([[2n], [1n, 3n]]);
      const scoreboard = tb.scoreboard("bytes", { compare: (a, b) => String(a.bytes) === String(b.bytes) });
      scoreboard.expect(packets[0]);
      scoreboard.observe(packets[1]);
    });
    expect(message).to.include('Scoreboard "bytes": item 1 is wrong');
  });

  it("fail on a listener that throws or is async", async () => {
    const listening = (listener) => async (dut, tb) => {
      const [source] = bind(dut, tb);
      source.onBeat(listener);
      await source.send(1);
    };
    const throwing = listening(() => expect.fail("from the listener"));
    expect(await failure(model, throwing)).to.match(/^from the listener/);
    const waiting = listening(async () => undefined);
    expect(await failure(model, waiting)).to.include("cannot be async");
  });

  it("refuse a wrong binding or beat at the call", () =>
    run(model, (dut, tb) => {
      const clock = dut.clk;
      expect(() => tb.source(dut, "s_axis", { clock })).to.throw('Found no valid port for stream "s_axis"');
      expect(() => tb.source(dut, "m", { clock })).to.throw("m_tvalid, but that is an output");
      expect(() => tb.sink(dut, "s", { clock })).to.throw("s_tready, but that is an output");
      expect(() => tb.monitor(dut, "m", {})).to.throw("The clock of");
      const [source, sink] = bind(dut, tb, { allowEmpty: true });
      expect(() => tb.source(dut, "s", { clock })).to.throw("another does already");
      expect(() => (sink.backPressure = 30)).to.throw("from 0 to 1");
      expect(() => source.send(65536)).to.throw("fits in 16 bits");
      expect(() => source.send({ last: 1 })).to.throw("Cannot send undefined on s_tdata");
      expect(() => source.send({ data: 1, lastt: 1 })).to.throw('Did you mean "last"?');
      expect(() => source.send([1, 2])).to.throw("Use sendPacket()");
      expect(() => source.sendPacket([])).to.throw("at least one element");
    }));

  it("bind ports of other names, and a stream with no ready", () => {
    const design = defineModel({
      name: "odd",
      inputs: { clk: 1, push: 1, word: 8 },
      outputs: { out_vld_o: 1, out_data_o: 8, out_empty: 1 },
      build: ({ push, word }) => ({ out_vld_o: push, out_data_o: word, out_empty: push }),
    });
    return run(design, async (dut, tb) => {
      const clock = dut.clk;
      tb.clock(clock, "10ns");
      expect(() => tb.sink(dut, "out", { clock })).to.throw("ports: { ready: false }");
      const sink = tb.sink(dut, "out", { clock, ports: { ready: false } });
      expect(() => (sink.backPressure = 0.5)).to.throw("it has no ready port");
      expect(() => sink.receivePacket()).to.throw("There are no packets");
      await tb.source(dut, "in", { clock, ports: { valid: dut.push, data: dut.word, ready: false } }).send(5);
      expect(await sink.receive()).to.eql({ data: 5n });
    });
  });
});
