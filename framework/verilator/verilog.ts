import type { Design } from "../kernel/backend.js";
import type { Signal } from "../kernel/signal.js";
export interface VerilogOptions {
  sources: readonly string[];
  top: string;
  parameters?: Readonly<Record<string, string | number | bigint | boolean>>;
  connect?: readonly string[];
  traceDepth?: number;
  optimize?: boolean;
}
export function verilog<Dut = Record<string, Signal>>(options: VerilogOptions): Design<Dut> {
  return { name: options.top, open: () => Promise.reject(new Error("being written")) };
}
