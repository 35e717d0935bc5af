import { expect } from "chai";
import { cosim, defineModel, readVcd, replay, simulate, testbench } from "posedge";
import { failureOf } from "../../../support/outcomes.js";
import { scratchPath } from "../../../waveform/support.js";
import { designFrom, designOf, refusalOf } from "../wrap/support.js";

const linksOf = (top, options = {}) => designOf("../probe/links.sv", top, options);
const hub = linksOf("hub", {
  parameters: { BITS: 2 },
  interfaces: { s: { W: 12, user_t: "links_pkg::tag_t" }, bare: { clk: "t.clk" } },
  expose: ["s.spare"],
});
const inputsOf = (dut, prefix) =>
  Object.keys(dut)
    .filter((name) => name.startsWith(prefix) && dut[name].isDrivable)
    .map((name) => name.slice(prefix.length));

describe("interface ports at the top", () => {
  it(
    "have their parameters, and the directions of their modports",
    testbench(hub, async (dut, tb) => {
      expect([dut["s.data"].width, dut["m[3].data"].width, tb.parameter("s.W").toNumber()]).to.deep.equal([12, 8, 12]);
      dut["s.data"].value = 0xa52;
      dut["s.user"].fields = { mode: "INVERT", id: 0 };
      dut["s.valid"].value = 1;
      dut["m[2].ready"].value = 1;
      await tb.settled();
      expect([0, 1, 2, 3].map((lane) => dut[`m[${lane}].valid`].value)).to.deep.equal([0n, 0n, 1n, 0n]);
      expect([dut["m[2].data"].value, dut["m[2].user"].value, dut["s.fire"].value]).to.deep.equal([0xa5n, 1n, 1n]);
      expect(() => (dut["s.ready"].value = 1)).to.throw("it is an output");
      expect(() => (dut["s.fire"].value = 1)).to.throw("it is an output");
      expect(() => dut["t.spare"]).to.throw("the modport timed leaves it out. List it in the expose option");
      expect(dut["s.spare"].value).to.equal(0n);
      expect(() => dut.s).to.throw('Give a whole name, as in dut["s.');
    }),
  );

  it(
    "without a modport, leave to the testbench what the design does not write",
    testbench(hub, async (dut, tb) => {
      expect(inputsOf(dut, "bare.")).to.have.members(["valid", "data", "user", "side.ask"]);
      expect(inputsOf(dut, "pair[0].")).to.include.members(["valid", "data", "ready"]);
      expect(inputsOf(dut, "pair[1].")).to.include("ready").and.not.include("valid");
      tb.clock(dut.clk, "10ns");
      dut["bare.valid"].value = 1;
      dut["pair[0].data"].value = 41;
      await dut.clk.tick();
      const outputs = ["bare.ready", "bare.spare", "bare.side.answer", "pair[1].data"];
      expect(outputs.map((name) => dut[name].value)).to.deep.equal([1n, 1n, 1n, 42n]);
    }),
  );

  it(
    "take a clock and a stream",
    testbench(hub, async (dut, tb) => {
      tb.clock(dut["t.clk"], "10ns");
      await tb.source(dut, "t", { clock: dut["t.clk"] }).send(77);
      await tb.settled();
      expect(dut.held.value).to.equal(77n);
      expect(() => dut["bare.clk"]).to.throw("it is wired to t.clk");
    }),
  );

  it("run the interface's own assertions on the top's clock", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut["s.valid"].value = 1;
      dut["s.data"].value = 0xbad;
      await dut.clk.cycles(2);
    };
    expect((await failureOf(simulate(hub, body, { waves: false }))).message).to.contain("bad data");
  });

  it("are scopes in the waveform, which replays", async () => {
    const waves = scratchPath();
    const body = async (dut, tb) => {
      dut["s.data"].value = 0x120;
      await tb.wait("1ns");
    };
    await simulate(hub, body, { waves });
    expect((await readVcd(waves)).valueAt("hub.m_1_.data", 0)).to.equal(0x12n);
    expect((await replay(hub, waves, { waves: false })).comparisons).to.be.above(0);
  });

  it("may be declared among the items, and are compared by cosim", async () => {
    const rtl = linksOf("old_style", { connect: ["s.data", "y"] });
    const modelOf = (offset) =>
      defineModel({
        name: "old_style",
        inputs: { "s.data": 8 },
        outputs: { y: 8 },
        build: ({ "s.data": data }) => ({ y: () => data.value + (data.value > 0n ? offset : 0n) }),
      });
    const body = async (dut, tb) => {
      dut["s.data"].value = 9;
      await tb.wait("1ns");
    };
    await simulate(cosim(modelOf(0n), rtl), body, { waves: false });
    expect((await failureOf(simulate(cosim(modelOf(1n), rtl), body, { waves: false }))).message).to.contain(
      "Mismatch on y",
    );
  });

  it(
    "work in an array beside delays",
    testbench(linksOf("delayed"), async (dut, tb) => {
      await tb.wait("10ns");
      dut["s[1].data"].value = 3;
      await dut.y.change();
      expect([dut.y.value, tb.now]).to.deep.equal([3n, 15_000]);
    }),
  );

  it("refuse settings that do not fit", async () => {
    const refusal = (interfaces) => refusalOf(linksOf("hub", { interfaces }));
    expect(await refusal({ ss: {} })).to.contain('hub has no interface port "ss". Did you mean "s"?');
    expect(await refusal({ s: { w: 3 } })).to.contain(
      'link_if, the interface on the port s, has no parameter "w". Did you mean "W"?',
    );
    expect(await refusal({ s: { clk: "clock" } })).to.contain(
      'interfaces.s.clk must name an input of hub that is as wide. Did you mean "clk"?',
    );
    expect(await refusal({ bare: { modport: "snk" } })).to.contain(
      'link_if has no modport "snk". Did you mean "sink"?',
    );
    expect(await refusal({ s: { user_t: "logic), .W(3" } })).to.contain("user_t is a type parameter, and cannot be");
    expect(await refusalOf(designFrom("module top(interface s); endmodule"))).to.contain(
      "takes any interface. Say which",
    );
    expect(await refusalOf(designFrom("module top(lost_if.sink s); endmodule"))).to.contain(
      "lost_if is not in the sources",
    );
  });
});

describe("a top without ports", () => {
  it(
    "has as ports its own signals and those of its interfaces",
    testbench(linksOf("portless", { expose: ["count"] }), async (dut, tb) => {
      expect(dut.enable.value).to.equal(1n);
      tb.clock(dut.clk, "10ns");
      dut.steps.values = [0, 3];
      dut.count.value = 100;
      await tb.source(dut, "bus", { clock: dut.clk }).send(77);
      await tb.settled();
      expect([dut.kept.value, dut.count.value]).to.deep.equal([77n, 103n]);
      expect(() => (dut.kept.value = 1)).to.throw("it is an output");
      expect(() => dut.memory).to.throw("expose option");
    }),
  );
});
