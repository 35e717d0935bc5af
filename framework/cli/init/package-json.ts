import { existsSync, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from "node:fs";

/** The parts of a package.json that `init` looks at. */
export interface Manifest {
  version?: string;
  private?: boolean;
  type?: string;
  mocha?: unknown;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function readManifest(path: string): Manifest {
  try {
    const manifest: unknown = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
    if (typeof manifest !== "object" || manifest === null || Array.isArray(manifest)) throw new Error("not an object");
    return manifest;
  } catch (cause) {
    throw new Error(`Cannot read ${path}: ${(cause as Error).message}. Nothing was changed.`, { cause });
  }
}

/** Keeps the file's indentation and line ends, and the old text if the new cannot be written. */
export function writeManifest(path: string, manifest: Manifest): void {
  if (!existsSync(path)) return writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
  const target = realpathSync(path);
  const old = readFileSync(target, "utf8");
  const text = `${JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(old)?.[0] ?? 2)}\n`;
  const draft = `${target}.${process.pid}`;
  writeFileSync(draft, old.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text, { mode: statSync(target).mode });
  renameSync(draft, target);
}

/** The version or source that the manifest asks for, as a dependency of either kind. */
export function dependencyOf(manifest: Manifest, name: string): string | undefined {
  return manifest.dependencies?.[name] ?? manifest.devDependencies?.[name];
}
