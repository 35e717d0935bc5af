// What altpll and altera_pll share: it follows a reference clock, and makes clocks that are locked to it.
//
// An output's edges are kept as exact fractions of a reference cycle, counted from the latest reference
// edge, so rounding never builds up. One process makes all the outputs, ahead of any non-blocking
// assignment, so that data crosses between edges that coincide as it does within one clock.

`ifndef YOSYS
`ifdef VERILATOR
// Unlike a timescale, timeunit does not reach into the files that are read after this one.
`begin_keywords "1800-2012"
`else
`timescale 1ps / 1ps
`endif
// verilator lint_off VARHIDDEN
module posedge_pll #(
    parameter integer Count       = 1,
    // Quarters of a reference period without an edge, after which the lock is lost.
    parameter [63:0]  Patience    = 8,
    // Whether the lock comes and goes at first, on a reference that is not as declared.
    parameter [0:0]   Hunts       = 1'b0,
    // Whether a positive phase is taken modulo the output's period. A negative one always is.
    parameter [0:0]   WrapsPhases = 1'b0
) (
    input  wire                reference_i,
    input  wire                reset_i,
    // The other inputs are constants. Times are in picoseconds.
    input  wire [        63:0] declared_period_i,
    // The reference edge that locks, after power-up and after a reset.
    input  wire [        31:0] first_lock_i,
    input  wire [        31:0] relock_i,
    // The clocks start one edge before the lock.
    input  wire                starts_early_i,
    // A reset drops locked_o only at the next edge.
    input  wire                drops_late_i,
    // For each output. One that multiplies by 0 stays low. A phase is signed, and a duty is in percent.
    input  wire [64*Count-1:0] multiply_i,
    input  wire [64*Count-1:0] divide_i,
    input  wire [64*Count-1:0] phase_i,
    input  wire [32*Count-1:0] duty_i,
    output wire [   Count-1:0] clocks_o,
    output wire                locked_o,
    // The reference has stopped since the latest lock.
    output wire                lost_o
);

