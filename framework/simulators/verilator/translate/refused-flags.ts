/** Verilator's flags that would break the harness or the cache, without their dashes, and what to do instead. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(top|top-module)$/, "Use the top option."],
  [/^(G.*|pvalue\+.*)$/, "Use the parameters option."],
  [
    /^(no-)?trace(-(vcd|fst|fst-thread|saif|threads|depth|coverage))?$/,
    "Every run is traced; see the traceDepth option.",
  ],
  [/^coverage(-(line|toggle|user|expr|fsm))?$/, "Use the lineCoverage option."],
  [/^no-stop-fail$/, "A failed assertion would not fail the test."],
  [/^x-initial$/, "Use the powerUp option."],
  [/^timescale-override$/, "The testbench counts in picoseconds. --timescale sets the unit of files that have none."],
  [/^(threads|hierarchical.*|prof-.*)$/, "The design runs as one model on one thread."],
  [/^(pipe-filter|no-skip-identical)$/, "The cache could not tell when to build again."],
  [
    /^(binary|build|exe|main|make|sc|o|Mdir|prefix|mod-prefix|l2-name|pins-.*|lib-create|protect-.*)$/,
    "posedge compiles and links the design itself, with its own main program.",
  ],
  [
    /^(E|lint-only|(xml|json)-.*|dpi-hdr-only|no-verilate|cdc|help|version|V|getenv|get-supported|gdb(bt)?|rr)$/,
    "It would keep Verilator from making a model.",
  ],
];

/** Why Verilator may not be given `flag`, if it may not. */
export function objectionTo(flag: string): string | undefined {
  const found = REFUSED.find(([pattern]) => flag.startsWith("-") && pattern.test(flag.replace(/^--?/, "")));
  return found && `Verilator cannot be given ${flag}. ${found[1]}`;
}
