// Copies 32-bit words from one address to another, in AXI4 bursts of up to 16. Its registers, on AXI4-Lite:
//   0x0 source    0x4 destination    0x8 bytes left, a multiple of 4; a write starts the copy
//   0xc status: bit 0 is busy, and bit 1 says that the memory gave an error
// irq is high from the end of a copy until the next starts.
module dma #(
    parameter SPLIT_AT_4KB = 1
) (
    input clk, rst_n,
    output reg irq,

    input [3:0] s_axil_awaddr, s_axil_araddr,
    input [31:0] s_axil_wdata,
    input s_axil_awvalid, s_axil_wvalid, s_axil_bready, s_axil_arvalid, s_axil_rready,
    output s_axil_awready, s_axil_wready, s_axil_arready,
    output reg s_axil_bvalid, s_axil_rvalid,
    output reg [31:0] s_axil_rdata,

    output [31:0] m_axi_awaddr, m_axi_araddr, m_axi_wdata,
    output [7:0] m_axi_awlen, m_axi_arlen,
    output reg m_axi_awvalid, m_axi_wvalid, m_axi_arvalid,
    output m_axi_wlast, m_axi_bready, m_axi_rready,
    input m_axi_awready, m_axi_wready, m_axi_bvalid, m_axi_arready, m_axi_rvalid, m_axi_rlast,
    input [1:0] m_axi_bresp, m_axi_rresp,
    input [31:0] m_axi_rdata
);
  reg [31:0] source, destination, left;
  reg [31:0] buffer[0:15];
  reg [3:0] beat;
  reg busy, in_burst, failed;

  function [31:0] least(input [31:0] a, b);
    least = a < b ? a : b;
  endfunction

  wire [31:0] room = SPLIT_AT_4KB ? least(4096 - source[11:0], 4096 - destination[11:0]) : 64;
  wire [31:0] bytes = least(least(left, 64), room);

  assign s_axil_awready = s_axil_awvalid && s_axil_wvalid && !s_axil_bvalid;
  assign s_axil_wready = s_axil_awready;
  assign s_axil_arready = !s_axil_rvalid;

  assign {m_axi_araddr, m_axi_awaddr} = {source, destination};
  assign m_axi_arlen = bytes[9:2] - 8'd1;
  assign m_axi_awlen = m_axi_arlen;
  assign m_axi_wdata = buffer[beat];
  assign m_axi_wlast = beat == m_axi_awlen[3:0];
  assign {m_axi_bready, m_axi_rready} = 2'b11;

  always @(posedge clk) begin
    if (s_axil_bready) s_axil_bvalid <= 0;
    if (s_axil_awready) s_axil_bvalid <= 1;
    if (s_axil_awready && !busy)
      case (s_axil_awaddr[3:2])
        0: source <= s_axil_wdata;
        1: destination <= s_axil_wdata;
        2: {left, busy, failed, irq} <= {s_axil_wdata, 3'b100};
        default: ;
      endcase

    if (s_axil_rready) s_axil_rvalid <= 0;
    if (s_axil_arvalid && s_axil_arready) begin
      s_axil_rvalid <= 1;
      case (s_axil_araddr[3:2])
        0: s_axil_rdata <= source;
        1: s_axil_rdata <= destination;
        2: s_axil_rdata <= left;
        3: s_axil_rdata <= {30'd0, failed, busy};
      endcase
    end

    if (m_axi_arready) m_axi_arvalid <= 0;
    if (m_axi_awready) m_axi_awvalid <= 0;
    if (busy && !in_burst) begin
      if (left == 0) {busy, irq} <= 2'b01;
      else {in_burst, m_axi_arvalid, beat} <= {2'b11, 4'd0};
    end
    if (m_axi_rvalid) begin
      buffer[beat] <= m_axi_rdata;
      beat <= beat + 4'd1;
      if (m_axi_rlast) {m_axi_awvalid, m_axi_wvalid, beat} <= {2'b11, 4'd0};
    end
    if (m_axi_wvalid && m_axi_wready) {m_axi_wvalid, beat} <= {!m_axi_wlast, beat + 4'd1};
    if (m_axi_bvalid) {in_burst, source, destination, left} <= {1'b0, source + bytes, destination + bytes, left - bytes};
    if (m_axi_rvalid && m_axi_rresp[1] || m_axi_bvalid && m_axi_bresp[1]) failed <= 1;

    if (!rst_n) begin
      {busy, in_burst, failed, irq, s_axil_bvalid, s_axil_rvalid, m_axi_awvalid, m_axi_wvalid, m_axi_arvalid} <= 0;
      {source, destination, left} <= 0;
    end
  end
endmodule
