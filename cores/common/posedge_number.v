// Reads a parameter that may be an integer, a string of decimal digits, or "UNUSED", and drives its
// value as a constant. Anything else, or a value out of range, stops elaboration.
//
// Verilog has no string type, so a value counts as text when it is unsigned and every byte of it is
// printable. Plain integers are signed and never do, but a sized literal such as 8'd50 does.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_number #(
    // The core's name for the parameter, which selects the error message.
    parameter [8*16-1:0]  Name    = "lpm_avalue",
    parameter             Given   = "UNUSED",
    parameter integer     Width   = 1,
    // What "UNUSED" stands for.
    parameter [Width-1:0] Default = 0,
    // The legal range is 0 to Largest; when Signed, it starts at -Largest - 1.
    parameter [Width-1:0] Largest = {Width{1'b1}},
    parameter [0:0]       Signed  = 1'b0
) (
    output wire [Width-1:0] value_o
);

  // Given has whatever width the user wrote, which is the point of these expressions.
  // verilator lint_off WIDTH
  localparam Zero = Given ^ Given;
  localparam Ones = ~Zero;
  localparam [0:0] IsUnused = Given == "UNUSED";
  localparam [0:0] IsInteger = Ones < 1;
  localparam [0:0] IsNegative = IsInteger && Given < 1 && Given != 0;
  localparam Magnitude = IsNegative ? -Given : Given;

  function automatic [7:0] byte_at(input integer index);
    byte_at = Given >> 8 * index;
  endfunction

  localparam [0:0] IsHuge = |($unsigned(Magnitude) >> Width);
  localparam [Width-1:0] LowBits = $unsigned(Magnitude);
  // verilator lint_on WIDTH

  // The length of Given as text, or 0 if it is a number.
  function automatic integer count_characters(input integer from);
    integer i;
    reg printable;
    begin
      printable = !IsInteger;
      for (i = from; printable && |(Ones >> 8 * i); i = i + 1) begin
        printable = byte_at(i) >= " " && byte_at(i) <= "~";
      end
      count_characters = printable ? i : 0;
    end
  endfunction

  // Gives {malformed or too wide, negative, magnitude}.
  function automatic [Width+1:0] read_decimal(input integer length);
    integer i;
    reg [7:0] digit;
    reg [Width+7:0] total;
    reg bad, negative;
    begin
      total    = 0;
      bad      = 1'b0;
      negative = length > 1 && byte_at(length - 1) == "-";
      for (i = negative ? length - 2 : length - 1; i >= 0; i = i - 1) begin
        digit = byte_at(i) - "0";
        total = (total << 3) + (total << 1) + {{Width{1'b0}}, digit};
        bad   = bad || digit > 9 || |total[Width+7:Width];
      end
      read_decimal = {bad, negative, total[Width-1:0]};
    end
  endfunction

  localparam integer Length = count_characters(0);
  localparam [Width+1:0] Read = Length > 0 ? read_decimal(Length) : {IsHuge, IsNegative, LowBits};
  localparam [Width-1:0] Size = Read[Width-1:0];
  localparam [0:0] Negative = Read[Width] && Size != 0;
  localparam [Width:0] Limit = {1'b0, Largest} + (Negative ? 2 : 1);
  localparam [0:0] Legal = !Read[Width+1] && (Signed || !Negative) && {1'b0, Size} < Limit;

  generate
    if (IsUnused) begin : gen_default
      assign value_o = Default;
    end else if (Legal) begin : gen_given
      assign value_o = Negative ? -Size : Size;
    end else if (Name == "lpm_avalue") begin : gen_bad_avalue
      lpm_avalue_must_be_UNUSED_or_a_decimal_number_below_the_modulus u_error ();
    end else if (Name == "lpm_svalue") begin : gen_bad_svalue
      lpm_svalue_must_be_UNUSED_or_a_decimal_number_below_the_modulus u_error ();
    end else if (Name == "lpm_pvalue") begin : gen_bad_pvalue
      lpm_pvalue_must_be_UNUSED_or_a_decimal_number_below_the_modulus u_error ();
    end else begin : gen_bad_coefficient0
      coefficient0_must_be_UNUSED_or_a_decimal_number_that_fits_width_c u_error ();
    end
  endgenerate

endmodule
