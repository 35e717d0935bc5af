import type { WrapOptions } from "../wrap/options.js";

/** Relative paths start at the working directory. */
export interface VerilogOptions extends WrapOptions {
  /** Verilog, SystemVerilog and DPI C++ files, and `.f` file lists, in order. Our own cores need not be listed. */
  readonly sources?: readonly string[];
  /** File lists of any extension, as for Verilator's `-f`. They come before `sources`. */
  readonly fileLists?: readonly string[];
  /** Folders to search for included files. */
  readonly includeDirs?: readonly string[];
  /** Macros. A string is the macro's text as it stands; `true` defines it as 1, and `false` leaves it undefined. */
  readonly defines?: Readonly<Record<string, string | number | bigint | boolean>>;
  /** Further arguments for Verilator, one word an item. */
  readonly flags?: readonly string[];
  /** How many levels of internal signals go into the waveform: 0 for none, 1 for the top's own. By default, all. */
  readonly traceDepth?: number;
  /** With `false`, the design builds sooner and runs more slowly. */
  readonly optimize?: boolean;
}
