import { project } from "../../rtl/support.js";
import { simulate } from "posedge";
import { failureOf } from "../../support/outcomes.js";

/** The module `top` of this text, under Icarus. */
export function icarus(text, options = {}, files = {}) {
  return project({ "top.sv": text, ...files }).design({
    simulator: "icarus",
    sources: ["top.sv"],
    traceDepth: undefined,
    ...options,
  });
}

/** The message with which a run fails. */
export async function messageOf(design, body = (dut, tb) => tb.wait("1ns"), options = {}) {
  return (await failureOf(simulate(design, body, { waves: false, ...options }))).message;
}
