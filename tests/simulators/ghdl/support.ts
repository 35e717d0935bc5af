import { vhdl } from "posedge";
import { project } from "../../rtl/support.js";

export { messageOf } from "../icarus/support.js";

export const IEEE = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;";

/** The entity `top` of this text. */
export function ghdl(text, options = {}, files = {}) {
  return project({ "top.vhd": text, ...files }).design({ sources: ["top.vhd"], ...options }, vhdl);
}

/** An entity whose output `y` is `value`, all on one line. */
export const entityOf = (value, { name = "top", header = "", declarations = "", statements = "" } = {}) =>
  `entity ${name} is ${header} port (y : out integer); end; architecture rtl of ${name} is ${declarations} begin y <= ${value}; ${statements} end;\n`;
