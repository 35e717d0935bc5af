import { ADDRESS_WIDTH, MEMORY_FILE, MIXED_PORT_MODE, WORD_WIDTH } from "../common/memory-parameters.js";
import { anyValue, integer, oneOf, type Resolved, text } from "../common/parameters.js";

const OUTPUT_CLOCK = oneOf("UNREGISTERED", "CLOCK0", "CLOCK1", "UNUSED");
const CLEAR = oneOf("NONE", "CLEAR0", "CLEAR1", "UNUSED");
const ENABLE = oneOf("NORMAL", "BYPASS", "ALTERNATE");
const CORE_ENABLE = oneOf("USE_INPUT_CLKEN", "NORMAL", "BYPASS", "ALTERNATE");
const SAME_PORT_MODE = oneOf("NEW_DATA_NO_NBE_READ", "NEW_DATA_WITH_NBE_READ", "OLD_DATA", "DONT_CARE");
const SWITCH = oneOf("FALSE", "TRUE");

export const PARAMETERS = {
  width_a: WORD_WIDTH,
  widthad_a: ADDRESS_WIDTH,
  /** 0 stands for 2^`widthad_a`. */
  numwords_a: integer(0, 0),
  outdata_reg_a: OUTPUT_CLOCK,
  address_aclr_a: CLEAR,
  outdata_aclr_a: CLEAR,
  indata_aclr_a: CLEAR,
  wrcontrol_aclr_a: CLEAR,
  byteena_aclr_a: CLEAR,
  width_byteena_a: WORD_WIDTH,
  width_b: WORD_WIDTH,
  widthad_b: ADDRESS_WIDTH,
  /** 0 stands for 2^`widthad_b`. */
  numwords_b: integer(0, 0),
  rdcontrol_reg_b: text("CLOCK1"),
  /** The clock of all of B's inputs: `"CLOCK0"` or `"CLOCK1"`. */
  address_reg_b: text("CLOCK1"),
  outdata_reg_b: OUTPUT_CLOCK,
  outdata_aclr_b: CLEAR,
  rdcontrol_aclr_b: CLEAR,
  indata_reg_b: text("CLOCK1"),
  wrcontrol_wraddress_reg_b: text("CLOCK1"),
  byteena_reg_b: text("CLOCK1"),
  indata_aclr_b: CLEAR,
  wrcontrol_aclr_b: CLEAR,
  address_aclr_b: CLEAR,
  byteena_aclr_b: CLEAR,
  width_byteena_b: WORD_WIDTH,
  clock_enable_input_a: ENABLE,
  clock_enable_output_a: ENABLE,
  clock_enable_input_b: ENABLE,
  clock_enable_output_b: ENABLE,
  clock_enable_core_a: CORE_ENABLE,
  clock_enable_core_b: CORE_ENABLE,
  read_during_write_mode_port_a: SAME_PORT_MODE,
  read_during_write_mode_port_b: SAME_PORT_MODE,
  enable_ecc: text("FALSE"),
  width_eccstatus: integer(3, 1, 4096),
  /** `"TRUE"` gives B a second output register. */
  ecc_pipeline_stage_enabled: SWITCH,
  operation_mode: oneOf("BIDIR_DUAL_PORT", "DUAL_PORT", "SINGLE_PORT", "ROM"),
  /** The bits under one byte enable; 0 derives it from port A. */
  byte_size: integer(0, 0),
  read_during_write_mode_mixed_ports: MIXED_PORT_MODE,
  ram_block_type: text("AUTO"),
  /** A `.mif`, `.hex` or `.dat` file of initial contents. */
  init_file: MEMORY_FILE,
  /** Whose words the file holds: `"PORT_A"` or `"PORT_B"`. Otherwise B's in `"DUAL_PORT"` mode, and A's in the rest. */
  init_file_layout: text("UNUSED"),
  maximum_depth: anyValue(0),
  intended_device_family: text("Stratix"),
  lpm_hint: text("UNUSED"),
  lpm_type: text("altsyncram"),
  implement_in_les: text("OFF"),
  power_up_uninitialized: SWITCH,
};

export type Parameters = Resolved<typeof PARAMETERS>;
