// A register of an I/O cell, on either edge, with an asynchronous clear and set. The clear wins.

// verilator lint_off TIMESCALEMOD
// A function's variables count as hiding any port of the same name on the user's top module.
// verilator lint_off VARHIDDEN
module posedge_ddio_register #(
    parameter integer Width   = 1,
    parameter [0:0]   Falling = 1'b0,
    parameter [0:0]   PowerUp = 1'b0
) (
    input  wire             clock_i,
    input  wire             enable_i,
    input  wire             aclr_i,
    input  wire             aset_i,
    input  wire [Width-1:0] data_i,
    output reg  [Width-1:0] data_o
);

  // This rises too when the clear lets go of a set that is held.
  wire sets = aset_i && !aclr_i;

  // In a four-state simulator a clock that starts low falls from x at time 0, before the data has settled.
  function automatic takes(input enabled);
`ifdef VERILATOR
    takes = enabled;
`elsif SYNTHESIS
    takes = enabled;
`else
    takes = enabled && $realtime > 0;
`endif
  endfunction

  initial data_o = {Width{PowerUp}};

  generate
    if (Falling) begin : gen_falling
      always @(negedge clock_i or posedge aclr_i or posedge sets) begin
        if (aclr_i) data_o <= {Width{1'b0}};
        else if (sets) data_o <= {Width{1'b1}};
        else if (takes(enable_i)) data_o <= data_i;
      end
    end else begin : gen_rising
      always @(posedge clock_i or posedge aclr_i or posedge sets) begin
        if (aclr_i) data_o <= {Width{1'b0}};
        else if (sets) data_o <= {Width{1'b1}};
        else if (takes(enable_i)) data_o <= data_i;
      end
    end
  endgenerate

endmodule
