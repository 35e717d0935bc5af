// The words of a two-clock FIFO, kept as wide words of which the narrow side reaches one lane, the lowest first.

// verilator lint_off TIMESCALEMOD
module posedge_dcfifo_memory #(
    parameter integer WriteWidth    = 1,
    parameter integer ReadWidth     = 1,
    // The address bits that choose a wide word, and those below them that choose each side's lane.
    parameter integer RowBits       = 1,
    parameter integer WriteLaneBits = 0,
    parameter integer ReadLaneBits  = 0
) (
    input  wire                             clock_i,
    input  wire                             writes_i,
    input  wire [RowBits+WriteLaneBits-1:0] write_address_i,
    input  wire [           WriteWidth-1:0] data_i,
    input  wire [ RowBits+ReadLaneBits-1:0] read_address_i,
    output wire [            ReadWidth-1:0] data_o
);

  localparam integer RowWidth = WriteWidth << WriteLaneBits;

  reg [RowWidth-1:0] rows_q[0:(1<<RowBits)-1];

  // Show-ahead shows this row before anything is written.
  initial rows_q[0] = 0;

  wire [ RowBits-1:0] write_row = write_address_i[WriteLaneBits+:RowBits];
  wire [RowWidth-1:0] row = rows_q[read_address_i[ReadLaneBits+:RowBits]];

  generate
    if (WriteLaneBits == 0) begin : gen_write_row
      always @(posedge clock_i) if (writes_i) rows_q[write_row] <= data_i;
    end else begin : gen_write_lane
      wire [WriteLaneBits-1:0] lane = write_address_i[WriteLaneBits-1:0];

      always @(posedge clock_i) if (writes_i) rows_q[write_row][lane*WriteWidth+:WriteWidth] <= data_i;
    end

    if (ReadLaneBits == 0) begin : gen_read_row
      assign data_o = row;
    end else begin : gen_read_lane
      assign data_o = row[read_address_i[ReadLaneBits-1:0]*ReadWidth+:ReadWidth];
    end
  endgenerate

endmodule
