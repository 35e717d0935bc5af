// Reads a .dat file into u_text.words, for a simulation outside posedge. It also stands for a file of
// no known format, which it refuses.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
// verilator tracing_off
module posedge_dat_reader #(
    parameter [8*256-1:0] File  = "",
    parameter integer     Width = 1,
    parameter integer     Depth = 1,
    parameter [0:0]       IsDat = 1'b1
) ();

  posedge_memory_text #(.File(File), .Width(Width), .Depth(Depth)) u_text ();

`ifndef YOSYS
  task load;
    begin
      u_text.start;
      if (!IsDat) u_text.fail("the name must end in .mif, .hex or .dat");
      if (!u_text.done) begin
        u_text.finish;
        $readmemh(u_text.name, u_text.words);
      end
    end
  endtask
`endif

endmodule
