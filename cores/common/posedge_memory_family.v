// Sorts a device family into the groups whose memories behave alike. Case and spaces do not matter. A
// name that is in no group counts as one of the oldest families.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module posedge_memory_family #(
    parameter [8*32-1:0] Family = "Stratix"
) (
    // Stratix, Stratix GX and Cyclone.
    output wire oldest_o,
    // Stratix II, Cyclone II and their kin.
    output wire second_o,
    // Those with MLABs: Stratix III, Cyclone V and all after them. In none of the three are Cyclone III to MAX 10.
    output wire mlab_o
);

  function automatic [8*32-1:0] bare(input [8*32-1:0] text);
    integer i;
    reg [7:0] code;
    begin
      bare = 0;
      for (i = 31; i >= 0; i = i - 1) begin
        code = text[8*i+:8];
        if (code > " ") bare = {bare[8*31-1:0], code >= "a" && code <= "z" ? code - 8'd32 : code};
      end
    end
  endfunction

  localparam [8*32-1:0] Name = bare(Family);
  localparam [0:0] Second = Name == "STRATIXII" || Name == "STRATIXIIGX" || Name == "ARRIAGX" ||
      Name == "HARDCOPYII" || Name == "CYCLONEII";
  localparam [0:0] Cyclone = Name == "CYCLONEIII" || Name == "CYCLONEIIILS" || Name == "CYCLONEIV" ||
      Name == "CYCLONEIVE" || Name == "CYCLONEIVGX" || Name == "CYCLONE10LP" || Name == "MAX10";
  localparam [0:0] Mlab = Name == "STRATIXIII" || Name == "STRATIXIV" || Name == "ARRIAIIGX" || Name == "ARRIAIIGZ" ||
      Name == "HARDCOPYIII" || Name == "HARDCOPYIV" || Name == "CYCLONEV" || Name == "ARRIAV" || Name == "ARRIAVGZ" ||
      Name == "STRATIXV" || Name == "ARRIA10" || Name == "STRATIX10";

  assign oldest_o = !Second && !Cyclone && !Mlab;
  assign second_o = Second;
  assign mlab_o   = Mlab;

endmodule
