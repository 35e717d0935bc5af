// p0 +/- p1 + p2 +/- p3 for altera_mult_add. In systolic mode the sum starts from chainin, and the
// partial sum passes a register between one lane and the next.

// verilator lint_off TIMESCALEMOD
module posedge_altera_mult_add_sum #(
    parameter integer Width  = 1,
    parameter integer Lanes  = 1,
    parameter [ 23:0] Setup1 = "---",  // before lanes 1 and 2; a clock here turns systolic mode on
    parameter [ 23:0] Setup3 = "---"   // before lane 3
) (
    input  wire [           15:0] timing_i,
    input  wire [      Width-1:0] chainin_i,
    input  wire [Lanes*Width-1:0] products_i,
    input  wire [            3:0] subtract_i,  // one bit a lane
    output wire [      Width-1:0] sum_o
);
  // verilator inline_module

  localparam Systolic = Setup1[23:16] != "-";

  wire unused_with_fewer_lanes = &{timing_i, subtract_i};

  genvar k;
  generate
    for (k = 0; k < Lanes; k = k + 1) begin : gen_lane
      wire [Width-1:0] earlier;
      wire [Width-1:0] product = products_i[Width*k+:Width];
      wire [Width-1:0] sum = subtract_i[k] ? earlier - product : earlier + product;

      if (k == 0) begin : gen_first
        assign earlier = Systolic ? chainin_i : {Width{1'b0}};
      end else begin : gen_later
        posedge_dsp_register #(.Width(Width), .Setup(Systolic && k == 3 ? Setup3 : Setup1))
            u_systolic (.timing_i(timing_i), .data_i(gen_lane[k-1].sum), .data_o(earlier));
      end

      if (k == Lanes - 1) begin : gen_last
        assign sum_o = sum;
      end
    end
  endgenerate

endmodule
