import { defineModel } from "posedge";
import { run } from "../support.js";
import { portsOf } from "./designs.js";

export const X = undefined;

/**
 * Shows a monitor one row at each edge, the first at 5 ns. What a row leaves out is 0. Gives the transactions.
 * `omit` are ports that the bus lacks.
 */
export async function watchRows(protocol, rows, { omit = [], ...options } = {}) {
  const widths = Object.assign({ rst: 1 }, ...portsOf(protocol));
  for (const name of omit) delete widths[name];
  const design = defineModel({
    name: "script",
    inputs: { clk: 1 },
    outputs: widths,
    build({ clk }, { register }) {
      const cycle = register({ clock: clk, initial: 0, next: (count) => count + 1 });
      return Object.fromEntries(
        Object.keys(widths).map((name) => [name, () => ({ [name]: 0, ...rows[cycle.value] })[name]]),
      );
    },
  });
  const seen = [];
  await run(design, async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    const monitor = tb.busMonitor(dut, "", { protocol, clock: dut.clk, reset: dut.rst, allowEmpty: true, ...options });
    monitor.onTransaction((transaction) => seen.push(transaction));
    await dut.clk.cycles(rows.length + 1);
  });
  return seen;
}
