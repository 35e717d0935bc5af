import type { VerilogOptions } from "../../../rtl/options.js";
import type { Toolchain } from "../tools.js";

/** One build in progress: the user's sources, ready to be given to Verilator. */
export interface Job {
  readonly tools: Toolchain;
  readonly options: VerilogOptions;
  /** A folder that lasts as long as the build. */
  readonly scratch: string;
  /**
   * Runs Verilator on the sources, with the user's flags and these `args`, into a new `folder`. `args` give the mode,
   * the top and any further files. Gives what it prints. Throws what Verilator finds wrong, in the user's terms.
   */
  verilate(folder: string, args: readonly string[]): Promise<string>;
  /** The bytes of a file that Verilator has read, by the name that it gives the file, one character a byte. */
  read(path: string): string;
  /** From now on Verilator reads `text` in place of that file, under the same name and line numbers. */
  replace(path: string, text: string): void;
}
