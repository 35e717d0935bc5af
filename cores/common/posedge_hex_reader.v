// Reads an Intel HEX file into u_text.words, for a simulation outside posedge.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
// verilator lint_off WIDTH
// verilator tracing_off
module posedge_hex_reader #(
    parameter [8*256-1:0] File  = "",
    parameter integer     Width = 1,
    parameter integer     Depth = 1
) ();

  posedge_memory_text #(.File(File), .Width(Width), .Depth(Depth)) u_text ();

`ifndef YOSYS
  localparam integer WordBytes = (Width + 7) / 8;
  localparam [7:0] Data = 0, End = 1, Segment = 2, Linear = 4, LastType = 5;

  // The length, the address, the type, the data and the checksum.
  reg [7:0] record[0:259];
  reg [7:0] length, kind;
  reg [63:0] base, address;
  // A first pass looks at two data records, which tell whether the addresses count bytes.
  integer records_seen;
  reg first_pass, counts_bytes;
  reg [8*48-1:0] problem;

  task load;
    begin
      u_text.start;
      {base, records_seen, problem} = 0;
      {first_pass, counts_bytes} = 2'b11;
      while (!u_text.done) begin
        read_record;
        if (problem == 0) take_record;
        if (problem != 0) u_text.fail(problem);
        else if (first_pass && (kind == End || records_seen == 2)) begin
          counts_bytes = counts_bytes && records_seen == 2;
          {first_pass, base} = 0;
          u_text.restart;
        end else if (kind == End) u_text.finish;
      end
    end
  endtask

  task read_record;
    integer digits, i;
    reg [7:0] sum;
    begin
      while (u_text.character >= 0 && u_text.character <= " ") u_text.advance;
      if (u_text.character < 0) problem = "the end record is missing";
      else if (u_text.character != ":") problem = "a record must start with a colon";
      for (digits = -1; problem == 0 && u_text.character > 32; digits = digits + 1) begin
        if (digits >= 0 && (digits >= 520 || u_text.digit_of(u_text.character) > 15)) problem = "the record has a wrong digit";
        else if (digits >= 0) record[digits/2] = record[digits/2] << 4 | u_text.digit_of(u_text.character);
        u_text.advance;
      end
      {length, kind} = {record[0], record[3]};
      address = {record[1], record[2]};
      sum = 0;
      for (i = 0; i < digits / 2; i = i + 1) sum = sum + record[i];
      if (problem == 0 && (digits < 10 || digits != 2 * length + 10)) problem = "the record has the wrong length";
      else if (problem == 0 && sum != 0) problem = "the checksum is wrong";
    end
  endtask

  task take_record;
    if (kind > LastType) problem = "there is no such type of record";
    else if ((kind == Segment || kind == Linear) && length != 2) problem = "a base address must have 2 bytes";
    else if (kind == Segment) base = {record[4], record[5], 4'd0};
    else if (kind == Linear) base = {record[4], record[5], 16'd0};
    else if (kind == Data && length > 0 && first_pass) begin
      counts_bytes = counts_bytes && length <= WordBytes && address == records_seen * WordBytes;
      records_seen = records_seen + 1;
    end else if (kind == Data && length > 0) take_data;
  endtask

  task take_data;
    reg [8*WordBytes-1:0] word;
    integer i;
    begin
      address = base + address;
      if (length > WordBytes && length % WordBytes != 0) problem = "the record is not a whole number of words";
      else if (counts_bytes && address % WordBytes != 0) problem = "the address is not that of a word's first byte";
      if (counts_bytes) address = address / WordBytes;
      word = 0;
      for (i = 0; problem == 0 && i < length; i = i + 1) begin
        word = {word, record[4+i]};
        if ((i + 1) % WordBytes == 0 || i + 1 == length) u_text.store(address + i / WordBytes, word);
      end
    end
  endtask
`endif

endmodule
