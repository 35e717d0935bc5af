import { createRequire } from "node:module";
import type { Writable } from "node:stream";
import { type Level, Unknown } from "./level.js";

/** Decodes lines such as `1!` and `b10xz !`, of at most `MOST_DIGITS` digits, to one level each. */
export type Decode = (lines: Buffer) => Level[];

/** The parser's buffers are of a fixed size, and its time for a vector grows with the square of the length. */
export const MOST_DIGITS = 4096;
/** It copies each piece of its input onto a small stack. */
const PIECE = 16_384;

interface Parser extends Writable {
  change: { any(take: (code: string, time: bigint, command: number, bits?: bigint, mask?: bigint) => void): void };
}

/** The parser's numbers for the scalar commands. */
const SCALARS: Record<number, Level> = { 14: 0n, 15: 1n, 16: new Unknown(0n, 1n), 18: new Unknown(1n, 1n) };

let shared: Promise<Decode> | undefined;

/** Loads vcd-stream on first use. One parser serves every file, since it keeps nothing from one line to the next. */
export function loadDecoder(): Promise<Decode> {
  return (shared ??= load());
}

async function load(): Promise<Decode> {
  // The package's main entry needs a native addon, which exists only where install scripts have run.
  const require = createRequire(import.meta.url);
  const createModule = require("vcd-stream/out/vcd.js") as () => Promise<unknown>;
  const createParser = require("vcd-stream/lib/web-vcd-parser.js") as (module: unknown) => Promise<Parser>;
  const parser = await createParser(await createModule());
  let levels: Level[] = [];
  parser.change.any((_code, _time, command, bits, mask) => {
    levels.push(bits === undefined ? SCALARS[command] : mask ? new Unknown(bits, mask) : bits);
  });
  parser.write("$enddefinitions $end\n#0\n");
  return (lines) => {
    levels = [];
    for (let at = 0; at < lines.length; at += PIECE) parser.write(lines.subarray(at, at + PIECE));
    return levels;
  };
}
