// The design of the streams' tests. stage.ts has the same as a model.
// A register stage from AXI4-Stream to AXI4-Stream, and wires from Avalon-ST to Avalon-ST.
module stage (
    input clk,
    input rst,
    input withdraws,  // Drops a beat that is stalled.
    input changes,    // Counts up the data of a beat that is stalled.

    input      [15:0] s_tdata,
    input      [ 1:0] s_tkeep,
    input             s_tlast,
    input             s_tid,
    input             s_tvalid,
    output            s_tready,
    output reg [15:0] m_tdata = 0,
    output reg [ 1:0] m_tkeep = 0,
    output reg        m_tlast = 0,
    output reg        m_tid = 0,
    output reg        m_tvalid = 0,
    input             m_tready,

    input  [15:0] in_data,
    input         in_empty,
    input         in_startofpacket,
    input         in_endofpacket,
    input         in_valid,
    output        in_ready,
    output [15:0] out_data,
    output        out_empty,
    output        out_startofpacket,
    output        out_endofpacket,
    output        out_valid,
    input         out_ready
);
  assign s_tready = !m_tvalid || m_tready;

  always @(posedge clk)
    if (rst) m_tvalid <= 0;
    else if (s_tready) {m_tdata, m_tkeep, m_tlast, m_tid, m_tvalid} <= {s_tdata, s_tkeep, s_tlast, s_tid, s_tvalid};
    else {m_tdata, m_tvalid} <= {m_tdata + {15'd0, changes}, !withdraws};

  assign {out_data, out_empty, out_valid, in_ready} = {in_data, in_empty, in_valid, out_ready};
  assign {out_startofpacket, out_endofpacket} = {in_startofpacket, in_endofpacket};
endmodule
