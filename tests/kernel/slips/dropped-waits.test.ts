import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf, warningsOf } from "../../support/outcomes.js";
import { model } from "../../support/playground.js";
import { clocked, expectQuietPass, linesIn, messageOf } from "../../support/slips.js";

describe("a wait that is made and dropped", () => {
  it("fails the run with its line, whatever its kind", async () => {
    const message = await messageOf(async (dut, tb) => {
      await dut.clk.risingEdge();
      dut.clk.risingEdge();
      if (tb.now > 0) dut.count.at(0).change();
      for (let n = 0; n < 3; n++) dut["clk"].cycles(n + 1);
      tb.wait("1ns");
      await dut.clk.risingEdge();
    });
    expect(linesIn(message)).to.deep.equal([
      "dut.clk.risingEdge();",
      "if (tb.now > 0) dut.count.at(0).change();",
      'for (let n = 0; n < 3; n++) dut["clk"].cycles(n + 1);',
      'tb.wait("1ns");',
    ]);
  });

  it("is found among the kit's waits", async () => {
    const message = await messageOf(async (dut, tb) => {
      const board = tb.scoreboard("board", { allowEmpty: true });
      board.drained();
      tb.queue().get();
      tb.lock().acquire();
      tb.event().wait();
      tb.settled();
    });
    expect(linesIn(message)).to.have.length(5);
    const combined = await messageOf((dut, tb) => void tb.until(dut.clk, dut.never));
    expect(linesIn(combined)[0]).to.include("void tb.until");
  });

  it("is followed through a helper that returns it, and through forEach", async () => {
    const message = await messageOf(async (dut) => {
      const step = () => dut.clk.tick();
      await step();
      step();
      [1, 2].forEach((n) => dut.clk.cycles(n));
    });
    expect(linesIn(message)).to.deep.equal(["step();", "[1, 2].forEach((n) => dut.clk.cycles(n));"]);
  });

  it("is found late in a long run, and while another task awaits the same edge", async () => {
    const message = await messageOf(async (dut, tb) => {
      const edge = dut.clk.risingEdge();
      tb.fork(async () => {
        for (;;) await edge;
      });
      for (let n = 0; n < 5000; n++) await dut.clk.risingEdge();
      dut.clk.risingEdge(); // late
      await dut.clk.cycles(2);
    });
    expect(linesIn(message)).to.deep.equal(["dut.clk.risingEdge(); // late"]);
  });

  it("is named beside the failure that it causes", async () => {
    const message = await messageOf(async (dut) => {
      dut.clk.cycles(3);
      expect(dut.count.value).to.equal(2n);
    });
    expect(message).to.match(/^expected 0n to equal 2n\n\nIs an await missing\?/);
  });

  it("is found in a source with no semicolons", async () => {
    // prettier-ignore
    const message = await messageOf(async (dut) => {
      dut.d.value = 1
      dut.clk
        .tick()
      dut.d.value = 2
    });
    expect(linesIn(message)).to.deep.equal([".tick()"]);
  });

  it("is a then() whose task returns at once, and perhaps one that is cut short", async () => {
    const message = await messageOf((dut) => {
      dut.clk.cycles(5).then(() => expect.fail());
    });
    expect(linesIn(message)).to.deep.equal(["dut.clk.cycles(5).then(() => expect.fail());"]);
    const guarded = async (dut, tb) => {
      tb.wait("1ms").then(() => expect.fail());
      await dut.clk.tick();
    };
    expect((await warningsOf(() => clocked(guarded))).join()).to.include("The then() of a delay of 1ms at");
  });

  it("gets a warning where its result is mistaken for an item, or its source cannot be read", async () => {
    const mistaken = (dut, tb) => {
      const item = tb.queue().get();
      expect(item).to.not.equal(0);
    };
    expect((await warningsOf(() => clocked(mistaken))).join()).to.include("Nothing waited for get() at");
    const unread = new Function("dut", "dut.clk.tick();");
    expect((await warningsOf(() => clocked(unread))).join()).to.include("Nothing waited for tick()");
  });
});

describe("a correct body passes with no warning", () => {
  it("if it only reads", () => expectQuietPass((dut) => expect(dut.q.value).to.equal(0n)));

  it("if it keeps triggers that it does not need", () =>
    expectQuietPass((dut, tb) => {
      const edge = dut.clk.risingEdge();
      const spare = { delay: tb.wait("1ns"), others: [dut.clk.tick(), dut.clk.cycles(2)] };
      const make = () => tb.settled();
      const made = tb.now > 0 ? dut.clk.change() : make();
      void dut.clk.fallingEdge();
      expect([edge, spare, made]).to.have.length(3);
    }));

  it("if it awaits them late, twice or through a combinator, for thousands of cycles", () =>
    expectQuietPass(async (dut, tb) => {
      for (let n = 0; n < 3000; n++) {
        const later = dut.clk.risingEdge();
        await Promise.all([dut.clk.tick(), dut.clk.tick()]);
        await tb.first(dut.never.change(), tb.timeout(later, "1us"));
        await later;
      }
    }));
});

describe("an await of something that is no wait", () => {
  it("is refused for a method with no brackets", async () => {
    for (const pick of [(dut) => dut.clk.risingEdge, (dut, tb) => tb.settled, (dut, tb) => tb.event().wait]) {
      expect(await messageOf(async (dut, tb) => void (await pick(dut, tb)))).to.include("awaited without being called");
    }
  });

  it("is refused for a signal, which an async function may still return", async () => {
    const message = await messageOf(async (dut) => {
      await dut.never;
    });
    expect(message).to.include("never is a signal, and awaiting it waits for nothing");
    await expectQuietPass(async (dut) => {
      const pick = async () => dut.q;
      expect((await pick()).value).to.equal(0n);
    });
  });
});

describe("a body that runs nothing", () => {
  it("is refused if it is a generator, and so is such a task", async () => {
    async function* body(dut) {
      yield dut.clk.tick();
    }
    expect((await failureOf(simulate(model, body))).message).to.include("generator function");
    expect(await messageOf((dut, tb) => tb.fork(body))).to.include("generator function");
  });

  it("gets a warning if it returns false or a function, or ends as its tasks begin", async () => {
    const warningOf = async (body) => (await warningsOf(() => clocked(body))).join();
    expect(await warningOf((dut) => dut.q.value === 1n)).to.include("returned false");
    expect(await warningOf(() => async () => expect.fail())).to.include("returned a function");
    expect(await warningOf((dut, tb) => void tb.reset(dut.rst, dut.clk))).to.include('"reset of rst" started only as');
  });
});

describe("a misspelt member", () => {
  it("of tb or tb.random gets a suggestion, and a test may still add its own", async () => {
    expect(await messageOf((dut, tb) => tb.setled())).to.include('tb has no "setled". Did you mean "settled"?');
    expect(await messageOf((dut, tb) => tb.nwo)).to.include('Did you mean "now"?');
    expect(await messageOf((dut, tb) => tb.random.integer(3))).to.include(
      'tb.random has no "integer". Choose from: bits',
    );
    await expectQuietPass((dut, tb) => {
      tb.mine ??= 5;
      expect([tb.mine, tb.future?.()]).to.deep.equal([5, undefined]);
    });
  });
});
