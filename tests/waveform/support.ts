import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readVcd } from "posedge";
import { scratchFolder } from "../support/outcomes.js";

export function scratchPath(name = "run.vcd") {
  return join(scratchFolder(), name);
}

export function fileWith(content, name = "file.vcd") {
  const path = scratchPath(name);
  writeFileSync(path, content);
  return path;
}

/** The text of a VCD. `signals` gives the width of each name, which is also its code. */
export function vcdText(signals, body, { scope = "top", timescale = "1ns" } = {}) {
  const variables = Object.entries(signals).map(([name, width]) => `$var wire ${width} ${name} ${name} $end\n`);
  const scoped = scope
    .split(".")
    .reduceRight((inner, name) => `$scope module ${name} $end\n${inner}$upscope $end\n`, variables.join(""));
  return `$timescale ${timescale} $end\n${scoped}$enddefinitions $end\n${body}`;
}

/** `readVcd`, without its warnings in the output of the tests. */
export async function readQuietly(path) {
  const { emitWarning } = process;
  process.emitWarning = () => undefined;
  try {
    return await readVcd(path);
  } finally {
    process.emitWarning = emitWarning;
  }
}
