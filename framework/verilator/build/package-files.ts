import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { digestOf } from "./cache.js";

/** The same folder whether this runs from the source or from `dist/`. */
export const PACKAGE = dirname(createRequire(import.meta.url).resolve("posedge/package.json"));
export const NATIVE = join(PACKAGE, "framework", "verilator", "native");

let nativeDigest: string | undefined;

/** Changes whenever the harness's source does. */
export function harnessDigest(): string {
  return (nativeDigest ??= digestOf(...readdirSync(NATIVE).map((name) => readFileSync(join(NATIVE, name)))));
}

/** The folders of our cores' RTL. Each module is in a file of its own name. */
export function coreFolders(): string[] {
  const entries = readdirSync(join(PACKAGE, "cores"), { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map((entry) => join(PACKAGE, "cores", entry.name));
}
