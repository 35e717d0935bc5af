// A FIFO between two AXI4-Stream clock domains. Each side learns the other's position through a Gray-coded pointer
// and two synchronising registers, so it is a little late to see new room or a new word, and never early.
// Reset both sides together.
module stream_fifo #(
    parameter WIDTH     = 16,
    parameter ADDR_BITS = 3    // It holds 2**ADDR_BITS words. At least 2.
) (
    input                s_clk,
    input                s_rst_n,
    input  [  WIDTH-1:0] s_axis_tdata,
    input                s_axis_tlast,
    input                s_axis_tvalid,
    output               s_axis_tready,
    output [ADDR_BITS:0] s_level,        // The words held, as far as this side knows.

    input              m_clk,
    input              m_rst_n,
    output [WIDTH-1:0] m_axis_tdata,
    output             m_axis_tlast,
    output             m_axis_tvalid,
    input              m_axis_tready
);
  function [ADDR_BITS:0] to_gray(input [ADDR_BITS:0] count);
    to_gray = count ^ (count >> 1);
  endfunction

  function [ADDR_BITS:0] from_gray(input [ADDR_BITS:0] gray);
    integer i;
    for (i = 0; i <= ADDR_BITS; i = i + 1) from_gray[i] = ^(gray >> i);
  endfunction

  reg [WIDTH:0] memory[0:2**ADDR_BITS-1];

  // The counts have one bit more than an address, which tells full from empty.
  reg [ADDR_BITS:0] written_q, written_gray_q, written_meta_q, written_seen_q;
  reg [ADDR_BITS:0] read_q, read_gray_q, read_meta_q, read_seen_q;

  wire               full = s_level[ADDR_BITS];
  wire               push = s_axis_tvalid && !full;
  wire [ADDR_BITS:0] written_d = written_q + {{ADDR_BITS{1'b0}}, push};

  assign s_level       = written_q - from_gray(read_seen_q);
  assign s_axis_tready = !full;

  always @(posedge s_clk) if (push) memory[written_q[ADDR_BITS-1:0]] <= {s_axis_tlast, s_axis_tdata};

  always @(posedge s_clk)
    if (!s_rst_n) {written_q, written_gray_q, read_meta_q, read_seen_q} <= 0;
    else begin
      written_q      <= written_d;
      written_gray_q <= to_gray(written_d);
      read_meta_q    <= read_gray_q;
      read_seen_q    <= read_meta_q;
    end

  wire               pop = m_axis_tvalid && m_axis_tready;
  wire [ADDR_BITS:0] read_d = read_q + {{ADDR_BITS{1'b0}}, pop};

  assign m_axis_tvalid                = read_gray_q != written_seen_q;
  assign {m_axis_tlast, m_axis_tdata} = memory[read_q[ADDR_BITS-1:0]];

  always @(posedge m_clk)
    if (!m_rst_n) {read_q, read_gray_q, written_meta_q, written_seen_q} <= 0;
    else begin
      read_q         <= read_d;
      read_gray_q    <= to_gray(read_d);
      written_meta_q <= written_gray_q;
      written_seen_q <= written_meta_q;
    end
endmodule
