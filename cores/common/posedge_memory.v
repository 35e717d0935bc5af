// The words of a memory, and their initial contents. Each of its two ports writes at a rising edge and
// reads at once. The ports may differ in width: the memory is one row of bits, with word 0 at its low
// end. Beyond the last word a write does nothing, and a read gives 0.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
module posedge_memory #(
    parameter integer     WidthA        = 1,
    parameter integer     AddressWidthA = 1,
    parameter integer     WordsA        = 2,
    parameter integer     WidthB        = 1,
    parameter integer     AddressWidthB = 1,
    parameter [0:0]       WritesA       = 1'b1,
    parameter [0:0]       WritesB       = 1'b0,
    // The masks are the same over this many bits; 0 if over a whole word.
    parameter integer     ByteSize      = 0,
    // Empty for none. Its words are FileWidth bits wide, which is the width of one of the ports.
    parameter [8*256-1:0] File          = "",
    parameter integer     FileWidth     = WidthA
) (
    input  wire                     clock_a_i,
    input  wire [AddressWidthA-1:0] write_address_a_i,
    // The bits to write.
    input  wire [WidthA-1:0]        mask_a_i,
    input  wire [WidthA-1:0]        data_a_i,
    input  wire [AddressWidthA-1:0] read_address_a_i,
    output wire [WidthA-1:0]        word_a_o,
    input  wire                     clock_b_i,
    input  wire [AddressWidthB-1:0] write_address_b_i,
    input  wire [WidthB-1:0]        mask_b_i,
    input  wire [WidthB-1:0]        data_b_i,
    input  wire [AddressWidthB-1:0] read_address_b_i,
    output wire [WidthB-1:0]        word_b_o
);

  function automatic integer common_divisor(input integer a, input integer b);
    integer i;
    begin
      common_divisor = a;
      for (i = a; a % i != 0 || b % i != 0; i = i - 1) common_divisor = i - 1;
    end
  endfunction

  // A word of either port is a whole number of cells, and a cell a whole number of lanes, each written as one.
  localparam integer Cell = WidthA < WidthB ? common_divisor(WidthA, WidthB) : common_divisor(WidthB, WidthA);
  localparam integer Lane = ByteSize > 0 ? common_divisor(ByteSize, Cell) : Cell;
  localparam integer CellsA = WidthA / Cell;
  localparam integer CellsB = WidthB / Cell;
  localparam integer Cells = WordsA * CellsA;
  localparam integer WordsB = Cells / CellsB;
  localparam integer FileCells = FileWidth / Cell;
  localparam [0:0] HasFile = File != "" && File != " " && File != "UNUSED";
  localparam [31:0] Extension = File[31:0] | 32'h00202020;

  // verilator lint_off MULTIDRIVEN
  reg [Cell-1:0] cells[0:Cells-1];
  // verilator lint_on MULTIDRIVEN

  // Addresses are as wide as the user made them, which may be more or less than the cells need.
  // verilator lint_off WIDTH
  // verilator lint_off CMPCONST
  wire unused_a = &{clock_a_i, write_address_a_i, mask_a_i, data_a_i};
  wire unused_b = &{clock_b_i, write_address_b_i, mask_b_i, data_b_i};

  genvar k;
  generate
    for (k = 0; k < CellsA; k = k + 1) begin : gen_read_a
      assign word_a_o[k*Cell+:Cell] = read_address_a_i < WordsA ? cells[read_address_a_i*CellsA+k] : 0;
    end
    for (k = 0; k < CellsB; k = k + 1) begin : gen_read_b
      assign word_b_o[k*Cell+:Cell] = read_address_b_i < WordsB ? cells[read_address_b_i*CellsB+k] : 0;
    end
    for (k = 0; k < WritesA * WidthA; k = k + Lane) begin : gen_write_a
      always @(posedge clock_a_i) begin
        if (write_address_a_i < WordsA && mask_a_i[k]) begin
          cells[write_address_a_i*CellsA+k/Cell][k%Cell+:Lane] <= data_a_i[k+:Lane];
        end
      end
    end
    for (k = 0; k < WritesB * WidthB; k = k + Lane) begin : gen_write_b
      always @(posedge clock_b_i) begin
        if (write_address_b_i < WordsB && mask_b_i[k]) begin
          cells[write_address_b_i*CellsB+k/Cell][k%Cell+:Lane] <= data_b_i[k+:Lane];
        end
      end
    end

    if (!HasFile) begin : gen_zeros
      integer i;

      initial for (i = 0; i < Cells; i = i + 1) cells[i] = 0;
    end else begin : gen_file
`ifdef YOSYS
      if (Extension == ".dat" && FileCells == 1) begin : gen_dat
        initial $readmemh(File, cells);
      end else begin : gen_bad_file
        the_initial_contents_must_be_a_dat_file_of_the_narrower_port_for_Yosys u_error ();
      end
`else
      localparam integer Depth = Cells / FileCells;
      integer i;

      task put(input integer address, input [FileWidth-1:0] word);
        integer part;
        for (part = 0; part < FileCells; part = part + 1) cells[address*FileCells+part] = word[part*Cell+:Cell];
      endtask

      // Under a generate block, Verilator 5.006 finds a task only by its whole path, and only if block names differ.
      if (Extension == ".mif") begin : gen_mif
        posedge_mif_reader #(.File(File), .Width(FileWidth), .Depth(Depth)) u_reader ();

        initial begin
          gen_file.gen_mif.u_reader.load;
          for (i = 0; i < Depth; i = i + 1) put(i, u_reader.u_text.words[i]);
        end
      end else if (Extension == ".hex") begin : gen_hex
        posedge_hex_reader #(.File(File), .Width(FileWidth), .Depth(Depth)) u_reader ();

        initial begin
          gen_file.gen_hex.u_reader.load;
          for (i = 0; i < Depth; i = i + 1) put(i, u_reader.u_text.words[i]);
        end
      end else begin : gen_dat
        posedge_dat_reader #(.File(File), .Width(FileWidth), .Depth(Depth), .IsDat(Extension == ".dat")) u_reader ();

        initial begin
          gen_file.gen_dat.u_reader.load;
          for (i = 0; i < Depth; i = i + 1) put(i, u_reader.u_text.words[i]);
        end
      end
`endif
    end
  endgenerate

endmodule
