// The flags of the old timing. They are registers that look at a level which is a cycle old, and make up for that.

// verilator lint_off TIMESCALEMOD
module posedge_dcfifo_old_flags #(
    parameter integer Width = 2,
    parameter integer Words = 4
) (
    input  wire             wrclk_i,
    input  wire             rdclk_i,
    input  wire             aclr_i,
    input  wire             wrreq_i,
    input  wire             reads_i,
    input  wire [Width-1:0] write_level_i,
    input  wire [Width-1:0] read_level_i,
    output reg              wrfull_o,
    output reg              wrempty_o,
    output reg              rdfull_o,
    output reg              rdempty_o
);

  localparam integer FullMark = Words - 3;

  reg [Width-1:0] write_level_q, read_level_q;
  reg requested_q, has_read_q;

  initial begin
    {write_level_q, requested_q, wrfull_o, read_level_q, has_read_q, rdfull_o} = 0;
    {wrempty_o, rdempty_o} = 2'b11;
  end

  wire signed [31:0] stored = {{32 - Width{1'b0}}, write_level_q};
  wire signed [31:0] seen = {{32 - Width{1'b0}}, read_level_q};
  // What the latest read has left.
  wire signed [31:0] left = seen - {31'd0, has_read_q};

  always @(posedge wrclk_i or posedge aclr_i) begin
    if (aclr_i) begin
      {write_level_q, requested_q, wrfull_o} <= 0;
      wrempty_o <= 1'b1;
    end else begin
      write_level_q <= write_level_i;
      requested_q   <= wrreq_i;
      wrfull_o      <= stored >= FullMark;
      wrempty_o     <= !wrreq_i && (wrempty_o || (stored == 0 && !requested_q));
    end
  end

  always @(posedge rdclk_i or posedge aclr_i) begin
    if (aclr_i) begin
      {read_level_q, has_read_q, rdfull_o} <= 0;
      rdempty_o <= 1'b1;
    end else begin
      read_level_q <= read_level_i;
      has_read_q   <= reads_i;
      rdfull_o     <= seen >= FullMark;
      rdempty_o    <= rdempty_o ? left < 1 : reads_i && left == 1;
    end
  end

endmodule
