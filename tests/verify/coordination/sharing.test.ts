import { expect } from "chai";
import { failureOf } from "../../support/outcomes.js";
import { failure, onEachKind, run, wire } from "../support.js";

const upTo = (count) => [...Array(count).keys()];

onEachKind("events, locks and queues", (run) => {
  it("runs an event's waiters once the setter waits, even if it was cleared at once", () =>
    run(async (_, tb) => {
      const event = tb.event();
      const woken = [];
      for (const name of "ab") tb.fork(() => event.wait().then(() => woken.push(name)));
      await tb.wait("1ns");
      event.set();
      event.clear();
      expect(woken).to.eql([]);
      await tb.settled();
      expect([woken, event.isSet]).to.eql([["a", "b"], false]);
      event.set();
      await event.wait();
      expect(tb.now).to.equal(1000);
    }));

  it("serves 500 waiters for a lock in order, with some cancelled, and strands none", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const lock = tb.lock();
      const [served, cancelled] = [[], new Set()];
      let inside = 0;
      const work = async (number) => {
        expect(++inside).to.equal(1);
        served.push(number);
        await dut.clk.risingEdge().finally(() => inside--);
      };
      const byHand = async (number) => {
        await lock.acquire();
        await work(number);
        lock.release();
      };
      const tasks = upTo(500).map((n) => tb.fork(() => (n % 2 ? byHand(n) : lock.hold(() => work(n)))));
      while (tasks.some((task) => !task.done)) {
        await tb.random.choice([dut.clk.risingEdge(), dut.clk.fallingEdge(), dut.clk.tick()]);
        // The holder, the one that has just been woken, or one further back.
        const victim = served.at(-1) + tb.random.range(0, 8);
        if (victim >= 500 || tb.random.chance(0.7)) continue;
        tasks[victim].cancel();
        if (!served.includes(victim)) cancelled.add(victim);
      }
      await tb.settled();
      expect(cancelled.size).to.be.above(20);
      expect(served).to.eql(upTo(500).filter((number) => !cancelled.has(number)));
      expect(lock.locked).to.equal(false);
    }));

  it("keeps order and loses nothing with twenty producers, one of them and a consumer cancelled", () =>
    run(async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      const queue = tb.queue(10);
      const [put, got] = [[], []];
      const producers = upTo(20).map((producer) =>
        tb.fork(async () => {
          for (const item of upTo(10).map((count) => `${producer}.${count}`)) {
            await queue.put(item);
            put.push(item);
            expect(queue.size).to.be.at.most(10);
          }
        }),
      );
      const consume = async () => {
        for (;;) {
          got.push(await queue.get());
          await dut.clk.risingEdge();
        }
      };
      const consumers = upTo(3).map(() => tb.fork(consume));
      await dut.clk.cycles(tb.random.range(1, 20));
      producers[7].cancel();
      consumers[1].cancel();
      await tb.until(dut.clk, () => queue.size === 0 && producers.every((task) => task.done));
      expect(put.length).to.be.within(190, 199);
      expect(got).to.eql(put);
    }));
});

