import { DEVICE_FAMILY } from "../common/dsp-families.js";
import { LATER_FAMILY_PARAMETERS } from "../common/dsp-later-families.js";
import {
  ADD_OR_SUB,
  clocked,
  each,
  ignored,
  LATENCY,
  NO_OR_YES,
  OPERAND_WIDTHS,
  PORT_CHOICE,
  PORT_FLAG,
  registers,
  SWITCHABLE,
} from "../common/dsp-parameters.js";
import { integer, oneOf, type Parameter, type Resolved, text } from "../common/parameters.js";

export type Settings = Resolved<typeof PARAMETERS>;

const PRESENT = clocked("CLOCK0", "ACLR3");
const ABSENT = clocked("UNREGISTERED", "NONE");
const DIRECTION = oneOf("UNUSED", "ADD", "SUB");

export const PARAMETERS = {
  intended_device_family: DEVICE_FAMILY,
  dedicated_multiplier_circuitry: oneOf("AUTO", "YES", "NO"),

  // Operands
  number_of_multipliers: integer(1, 1, 4),
  ...each("width_{a,b}", integer(16, ...OPERAND_WIDTHS)),
  ...each("input_source_a{0,1,2,3}", oneOf("DATAA", "SCANA", "VARIABLE")),
  input_source_b0: oneOf("DATAB", "SCANB", "VARIABLE", "LOOPBACK"),
  ...each("input_source_b{1,2,3}", oneOf("DATAB", "SCANB", "VARIABLE")),
  ...registers("input_register_{a,b}{0,1,2,3}", PRESENT),
  ...each("representation_{a,b}", oneOf("UNSIGNED", "SIGNED", "VARIABLE")),
  ...each("port_sign{a,b}", PORT_CHOICE),
  ...registers("signed_{,pipeline_}register_{a,b}", PRESENT),

  // Sum
  ...registers("multiplier_register{0,1,2,3}", PRESENT),
  ...each("multiplier{1,3}_direction", DIRECTION),
  ...each("port_addnsub{1,3}", PORT_CHOICE),
  ...registers("addnsub_multiplier_{,pipeline_}register{1,3}", PRESENT),

  // Output
  width_result: integer(34, 1, 1024),
  ...registers("output_register", PRESENT),
  extra_latency: LATENCY,

  // DSP datapath: accumulator, loopback, shift and scan
  accumulator: NO_OR_YES,
  accum_direction: ADD_OR_SUB,
  ...registers("accum_sload_{,pipeline_}register", ABSENT),
  shift_mode: oneOf("NO", "LEFT", "RIGHT", "ROTATION", "VARIABLE"),
  ...registers("{rotate,shift_right,zero_loopback}_{,pipeline_,output_}register", ABSENT),
  ...registers("scanouta_register", ABSENT),

  // DSP datapath: chainout
  chainout_adder: NO_OR_YES,
  width_chainin: integer(1, 1, 1024),
  ...registers("chainout_register", clocked("UNREGISTERED", "ACLR3")),
  ...registers("zero_chainout_output_register", ABSENT),

  // DSP datapath: rounding and saturation
  ...each("{output,chainout}_{rounding,saturation}", SWITCHABLE),
  output_round_type: oneOf("NEAREST_INTEGER", "NEAREST_EVEN"),
  output_saturate_type: oneOf("ASYMMETRIC", "SYMMETRIC"),
  width_msb: integer(17),
  width_saturate_sign: integer(1),
  ...registers("output_{round,saturate}_{,pipeline_}register", ABSENT),
  ...registers("chainout_{round,saturate}_{,pipeline_,output_}register", ABSENT),
  ...each("port_{output,chainout_sat}_is_overflow", PORT_FLAG),

  // Names that only the guide has. They must agree with the real parameters.
  chainout_round_type: oneOf("UNUSED", "BIASED", "UNBIASED"),
  representations_b: oneOf("UNUSED", "UNSIGNED", "SIGNED", "VARIABLE"),
  ...each("mutiplier{1,3}_direction", DIRECTION),

  // Modes of families that the guide does not cover
  ...each("multiplier{01,23}_{rounding,saturation}", notImplemented("NO")),
  ...each("adder{1,3}_rounding", notImplemented("NO")),
  ...each("port_mult{0,1,2,3}_is_saturated", notImplemented("UNUSED")),
  preadder_mode: notImplemented("SIMPLE"),
  ...each("systolic_delay{1,3}", notImplemented("UNREGISTERED")),

  // No effect
  lpm_type: text("altmult_add"),
  lpm_hint: text("UNUSED"),
  dsp_block_balancing: text("AUTO"),
  ...registers("mult{01,23}_{round,saturation}_register", ignored("CLOCK0", "ACLR3")),
  ...registers("addnsub{1,3}_round_{,pipeline_}register", ignored("CLOCK0", "ACLR3")),
  ...registers("input_register_c{0,1,2,3}", ignored("CLOCK0", "ACLR0")),
  ...each("systolic_aclr{1,3}", text("NONE")),
  ...LATER_FAMILY_PARAMETERS,
};

function notImplemented<Off extends string>(off: Off): Parameter<Off> {
  return { ...oneOf(off), legal: `"${off}" (the mode is not implemented)` };
}
