// Misbehaves on demand: `trouble` says how.
module troubled (
    input logic clk,
    input logic [3:0] trouble,
    output logic [7:0] count = 0,
    output logic ring
);
  int spins;

  assign ring = trouble == 5 ? ~ring : 1'b0;

  always @(posedge clk) begin
    count <= count + 1;
    if (trouble == 1) $error("count is %0d, 100%% wrong", count);
    if (trouble == 2) $fatal(1, "cannot go on");
    assert (trouble != 3);
    if (trouble == 4) $finish;
    if (trouble == 6) $c("*static_cast<volatile int*>(nullptr) = 0;");
    while (trouble == 7) $c("asm volatile(\"\");");
    if (trouble == 8) $stop;
    if (trouble == 9) begin
      $write("count ");
      $display("is %0d in %m", count);
      $fdisplay(32'h8000_0002, "to stderr");
      $warning("only a warning");
    end
    if (trouble == 10) $c("exit(0);");
    if (trouble == 11) for (spins = 0; spins < 5000; spins++) $display("line %0d of a flood of output", spins);
  end

  final if (trouble == 12) $error("left over at the end");
endmodule
