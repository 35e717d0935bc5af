// Reads a .dat file into u_text.words, for a simulation outside posedge. It also stands for a file of
// no known format, which it refuses. It does without $readmemh, which in Verilator 5.006 drops a last word
// that has no line end.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
// verilator lint_off WIDTH
// verilator tracing_off
module posedge_dat_reader #(
    parameter [8*256-1:0] File  = "",
    parameter integer     Width = 1,
    parameter integer     Depth = 1,
    parameter [0:0]       IsDat = 1'b1
) ();

  posedge_memory_text #(.File(File), .Width(Width), .Depth(Depth)) u_text ();

`ifndef YOSYS
  // What the last character was part of.
  localparam [2:0] Blank = 0, Word = 1, At = 2, Address = 3, Slash = 4, Line = 5, Block = 6, Star = 7;
  localparam integer Bits = Width > 32 ? Width : 32;

  reg [2:0] state;
  reg [Bits+3:0] number;
  reg [63:0] address;
  reg has_words;
  reg [8*48-1:0] problem;

  task load;
    begin
      u_text.start;
      {state, number, address, has_words, problem} = 0;
      if (!IsDat) problem = "the name must end in .mif, .hex or .dat";
      while (!u_text.done) begin
        if (problem == 0) take(u_text.character);
        if (problem != 0) u_text.fail(problem);
        else if (u_text.character < 0) u_text.finish;
        else u_text.advance;
      end
    end
  endtask

  task take(input integer code);
    reg [4:0] digit;
    begin
      digit = u_text.digit_of(code);
      if (state == Line) state = code == "\n" ? Blank : Line;
      else if (state >= Block) state = state == Star && code == "/" ? Blank : code == "*" ? Star : Block;
      else if (state == Slash && (code == "/" || code == "*")) state = code == "/" ? Line : Block;
      else if (state != Slash && digit < 16) begin
        number = number << 4 | digit;
        state  = state >= At ? Address : Word;
        if (number >> (state == Word ? Width : 32) != 0) problem = "the value is too wide";
      end else if (code != "_" || state != Word && state != Address) begin
        if (state == At || state == Slash || code > 32 && code != "@" && code != "/") problem = "expected a digit";
        else end_number;
        state = code == "@" ? At : code == "/" ? Slash : Blank;
      end
      if (code < 0 && state >= Block) problem = "a comment is not closed";
      else if (code < 0 && !has_words && problem == 0) problem = "the file has no words";
    end
  endtask

  task end_number;
    begin
      if (state == Word) u_text.store(address, number);
      address   = state == Address ? number : address + (state == Word);
      has_words = has_words || state == Word;
      number    = 0;
    end
  endtask
`endif

endmodule
