import type { Fault } from "./faults.js";
import type { PortTable } from "./port-table.js";

/** A built design: the command that runs it, and what the bridge must know of its simulator. */
export interface Program {
  readonly executable: string;
  /** For a simulator that loads the harness, its own arguments. */
  readonly leading?: readonly string[];
  readonly args: readonly string[];
  /** The folder to run it in. */
  readonly cwd: string;
  /** Whether it is loaded into Node, and not run. Node then cannot answer it, but is told of each file that it opens. */
  readonly isLibrary?: boolean;
  readonly beforeOpen?: (path: string) => void;
  readonly table: PortTable;
  readonly dialect: Dialect;
}

/** How one simulator's reports are read. */
export interface Dialect {
  readonly simulator: string;
  readonly fourState: boolean;
  /** The name of the module around the user's top, which is taken out of what the design prints. */
  readonly wrapper: string;
  /** Whether a printed line is kept out of the log. */
  isNoise?(this: void, line: string): boolean;
  describeFault(this: void, fault: Fault): string;
  /** Takes the declarations inside the design out of the simulator's VCD header. */
  internalsOf(header: string, ports: readonly { name: string }[]): string | undefined;
}
