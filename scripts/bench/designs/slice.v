// A register stage for 64-bit packets.
module slice (
    input             clock,
    input      [63:0] s_tdata,
    input      [ 7:0] s_tkeep,
    input             s_tlast,
    input             s_tvalid,
    output            s_tready,
    output reg [63:0] m_tdata = 0,
    output reg [ 7:0] m_tkeep = 0,
    output reg        m_tlast = 0,
    output reg        m_tvalid = 0,
    input             m_tready
);
  assign s_tready = !m_tvalid || m_tready;

  always @(posedge clock) if (s_tready) {m_tdata, m_tkeep, m_tlast, m_tvalid} <= {s_tdata, s_tkeep, s_tlast, s_tvalid};
endmodule
