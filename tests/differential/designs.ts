// Random designs that have one right answer in every simulator: nothing in them is `x`, and nothing races. The stimulus
// changes a clock, a reset, a gate or the data in a step of its own.
import { constantOf, expressionOf, sliceOf, WIDTHS } from "./expressions.js";

export const DATA = [
  { name: "a", width: 8 },
  { name: "b", width: 33 },
  { name: "c", width: 100 },
];
export const CONTROLS = ["clk", "rst_n", "set", "enable", "gate"];
export const INPUTS = [...CONTROLS.map((name) => ({ name, width: 1 })), ...DATA];

const CLOCKS = [
  "posedge clk",
  "posedge clk",
  "negedge clk",
  "posedge gated",
  "negedge gated",
  "posedge gated_n",
  // Every bit of these is the same clock, but Verilator has to work out the index.
  "posedge gated_all[a[1:0]]",
  "posedge gated_n_all[b[2:1]]",
  "posedge divider[0]",
  "posedge divider[1]",
];
const RESETS = [
  ["negedge rst_n", "!rst_n"],
  ["posedge rst", "rst"],
  ["posedge set", "set"],
  ["posedge either", "either"],
  ["negedge stages[1]", "!stages[1]"],
];
const COMMON = `wire gated = clk & enable, gated_n = ~gated, rst = ~rst_n, either = rst | set;
  wire [99:0] gated_all = 100'd0 - {99'd0, gated}, gated_n_all = {99'd0, gated} - 100'd1;
  reg [1:0] divider = 0, stages = 2'b11;
  always @(posedge clk) divider <= divider + 2'd1;
  always @(posedge clk or negedge rst_n) if (!rst_n) stages <= 0; else stages <= {stages[0], 1'b1};`;

/** Each gives the Verilog that drives a signal. `read()` gives an expression of the signals so far. */
const KINDS = {
  wire: ({ declare, name, read }) => `${declare("wire")}; assign ${name} = ${read()};`,
  ripple({ random, declare, name, width, read }) {
    const [first, second] = [0, 1].map(() => random.choice(["|", "^", "&"]));
    const shift = random.choice([`(${name} << 1)`, `({1'b0, ${name}} >> ${random.range(1, 2)})`]);
    const terms = `wire [${width - 1}:0] ${name}_p = ${read()}, ${name}_g = ${read()};`;
    return `${declare("wire")}; ${terms} assign ${name} = (${shift} ${first} ${name}_p) ${second} ${name}_g;`;
  },
  bitwise: ({ declare, name, width, read }) =>
    `${declare("wire")}; wire [${width - 1}:0] ${name}_p = ${read()}; assign ${name}[0] = ${name}_p[0];
  for (genvar i = 1; i < ${width}; i = i + 1) begin : ${name}_bit assign ${name}[i] = ${name}[i - 1] ^ ${name}_p[i]; end`,
  choice: ({ random, declare, name, read }) =>
    `${declare("reg")}; always @* casez (${sliceOf(random, DATA[0], 3)} + 3'd0)
    3'b?11: ${name} = ${read()}; 3'b000: ${name} = ${read()}; default: ${name} = ${read()}; endcase`,
  latch: ({ declare, name, first, read }) =>
    `${declare("reg")} = ${first}; wire [129:0] ${name}_d = ${read()}; always @* if (gate) ${name} = ${name}_d;`,
  register: ({ declare, name, first, clock, read }) =>
    `${declare("reg")} = ${first}; always @(${clock}) ${name} <= ${name} ^ ${read()};`,
  resettable({ random, declare, name, width, first, clock, read }) {
    // The synchroniser lets go at the very edge that a divided clock follows.
    const [edge, asserted] = random.choice(clock.includes("divider") ? RESETS.slice(0, -1) : RESETS);
    return `${declare("reg")} = ${first}; always @(${clock} or ${edge})
    if (${asserted}) ${name} <= ${constantOf(random, width)}; else ${name} <= ${name} + ${read()};`;
  },
  memory({ random, declare, name, width, first, clock, read }) {
    const address = () => `{${read()}} & 2'd3`;
    const part = random.chance(0.5) ? "" : sliceOf(random, { name: "", width });
    return `${declare("wire")}; reg [${width - 1}:0] ${name}_m[0:3]; wire [1:0] ${name}_w = ${address()}, ${name}_r = ${address()};
  initial for (int i = 0; i < 4; i++) ${name}_m[i] = ${first} + i;
  always @(${clock}) if (${read()}) ${name}_m[${name}_w]${part} <= ${read()};
  assign ${name} = ${name}_m[${name}_r];`;
  },
};
const CLOCKED = ["register", "resettable", "memory"];

/** A module with `INPUTS` and some outputs. Returns `{ name, text, outputs }`. */
export function designOf(random, name) {
  const signals = DATA.map((input) => ({ ...input, followsRise: false }));
  const items = [COMMON];
  if (random.chance(0.3)) items.push("// verilator no_inline_module");
  for (let count = random.range(3, 9); count > 0; count--) {
    const kind = random.choice([...Object.keys(KINDS), "ripple"]);
    const width = random.choice(kind === "bitwise" ? WIDTHS.filter((each) => each < 20) : WIDTHS);
    const clock = CLOCKED.includes(kind) ? random.choice(CLOCKS) : "";
    // A divided clock would race with whatever else changes when the clock rises.
    const readable = signals.filter(({ followsRise }) => !followsRise || !clock.includes("divider"));
    const used = [0, 1, 2].map(() => random.choice(random.chance(0.6) ? readable.slice(-2) : readable));
    const signal = {
      name: `s${signals.length}`,
      width,
      followsRise: /posedge (?!gated_n)/.test(clock) || used.some(({ followsRise }) => followsRise),
    };
    const declare = (type) =>
      `${type} ${kind !== "ripple" && random.chance(0.4) ? "signed " : ""}[${width - 1}:0] ${signal.name}`;
    const read = () => expressionOf(random, used, random.range(0, 3));
    items.push(KINDS[kind]({ ...signal, random, declare, read, clock, first: constantOf(random, width) }));
    signals.push(signal);
  }
  const shown = signals.slice(DATA.length).filter((signal) => signal === signals.at(-1) || random.chance(0.6));
  const outputs = shown.map((signal) => ({ name: `${name}_${signal.name}`, width: signal.width }));
  items.push(...shown.map((signal, index) => `assign ${outputs[index].name} = ${signal.name};`));
  return { name, outputs, text: `module ${name} (${portsOf(outputs)});\n  ${items.join("\n  ")}\nendmodule\n` };
}

/** The text of all the `designs`, side by side in the module `top`. */
export function sourceOf(designs) {
  const instances = designs.map(({ name }) => `  ${name} u_${name} (.*);\n`);
  const top = `module top (${portsOf(designs.flatMap(({ outputs }) => outputs))});\n${instances.join("")}endmodule\n`;
  return [...designs.map(({ text }) => text), top].join("\n");
}

function portsOf(outputs) {
  const declare = (direction) => (port) => `${direction} [${port.width - 1}:0] ${port.name}`;
  return [...INPUTS.map(declare("input")), ...outputs.map(declare("output"))].join(", ");
}
