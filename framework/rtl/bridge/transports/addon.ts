import { createRequire } from "node:module";
import { join } from "node:path";
import { cached, digestOf } from "../../cache/cache.js";
import { type Compiler, runCompiler } from "../../compiler.js";
import { harnessDigest, NATIVE } from "../../package-files.js";

/** Its functions work on the two messages that it was opened with. */
export interface Link {
  /** What a child gets as its file descriptor 3. */
  readonly file: number;
  /** Zeroes the length of the outgoing message if there was room for it. */
  send(): void;
  /** These two zero the length of the incoming message if there was none. */
  poll(): void;
  wait(): void;
  release(): void;
}

export interface DirectLink extends Link {
  interrupt(): void;
}

/** What native/transports/addon.cpp gives. Opening a link throws if the system refuses. */
export interface Addon {
  shared(outgoing: Uint32Array, incoming: Uint32Array): Link;
  pipe(outgoing: Uint32Array, incoming: Uint32Array): Link;
  /** Loads the design in `library`. Each of `words`, its command line, ends with a zero byte. */
  direct(
    outgoing: Uint32Array,
    incoming: Uint32Array,
    library: string,
    words: string,
    beforeOpen: (path: string) => void,
  ): DirectLink;
  /** The exit code of a child that has ended, or the negated number of its signal. The child is left for Node to reap. */
  endingOf(process: number): number | undefined;
}

/** Rejects where it cannot be built or loaded. */
export async function loadAddon(compiler: Compiler): Promise<Addon> {
  const entry = `addon-${process.arch}-${digestOf(compiler.identity, harnessDigest())}`;
  const source = join(NATIVE, "transports", "addon.cpp");
  const linking = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : ["-ldl"];
  const path = await cached("runtime", entry, "addon.node", (addon) =>
    runCompiler(compiler, ["-std=gnu++17", "-O2", "-shared", "-fPIC", source, ...linking, "-o", addon]),
  );
  return createRequire(import.meta.url)(path) as Addon;
}
