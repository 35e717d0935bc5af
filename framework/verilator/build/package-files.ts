import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf } from "./cache.js";

/** The same folder whether this runs from the source or from `dist/`. */
export const PACKAGE = dirname(createRequire(import.meta.url).resolve("posedge/package.json"));
export const NATIVE = join(PACKAGE, "framework", "verilator", "native");

const HERE = dirname(fileURLToPath(import.meta.url));
/** Changes whenever the code that wraps and builds designs does. It is taken as that code is loaded, to match it. */
export const CODE_DIGEST = digestOfFiles([...filesIn(HERE), ...filesIn(join(HERE, "..", "wrap"))]);

let nativeDigest: string | undefined;
let folders: string[] | undefined;

/** Changes whenever the harness's source does. */
export function harnessDigest(): string {
  return (nativeDigest ??= digestOfFiles(filesIn(NATIVE)));
}

/** The folders of our cores' RTL. Each module is in a file of its own name. */
export function coreFolders(): readonly string[] {
  return (folders ??= readdirSync(join(PACKAGE, "cores"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(PACKAGE, "cores", entry.name)));
}

/** The modules that users may instantiate. */
export function coreNames(): string[] {
  return coreFolders()
    .map((folder) => basename(folder))
    .filter((name) => name !== "common");
}

/** All of the cores' RTL. */
export function coreFiles(): string[] {
  return coreFolders().flatMap((folder) => filesIn(folder).filter((path) => path.endsWith(".v")));
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith(".") && !entry.name.endsWith(".d.ts"))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)));
}

function digestOfFiles(paths: readonly string[]): string {
  return digestOf(...paths.map((path) => readFileSync(path)));
}
