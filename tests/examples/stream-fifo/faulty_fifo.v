// The FIFO with faults planted around it. The input `fault` picks one, so that one build serves them all.
module faulty_fifo (
    input [1:0] fault,

    input         s_clk,
    input         s_rst_n,
    input  [15:0] s_axis_tdata,
    input         s_axis_tlast,
    input         s_axis_tvalid,
    output        s_axis_tready,
    output [ 3:0] s_level,

    input         m_clk,
    input         m_rst_n,
    output [15:0] m_axis_tdata,
    output        m_axis_tlast,
    output        m_axis_tvalid,
    input         m_axis_tready
);
  localparam LOSES = 2'd1, REPEATS = 2'd2, CORRUPTS = 2'd3;

  // Ready falls a cycle late, so a word that comes just as the FIFO fills is lost.
  wire has_room;
  reg  had_room_q = 0;
  always @(posedge s_clk) had_room_q <= has_room;
  assign s_axis_tready = has_room || (fault == LOSES && had_room_q);

  // The first word to be taken after a stall is not removed, and comes out again.
  reg stalled_q = 0;
  always @(posedge m_clk) stalled_q <= m_axis_tvalid && !m_axis_tready;
  wire remove = m_axis_tready && !(fault == REPEATS && stalled_q);

  // When 3, 1 and 2 are offered in three cycles running, the last is stored with a wrong bit.
  wire [ 2:0] offered = {s_axis_tvalid && s_axis_tdata < 4, s_axis_tdata[1:0]};
  reg  [ 5:0] history_q = 0;
  always @(posedge s_clk) history_q <= {history_q[2:0], offered};
  wire        strikes = fault == CORRUPTS && {history_q, offered} == {1'b1, 2'd3, 1'b1, 2'd1, 1'b1, 2'd2};

  stream_fifo fifo (
      .s_clk        (s_clk),
      .s_rst_n      (s_rst_n),
      .s_axis_tdata (s_axis_tdata ^ {strikes, 15'd0}),
      .s_axis_tlast (s_axis_tlast),
      .s_axis_tvalid(s_axis_tvalid),
      .s_axis_tready(has_room),
      .s_level      (s_level),
      .m_clk        (m_clk),
      .m_rst_n      (m_rst_n),
      .m_axis_tdata (m_axis_tdata),
      .m_axis_tlast (m_axis_tlast),
      .m_axis_tvalid(m_axis_tvalid),
      .m_axis_tready(remove)
  );
endmodule
