// Steps through the addresses of one burst.
module walker (
    input clk, rst, load, step,
    input [30:0] command,
    output reg open,
    output reg [1:0] id,
    output reg [15:0] addr,
    output last
);
  reg [7:0] len, count;
  reg [2:0] size;
  reg [1:0] kind;
  wire [15:0] after = (addr >> size) + 16'd1 << size, block = len + 16'd1 << size, base = addr & -block;
  assign last = count == len;
  always @(posedge clk) begin
    if (step) {open, count} <= {!last, count + 8'd1};
    if (step && kind != 0) addr <= kind == 2 && after == base + block ? base : after;
    if (load) {open, count, id, addr, len, size, kind} <= {1'b1, 8'd0, command};
    if (rst) open <= 0;
  end
endmodule

// The RAM works on two reads at once, and mixes their beats. It keeps two write responses, and gives them in any order.
module axi4 (
    input clk, rst,
    input [39:0] job,
    output busy, failed,
    input s_awvalid, s_wvalid, s_wlast, s_bready, s_arvalid, s_rready,
    input [15:0] s_awaddr, s_araddr, input [7:0] s_awlen, s_arlen, input [2:0] s_awsize, s_arsize,
    input [1:0] s_awid, s_arid, s_awburst, s_arburst, input [31:0] s_wdata, input [3:0] s_wstrb,
    output s_awready, s_wready, s_arready,
    output reg s_bvalid, s_rvalid, s_rlast, output reg [1:0] s_bid, s_rid, s_bresp, s_rresp, output reg [31:0] s_rdata,
    output reg m_awvalid, m_wvalid, m_arvalid, output m_wlast, m_bready, m_rready,
    output [15:0] m_awaddr, m_araddr, output [7:0] m_awlen, m_arlen, output [2:0] m_awsize, m_arsize,
    output [1:0] m_awid, m_arid, m_awburst, m_arburst, output [31:0] m_wdata, output [3:0] m_wstrb,
    input m_awready, m_wready, m_arready, m_bvalid, m_rvalid, m_rlast,
    input [1:0] m_bid, m_rid, m_bresp, m_rresp, input [31:0] m_rdata
);
  wire [15:0] roll;
  dice dice (clk, roll);

  wire writing;
  wire put = s_wvalid && s_wready;
  wire [1:0] wid, open, last, id0, id1;
  wire [15:0] waddr, addr0, addr1;
  wire [31:0] word;
  wire pick = open[1] && (!open[0] || roll[8]);
  wire [15:0] raddr = pick ? addr1 : addr0;
  wire get = open != 0 && (!s_rvalid || s_rready) && (roll[1] || roll[6]), asked = s_arvalid && s_arready;
  wire [30:0] read = {s_arid, s_araddr, s_arlen, s_arsize, s_arburst};
  reg parked;
  reg [3:0] parked_response;
  walker writer (clk, rst, s_awvalid && s_awready, put, {s_awid, s_awaddr, s_awlen, s_awsize, s_awburst}, writing, wid, waddr,);
  walker reader0 (clk, rst, asked && !open[0], get && !pick, read, open[0], id0, addr0, last[0]);
  walker reader1 (clk, rst, asked && open[0], get && pick, read, open[1], id1, addr1, last[1]);
  ram ram (clk, put, waddr, raddr, s_wstrb, s_wdata, word);
  assign s_awready = !writing && roll[0] && !(parked && parked_response[3:2] == s_awid);
  assign s_wready = writing && !s_bvalid && (roll[5] || roll[10]);
  assign s_arready = open != 3 && !(open[0] && id0 == s_arid) && !(open[1] && id1 == s_arid);
  always @(posedge clk) begin
    if (s_bready) s_bvalid <= 0;
    if (put && s_wlast) begin
      if (parked) {s_bvalid, s_bid, s_bresp} <= {1'b1, wid, waddr[15], 1'b0};
      else {parked, parked_response} <= {1'b1, wid, waddr[15], 1'b0};
    end else if (parked && !s_bvalid && roll[14:12] == 0) {parked, s_bvalid, s_bid, s_bresp} <= {2'b01, parked_response};
    if (s_rready) s_rvalid <= 0;
    if (get) {s_rvalid, s_rid, s_rlast, s_rresp, s_rdata} <= {1'b1, pick ? id1 : id0, last[pick], raddr[15], 1'b0, word};
    if (rst) {parked, s_bvalid, s_rvalid} <= 0;
  end

  wire start, write;
  wire [4:0] beats;
  reg [4:0] words;
  reg active, addressed;
  wire b = m_bvalid && m_bready && m_bid == 2, r = m_rvalid && m_rready && m_rid == 1, w = m_wvalid && m_wready;
  mover mover (clk, rst, job, busy, failed, start, write, m_awaddr, beats, words, m_wdata, m_wstrb,
               r, b || r && m_rlast, b && m_bresp[1] || r && m_rresp[1], m_rdata);
  assign {m_awid, m_awlen, m_awsize, m_awburst} = {2'd2, beats - 8'd1, 3'd2, 2'd1};
  assign {m_arid, m_araddr, m_arlen, m_arsize, m_arburst} = {2'd1, m_awaddr, m_awlen, 3'd2, 2'd1};
  assign {m_wlast, m_bready, m_rready} = {words == beats - 5'd1, roll[3], roll[11] || roll[4]};
  always @(posedge clk) begin
    words <= words + w;
    if (m_awready) m_awvalid <= 0;
    if (m_arready) m_arvalid <= 0;
    if (active && !addressed && roll[2] && roll[9]) {addressed, m_awvalid, m_arvalid} <= {1'b1, write, !write};
    if (w || !m_wvalid) m_wvalid <= active && write && words + w < beats && roll[13];
    if (b || r && m_rlast) active <= 0;
    if (start) {active, addressed, words} <= {2'b10, 5'd0};
    if (rst) {active, m_awvalid, m_wvalid, m_arvalid} <= 0;
  end
endmodule
