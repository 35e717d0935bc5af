// Reads an lpm_hint: a comma-separated list of KEY=VALUE in which spaces do not count and the last
// entry for a key wins. Both outputs are constants.
//
// holds_o says whether the hint sets Key to Value. If it does and BitsKey is named, the hint must
// also set BitsKey to exactly Width binary digits, and bits_o is that number.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_hint #(
    parameter            Hint    = "UNUSED",
    parameter [8*32-1:0] Key     = "KEY",
    parameter [8*16-1:0] Value   = "VALUE",
    parameter [8*32-1:0] BitsKey = 0,
    parameter integer    Width   = 1
) (
    output wire             holds_o,
    output wire [Width-1:0] bits_o
);

  // Room for more than any value of interest, so that a longer one never passes for it.
  localparam integer ValueBits = 8 * (Width + 16);

  function automatic integer count_characters(input integer from);
    integer i;
    begin
      i = from;
      while (|(Hint >> 8 * i)) i = i + 1;
      count_characters = i;
    end
  endfunction

  localparam integer Length = count_characters(0);

  // The text that the hint gives for a key, or 0.
  function automatic [ValueBits-1:0] look_up(input [8*32-1:0] wanted);
    integer i;
    reg [7:0] character;
    reg [8*32-1:0] key;
    reg in_value;
    begin
      look_up  = 0;
      key      = 0;
      in_value = 1'b0;
      for (i = Length - 1; i >= 0; i = i - 1) begin
        character = Hint[8*i+:8];
        if (character == ",") begin
          key      = 0;
          in_value = 1'b0;
        end else if (character == "=" && !in_value) begin
          in_value = 1'b1;
          if (key == wanted) look_up = 0;
        end else if (character != " ") begin
          if (!in_value) key = {key[8*31-1:0], character};
          else if (key == wanted) look_up = {look_up[ValueBits-9:0], character};
        end
      end
    end
  endfunction

  // The number that a text spells, under a top bit that is 1 if the text is Width binary digits.
  function automatic [Width:0] read_bits(input [ValueBits-1:0] text);
    integer i;
    begin
      read_bits        = 0;
      read_bits[Width] = ~|(text >> 8 * Width);
      for (i = 0; i < Width; i = i + 1) begin
        read_bits[i] = text[8*i+:8] == "1";
        if (text[8*i+:8] != "0" && text[8*i+:8] != "1") read_bits[Width] = 1'b0;
      end
    end
  endfunction

  localparam [0:0] Holds = look_up(Key) == {{Width{8'd0}}, Value};

  assign holds_o = Holds;

  generate
    if (Holds && BitsKey != 0) begin : gen_bits
      localparam [Width:0] Bits = read_bits(look_up(BitsKey));

      if (!Bits[Width]) begin : gen_bad_bits
        lpm_hint_must_give_a_FIXED_input_a_FIXED_VALUE_of_one_binary_digit_per_bit u_error ();
      end

      assign bits_o = Bits[Width-1:0];
    end else begin : gen_no_bits
      assign bits_o = 0;
    end
  endgenerate

endmodule
