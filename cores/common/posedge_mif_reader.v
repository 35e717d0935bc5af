// Reads a MIF into u_text.words, for a simulation outside posedge. It is one loop over the tokens
// and not a task for each rule, because Verilator copies a task into every place that calls it.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
// verilator lint_off WIDTH
// verilator tracing_off
module posedge_mif_reader #(
    parameter [8*256-1:0] File  = "",
    parameter integer     Width = 1,
    parameter integer     Depth = 1
) ();

  posedge_memory_text #(.File(File), .Width(Width), .Depth(Depth)) u_text ();

`ifndef YOSYS
  // What the next token must be.
  localparam [3:0] Setting = 0, Equals = 1, Choice = 2, SettingEnd = 3, Begin = 4, Entry = 5, First = 6;
  localparam [3:0] Dot = 7, SecondDot = 8, Last = 9, Bracket = 10, Colon = 11, Value = 12, More = 13, After = 14;
  localparam integer Bits = Width > 31 ? Width : 31;

  reg [3:0] state;
  // The token's last characters, or 0 at the end of the file; and its value, if it is a number that fits.
  reg [8*14-1:0] token, setting;
  reg [Bits+4:0] number;
  reg is_number, is_negative, is_integer;
  reg [4:0] address_radix, data_radix;
  reg is_signed, is_range;
  reg [63:0] width, depth, first, last, next;
  reg [8*48-1:0] problem;

  task load;
    begin
      u_text.start;
      {state, address_radix, data_radix} = {Setting, 5'd16, 5'd16};
      {width, depth, is_signed, problem} = 0;
      while (!u_text.done) begin
        skip_blanks;
        read_token(state < Entry ? 10 : state < Value ? address_radix : data_radix);
        if (state < Entry) take_header;
        else take_entry;
        if (problem != 0) u_text.fail(token == 0 ? "the file ends too soon" : problem);
        else if (token == 0) u_text.finish;
      end
    end
  endtask

  // Leaves is_negative set if it has passed a lone "-".
  task skip_blanks;
    reg [7:0] closer;
    reg blank;
    begin
      {closer, is_negative, blank} = 1;
      while (blank && u_text.character >= 0) begin
        if (closer != 0) closer = u_text.character == closer ? 0 : closer;
        else if (is_negative && u_text.character == "-") {closer, is_negative} = {"\n", 1'b0};
        else if (is_negative) blank = 1'b0;
        else if (u_text.character == "-") is_negative = 1'b1;
        else if (u_text.character == "%") closer = "%";
        else blank = u_text.character <= " ";
        if (blank) u_text.advance;
      end
    end
  endtask

  task read_token(input [4:0] radix);
    reg [4:0] digit;
    reg more;
    begin
      {token, number} = 0;
      more      = u_text.character >= 0;
      is_number = more;
      while (more) begin
        digit     = u_text.digit_of(u_text.character);
        token     = {token, u_text.character[7:0]};
        number    = number * radix + digit;
        is_number = is_number && digit < radix && number >> Bits == 0;
        more      = is_letter(u_text.character);
        u_text.advance;
        more = more && is_letter(u_text.character);
      end
      if (is_negative) token = "-";
      is_integer = is_number && !is_negative && number >> 31 == 0;
    end
  endtask

  function is_letter(input integer code);
    is_letter = code >= "0" && code <= "9" || code >= "A" && code <= "Z" || code == "_";
  endfunction

  task take_header;
    reg [4:0] radix;
    begin
      radix = token == "BIN" ? 2 : token == "OCT" ? 8 : token == "HEX" ? 16 : token == "DEC" || token == "UNS" ? 10 : 0;
      if (state == Setting) setting = token;
      if (state == Setting && token == "CONTENT" && width != 0 && depth != 0) state = Begin;
      else if (state == Setting && (token == "WIDTH" || token == "DEPTH")) state = Equals;
      else if (state == Setting && (token == "ADDRESS_RADIX" || token == "DATA_RADIX")) state = Equals;
      else if (state == Equals && token == "=") state = Choice;
      else if (state == Choice) begin
        state = SettingEnd;
        if (setting == "WIDTH" && is_integer) width = number;
        else if (setting == "DEPTH" && is_integer) depth = number;
        else if (setting == "ADDRESS_RADIX" && radix != 0) address_radix = radix;
        else if (setting == "DATA_RADIX" && radix != 0) {data_radix, is_signed} = {radix, token == "DEC"};
        else problem = "the setting's value is wrong";
      end else if (state == SettingEnd && token == ";") state = Setting;
      else if (state == Begin && token == "BEGIN") state = Entry;
      else problem = "expected WIDTH, DEPTH, a radix or CONTENT BEGIN";
    end
  endtask

  task take_entry;
    if (state == Entry && token == "END") state = After;
    else if (state == Entry && token == "[") state = First;
    else if ((state == Entry || state == First) && is_integer) begin
      first    = number;
      next     = number;
      is_range = state == First;
      state    = is_range ? Dot : Colon;
    end else if (state == Last && is_integer) begin
      last  = number;
      state = Bracket;
    end else if ((state == Dot || state == SecondDot) && token == ".") state = state + 1;
    else if (state == Bracket && token == "]" || state == Colon && token == ":") state = state + 1;
    else if (state == More && token == ";") end_entry;
    else if (state == Value || state == More) take_value;
    else if (state != After || token != ";" && token != 0) problem = "expected an entry, such as 0 : 1; or END";
  endtask

  task take_value;
    reg [Bits+4:0] value;
    reg fits;
    begin
      if (is_negative && number != 0) begin
        value = -number & ~({(Bits + 5) {1'b1}} << width);
        fits  = (number - 1) >> (width - 1) == 0;
      end else begin
        value = number;
        fits  = number >> width == 0;
      end
      if (!is_number || is_negative && !is_signed) problem = "expected a value that fits, or a semicolon";
      else if (!fits || value >> Width != 0) problem = "the value is too wide";
      else if (is_range && next > last) problem = "the range is too short for its values";
      else if (next >= depth && value != 0) problem = "a word is beyond the DEPTH";
      else u_text.store(next, value);
      next  = next + 1;
      state = More;
    end
  endtask

  // Repeats a range's values to its end. Beyond the memory, one more round shows whether any but zeros are lost.
  task end_entry;
    reg [63:0] count, limit;
    reg [Width-1:0] value;
    begin
      count = next - first;
      limit = depth < Depth ? depth : Depth;
      while (is_range && next <= last && next < limit + count) begin
        value = first + (next - first) % count < limit ? u_text.words[first+(next-first)%count] : 0;
        if (next < limit) u_text.words[next] = value;
        else if (value != 0) problem = "a word is beyond the DEPTH or the memory";
        next = next + 1;
      end
      state = Entry;
    end
  endtask
`endif

endmodule
