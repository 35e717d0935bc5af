// Two ways to run the module `top` of a file. Each gives, for every step, the outputs in hexadecimal.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { simulate, verilog } from "posedge";
import { INPUTS } from "./designs.js";

export async function underPosedge(path, outputs, steps, options) {
  const rows = [];
  const body = async (dut, tb) => {
    for (const step of steps) {
      for (const [name, value] of Object.entries(step)) dut[name].value = value;
      await tb.wait("1ns");
      rows.push(outputs.map(({ name }) => dut[name].value.toString(16)));
    }
  };
  await simulate(verilog({ sources: [path], top: "top", optimize: false, ...options }), body, { waves: false });
  return rows;
}

/** With a testbench in Verilog, and nothing of posedge. */
export async function underPlainIcarus(path, outputs, steps) {
  const [bench, program] = ["bench.sv", "bench.vvp"].map((name) => join(dirname(path), name));
  const declare = (type) => (port) => `${type} [${port.width - 1}:0] ${port.name};`;
  const writesOf = (step) => Object.entries(step).map(([name, value]) => `${name} = 128'h${value.toString(16)};`);
  const lines = [
    "module bench;",
    ...INPUTS.map(declare("reg")),
    ...outputs.map(declare("wire")),
    "top top (.*);",
    `task show; $display("${outputs.map(() => "%0h").join(" ")}", ${outputs.map(({ name }) => name).join(", ")}); endtask`,
    "initial begin #1;",
    ...steps.map((step) => `${writesOf(step).join(" ")} #1 show;`),
    "end",
    "endmodule\n",
  ];
  writeFileSync(bench, lines.join("\n"));
  await execa("iverilog", ["-g2012", "-o", program, path, bench]);
  const { stdout } = await execa("vvp", ["-n", program], { timeout: 120_000 });
  return stdout.split("\n").map((line) => line.split(" "));
}
