// A plain testbench, as a user would run it on a vendor's simulator. Its inputs change with the rising edge.
`timescale 1ns / 100ps
module divider_tb;
  reg clk = 0, reset = 1, enable = 1;
  reg [15:0] n = 0;
  reg [7:0] d = 1;
  wire [15:0] q;
  wire [7:0] r;

  lpm_divide #(
      .lpm_widthn(16),
      .lpm_widthd(8),
      .lpm_nrepresentation("SIGNED"),
      .lpm_pipeline(2)
  ) dut (.clock(clk), .aclr(reset), .clken(enable), .numer(n), .denom(d), .quotient(q), .remain(r));

  always #2.5 clk = ~clk;
  always @(posedge clk) begin
    n      <= $random;
    d      <= $random % 16 == 0 ? 0 : $random;
    enable <= $random % 4 != 0;
    reset  <= $random % 32 == 0;
  end

  initial begin
    $dumpfile("icarus.vcd");
    $dumpvars;
    #1000 $finish;
  end
endmodule
