import { expect } from "chai";
import { defineModel } from "posedge";
import { failure, run } from "../support.js";

/** A design in which each output is a wire from the input that is named after it, as in "o_valid=i_valid:1". */
function wires(list) {
  const pairs = list.split(" ").map((text) => text.split(/[=:]/));
  const side = (column) => Object.fromEntries(pairs.map((pair) => [pair[column], Number(pair[2] ?? 1)]));
  return defineModel({
    name: "wires",
    inputs: { clk: 1, ...side(1) },
    outputs: side(0),
    build: (inputs) => Object.fromEntries(pairs.map(([output, input]) => [output, inputs[input]])),
  });
}

const STYLES = {
  Chisel: ["io_in", "io_out", "io_out_valid=io_in_valid io_in_ready=io_out_ready io_out_bits=io_in_bits:8"],
  "a Chisel bundle": [
    ...["a", "b", "b_valid=a_valid a_ready=b_ready b_bits_addr=a_bits_addr:8 b_bits_valid=a_bits_valid"],
    { addr: 5n, bits_valid: 1n },
  ],
  SpinalHDL: ["a", "b", "b_valid=a_valid a_ready=b_ready b_payload=a_payload:8"],
  "a SpinalHDL fragment": [
    ...[
      "a",
      "b",
      "b_valid=a_valid a_ready=b_ready b_payload_fragment=a_payload_fragment:8 b_payload_last=a_payload_last",
    ],
    { data: 5n, last: 1n },
  ],
  "leading marks": ["", "", "o_valid=i_valid o_ready=i_ready o_data=i_data:8"],
  "leading marks as the prefix": ["i", "o", "o_valid=i_valid o_ready=i_ready o_data=i_data:8"],
  "leading marks before a prefix": ["s", "m", "o_m_valid=i_s_valid o_s_ready=i_m_ready o_m_data=i_s_data:8"],
  "leading marks in the prefix": ["i_s", "o_m", "o_m_valid=i_s_valid o_s_ready=i_m_ready o_m_data=i_s_data:8"],
  "trailing marks": ["", "", "valid_o=valid_i ready_o=ready_i data_o=data_i:8"],
  "trailing marks as the prefix": ["i", "o", "valid_o=valid_i ready_o=ready_i data_o=data_i:8"],
  "trailing words": ["", "", "valid_out=valid_in ready_in=ready_out data_out=data_in:8"],
  "an interface": ["s", "m", "m.tvalid=s.tvalid s.tready=m.tready m.tdata=s.tdata:8"],
  "a count that is called bits": [
    "in",
    "out",
    "out_valid=in_valid in_ready=out_ready out_data=in_data:8 out_bits=in_bits:3",
  ],
};

describe("a stream's names", () => {
  for (const [style, [from, to, list, beat = { data: 5n }]] of Object.entries(STYLES)) {
    it(`may follow ${style}`, () =>
      run(wires(list), async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        const source = tb.source(dut, from, { clock: dut.clk });
        const sink = tb.sink(dut, to, { clock: dut.clk, backPressure: 1 });
        const sent = source.send(beat);
        await dut.clk.cycles(3);
        expect(source.count).to.equal(0);
        sink.backPressure = 0;
        await sent;
        expect(await sink.receive()).to.eql(beat);
      }));
  }

  it("are not guessed where a monitor could watch either side", async () => {
    for (const style of ["leading marks", "trailing marks"]) {
      const message = await failure(wires(STYLES[style][2]), (dut, tb) => tb.monitor(dut, "", { clock: dut.clk }));
      expect(message).to.match(/Both \w+ and \w+ could be the valid .* or by the prefix "i" or "o"/);
    }
  });
});

describe("streams side by side", () => {
  const packed = wires("m_valid=s_valid:3 s_ready=m_ready:3 m_data=s_data:24 m_user=s_user:6");
  const element = (i) =>
    `m_valid[${i}]=s_valid[${i}] s_ready[${i}]=m_ready[${i}] m_data[${i}]=s_data[${i}]:8 m_user[${i}]=s_user[${i}]:2`;
  const slices = (dut, side, i) => ({
    valid: dut[`${side}_valid`].at(i),
    data: dut[`${side}_data`].slice(8 * i + 7, 8 * i),
  });

  for (const [how, design, pick] of [
    ["by index", packed, (dut, side, index) => ({ index })],
    ["by index, in arrays", wires([0, 1, 2].map(element).join(" ")), (dut, side, index) => ({ index })],
    ["by slices", packed, (dut, side, index) => ({ ports: slices(dut, side, index) })],
  ]) {
    it(`are told apart ${how}`, () =>
      run(design, async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        const lane = async (index) => {
          const source = tb.source(dut, "s", { clock: dut.clk, gaps: 0.3, ...pick(dut, "s", index) });
          const sink = tb.sink(dut, "m", { clock: dut.clk, backPressure: 0.5, ...pick(dut, "m", index) });
          for (let count = 0; count < 20; count++) {
            const beat = { data: BigInt(64 * index + count), user: BigInt(index) };
            await source.send(beat);
            expect(await sink.receive()).to.eql(beat);
          }
        };
        await tb.all(...[0, 1, 2].map((index) => tb.fork(() => lane(index))));
      }));
  }

  it("are refused where they overlap, or do not divide", async () => {
    await run(packed, (dut, tb) => {
      const source = (options) => tb.source(dut, "s", { clock: dut.clk, ...options });
      expect(() => source({})).to.throw("pick one with the index option");
      expect(() => source({ index: 3 })).to.throw("s_valid is declared [2:0], so it has no index 3");
      source({ index: 1 });
      expect(() => source({ ports: slices(dut, "s", 1) })).to.throw("s_valid[1], but another does already");
    });
    const shared = wires("m_valid=s_valid:3 s_ready=m_ready:3 m_data=s_data:8");
    const message = await failure(shared, (dut, tb) => tb.source(dut, "s", { clock: dut.clk, index: 0 }));
    expect(message).to.include("The 8 bits of s_data cannot be shared among the 3 of s_valid");
  });
});