describe("a lock", () => {
  it("is released by a throw, from hold() or from a task", () =>
    run(wire, async (_, tb) => {
      const lock = tb.lock();
      await failureOf(lock.hold(() => expect.fail()));
      expect(lock.locked).to.equal(false);
      await failureOf(tb.fork(() => lock.acquire().then(() => expect.fail())));
      expect(await lock.hold(() => 5)).to.equal(5);
      expect(() => lock.release()).to.throw("it is not held");
    }));

  it("does not hide its holder's error", async () => {
    const message = await failure(wire, async (_, tb) => {
      const lock = tb.lock();
      tb.fork(() => lock.acquire().then(() => expect.fail("from the holder")));
      await tb.wait("1ns");
    });
    expect(message).to.match(/^from the holder/);
  });

  it("passes on once when its holder is cancelled, whether or not that releases it", () =>
    run(wire, async (_, tb) => {
      const lock = tb.lock();
      const forEver = () => tb.event().wait();
      const holders = [
        tb.fork(() => lock.acquire().then(forEver)),
        tb.fork(() => lock.hold(forEver)),
        tb.fork(() => lock.hold(forEver)),
      ];
      for (const holder of holders) {
        await tb.wait("1ns");
        expect(lock.locked).to.equal(true);
        holder.cancel();
      }
      await tb.timeout(lock.acquire(), "1ns");
    }));

  it("is not taken by a wait that timed out", () =>
    run(wire, async (_, tb) => {
      const lock = tb.lock();
      const holder = tb.fork(() => lock.hold(() => tb.wait("5ns")));
      await tb.settled();
      await failureOf(tb.timeout(lock.acquire(), "5ns"));
      await holder;
      expect(lock.locked).to.equal(false);
    }));

  it("names the task that keeps it", async () => {
    const message = await failure(wire, async (_, tb) => {
      const lock = tb.lock("bus");
      await tb.fork(() => lock.acquire(), "writer");
      await lock.acquire();
    });
    expect(message).to.include('"body" waits for lock "bus" to be released by task "writer", which has returned');
  });
});

describe("a queue", () => {
  it("loses no item to a get that timed out, lost, or was cancelled after it was woken", () =>
    run(wire, async (_, tb) => {
      const queue = tb.queue();
      await failureOf(tb.timeout(queue.get(), "1ns"));
      const getter = tb.fork(() => queue.get());
      await tb.settled();
      for (const item of [1, 2, 3]) queue.put(item);
      getter.cancel();
      await failureOf(tb.timeout(tb.all(queue.get(), queue.get(), tb.wait("9ns")), "1ns"));
      expect((await tb.first(tb.all(), queue.get())).index).to.equal(0);
      expect(await tb.all(queue.get(), queue.get(), queue.get())).to.eql([1, 2, 3]);
    }));

  it("takes back a put that timed out", () =>
    run(wire, async (_, tb) => {
      const queue = tb.queue(1);
      await queue.put("in");
      await failureOf(tb.timeout(queue.put("too late"), "1ns"));
      queue.put("next");
      expect([await queue.get(), await queue.get(), queue.size]).to.eql(["in", "next", 0]);
    }));

  it("delivers each item once and in order under random timeouts and cancellations", async () => {
    for (const seed of upTo(30)) {
      const body = async (_, tb) => {
        const queue = tb.queue(tb.random.range(1, 3));
        const [put, got] = [[], []];
        let next = 0;
        const pause = () => tb.wait(`${tb.random.range(0, 2)}ns`);
        const produce = async (item = next++) => {
          if ((await tb.first(queue.put(item), pause())).index === 0) put.push(item);
        };
        const consume = async () => {
          const { index, value } = await tb.first(pause(), queue.get());
          if (index === 1) got.push(value);
        };
        const tasks = [];
        for (let step = 0; step < 400; step++) {
          tasks.push(tb.fork(tb.random.choice([produce, consume])));
          if (tb.random.chance(0.3)) tb.random.choice(tasks.slice(-4)).cancel();
          if (tb.random.chance(0.5)) await tb.random.choice([pause, () => tb.fork(() => undefined)])();
        }
        await tb.wait("5ns");
        while (queue.size > 0) got.push(await queue.get());
        expect(got).to.have.length.above(50).and.eql(put);
      };
      await run(wire, body, { seed });
    }
  });

  it("fails a test that ends with an item that never got in", async () => {
    const message = await failure(wire, (_, tb) => {
      const queue = tb.queue(1, "jobs");
      for (const item of [1, 2, 3]) queue.put(item);
    });
    expect(message).to.include('2 items never got into queue "jobs", which was full. Is an await missing');
  });

  it("refuses a capacity that could hold nothing", () =>
    run(wire, (_, tb) => {
      for (const capacity of [0, -1, 1.5, "2"]) expect(() => tb.queue(capacity)).to.throw("1 or more");
    }));
});
