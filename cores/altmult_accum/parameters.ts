import { DEVICE_FAMILY } from "../common/dsp-families.js";
import { LATER_FAMILY_PARAMETERS } from "../common/dsp-later-families.js";
import {
  ADD_OR_SUB,
  clocked,
  each,
  ignored,
  LATENCY,
  OPERAND_WIDTHS,
  PORT_CHOICE,
  registers,
  SWITCHABLE,
} from "../common/dsp-parameters.js";
import { integer, oneOf, type Resolved, text } from "../common/parameters.js";

export type Settings = Resolved<typeof PARAMETERS>;

const REGISTER = clocked("CLOCK0", "ACLR3");

export const PARAMETERS = {
  intended_device_family: DEVICE_FAMILY,

  // Operands
  ...each("width_{a,b}", integer(2, ...OPERAND_WIDTHS)),
  input_source_a: oneOf("DATAA", "SCANA", "VARIABLE"),
  input_source_b: oneOf("DATAB", "SCANB", "VARIABLE"),
  ...registers("input_reg_{a,b}", REGISTER),
  ...each("representation_{a,b}", oneOf("UNSIGNED", "SIGNED")),
  ...each("port_sign{a,b}", PORT_CHOICE),
  ...registers("sign_{,pipeline_}reg_{a,b}", REGISTER),

  // Product
  extra_multiplier_latency: LATENCY,
  ...registers("multiplier_reg", REGISTER),

  // Accumulator
  width_result: integer(5, 1, 1024),
  width_upper_data: integer(1, 1, 1024),
  accum_direction: ADD_OR_SUB,
  port_addnsub: PORT_CHOICE,
  ...registers("{addnsub,accum_sload,accum_sload_upper_data}_{,pipeline_}reg", REGISTER),
  ...registers("output_reg", REGISTER),
  extra_accumulator_latency: LATENCY,

  // Rounding and saturation
  ...each("{multiplier,accumulator}_{rounding,saturation}", SWITCHABLE),
  ...registers("mult_{round,saturation}_reg", REGISTER),
  ...registers("accum_{round,saturation}_{,pipeline_}reg", REGISTER),
  ...each("port_{mult,accum}_is_saturated", oneOf("UNUSED", "USED")),

  // No effect
  lpm_type: text("altmult_accum"),
  lpm_hint: text("UNUSED"),
  dedicated_multiplier_circuitry: oneOf("AUTO", "YES", "NO"),
  dsp_block_balancing: text("AUTO"),
  number_of_multipliers: integer(1),
  ...each("multiplier{1,3}_direction", text("UNUSED")),
  preadder_mode: text("SIMPLE"),
  ...registers("systolic_delay{1,3}", ignored("UNREGISTERED", "NONE")),
  ...LATER_FAMILY_PARAMETERS,
};
