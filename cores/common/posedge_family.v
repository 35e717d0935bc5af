// Says, as a constant, whether a device family is among some. Case and spaces do not count in Family.
// Among is a comma-separated list, in upper case and without spaces.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_family #(
    parameter [ 8*32-1:0] Family = "Stratix",
    parameter [8*160-1:0] Among  = "STRATIX"
) (
    output wire is_among_o
);

  function automatic is_listed(input [8*32-1:0] family);
    integer i;
    reg [7:0] letter;
    reg [8*32-1:0] wanted, name;
    begin
      wanted = 0;
      for (i = 31; i >= 0; i = i - 1) begin
        letter = family[8*i+:8];
        if (letter > " ") wanted = {wanted[8*31-1:0], letter >= "a" ? letter - 8'd32 : letter};
      end
      is_listed = 1'b0;
      name      = 0;
      for (i = 159; i >= 0; i = i - 1) begin
        letter = Among[8*i+:8];
        if (letter == ",") is_listed = is_listed || name == wanted;
        name = letter == "," ? 0 : {name[8*31-1:0], letter};
      end
      is_listed = is_listed || name == wanted;
    end
  endfunction

  localparam [0:0] IsAmong = is_listed(Family);

  assign is_among_o = IsAmong;

endmodule
