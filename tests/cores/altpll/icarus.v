// Runs bench.v without posedge, and prints every change of its clocks during the 100 cycles after +skip=N cycles.
`timescale 1ps / 1ps
module icarus;
  reg ref_clk = 0, prints = 0, phase_en = 0;
  integer skip;
  wire [4:0] alt;
  wire [5:0] altera;
  wire [31:0] slips;

  bench u_bench (.ref_clk(ref_clk), .alt(alt), .altera(altera), .slips(slips), .disable_pll(1'b0), .phase_en(phase_en));

  always #10000 ref_clk = !ref_clk;
  always @(alt, altera) if (prints) $strobe("%0d %0d %0d", $time, alt, altera);

  initial begin
    if (!$value$plusargs("skip=%d", skip)) skip = 0;
    repeat (skip) @(negedge ref_clk);
    #1 prints = 1;
    $display("%0d %0d %0d", $time, alt, altera);
    repeat (100) @(negedge ref_clk);
    $display("slips %0d", slips);
    phase_en = $test$plusargs("step");
    #1 $finish;
  end
endmodule
