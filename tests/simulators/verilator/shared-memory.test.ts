import { expect } from "chai";
import { testbench } from "posedge";
import { onEachTransport } from "../../support/playground.js";
import { designOf } from "./wrap/support.js";

const store = designOf("typed.sv", "store", { expose: ["ram", "wide", "small_words"] });

describe("a large memory", () => {
  it(
    "is loaded and read back whole",
    testbench(store, async (dut, tb) => {
      const image = new Uint32Array(dut.ram.length).map((_, at) => Math.imul(at, 2654435761));
      dut.ram.values = image;
      dut.address.value = 4_000_000;
      expect(dut.ram.at(1).value).to.equal(0n);
      await tb.settled();
      expect(dut.word.toNumber()).to.equal(image[4_000_000]);
      const words = dut.ram.values;
      expect([words.length, words.findIndex((word, at) => Number(word) !== image[at])]).to.deep.equal([1 << 22, -1]);
    }),
  );

  it(
    "is read as it was before an edge, and written after it",
    testbench(store, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.write.value = 1;
      for (let address = 0; address < 200; address++) {
        dut.address.value = address;
        dut.data.value = 0x1100;
        await dut.clk.risingEdge();
        expect(dut.ram.at(address).value).to.equal(0n);
        dut.ram.at(address).slice(7, 0).value = address;
      }
      await tb.settled();
      expect(dut.ram.slice(197, 200).values).to.deep.equal([0x11c5n, 0x11c6n, 0x11c7n, 0n]);
    }),
  );

  it(
    "wakes a task that waits on one of its words",
    testbench(store, async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      dut.write.value = 1;
      dut.data.value = 2;
      tb.fork(async () => {
        for (let address = 0; ; address++) {
          dut.address.value = address;
          await dut.clk.risingEdge();
        }
      });
      await tb.all(dut.ram.at(3).change(), dut.ram.at(5).at(1).risingEdge());
      expect(dut.ram.slice(4, 6).values).to.deep.equal([2n, 2n, 0n]);
    }),
  );

  onEachTransport(() =>
    it(
      "is up to date, and takes a write in its turn, when the testbench has run ahead",
      testbench(store, async (dut, tb) => {
        tb.clock(dut.clk, "10ns");
        dut.write.value = 1;
        const fill = async (data) => {
          for (let address = 0; address < 600; address++) {
            dut.address.value = address;
            dut.data.value = data;
            await dut.clk.risingEdge();
          }
        };
        await fill(1);
        expect(dut.ram.slice(597, 599).values).to.deep.equal([1n, 1n, 0n]);
        await fill(2);
        dut.ram.at(598).value = 3;
        await tb.settled();
        expect(dut.ram.slice(597, 599).values).to.deep.equal([2n, 3n, 2n]);
      }),
    ),
  );

  it(
    "may have words of any width, any bounds and several dimensions",
    testbench(store, async (dut, tb) => {
      const value = (0xabn << 64n) | 5n;
      dut.wide.slice(2048, 2047).values = [-1, value];
      dut.small_words.at(1).at(3).values = [1, 2];
      dut.address.value = 2048;
      expect(() => (dut.wide.slice(1, 1).values = [1n << 72n])).to.throw("does not fit in 72 bits");
      await tb.settled();
      expect([dut.wide_word.value, dut.wide.at(2047).toSigned(), dut.word.value]).to.deep.equal([value, -1n, 129n]);
    }),
  );
});
