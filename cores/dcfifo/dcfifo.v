// A FIFO between two clocks. README.md describes its behaviour.

// verilator lint_off TIMESCALEMOD
module dcfifo #(
    parameter integer    lpm_width               = 1,
    parameter integer    lpm_widthu              = 1,
    parameter integer    lpm_numwords            = 2,
    parameter integer    delay_rdusedw           = 1,
    parameter integer    delay_wrusedw           = 1,
    parameter integer    rdsync_delaypipe        = 0,
    parameter integer    wrsync_delaypipe        = 0,
    parameter [8*32-1:0] intended_device_family  = "Stratix",
    parameter [8*32-1:0] lpm_showahead           = "OFF",
    parameter [8*32-1:0] underflow_checking      = "ON",
    parameter [8*32-1:0] overflow_checking       = "ON",
    parameter [8*32-1:0] clocks_are_synchronized = "FALSE",
    parameter [8*32-1:0] use_eab                 = "ON",
    parameter [8*32-1:0] add_ram_output_register = "OFF",
    parameter            lpm_hint                = "USE_EAB=ON",
    // verilator lint_off UNUSEDPARAM
    parameter            lpm_type                = "dcfifo",
    parameter [8*32-1:0] add_usedw_msb_bit       = "OFF",
    parameter [8*32-1:0] read_aclr_synch         = "OFF",
    parameter [8*32-1:0] write_aclr_synch        = "OFF",
    parameter            enable_ecc              = "FALSE",
    parameter            add_width               = 1,
    parameter            ram_block_type          = "AUTO",
    parameter            maximum_depth           = 0,
    parameter            maximize_speed          = 5
    // verilator lint_on UNUSEDPARAM
) (
    data, rdclk, wrclk, aclr, rdreq, wrreq, eccstatus, rdfull, wrfull, rdempty, wrempty, rdusedw, wrusedw, q
);

  input [lpm_width-1:0] data;
  input rdclk, wrclk, rdreq, wrreq;
  (* defaultvalue = 1'b0 *) input aclr;
  output [1:0] eccstatus;
  output rdfull, wrfull, rdempty, wrempty;
  output [lpm_widthu-1:0] rdusedw;
  output [lpm_widthu-1:0] wrusedw;
  output [lpm_width-1:0] q;

`ifdef VERILATOR
  pulldown (aclr);
`endif

  assign eccstatus = 2'd0;

  posedge_dcfifo #(
      .Width(lpm_width), .WidthU(lpm_widthu), .ReadWidth(lpm_width), .ReadWidthU(lpm_widthu), .Words(lpm_numwords),
      .DelayRdusedw(delay_rdusedw), .DelayWrusedw(delay_wrusedw),
      .RdsyncDelaypipe(rdsync_delaypipe), .WrsyncDelaypipe(wrsync_delaypipe),
      .Family(intended_device_family), .Showahead(lpm_showahead),
      .UnderflowChecking(underflow_checking), .OverflowChecking(overflow_checking),
      .Synchronized(clocks_are_synchronized), .UseEab(use_eab), .OutputRegister(add_ram_output_register),
      .UsedwMsb(add_usedw_msb_bit), .ReadAclrSynch(read_aclr_synch), .WriteAclrSynch(write_aclr_synch), .Hint(lpm_hint)
  ) u_fifo (
      .data_i(data), .rdclk_i(rdclk), .wrclk_i(wrclk), .aclr_i(aclr), .rdreq_i(rdreq), .wrreq_i(wrreq),
      .rdfull_o(rdfull), .wrfull_o(wrfull), .rdempty_o(rdempty), .wrempty_o(wrempty),
      .rdusedw_o(rdusedw), .wrusedw_o(wrusedw), .q_o(q)
  );

endmodule
