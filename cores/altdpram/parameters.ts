import { ADDRESS_WIDTH, MEMORY_FILE, MIXED_PORT_MODE, WORD_WIDTH } from "../common/memory-parameters.js";
import { anyValue, integer, oneOf, text } from "../common/parameters.js";

/** The write side has no unregistered form. */
const WRITE_CLOCK = oneOf("INCLOCK");
const READ_CLOCK = oneOf("OUTCLOCK", "INCLOCK", "UNREGISTERED");
const SWITCH = oneOf("ON", "OFF");

export const PARAMETERS = {
  width: WORD_WIDTH,
  widthad: ADDRESS_WIDTH,
  /** 0 stands for 2^`widthad`. */
  numwords: integer(0, 0),
  /** A `.mif`, `.hex` or `.dat` file of initial contents. */
  lpm_file: MEMORY_FILE,
  lpm_hint: text("USE_EAB=ON"),
  use_eab: text("ON"),
  lpm_type: text("altdpram"),
  indata_reg: WRITE_CLOCK,
  indata_aclr: SWITCH,
  wraddress_reg: WRITE_CLOCK,
  wraddress_aclr: SWITCH,
  wrcontrol_reg: WRITE_CLOCK,
  wrcontrol_aclr: SWITCH,
  rdaddress_reg: READ_CLOCK,
  rdaddress_aclr: SWITCH,
  rdcontrol_reg: READ_CLOCK,
  rdcontrol_aclr: SWITCH,
  outdata_reg: oneOf("UNREGISTERED", "INCLOCK", "OUTCLOCK"),
  outdata_aclr: SWITCH,
  outdata_sclr: SWITCH,
  maximum_depth: anyValue(2048),
  intended_device_family: text("Stratix"),
  ram_block_type: text("AUTO"),
  width_byteena: WORD_WIDTH,
  /** The bits under one byte enable; 0 stands for `width` / `width_byteena`. */
  byte_size: integer(0, 0),
  read_during_write_mode_mixed_ports: MIXED_PORT_MODE,
  power_up_uninitialized: text("FALSE"),
};
