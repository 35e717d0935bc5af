// A one-bit control. Mode "NO" holds it low and "YES" holds it high, from power-up and through any
// clear. Under "VARIABLE" it is the pin after Count registers in series.

// verilator lint_off TIMESCALEMOD
module posedge_dsp_control #(
    parameter [       255:0] Mode       = "NO",
    parameter integer        Count      = 1,
    parameter [24*Count-1:0] Setups     = {Count{"---"}},  // in the order that the pin passes them
    parameter [         0:0] ClearValue = 1'b0
) (
    input  wire [15:0] timing_i,
    input  wire        pin_i,
    output wire        active_o
);
  // verilator inline_module

  genvar k;
  generate
    if (Mode == "VARIABLE") begin : gen_variable
      for (k = 0; k < Count; k = k + 1) begin : gen_stage
        wire d, q;

        if (k == 0) begin : gen_first
          assign d = pin_i;
        end else begin : gen_later
          assign d = gen_stage[k-1].q;
        end

        posedge_dsp_register #(
            .Setup     (Setups[24*(Count-1-k)+:24]),
            .ClearValue(ClearValue)
        ) u_register (
            .timing_i(timing_i),
            .data_i  (d),
            .data_o  (q)
        );
      end

      assign active_o = gen_stage[Count-1].q;
    end else begin : gen_fixed
      wire unused_inputs = &{timing_i, pin_i};

      assign active_o = Mode == "YES";
    end
  endgenerate

endmodule
