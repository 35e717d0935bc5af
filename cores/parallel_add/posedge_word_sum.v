// The sum of Count words, each shifted Shift bits further left than the one before, modulo
// 2 ** SumWidth. SumWidth must exceed Width.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_word_sum #(
    parameter integer Width        = 1,
    parameter integer Count        = 2,
    parameter integer Shift        = 0,
    parameter integer SumWidth     = 2,
    parameter [0:0]   Signed       = 1'b0,
    parameter [0:0]   SubtractLast = 1'b0
) (
    input  wire [Width*Count-1:0] words_i,
    output wire [   SumWidth-1:0] sum_o
);

  function automatic [SumWidth-1:0] add_up(input [Width*Count-1:0] words);
    integer i;
    reg [Width-1:0] word;
    reg [SumWidth-1:0] term;
    begin
      add_up = 0;
      for (i = 0; i < Count; i = i + 1) begin
        word   = words[i*Width+:Width];
        term   = {{(SumWidth - Width) {Signed & word[Width-1]}}, word} << i * Shift;
        add_up = SubtractLast && i == Count - 1 ? add_up - term : add_up + term;
      end
    end
  endfunction

  assign sum_o = add_up(words_i);

endmodule
