// Passes a signal in some groups of device families, and gives 0 in the others. The memories of one group
// behave alike. Case and spaces do not matter in Family.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module posedge_memory_family #(
    parameter [8*32-1:0] Family    = "Stratix",
    // Stratix, Stratix GX, Cyclone, and any name that is in no other group.
    parameter [0:0]      InOldest  = 1'b0,
    // Stratix II, Cyclone II and their kin.
    parameter [0:0]      InSecond  = 1'b0,
    // Cyclone III to MAX 10.
    parameter [0:0]      InCyclone = 1'b0,
    // Those with MLABs: Stratix III, Cyclone V and all after them.
    parameter [0:0]      InMlab    = 1'b0
) (
    input  wire value_i,
    output wire value_o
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
  localparam [0:0] Passes = Second ? InSecond : Cyclone ? InCyclone : Mlab ? InMlab : InOldest;

  posedge_choice #(.First(Passes)) u_choice (.first_i(value_i), .second_i(1'b0), .value_o(value_o));

endmodule
