import { fileURLToPath } from "node:url";
import { cosim, defineModel, simulate } from "posedge";
import { isVerilator, rtlOf } from "./language.js";

export const model = defineModel({
  name: "playground",
  inputs: { clk: 1, clk2: 1, rst: 1, d: 8, wide: 100 },
  outputs: { q: 8, q2: 8, inverse: 8, count: 16, half: 1, half_count: 8, wide_q: 100, never: 1 },
  build({ clk, clk2, rst, d, wide }, { register }) {
    const q = register({ clock: clk, initial: 0n, next: () => d.value });
    const half = register({ clock: clk, initial: false, next: (level) => !level });
    return {
      q,
      q2: register({ clock: clk2, initial: 0n, next: () => q.value }),
      inverse: () => ~d.value,
      count: register({ clock: clk, asyncClear: rst, initial: 0n, next: (count) => count + 1n }),
      half,
      half_count: register({ clock: half, initial: 0n, next: (count) => count + 1n }),
      wide_q: register({ clock: clk, initial: 0n, next: () => wide.value }),
      never: () => false,
    };
  },
});

export const source = fileURLToPath(new URL("playground.v", import.meta.url));
export const rtl = rtlOf(source, "playground");

/** Declares the same tests over each transport that the simulator has. They get its name. */
export function onEachTransport(declare) {
  for (const transport of ["shared", "pipe", ...(isVerilator ? ["direct"] : [])]) {
    describe(`over the ${transport} transport`, () => {
      const before = process.env.POSEDGE_TRANSPORT ?? "";
      beforeEach(() => (process.env.POSEDGE_TRANSPORT = transport));
      afterEach(() => (process.env.POSEDGE_TRANSPORT = before));
      declare(transport);
    });
  }
}

/** Declares the same tests on every kind of design. They get `run(body, options)`, and the design itself. */
export function onEachBackend(title, declare) {
  const on = (name, design) =>
    describe(`on ${name}`, () => declare((body, options) => simulate(design, body, options), design));
  describe(title, () => {
    on("a model", model);
    onEachTransport(() => {
      on("RTL", rtl);
      on("both", cosim(model, rtl));
    });
  });
}
