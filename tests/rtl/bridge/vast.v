// Ports of the greatest width.
module vast (
    input  [65535:0] a0, a1, a2, a3, a4,
    output [65535:0] y0, y1, y2, y3, y4
);
  assign y0 = a0, y1 = a1, y2 = a2, y3 = a3, y4 = a4;
endmodule
