// A larger design with mac.v's ports: a signal chain made of the cores, a few thousand lines with them.
module chain (
    input             clock,
    input      [15:0] dataa,
    input      [15:0] datab,
    output reg [39:0] result = 0
);
  wire [15:0] older_a, older_b, magnitude, quotient, stored;
  wire [31:0] re, im, power;
  wire [21:0] code;

  altshift_taps #(.width(32), .number_of_taps(1), .tap_distance(8)) u_delay (
      .clock(clock), .shiftin({dataa, datab}), .shiftout({older_a, older_b}));
  altmult_complex #(.width_a(16), .width_b(16), .width_result(32), .pipeline(3)) u_mix (
      .clock(clock), .dataa_real(dataa), .dataa_imag(datab), .datab_real(older_a), .datab_imag(older_b),
      .result_real(re), .result_imag(im));
  lpm_mult #(.lpm_widtha(16), .lpm_widthb(16), .lpm_widthp(32), .lpm_pipeline(2)) u_power (
      .clock(clock), .dataa(re[23:8]), .datab(im[23:8]), .result(power));
  altsqrt #(.width(32), .q_port_width(16), .r_port_width(17), .pipeline(4)) u_root (
      .clk(clock), .radical(power), .q(magnitude));
  lpm_divide #(.lpm_widthn(16), .lpm_widthd(8), .lpm_pipeline(4)) u_scale (
      .clock(clock), .numer(magnitude), .denom({dataa[6:0], 1'b1}), .quotient(quotient));

  wire [21:0] queued;
  wire half_full;
  altecc_encoder #(.width_dataword(16), .width_codeword(22), .lpm_pipeline(1)) u_encode (
      .clock(clock), .data(quotient), .q(code));
  scfifo #(.lpm_width(22), .lpm_widthu(6), .lpm_numwords(64), .almost_full_value(32)) u_queue (
      .clock(clock), .data(code), .wrreq(1'b1), .rdreq(half_full), .almost_full(half_full), .q(queued));
  altecc_decoder #(.width_dataword(16), .width_codeword(22), .lpm_pipeline(1)) u_decode (
      .clock(clock), .data(queued), .q(stored));

  always @(posedge clock) result <= result + {24'b0, stored};
endmodule
