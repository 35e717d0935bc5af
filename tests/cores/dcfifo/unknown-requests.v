// Three FIFOs with no clear, whose requests are unknown for the first edges. Each then gets one word.
module unknown_requests;
  reg clock = 0, wrreq, rdreq;
  wire [7:0] single, usual, old;

  scfifo #(.lpm_width(8), .lpm_widthu(3), .lpm_numwords(8))
      u_single (.clock(clock), .data(8'd42), .wrreq(wrreq), .rdreq(rdreq), .q(single));
  dcfifo #(.lpm_width(8), .lpm_widthu(3), .lpm_numwords(8), .intended_device_family("MAX 10"))
      u_usual (.wrclk(clock), .rdclk(clock), .data(8'd43), .wrreq(wrreq), .rdreq(rdreq), .q(usual));
  dcfifo #(.lpm_width(8), .lpm_widthu(3), .lpm_numwords(8))
      u_old (.wrclk(clock), .rdclk(clock), .data(8'd44), .wrreq(wrreq), .rdreq(rdreq), .q(old));

  always #5 clock = !clock;

  initial begin
    #40 {wrreq, rdreq} = 2'b11;
    #10 wrreq = 0;
    #200 $display("%0d %0d %0d", single, usual, old);
    $finish;
  end
endmodule
