export const wordsOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const GATES = wordsOf(`
  and buf bufif0 bufif1 cmos nand nmos nor not notif0 notif1 or pmos pulldown pullup rcmos rnmos rpmos rtran rtranif0
  rtranif1 tran tranif0 tranif1 xnor xor`);

/** Those of Verilog-2001, without the words of configurations. */
export const VERILOG = wordsOf(`${[...GATES].join(" ")}
  always assign automatic begin case casex casez deassign default defparam disable edge else end endcase endfunction
  endgenerate endmodule endprimitive endspecify endtable endtask event for force forever fork function generate genvar
  highz0 highz1 if ifnone initial inout input integer join large localparam macromodule medium module negedge
  noshowcancelled output parameter posedge primitive pull0 pull1 pulsestyle_ondetect pulsestyle_onevent real realtime reg
  release repeat scalared showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task time
  tri tri0 tri1 triand trior trireg unsigned vectored wait wand weak0 weak1 while wire wor`);

/** What SystemVerilog-2005, the edition that Quartus reads, adds to them. */
export const SYSTEMVERILOG = wordsOf(`
  alias always_comb always_ff always_latch assert assume before bind bins binsof bit break byte chandle class clocking
  const constraint context continue cover covergroup coverpoint cross dist do endclass endclocking endgroup endinterface
  endpackage endprogram endproperty endsequence enum expect export extends extern final first_match foreach forkjoin iff
  ignore_bins illegal_bins import inside int interface intersect join_any join_none local logic longint matches modport
  new null package packed priority program property protected pure rand randc randcase randsequence ref return sequence
  shortint shortreal solve static string struct super tagged this throughout timeprecision timeunit type typedef union
  unique uwire var virtual void wait_order wildcard with within`);

/** What simulators reserve besides, and a design may well use as a name. */
export const LATER = wordsOf(`
  accept_on cell checker config design endchecker endconfig eventually global implements implies incdir include instance
  interconnect let liblist library nettype nexttime randomize reject_on restrict s_always s_eventually s_nexttime s_until
  s_until_with soft strong sync_accept_on sync_reject_on unique0 until until_with untyped use weak`);
