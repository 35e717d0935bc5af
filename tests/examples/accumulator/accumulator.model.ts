import { defineModel } from "posedge";

/** What accumulator.v should do. Its ports give `dut` its type. */
export const model = defineModel({
  name: "accumulator",
  inputs: { clk: 1, reset: 1, enable: 1, addend: 8 },
  outputs: { total: 16 },
  build: ({ clk, reset, enable, addend }, { register }) => ({
    total: register<bigint>({
      clock: clk,
      initial: 0n,
      next(total) {
        if (reset.high) return 0n;
        return enable.high ? (total + addend.value) % 65536n : total;
      },
    }),
  }),
});
