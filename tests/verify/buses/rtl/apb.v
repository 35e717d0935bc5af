module apb (
    input clk, rst,
    input [39:0] job,
    output busy, failed,
    input S_PSEL, S_PENABLE, S_PWRITE, input [15:0] S_PADDR, input [31:0] S_PWDATA, input [3:0] S_PSTRB,
    output S_PREADY, S_PSLVERR, output [31:0] S_PRDATA,
    output reg M_PSEL, M_PENABLE, output M_PWRITE, output [15:0] M_PADDR, output [31:0] M_PWDATA, output [3:0] M_PSTRB,
    input M_PREADY, M_PSLVERR, input [31:0] M_PRDATA
);
  wire [15:0] roll;
  dice dice (clk, roll);

  // Outside the last cycle of a transfer, the three outputs are noise.
  wire access = S_PSEL && S_PENABLE && S_PREADY;
  wire [31:0] word;
  ram ram (clk, access && S_PWRITE, S_PADDR, S_PADDR, S_PSTRB, S_PWDATA, word);
  assign S_PREADY  = roll[0];
  assign S_PRDATA  = access ? word : {roll, roll};
  assign S_PSLVERR = access ? S_PADDR[15] : roll[3];

  wire start;
  wire [15:0] addr;
  wire [4:0] beats;
  wire [3:0] lanes;
  reg [4:0] index;
  wire over = M_PSEL && M_PENABLE && M_PREADY, last = index == beats - 1;
  mover mover (clk, rst, job, busy, failed, start, M_PWRITE, addr, beats, index, M_PWDATA, lanes,
               over && !M_PWRITE, over && last, over && M_PSLVERR, M_PRDATA);
  assign M_PADDR = addr + 4 * index;
  assign M_PSTRB = M_PWRITE ? lanes : 4'd0;
  always @(posedge clk)
    if (rst) {M_PSEL, M_PENABLE} <= 0;
    else if (start) {M_PSEL, index} <= {1'b1, 5'd0};
    else if (over) {M_PSEL, M_PENABLE, index} <= {!last, 1'b0, index + 5'd1};
    else M_PENABLE <= M_PSEL;
endmodule