`ifdef VERILATOR
  timeunit 1ps; timeprecision 1ps;
  // Version 5.006 gives a delay the time unit of the module that it is inlined into.
  /* verilator no_inline_module */
  /* verilator tracing_off */
`endif

  // This is a behavioural model, whose processes compute step by step.
  // verilator lint_off BLKSEQ

  localparam [31:0] HuntEnds = 9;

  // ---- Following the reference

  reg [63:0] edges, last_edge, period, gap;
  // Edges in a row at one period, since the latest reset.
  reg [31:0] steady, lock_edge;
  reg was_reset, hunting, wavers, runs;
  reg running_q, locked_q, lingering_q;
  // A run of the clocks is known by the number of the edge that started it.
  reg [63:0] run_q, served_run, lost_run;

  initial begin
    {edges, last_edge, period, run_q, served_run} = 0;
    {steady, was_reset, hunting, running_q, locked_q, lingering_q} = 0;
    lost_run = ~64'd0;
  end

  wire in_reset = reset_i !== 1'b0;

  function automatic is_near(input [63:0] measured, input [63:0] expected);
    is_near = 10 * measured >= 9 * expected && 10 * measured <= 11 * expected;
  endfunction

  // The level that the reference has at time 0 is no edge.
  always @(posedge reference_i or posedge in_reset) begin
    if (in_reset) begin
      steady = 0;
      if (reset_i) was_reset = 1'b1;
      running_q <= 1'b0;
      locked_q  <= 1'b0;
    end else if ($time > last_edge) begin
      gap       = $time - last_edge;
      last_edge = $time;
      edges     = edges + 1;
      if (steady > 1 && !is_near(gap, period)) steady = 0;
      if (~&steady) steady = steady + 1;
      period = steady == 1 ? declared_period_i : gap;
      if (steady <= 2) hunting = Hunts && !is_near(period, declared_period_i);

      lock_edge = was_reset ? relock_i : first_lock_i;
      wavers    = hunting && steady < HuntEnds && !steady[0];
      runs      = !wavers && steady >= lock_edge - {31'd0, starts_early_i};
      if (runs && (!running_q || lost_o || steady == 1)) run_q <= edges;
      running_q <= runs;
      locked_q  <= !wavers && steady >= lock_edge;
    end
  end

  wire holds_lock = locked_q && !in_reset && !lost_o;

  always @(posedge reference_i) lingering_q <= holds_lock;

  assign lost_o   = lost_run == run_q;
  assign locked_o = holds_lock || (drops_late_i && lingering_q && !lost_o);

  // ---- Making the clocks

  // The tables hold only the outputs that run, `count` of them, each with its place in clocks_o. Looping over a
  // number that is no constant also keeps Verilator from unrolling, which makes for long builds.
  integer count, place[0:Count-1];
  reg [63:0] multiply[0:Count-1], divide[0:Count-1];
  // Where each output's present cycle starts before its phase shift: in 1/multiply of a reference
  // cycle, from the edge numbered `anchor`.
  reg signed [63:0] cycle_start[0:Count-1];
  reg [63:0] anchor;
  // In reference cycles.
  real shift[0:Count-1], high_time[0:Count-1];
  // The time of each output's next edge.
  reg [63:0] due[0:Count-1];
  reg [Count-1:0] levels, next_levels;
  reg [63:0] now, wake, passed;

  task start_run;
    integer i;
    real length, phase;
    begin
      count = 0;
      for (i = 0; (multiply_i >> 64 * i) != 0; i = i + 1) begin
        if (multiply_i[64*i+:64] != 0) begin
          place[count]    = i;
          multiply[count] = multiply_i[64*i+:64];
          divide[count]   = divide_i[64*i+:64];
          length          = 1.0 * divide[count] / multiply[count];
          phase           = 1.0 * $signed(phase_i[64*i+:64]) / declared_period_i;
          if (WrapsPhases || phase < 0.0) phase = phase - length * $floor(phase / length + 1e-9);
          shift[count]       = phase;
          high_time[count]   = length * duty_i[32*i+:32] / 100.0;
          cycle_start[count] = 0;
          due[count]         = 0;
          count              = count + 1;
        end
      end
      next_levels = 0;
      levels      = 0;
      anchor      = run_q;
      served_run  = run_q;
    end
  endtask

  // Takes an output past the edges that are due, and times its next one from the latest reference edge.
  // verilator lint_off UNUSEDSIGNAL
  task advance(input integer i);
    // verilator lint_on UNUSEDSIGNAL
    real cycles;
    reg signed [63:0] offset;
    reg is_due, level;
    begin
      cycle_start[i] = cycle_start[i] - passed * multiply[i];
      level          = next_levels[place[i]];
      is_due         = 1'b1;
      while (is_due) begin
        cycles = 1.0 * cycle_start[i] / multiply[i] + shift[i];
        if (level) cycles = cycles + high_time[i];
        // The nudge makes edges that coincide on half a picosecond round the same way.
        // verilator lint_off REALCVT
        offset = cycles * period + 1e-4;
        // verilator lint_on REALCVT
        is_due = offset <= $signed(now - last_edge);
        if (is_due) begin
          if (level) cycle_start[i] = cycle_start[i] + divide[i];
          level = !level;
        end
      end
      next_levels[place[i]] = level;
      due[i]                = last_edge + offset;
    end
  endtask

  integer index;

  always begin
    wait (run_q != served_run);
    start_run;
    while (running_q && run_q == served_run && lost_run != served_run) begin
      now  = $time;
      wake = last_edge + (period * Patience + 3) / 4;
      if (now >= wake) begin
        lost_run = served_run;
      end else begin
        // A delay cannot be cut short, so none reaches past a reference edge, where a new run may start.
        if (now < last_edge + period) wake = last_edge + period;
        passed = edges - anchor;
        anchor = edges;
        for (index = 0; index < count; index = index + 1) begin
          if (passed != 0 || due[index] <= now) advance(index);
          if (due[index] < wake) wake = due[index];
        end
        levels = next_levels;
        // verilator lint_off ZERODLY
        #(wake - now);
        // verilator lint_on ZERODLY
      end
    end
  end

  assign clocks_o = running_q && run_q == served_run && !lost_o && !in_reset ? levels : {Count{1'b0}};

endmodule
`ifdef VERILATOR
`end_keywords
`else
`resetall
`endif
`endif
