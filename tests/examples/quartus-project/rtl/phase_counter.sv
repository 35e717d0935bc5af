module phase_counter (
    input clk,
    input run,
    output logic [3:0] phase = 0
);
  always_ff @(posedge clk) phase <= run ? phase + 4'(`STRIDE) : '0;
endmodule
