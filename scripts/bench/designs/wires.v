// Joins a 64-bit AXI4 host on s to a memory on m.
module wires (
    input clock,
    input [31:0] s_awaddr, s_araddr,
    input [7:0] s_awlen, s_arlen, s_wstrb,
    input [63:0] s_wdata, m_rdata,
    input s_awvalid, s_wvalid, s_wlast, s_bready, s_arvalid, s_rready,
    input m_awready, m_wready, m_bvalid, m_arready, m_rvalid, m_rlast,
    output [31:0] m_awaddr, m_araddr,
    output [7:0] m_awlen, m_arlen, m_wstrb,
    output [63:0] m_wdata, s_rdata,
    output m_awvalid, m_wvalid, m_wlast, m_bready, m_arvalid, m_rready,
    output s_awready, s_wready, s_bvalid, s_arready, s_rvalid, s_rlast
);
  assign {m_awaddr, m_awlen, m_awvalid, s_awready} = {s_awaddr, s_awlen, s_awvalid, m_awready};
  assign {m_wdata, m_wstrb, m_wlast, m_wvalid, s_wready} = {s_wdata, s_wstrb, s_wlast, s_wvalid, m_wready};
  assign {s_bvalid, m_bready} = {m_bvalid, s_bready};
  assign {m_araddr, m_arlen, m_arvalid, s_arready} = {s_araddr, s_arlen, s_arvalid, m_arready};
  assign {s_rdata, s_rlast, s_rvalid, m_rready} = {m_rdata, m_rlast, m_rvalid, s_rready};
endmodule
