// Puts a marker before each packet and a check word after it.
package framer_pkg;
  typedef enum logic {SUM, XOR} check_t;
  typedef enum logic [1:0] {IDLE, MARK, BODY, CHECK} state_t;
  localparam logic [7:0] MARKER = 8'h7e;
endpackage

interface axis_if #(parameter int WIDTH = 8);
  logic tvalid, tready, tlast;
  logic [WIDTH-1:0] tdata;
  modport source(output tvalid, tlast, tdata, input tready);
  modport sink(input tvalid, tlast, tdata, output tready);
endinterface

module framer
  import framer_pkg::*;
#(
    parameter int WIDTH = 8,
    parameter check_t METHOD = SUM
) (
    input logic clk,
    input logic rst,
    axis_if.sink s,
    axis_if.source m
);
  state_t state;
  logic [WIDTH-1:0] check;

  assign s.tready = state == BODY && m.tready;
  assign m.tvalid = state == BODY ? s.tvalid : state != IDLE;
  assign m.tlast = state == CHECK;
  assign m.tdata = state == MARK ? WIDTH'(MARKER) : state == CHECK ? check : s.tdata;

  always_ff @(posedge clk) begin
    if (rst) begin
      state <= IDLE;
    end else begin
      unique case (state)
        IDLE: begin
          check <= '0;
          if (s.tvalid) state <= MARK;
        end
        MARK: if (m.tready) state <= BODY;
        BODY:
        if (s.tvalid && m.tready) begin
          check <= METHOD == SUM ? check + s.tdata : check ^ s.tdata;
          if (s.tlast) state <= CHECK;
        end
        CHECK: if (m.tready) state <= IDLE;
      endcase
    end
  end
endmodule
