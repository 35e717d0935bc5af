module axi4_lite (
    input clk, rst,
    input [39:0] job,
    output busy, failed,
    input s_aw_valid, s_w_valid, s_b_ready, s_ar_valid, s_r_ready,
    input [15:0] s_aw_addr, s_ar_addr, input [31:0] s_w_data, input [3:0] s_w_strb,
    output s_aw_ready, s_w_ready, s_ar_ready,
    output reg s_b_valid, s_r_valid, output reg [1:0] s_b_resp, s_r_resp, output reg [31:0] s_r_data,
    output reg m_awvalid, m_wvalid, m_arvalid, output m_bready, m_rready,
    output [15:0] m_awaddr, m_araddr, output [31:0] m_wdata, output [3:0] m_wstrb,
    input m_awready, m_wready, m_arready, m_bvalid, m_rvalid, input [1:0] m_bresp, m_rresp, input [31:0] m_rdata
);
  wire [15:0] roll;
  dice dice (clk, roll);

  reg has_address, has_data;
  reg [15:0] address;
  reg [35:0] data;
  wire commit = has_address && has_data && !s_b_valid;
  wire [31:0] word;
  ram ram (clk, commit, address, s_ar_addr, data[35:32], data[31:0], word);
  assign {s_aw_ready, s_w_ready, s_ar_ready} = {!has_address && roll[0], !has_data && roll[5], !s_r_valid && roll[9]};
  always @(posedge clk) begin
    if (s_aw_valid && s_aw_ready) {has_address, address} <= {1'b1, s_aw_addr};
    if (s_w_valid && s_w_ready) {has_data, data} <= {1'b1, s_w_strb, s_w_data};
    if (s_b_ready) s_b_valid <= 0;
    if (commit) {has_address, has_data, s_b_valid, s_b_resp} <= {3'b001, address[15], 1'b0};
    if (s_r_ready) s_r_valid <= 0;
    if (s_ar_valid && s_ar_ready) {s_r_valid, s_r_resp, s_r_data} <= {1'b1, s_ar_addr[15], 1'b0, word};
    if (rst) {has_address, has_data, s_b_valid, s_r_valid} <= 0;
  end

  // Each channel runs at its own pace, so that data is often words ahead of its address, or behind.
  wire start, write;
  wire [15:0] addr;
  wire [4:0] beats;
  reg [4:0] addresses, words, heard;
  reg active;
  wire b = m_bvalid && m_bready, r = m_rvalid && m_rready, done = (b || r) && heard == beats - 1;
  wire a = m_awvalid && m_awready || m_arvalid && m_arready, w = m_wvalid && m_wready;
  mover mover (clk, rst, job, busy, failed, start, write, addr, beats, words, m_wdata, m_wstrb,
               r, done, b && m_bresp[1] || r && m_rresp[1], m_rdata);
  assign m_awaddr = addr + 4 * addresses;
  assign m_araddr = m_awaddr;
  assign {m_bready, m_rready} = {roll[3], roll[11]};
  always @(posedge clk) begin
    {addresses, words, heard} <= {addresses + a, words + w, heard + (b || r)};
    if (a || !m_awvalid && !m_arvalid) {m_awvalid, m_arvalid} <= active && addresses + a < beats && roll[2] ? {write, !write} : 2'd0;
    if (w || !m_wvalid) m_wvalid <= active && write && words + w < beats && roll[13];
    if (done) active <= 0;
    if (start) {active, addresses, words, heard} <= {1'b1, 15'd0};
    if (rst) {active, m_awvalid, m_wvalid, m_arvalid} <= 0;
  end
endmodule
