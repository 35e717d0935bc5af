// `mode` 0 is classic, and 1 pipelined. 2 is pipelined too, but after an error it answers nothing until cyc falls.
// The RAM's address counts words.
module wishbone (
    input clk, rst,
    input [1:0] mode,
    input [39:0] job,
    output busy, failed,
    input i_s_cyc, i_s_stb, i_s_we, input [15:2] i_s_addr, input [31:0] i_s_data, input [3:0] i_s_sel,
    output o_s_ack, o_s_err, o_s_stall, output [31:0] o_s_data,
    output reg m_cyc_o, m_stb_o, output m_we_o, output [15:0] m_adr_o, output [31:0] m_dat_o, output [3:0] m_sel_o,
    input m_ack_i, m_err_i, m_stall_i, input [31:0] m_dat_i
);
  wire [15:0] roll;
  dice dice (clk, roll);
  wire pipelined = mode != 0;

  wire [15:0] at = {i_s_addr, 2'b00};
  wire take = i_s_cyc && i_s_stb && !o_s_stall;
  wire [31:0] word;
  ram ram (clk, take && i_s_we, at, at, i_s_sel, i_s_data, word);
  wire [33:0] answer = {take && !at[15], take && at[15], word};
  reg [33:0] first, second, third;
  reg sulking;
  assign o_s_stall = roll[0] && roll[4] || sulking;
  assign {o_s_ack, o_s_err, o_s_data} = !pipelined ? answer : sulking ? 34'd0 : third;
  always @(posedge clk) begin
    {first, second, third} <= rst || sulking ? 102'd0 : {answer, first, second};
    sulking <= !rst && mode == 2 && i_s_cyc && (sulking || o_s_err);
  end

  wire start;
  wire [15:0] addr;
  wire [4:0] beats;
  reg [4:0] sent, heard;
  wire reply = m_cyc_o && (m_ack_i || m_err_i), done = reply && heard == beats - 1;
  wire gone = m_stb_o && (pipelined ? !m_stall_i : reply);
  mover mover (clk, rst, job, busy, failed, start, m_we_o, addr, beats, sent, m_dat_o, m_sel_o,
               reply && !m_we_o, done, reply && m_err_i, m_dat_i);
  assign m_adr_o = addr + 4 * sent;
  always @(posedge clk) begin
    {sent, heard} <= {sent + gone, heard + reply};
    if (gone || !m_stb_o) m_stb_o <= m_cyc_o && sent + gone < beats && (roll[2] || roll[7]);
    if (done) m_cyc_o <= 0;
    if (start) {m_cyc_o, sent, heard} <= {1'b1, 10'd0};
    if (rst) {m_cyc_o, m_stb_o} <= 0;
  end
endmodule
