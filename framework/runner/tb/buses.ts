import { type BusHost, type BusHostOptions, Host } from "../../verify/buses/host/host.js";
import { type BusMemory, type BusMemoryOptions, Memory } from "../../verify/buses/memory/memory.js";
import { type BusMonitor, Monitor, type Place } from "../../verify/buses/monitor.js";
import type { BusOptions } from "../../verify/buses/options.js";
import type { Kit } from "../../verify/kit.js";

/** The part of `tb` for memory-mapped buses. */
export interface BusTools {
  /** Starts transfers on the bus whose ports start with `prefix`, and checks it as a monitor does. */
  busHost(dut: object, prefix: string, options: BusHostOptions): BusHost;
  /** Answers the transfers that the design starts on such a bus, and checks it as a monitor does. */
  busMemory(dut: object, prefix: string, options: BusMemoryOptions): BusMemory;
  /** Watches such a bus. Fails the test if a rule is broken, a transfer does not end, or nothing was transferred. */
  busMonitor(dut: object, prefix: string, options: BusOptions): BusMonitor;
}

export function createBusTools(kit: Kit, note: Place["note"]): BusTools {
  return {
    busHost: (dut, prefix, options) =>
      new Host({ kit, dut, prefix, note }, options).start({ ...options, allowEmpty: true }),
    busMemory: (dut, prefix, options) => new Memory({ kit, dut, prefix, note }, options).start(options),
    busMonitor: (dut, prefix, options) => new Monitor({ kit, dut, prefix, note }, options).start(options),
  };
}
