// The Hamming code of the ECC cores. Each data bit has a position: the positive integers that are not
// powers of two, in order. The check bits of a word are the XOR of the positions of its ones.
//
// syndrome_o is the check bits of data_i XOR check_i, so a check_i of 0 makes this an encoder.
// blamed_o marks the data bit whose position is the syndrome, if there is one.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_hamming #(
    parameter integer DataWidth  = 8,
    parameter integer CheckWidth = 4
) (
    input  wire [ DataWidth-1:0] data_i,
    input  wire [CheckWidth-1:0] check_i,
    output wire [CheckWidth-1:0] syndrome_o,
    output wire [ DataWidth-1:0] blamed_o
);

  // The data bits whose position has this bit set.
  function automatic [DataWidth-1:0] covered_by(input integer check_bit);
    integer i, position;
    begin
      covered_by = 0;
      position   = 2;
      for (i = 0; i < DataWidth; i = i + 1) begin
        position      = position + ((position & (position + 1)) == 0 ? 2 : 1);
        covered_by[i] = |(position & 1 << check_bit);
      end
    end
  endfunction

  // The data bits that are in every one of the sets.
  function automatic [DataWidth-1:0] common_to(input [CheckWidth*DataWidth-1:0] sets);
    integer i;
    begin
      common_to = {DataWidth{1'b1}};
      for (i = 0; i < CheckWidth; i = i + 1) common_to = common_to & sets[i*DataWidth+:DataWidth];
    end
  endfunction

  // For each bit of the syndrome, the data bits whose position agrees with it.
  wire [CheckWidth*DataWidth-1:0] suspects;

  genvar j;
  generate
    for (j = 0; j < CheckWidth; j = j + 1) begin : gen_check
      localparam [DataWidth-1:0] Covered = covered_by(j);

      wire differs = check_i[j] ^ (^(data_i & Covered));

      assign syndrome_o[j] = differs;
      assign suspects[j*DataWidth+:DataWidth] = differs ? Covered : ~Covered;
    end
  endgenerate

  assign blamed_o = common_to(suspects);

endmodule
