// What the designs of this folder share. Each has a RAM of 8 KB on one bus, which answers 0x8000 and up with an error,
// and on another a mover, which copies up to 64 bytes between any two addresses.

module ram (
    input clk, write,
    input [15:0] waddr, raddr,
    input [3:0] lanes,
    input [31:0] wdata,
    output [31:0] rdata
);
  reg [31:0] words[0:2047];
  integer i;
  initial for (i = 0; i < 2048; i = i + 1) words[i] = 0;
  assign rdata = words[raddr[12:2]];
  wire [31:0] bits = {{8{lanes[3]}}, {8{lanes[2]}}, {8{lanes[1]}}, {8{lanes[0]}}};
  always @(posedge clk) if (write && !waddr[15]) words[waddr[12:2]] <= words[waddr[12:2]] & ~bits | wdata & bits;
endmodule

module dice (
    input clk,
    output reg [15:0] roll = 16'hace1
);
  always @(posedge clk) roll <= {roll[14:0], roll[15] ^ roll[13] ^ roll[12] ^ roll[10]};
endmodule

// Asks its bus for one run of words to read, and then for one to write. `start` begins each, and `done` ends it.
module mover (
    input clk, rst,
    input [39:0] job,
    output reg busy, failed, start, write,
    output [15:0] addr,
    output [4:0] beats,
    input [4:0] index,
    output [31:0] wdata,
    output [3:0] lanes,
    input rvalid, done, error,
    input [31:0] rdata
);
  reg [15:0] src, dst;
  reg [6:0] length;
  reg [4:0] filled;
  reg [575:0] buffer;
  wire [15:0] at = write ? dst : src;
  wire [7:0] span = at[1:0] + length + 8'd3;
  wire [575:0] moved = buffer >> 8 * src[1:0] << 8 * dst[1:0];
  wire [71:0] mask = (72'd1 << length) - 72'd1 << dst[1:0];
  assign addr  = {at[15:2], 2'b00};
  assign beats = span[6:2];
  assign wdata = moved >> 32 * index;
  assign lanes = write ? mask >> 4 * index : 4'hf;
  always @(posedge clk) begin
    start <= 0;
    if (rvalid) {buffer[32*filled+:32], filled} <= {rdata, filled + 5'd1};
    if (error) failed <= 1;
    if (done) {busy, start, write} <= {3{!write}};
    if (job[39]) {busy, start, write, failed, filled, length, dst, src, buffer} <= {4'b1100, 5'd0, job[38:0], 576'd0};
    if (rst) {busy, start, write, failed} <= 0;
  end
endmodule
