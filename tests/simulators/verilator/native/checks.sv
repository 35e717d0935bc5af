// Each plusarg turns on one check.
module checks (input clk, rst, rst_n, input [3:0] divisor, output logic [1:0] phase, late, legacy, output [7:0] q);
  logic [2:0] ring, slow_ring;
  always_ff @(posedge clk or negedge rst_n) ring <= rst_n ? {ring[1:0], ring[2]} : 1;
  always_ff @(posedge clk) slow_ring <= rst ? 1 : {slow_ring[1:0], slow_ring[2]};

  always_comb begin
    {phase, late} = 0;
    if ($test$plusargs("async")) unique case (ring) 1: phase = 1; 2: phase = 2; 4: phase = 3; endcase
    if ($test$plusargs("sync")) priority case (slow_ring) 1: late = 1; 2: late = 2; 4: late = 3; endcase
    if ($test$plusargs("divisor")) assert (divisor != 0) else $error("divides by 0");
  end
  always @(slow_ring) begin
    legacy = 0;
    if ($test$plusargs("legacy")) unique case (slow_ring) 1: legacy = 1; 2: legacy = 2; 4: legacy = 3; endcase
  end
  always @(divisor) if ($test$plusargs("listed") && divisor == 0) $fatal(1, "still 0");

  initial if ($test$plusargs("initial")) $error("bad from the start");
  initial if ($test$plusargs("format")) $timeformat(-9, 1, " ns", 10);
  always @(posedge clk) if ($test$plusargs("clocked")) $error("on an edge");
  final if ($test$plusargs("final")) $error("at the end");

  reg [7:0] count = 0;
  always @(posedge clk) count <= count + 1;
  assign q = ~count;
  string dump;
  initial if ($value$plusargs("dump=%s", dump)) begin
    $dumpfile(dump);
    $dumpvars(0, checks);
    $dumplimit(1);
  end
  always @(negedge clk) if (count == 2) begin $dumpoff; $dumpall; $dumpflush; end
endmodule
