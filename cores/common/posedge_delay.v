// A delay line of Depth registers, or a wire when Depth is 0 (the controls then do nothing).
//
// Every stage powers up holding ClearValue, and both clears return every stage to it. aclr_i acts at
// once. sclr_i acts at a rising edge and needs enable_i: for one that does not, OR it into enable_i.
// In a four-state simulator a floating enable_i acts as 1 and a floating clear as 0, so a core can
// pass its optional controls straight in.

// verilator lint_off TIMESCALEMOD
module posedge_delay #(
    parameter integer     Width      = 1,
    parameter integer     Depth      = 1,
    parameter [Width-1:0] ClearValue = {Width{1'b0}}
) (
    input  wire             clock_i,
    input  wire             enable_i,
    input  wire             aclr_i,
    input  wire             sclr_i,
    input  wire [Width-1:0] data_i,
    output wire [Width-1:0] data_o
);

  generate
    if (Depth < 1) begin : gen_wire
      wire unused_controls = &{clock_i, enable_i, aclr_i, sclr_i};

      assign data_o = data_i;
    end else begin : gen_registers
      localparam [Depth*Width-1:0] Cleared = {Depth{ClearValue}};

      // The newest stage is in the low bits.
      reg  [Depth*Width-1:0] stages_q;
      wire [Depth*Width-1:0] stages_d;

      initial stages_q = Cleared;

      if (Depth == 1) begin : gen_single
        assign stages_d = data_i;
      end else begin : gen_shift
        assign stages_d = {stages_q[(Depth-1)*Width-1:0], data_i};
      end

      always @(posedge clock_i or posedge aclr_i) begin
        if (aclr_i) stages_q <= Cleared;
        else if (!enable_i) stages_q <= stages_q;
        else if (sclr_i) stages_q <= Cleared;
        else stages_q <= stages_d;
      end

      assign data_o = stages_q[Depth*Width-1-:Width];
    end
  endgenerate

endmodule
