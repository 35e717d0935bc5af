// Prints every change of two pins, however short: a forwarded clock, and random data with a driver that comes and goes.
`timescale 1ns / 1ns
module pins;
  reg clock = 0, oe = 0;
  reg [3:0] high = 0, low = 0;
  wire forwarded;
  wire [3:0] data;

  altddio_out u_clock (.datain_h(1'b0), .datain_l(1'b1), .outclock(clock), .dataout(forwarded));
  altddio_out #(.width(4), .extend_oe_disable("ON")) u_data (
      .datain_h(high), .datain_l(low), .outclock(clock), .oe(oe), .dataout(data)
  );

  always #5 clock = !clock;
  always @(posedge clock) {oe, high, low} <= $random | (($random & 1) << 8);

  always @(forwarded) if ($time > 0) $display("clock %0d %b", $time, forwarded);
  always @(data) if ($time > 0) $display("data %0d %b", $time, data);

  initial #1002 $finish;
endmodule
