import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf } from "./cache/cache.js";

/** The same folder whether this runs from the source or from `dist/`. */
export const PACKAGE = dirname(createRequire(import.meta.url).resolve("posedge/package.json"));
/** The part of the harness that all simulators share. */
export const NATIVE = join(PACKAGE, "framework", "rtl", "native");

const HERE = dirname(fileURLToPath(import.meta.url));
/** Changes whenever the code that wraps and builds designs does. It is taken as that code is loaded, to match it. */
export const CODE_DIGEST = digestOfFiles([...filesIn(HERE), ...filesIn(join(HERE, "..", "simulators"))]);

const nativeDigests = new Map<string | undefined, string>();
let folders: string[] | undefined;

/** The part of the harness that belongs to one engine, a folder of `simulators/`. */
export function nativeFolderOf(engine: string): string {
  return join(PACKAGE, "framework", "simulators", engine, "native");
}

/** Changes whenever the source of the shared harness does, or that of `engine`. */
export function harnessDigest(engine?: string): string {
  const folders = engine === undefined ? [NATIVE] : [NATIVE, nativeFolderOf(engine)];
  const digest = nativeDigests.get(engine) ?? digestOfFiles(folders.flatMap(filesIn));
  nativeDigests.set(engine, digest);
  return digest;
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
