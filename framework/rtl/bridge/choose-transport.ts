import { show } from "../../kernel/errors.js";
import type { Compiler } from "../compiler.js";
import type { Program } from "./program.js";
import { AddonTransport } from "./transports/addon-transport.js";
import { loadAddon } from "./transports/addon.js";
import { DirectTransport } from "./transports/direct-transport.js";
import { StreamTransport } from "./transports/stream-transport.js";
import type { Transport } from "./transports/transport.js";

const KINDS = ["shared", "pipe", "direct"] as const;

/** Compilers with which the addon has failed, so that it is not tried for every test. */
const hopeless = new Set<string>();

/** The transport that `POSEDGE_TRANSPORT` insists on, if any. */
export function wantedTransport(): (typeof KINDS)[number] | undefined {
  const wanted = process.env.POSEDGE_TRANSPORT || undefined;
  const kind = KINDS.find((known) => known === wanted);
  if (kind === wanted) return kind;
  throw new RangeError(`POSEDGE_TRANSPORT must be "shared", "pipe" or "direct", not ${show(wanted)}.`);
}

/** Shared memory where it can be had, and otherwise the pipe. */
export async function chooseTransport(compiler: Compiler, { isLibrary, dialect }: Program): Promise<Transport> {
  if (isLibrary) return new DirectTransport(await loadAddon(compiler));
  const wanted = wantedTransport();
  if (wanted === "direct") {
    throw new Error(`POSEDGE_TRANSPORT=direct is for Verilator only. ${dialect.simulator} cannot be loaded into Node.`);
  }
  if (wanted === "shared") return new AddonTransport(await loadAddon(compiler), wanted);
  try {
    const kind = wanted ?? (process.platform === "linux" ? "shared" : "pipe");
    if (!hopeless.has(compiler.identity)) return new AddonTransport(await loadAddon(compiler), kind);
  } catch {
    hopeless.add(compiler.identity);
  }
  return new StreamTransport();
}
