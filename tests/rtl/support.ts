import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { quartus, simulate, verilog } from "posedge";
import { failureOf, scratchFolder } from "../support/outcomes.js";

/** A new folder that holds `files`, with the means to use it as a user's working directory. */
export function project(files, name = "") {
  const folder = join(scratchFolder(), name);
  const write = (more) => {
    for (const [path, content] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
  };
  const design = (options, language) => {
    const before = process.cwd();
    process.chdir(folder);
    try {
      if (language !== undefined) return language({ top: "top", ...options });
      const quick = { optimize: false, traceDepth: 0, ...options };
      return "project" in quick ? quartus(quick) : verilog({ top: "top", ...quick });
    } finally {
      process.chdir(before);
    }
  };
  mkdirSync(folder, { recursive: true });
  write(files);
  return {
    folder,
    write,
    design,
    output: (options, seed) => outputOf(design(options), seed),
    refusal: async (options) => (await failureOf(outputOf(design(options)))).message,
  };
}

/** The value of the port `y` after a nanosecond. */
export async function outputOf(design, seed) {
  let value;
  const body = async (dut, tb) => {
    await tb.wait("1ns");
    value = dut.y.value;
  };
  await simulate(design, body, { waves: false, seed });
  return value;
}

/** A module whose output is `value`, after any further `items`. */
export const moduleOf = (value, items = "", name = "top") =>
  `module ${name}(output [31:0] y);\n  ${items}\n  assign y = ${value};\nendmodule\n`;

/** Which tools `action` runs, in order. `onStart` gets each one's name and process. */
export async function toolsRunBy(action, onStart = () => {}) {
  const tools = [];
  const note = ({ process: child }) =>
    child.once("spawn", () => {
      if (basename(child.spawnfile) === "design") return;
      const tool = child.spawnargs.includes("--Mdir") ? "verilator" : "compiler";
      tools.push(tool);
      onStart(tool, child);
    });
  subscribe("child_process", note);
  try {
    await action();
  } finally {
    unsubscribe("child_process", note);
  }
  return [...new Set(tools)];
}

/** Runs `action` with these environment variables set. */
export async function withEnvironment(variables, action) {
  const before = { ...process.env };
  Object.assign(process.env, variables);
  try {
    return await action();
  } finally {
    for (const name of Object.keys(variables)) {
      if (name in before) process.env[name] = before[name];
      else delete process.env[name];
    }
  }
}

/** The lines of a `.qsf` or a `.qip`, each without its `set_global_assignment -name`. */
export const assignments = (...lines) => lines.map((line) => `set_global_assignment -name ${line}\n`).join("");

/** What `action` gives, and the lines that it logs and warns. */
export async function printedBy(action) {
  const { log, warn } = console;
  const lines = [];
  console.log = console.warn = (...words) => lines.push(words.at(-1));
  try {
    return { result: await action(), printed: lines.join("\n") };
  } finally {
    Object.assign(console, { log, warn });
  }
}
