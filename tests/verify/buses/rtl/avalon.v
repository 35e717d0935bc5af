// `mode` 0 has bursts, readdatavalid and responses. 1 has waitrequest alone, and 2 that and a read latency of 2.
// 3 has no waitrequest, and holds a read for two more cycles and a write for one. The RAM's address counts words.
module avalon (
    input clk, rst,
    input [1:0] mode,
    input [39:0] job,
    output busy, failed,
    input s_read_n, s_write_n, input [13:0] s_address, input [31:0] s_writedata, input [3:0] s_byteenable_n, s_burstcount,
    output s_waitrequest, output [31:0] s_readdata, output reg s_readdatavalid, s_writeresponsevalid, output reg [1:0] s_response,
    output m_read, m_write, output [15:0] m_address, output [31:0] m_writedata, output [3:0] m_byteenable, output [5:0] m_burstcount,
    input m_waitrequest, m_readdatavalid, m_writeresponsevalid, input [31:0] m_readdata, input [1:0] m_response
);
  wire [15:0] roll;
  dice dice (clk, roll);
  wire bursts = mode == 0;

  reg [3:0] to_read, to_write;
  reg [15:0] next;
  reg [1:0] s_held;
  reg [31:0] first, second;
  wire [15:0] at = to_read != 0 || to_write != 0 ? next : {s_address, 2'b00};
  wire [3:0] left = to_write != 0 ? to_write : bursts ? s_burstcount : 4'd1;
  assign s_waitrequest = mode == 3 ? s_held != (s_read_n ? 1 : 2) : roll[0] && roll[4] || to_read != 0;
  wire s_reads = !s_read_n && !s_waitrequest, s_writes = !s_write_n && !s_waitrequest;
  wire gives = to_read != 0 && (roll[1] || roll[6]);
  wire [31:0] word;
  ram ram (clk, s_writes, at, at, ~s_byteenable_n, s_writedata, word);
  assign s_readdata = bursts ? first : mode == 2 ? second : s_reads ? word : {roll, roll};
  always @(posedge clk) begin
    {first, second} <= {word, first};
    s_held <= s_reads || s_writes || s_read_n && s_write_n ? 2'd0 : s_held + 2'd1;
    {s_readdatavalid, s_writeresponsevalid, s_response} <= {gives, s_writes && left == 1, {2{at[15]}}};
    if (s_reads && bursts) {to_read, next} <= {s_burstcount, at};
    if (gives) {to_read, next} <= {to_read - 4'd1, at + 16'd4};
    if (s_writes) {to_write, next} <= {left - 4'd1, at + 16'd4};
    if (rst) {to_read, to_write, s_readdatavalid, s_writeresponsevalid} <= 0;
  end

  wire start, write;
  wire [15:0] addr;
  wire [4:0] beats;
  reg [4:0] sent, heard;
  reg [1:0] m_held, due;
  reg active, asking;
  wire gone = asking && (mode == 3 ? m_held == (write ? 1 : 2) : !m_waitrequest);
  wire data = bursts ? m_readdatavalid : mode == 2 ? due[1] : gone && !write;
  wire done = write ? (bursts ? m_writeresponsevalid : gone && sent == beats - 1) : data && heard == beats - 1;
  wire [4:0] sent_d = gone && bursts && !write ? beats : sent + gone;
  mover mover (clk, rst, job, busy, failed, start, write, addr, beats, sent, m_writedata, m_byteenable,
               data, done, bursts && (data || done) && m_response[1], m_readdata);
  assign {m_read, m_write} = {asking && !write, asking && write};
  // After the first beat of a burst, these two are noise.
  assign m_address = !bursts ? addr + 4 * sent : sent == 0 ? addr : roll;
  assign m_burstcount = !bursts ? 6'd1 : sent == 0 ? beats : roll[5:0];
  always @(posedge clk) begin
    {sent, heard, due} <= {sent_d, heard + data, due[0], gone && !write};
    m_held <= gone || !asking ? 2'd0 : m_held + 2'd1;
    if (gone || !asking) asking <= active && sent_d < beats && (roll[2] || roll[7]);
    if (done) active <= 0;
    if (start) {active, sent, heard} <= {1'b1, 10'd0};
    if (rst) {active, asking, due} <= 0;
  end
endmodule
