// One of two signals, or 0, as parameters choose. It is for clears, which should come through as the very same net.
// Where several expressions reduce to one net whose edge is waited on, Verilator 5.006 may write C++ that does not compile.

// verilator lint_off TIMESCALEMOD
module posedge_choice #(
    parameter [0:0] First  = 1'b0,
    parameter [0:0] Second = 1'b0
) (
    input  wire first_i,
    input  wire second_i,
    output wire value_o
);

  wire unused_inputs = &{first_i, second_i};

  generate
    if (First) begin : gen_first
      assign value_o = first_i;
    end else if (Second) begin : gen_second
      assign value_o = second_i;
    end else begin : gen_neither
      assign value_o = 1'b0;
    end
  endgenerate

endmodule
