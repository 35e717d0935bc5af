// A DMA engine: a host programs its registers, and a memory answers the bursts that it makes.
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { testbench, verilog } from "posedge";

// Add parameters: { SPLIT_AT_4KB: 0 } to see the memory catch a burst that AXI forbids.
const dma = verilog({ sources: [fileURLToPath(new URL("dma.v", import.meta.url))], top: "dma" });
const [SOURCE, DESTINATION, LENGTH, STATUS] = [0x0, 0x4, 0x8, 0xc];

it(
  "the DMA engine copies blocks, and reports a memory's error",
  testbench(dma, async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    const bus = { clock: dut.clk, reset: dut.rst_n, gaps: 0.2, backPressure: 0.3 };
    const registers = tb.busHost(dut, "s_axil", { ...bus, protocol: "axi4-lite" });
    const memory = tb.busMemory(dut, "m_axi", { ...bus, protocol: "axi4", latency: { min: 0, max: 8 } });
    await tb.reset(dut.rst_n, dut.clk);

    async function copy(from: number, to: number, length: number) {
      await registers.writeWord(SOURCE, from);
      await registers.writeWord(DESTINATION, to);
      await registers.writeWord(LENGTH, length);
      await tb.until(dut.clk, () => dut.irq.value);
      return registers.readWord(STATUS);
    }

    for (let block = 0; block < 20; block++) {
      const bytes = tb.random.bytes(4 * tb.random.range(16, 500));
      const from = 4 * tb.random.range(0, 4000);
      const to = 0x8000_0000 + block * 0x4000 + 4 * tb.random.range(0, 2000);
      memory.load(from, bytes);
      expect(await copy(from, to, bytes.length)).to.equal(0n);
      // A word on either side must be untouched.
      expect(memory.peek(to - 4, bytes.length + 8)).to.eql(Uint8Array.of(0, 0, 0, 0, ...bytes, 0, 0, 0, 0));
    }

    memory.refuse(0x1000, 4);
    expect(await copy(0x0f00, 0x2000, 512)).to.equal(0b10n);
  }),
);
