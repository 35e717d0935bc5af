// Whether a FIFO of Words words holds at least Mark. As the vendor's flags do, it follows requests, taken or not.

// verilator lint_off TIMESCALEMOD
module posedge_scfifo_mark #(
    parameter integer Width = 1,
    parameter integer Words = 2,
    parameter integer Mark  = 0
) (
    input  wire             clock_i,
    input  wire             aclr_i,
    input  wire             sclr_i,
    input  wire             wrreq_i,
    input  wire             rdreq_i,
    input  wire [Width-1:0] usedw_i,
    input  wire             full_i,
    output wire             reached_o
);

  generate
    if (Mark == 0 || Mark >= Words) begin : gen_at_an_end
      wire unused_inputs = &{clock_i, aclr_i, sclr_i, wrreq_i, rdreq_i, usedw_i};

      assign reached_o = Mark == 0 || (Mark == Words && full_i);
    end else begin : gen_between
      localparam integer Below = Mark - 1;

      wire unused_full = full_i;
      wire rises = usedw_i == Below[Width-1:0] && wrreq_i && (!rdreq_i || Mark == 1);
      wire falls = usedw_i == Mark[Width-1:0] && rdreq_i && !wrreq_i;

      posedge_delay u_reached (
          .clock_i(clock_i), .enable_i(1'b1), .aclr_i(aclr_i), .sclr_i(sclr_i),
          .data_i(rises || (reached_o && !falls)), .data_o(reached_o)
      );
    end
  endgenerate

endmodule
