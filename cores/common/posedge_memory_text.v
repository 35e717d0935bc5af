// What the readers of all memory file formats share: the file's characters, the words that it has
// given, and how a damaged file ends the simulation. It is for simulation only.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
// verilator lint_off WIDTH
// verilator lint_off UNUSEDSIGNAL
// verilator tracing_off
module posedge_memory_text #(
    parameter [8*256-1:0] File  = "",
    parameter integer     Width = 1,
    parameter integer     Depth = 1
) ();

`ifndef YOSYS
  localparam integer End = -1;
  localparam integer Return = 13;

  reg [Width-1:0] words[0:Depth-1];
  // The character that is next to be used, in capitals, with every kind of line end as "\n".
  integer character;
  integer line;
  integer handle;
  reg after_return;
  // Set when there is nothing more to read: the words are loaded, or the file has been refused.
  reg done;
  // Each copy or concatenation of one of these is 64 statements in Verilator, so the tasks share them.
  reg [8*256-1:0] name, folder, path;

  // Zeroes the words, and opens the file unless posedge loads it.
  task start;
    integer i;
    begin
      for (i = 0; i < Depth; i = i + 1) words[i] = 0;
      {done, line, after_return} = 0;
      name = File;
      if ($value$plusargs("_posedge_memory_files=%s", folder)) ask_posedge;
      else open;
    end
  endtask

  // framework/rtl/sources/memory-files/serve.ts is the other end, and words the failure.
  task ask_posedge;
    begin
      $sformat(path, "%0s/question", folder);
      handle = $fopen(path, "w");
      $fdisplay(handle, "%0d %0d %h %m", Width, Depth, name);
      $fclose(handle);
      $sformat(path, "%0s/answer", folder);
      handle    = $fopen(path, "r");
      character = $fgetc(handle);
      $fclose(handle);
      $sformat(path, "%0s/words", folder);
      if (character == "y") $readmemh(path, words);
      else stop;
      done = 1'b1;
    end
  endtask

  // Goes to the first character after any byte-order mark.
  task open;
    begin
      handle    = $fopen(name, "rb");
      character = 255;
      if (handle == 0) fail("the file cannot be opened");
      while (!done && character > 127) advance;
      line = 1;
    end
  endtask

  task restart;
    begin
      $fclose(handle);
      open;
    end
  endtask

  // Dropping the zero bytes reads UTF-16 too.
  task advance;
    begin
      if (character == "\n") line = line + 1;
      character = 0;
      while (character == 0) begin
        character = $fgetc(handle);
        if (character != 0) begin
          if (character == "\n" && after_return) character = 0;
          after_return = character == Return;
        end
      end
      if (character == Return) character = "\n";
      else if (character == 26) character = End;
      else if (character >= "a" && character <= "z") character = character - "a" + "A";
    end
  endtask

  // Gives 16 for a character that is no hexadecimal digit.
  function [4:0] digit_of(input integer code);
    digit_of = code >= "0" && code <= "9" ? code - "0" : code >= "A" && code <= "F" ? code - "A" + 10 : 16;
  endfunction

  task store(input [63:0] address, input [Width-1:0] value);
    if (address < Depth) words[address] = value;
    else if (value != 0) fail("a word is beyond the memory");
  endtask

  task finish;
    begin
      $fclose(handle);
      done = 1'b1;
    end
  endtask

  task fail(input [8*48-1:0] problem);
    if (!done) begin
      if (line == 0) $display("Error: %0s: %0s.", name, problem);
      else $display("Error: %0s:%0d: %0s.", name, line, problem);
      stop;
    end
  endtask

  // Both end with a failing exit code. Verilator takes $fatal only in SystemVerilog.
  task stop;
    begin
      done = 1'b1;
`ifdef VERILATOR
      $stop;
`else
      $fatal(1, "A memory's initial contents cannot be loaded.");
`endif
    end
  endtask
`endif

endmodule
