// Makes a value take Clocks edges (2 or more) to appear, counting the one at which start_i took it.
// A new start before then cancels it. valid_o is high for one clock, and data_o holds until the next.

// verilator lint_off TIMESCALEMOD
module posedge_slow_result #(
    parameter integer Width  = 1,
    parameter integer Clocks = 2
) (
    input  wire             clock_i,
    input  wire             sclr_i,
    input  wire             start_i,
    input  wire [Width-1:0] data_i,
    output wire [Width-1:0] data_o,
    output wire             valid_o
);

  localparam integer CountWidth = $clog2(Clocks);
  localparam integer Wait = Clocks - 1;

  reg [CountWidth-1:0] edges_left_q;
  reg [Width-1:0] pending_q, result_q;
  reg valid_q;

  initial {edges_left_q, pending_q, result_q, valid_q} = 0;

  always @(posedge clock_i) begin
    valid_q <= 1'b0;
    if (sclr_i) begin
      edges_left_q <= 0;
      result_q     <= 0;
    end else if (start_i) begin
      edges_left_q <= Wait[CountWidth-1:0];
      pending_q    <= data_i;
    end else if (edges_left_q != 0) begin
      edges_left_q <= edges_left_q - 1'b1;
      if (edges_left_q == 1) begin
        result_q <= pending_q;
        valid_q  <= 1'b1;
      end
    end
  end

  assign data_o  = result_q;
  assign valid_o = valid_q;

endmodule
