// Reads a text such as "49.152 MHz" or "-2500 ps", and drives its value as a constant: a frequency in
// millihertz, for which a period may stand, or a signed time in picoseconds, which needs no unit.
// Anything else stops elaboration.

`ifndef YOSYS
// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_pll_quantity #(
    // The core's name for the parameter, which selects the kind of quantity and the error message.
    parameter [8*32-1:0] Name = "phase_shiftN",
    parameter [8*32-1:0] Text = "0 ps"
) (
    output wire [63:0] value_o
);

  localparam [0:0] IsFrequency = Name == "reference_clock_frequency" || Name == "output_clock_frequencyN";

  // Gives {malformed, value}.
  function automatic [64:0] read(input [8*32-1:0] text);
    integer i, exponent;
    reg [7:0] letter;
    reg [31:0] unit;
    reg [63:0] digits;
    reg bad, negative, has_digit, has_point, is_time;
    begin
      bad       = 1'b0;
      negative  = 1'b0;
      has_digit = 1'b0;
      has_point = 1'b0;
      exponent  = 0;
      digits    = 0;
      unit      = 0;
      for (i = 31; i >= 0; i = i - 1) begin
        letter = text[8*i+:8];
        if (letter >= "0" && letter <= "9" && unit == 0) begin
          has_digit = 1'b1;
          if (digits < 64'd100_000_000_000_000) begin
            digits = 10 * digits + {60'd0, letter[3:0]};
            if (has_point) exponent = exponent - 1;
          end else if (!has_point) bad = 1'b1;
        end else if (letter == "." && !has_point && unit == 0) has_point = 1'b1;
        else if ((letter == "-" || letter == "+") && !has_digit) negative = letter == "-";
        else if (letter != 0 && letter != " ") unit = {unit[23:0], letter | 8'h20};
      end

      // To femtoseconds, or to millihertz.
      is_time = unit[7:0] != "z";
      if (unit == "ps" || unit == "hz" || (unit == 0 && (!IsFrequency || digits == 0))) exponent = exponent + 3;
      else if (unit == "ns" || unit == "khz") exponent = exponent + 6;
      else if (unit == "us" || unit == "mhz") exponent = exponent + 9;
      else if (unit == "ms" || unit == "ghz") exponent = exponent + 12;
      else bad = 1'b1;
      for (i = 0; i < exponent; i = i + 1) digits = 10 * digits;
      for (i = 0; i > exponent; i = i - 1) digits = digits / 10;

      if (!IsFrequency) digits = (digits + 500) / 1000;
      else if (is_time && digits != 0) digits = (64'd1_000_000_000_000_000_000 + digits / 2) / digits;
      bad  = bad || (!has_digit && text != 0) || (IsFrequency ? negative : !is_time);
      read = {bad, negative ? -digits : digits};
    end
  endfunction

  localparam [64:0] Read = read(Text);

  generate
    if (!Read[64]) begin : gen_value
      assign value_o = Read[63:0];
    end else if (Name == "reference_clock_frequency") begin : gen_bad_reference
      reference_clock_frequency_must_be_a_string_with_a_number_and_a_unit_such_as_MHz u_error ();
    end else if (Name == "output_clock_frequencyN") begin : gen_bad_frequency
      output_clock_frequencyN_must_be_a_string_with_a_number_and_a_unit_such_as_MHz u_error ();
    end else if (Name == "phase_shiftN") begin : gen_bad_phase
      phase_shiftN_must_be_a_string_with_a_number_and_a_unit_such_as_ps u_error ();
    end else begin : gen_bad_clk_phase
      clkN_phase_shift_must_be_a_string_with_a_number_of_picoseconds u_error ();
    end
  endgenerate

endmodule
`endif
