import {
  ADD_OR_SUB,
  clocked,
  each,
  ignored,
  LATENCY,
  NO_OR_YES,
  OPERAND_WIDTHS,
  PORT_FLAG,
  registers,
} from "../common/dsp-parameters.js";
import { integer, oneOf, type Resolved, text, wideInteger } from "../common/parameters.js";

export type Settings = Resolved<typeof PARAMETERS>;

const { clock, clears } = clocked("UNREGISTERED", "NONE");
const REGISTER = { clock, clears: { ...clears, sclr: oneOf("NONE", "SCLR0", "SCLR1", "SCLR2", "SCLR3", "UNUSED") } };
const IGNORED_WITHOUT_SCLR = ignored("UNREGISTERED", "NONE");
const IGNORED = { ...IGNORED_WITHOUT_SCLR, clears: each("{aclr,sclr}", text("NONE")) };

export const PARAMETERS = {
  // Inputs
  number_of_multipliers: integer(1, 1, 4),
  ...each("width_{a,b,c}", integer(1, ...OPERAND_WIDTHS)),
  latency: LATENCY,
  ...registers("input_register_{a,b,c}{0,1,2,3}", REGISTER),
  ...registers("input_{a,b,c}{0,1,2,3}_latency_clock", REGISTER),
  ...each("input_source_a{0,1,2,3}", oneOf("DATAA", "SCANA")),
  ...registers("scanouta_register", REGISTER),
  ...each("representation_{a,b}", oneOf("UNSIGNED", "SIGNED")),
  ...each("port_sign{a,b}", PORT_FLAG),
  ...registers("signed_{register,latency_clock}_{a,b}", REGISTER),

  // Pre-adders, coefficients and products
  preadder_mode: oneOf("SIMPLE", "COEF", "INPUT", "SQUARE", "CONSTANT"),
  ...each("preadder_direction_{0,1,2,3}", ADD_OR_SUB),
  width_coef: integer(1, 1, 27),
  ...each("coef{0,1,2,3}_{0,1,2,3,4,5,6,7}", wideInteger(0)),
  ...registers("coefsel{0,1,2,3}_{register,latency_clock}", REGISTER),
  ...registers("multiplier_register{0,1,2,3}", REGISTER),

  // Sum
  ...each("multiplier{1,3}_direction", oneOf("NONE", "ADD", "SUB")),
  ...each("port_addnsub{1,3}", PORT_FLAG),
  use_subnadd: NO_OR_YES,
  ...registers("addnsub_multiplier_{register,latency_clock}{1,3}", REGISTER),
  ...registers("systolic_delay{1,3}", REGISTER),

  // Chainout adder
  chainout_adder: NO_OR_YES,
  chainout_adder_direction: ADD_OR_SUB,
  width_chainin: integer(1, ...OPERAND_WIDTHS),
  port_negate: PORT_FLAG,
  ...registers("negate_{register,latency_clock}", REGISTER),

  // Accumulator and output
  ...each("{accumulator,double_accum,use_sload_accum_port}", NO_OR_YES),
  accum_direction: ADD_OR_SUB,
  loadconst_value: integer(0, 0, 64),
  ...registers("accum_sload_{register,latency_clock}", REGISTER),
  width_result: integer(34, ...OPERAND_WIDTHS),
  ...registers("output_register", REGISTER),

  // No effect
  extra_latency: integer(0),
  selected_device_family: text("Stratix V"),
  lpm_type: text("altera_mult_add"),
  lpm_hint: text("UNUSED"),
  ...each("{dedicated_multiplier_circuitry,dsp_block_balancing}", text("AUTO")),
  ...each("input_source_b{0,1,2,3}", text("DATAB")),
  ...each("adder{1,3}_rounding", text("NO")),
  ...each("{multiplier01,multiplier23,output,chainout}_{rounding,saturation}", text("NO")),
  shift_mode: text("NO"),
  output_round_type: text("NEAREST_INTEGER"),
  output_saturate_type: text("ASYMMETRIC"),
  width_msb: integer(17),
  width_saturate_sign: integer(1),
  ...each("port_mult{0,1,2,3}_is_saturated", text("NONE")),
  ...each("port_{output,chainout_sat}_is_overflow", text("PORT_UNUSED")),
  ...registers("{chainout,loadconst_control,zero_chainout_output}_register", IGNORED),
  ...registers("mult{01,23}_{round,saturation}_register", IGNORED),
  ...registers("{addnsub1_round,addnsub3_round,output_round,output_saturate}_{,pipeline_}register", IGNORED),
  ...registers(
    "{chainout_round,chainout_saturate,rotate,shift_right,zero_loopback}_{,pipeline_,output_}register",
    IGNORED,
  ),
  ...registers("signed_pipeline_register_{a,b}", IGNORED_WITHOUT_SCLR),
  ...registers("addnsub_multiplier_pipeline_register{1,3}", IGNORED_WITHOUT_SCLR),
  ...registers("accum_sload_pipeline_register", IGNORED_WITHOUT_SCLR),
};
