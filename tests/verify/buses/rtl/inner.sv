// A bus inside a design, on a clock that the design makes: a host that counts, and a device with one wait state.
module inner (input clk, rst);
  logic slow = 0;
  always @(posedge clk) slow <= !slow;

  logic wb_cyc, wb_stb, wb_ack;
  logic [7:0] wb_addr, wb_wdata;
  assign wb_stb = wb_cyc;
  assign wb_wdata = ~wb_addr;
  always @(posedge slow) begin
    wb_ack <= wb_stb && !wb_ack;
    wb_cyc <= !wb_ack;
    if (wb_ack) wb_addr <= wb_addr + 1;
    if (rst) {wb_cyc, wb_ack, wb_addr} <= 0;
  end
endmodule
