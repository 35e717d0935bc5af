import { fileURLToPath } from "node:url";
import { defineModel, verilog } from "posedge";

const signed = (width) => ({ width, signed: true });

export const model = defineModel({
  name: "mac",
  inputs: { a: signed(8), b: signed(8), clear: 1, clk: 1 },
  outputs: { product: signed(16), sum: signed(20) },
  build({ clk, clear, a, b }, { register }) {
    const product = register({ clock: clk, initial: 0n, next: () => a.toSigned() * b.toSigned() });
    const sum = register({ clock: clk, initial: 0n, syncClear: clear, next: (sum) => sum + product.value });
    return { product, sum };
  },
});

export const source = fileURLToPath(new URL("mac.v", import.meta.url));
export const rtl = verilog({ sources: [source], top: "mac" });

export const OPERANDS = [
  [3, 4],
  [-5, 6],
  [100, -100],
  [-1, -1],
];
/** The RTL goes wrong at the fifth edge, at 45ns. */
export const OPERANDS_WITH_FAULT = [...OPERANDS, [-128, -128], [1, 1]];

/** A body that gives one pair to each rising edge of a 10ns clock. */
export const multiply = (operands) => async (dut, tb) => {
  tb.clock(dut.clk, "10ns");
  for (const [a, b] of operands) {
    dut.a.value = a;
    dut.b.value = b;
    await dut.clk.risingEdge();
  }
  await tb.settled();
};
