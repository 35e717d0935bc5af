import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { simulate, verilog } from "posedge";
import { failureOf, scratchFolder } from "../../../support/outcomes.js";

export const sourceOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The module `top` of a file beside this one. */
export function designOf(file, top, options = {}) {
  return verilog({ sources: [sourceOf(file)], top, optimize: false, ...options });
}

/** The module `top` of this text. */
export function designFrom(text, options = {}) {
  const path = join(scratchFolder(), "design.sv");
  writeFileSync(path, text);
  return verilog({ sources: [path], top: "top", optimize: false, ...options });
}

/** The message with which `design` fails to build. */
export async function refusalOf(design) {
  return (await failureOf(simulate(design, () => undefined, { waves: false }))).message;
}
