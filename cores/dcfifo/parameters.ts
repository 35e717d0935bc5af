import { FIFO_PARAMETERS } from "../common/fifo.js";
import { anyValue, integer, oneOf, text } from "../common/parameters.js";

export const PARAMETERS = {
  ...FIFO_PARAMETERS,
  /** The nominal depth. In the usual timing, `lpm_widthu` alone sets the capacity. */
  lpm_numwords: integer(2, 1),
  /** The registers before `rdusedw`. */
  delay_rdusedw: integer(1, 0),
  /** The registers before `wrusedw`. */
  delay_wrusedw: integer(1, 0),
  /** How late the read side learns of writes; 0 stands for the family's default. */
  rdsync_delaypipe: integer(0, 0),
  /** How late the write side learns of reads; 0 stands for the family's default. */
  wrsync_delaypipe: integer(0, 0),
  clocks_are_synchronized: oneOf("FALSE", "TRUE"),
  /** With `"ON"`, the counts have a bit more than an address, so that a full FIFO does not show 0. */
  add_usedw_msb_bit: oneOf("OFF", "ON"),
  /** With `"ON"`, the read side leaves reset two edges late. */
  read_aclr_synch: oneOf("OFF", "ON"),
  /** With `"ON"`, the write side leaves reset two edges late. */
  write_aclr_synch: oneOf("OFF", "ON"),
  lpm_type: text("dcfifo"),
  add_width: anyValue(1),
};
