import { show } from "../../kernel/errors.js";
import { compileAddon } from "./addon.js";
import type { Compiler } from "../compiler.js";
import { PipeTransport } from "./pipe-transport.js";
import { SharedTransport } from "./shared-transport.js";
import type { Transport } from "./transport.js";

/** Compilers with which shared memory has failed, so that it is not tried for every test. */
const hopeless = new Set<string>();

/** Shared memory where it can be had, and otherwise the pipe. `POSEDGE_TRANSPORT` insists on one. */
export async function chooseTransport(compiler: Compiler): Promise<Transport> {
  const wanted = process.env.POSEDGE_TRANSPORT || undefined;
  if (wanted === "pipe") return new PipeTransport();
  if (wanted === "shared") return new SharedTransport(await compileAddon(compiler));
  if (wanted !== undefined) throw new RangeError(`POSEDGE_TRANSPORT must be "shared" or "pipe", not ${show(wanted)}.`);
  try {
    if (process.platform === "linux" && !hopeless.has(compiler.identity))
      return new SharedTransport(await compileAddon(compiler));
  } catch {
    hopeless.add(compiler.identity);
  }
  return new PipeTransport();
}
