import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { digestOf } from "./cache.js";
import { isFile, namesIn, resolvePath, statOf } from "../paths.js";

/** A file that changed this lately could change again and keep its times. */
const SETTLING_MILLISECONDS = 2500;

/** The names that the tools searched for, and where they would have looked. */
export interface Search {
  readonly names: readonly string[];
  readonly folders: readonly string[];
  readonly extensions: readonly string[];
}

/** The state of the files on which a build rests. */
export interface Dependencies {
  /** The digest of each file that was read. */
  readonly files: Readonly<Record<string, string>>;
  readonly search: Search;
  /** Every file that the search could find. A new one may be found ahead of the one that was read. */
  readonly candidates: readonly string[];
}

const digests = new Map<string, { signature: string; digest: string }>();

export function recordDependencies(paths: Iterable<string>, search: Search): Dependencies {
  const files = Object.fromEntries([...paths].sort().map((path) => [path, digestOfFile(path)]));
  return { files, search, candidates: candidatesOf(search) };
}

export function stillHold({ files, search, candidates }: Dependencies): boolean {
  const isSame = ([path, digest]: [string, string]): boolean => digestOfFile(path) === digest;
  return Object.entries(files).every(isSame) && candidatesOf(search).join("\0") === candidates.join("\0");
}

/**
 * Notes the state of the `known` files before a build reads them. The function that it returns picks out those of
 * `paths` that have changed since. One that was not known has changed if its time is `start` or later.
 */
export function watchFiles(known: readonly string[]): (paths: readonly string[], start: number) => string[] {
  const before = new Map(known.map((path) => [path, stateOf(path)]));
  return (paths, start) =>
    paths.filter((path) =>
      before.has(path) ? before.get(path) !== stateOf(path) : (statOf(path)?.ctimeMs ?? start) >= start,
    );
}

const stateOf = (path: string): string => `${signatureOf(path)} ${digestOfFile(path)}`;

function signatureOf(path: string): string {
  const stats = statOf(path);
  return [stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs].join();
}

function digestOfFile(path: string): string {
  const signature = signatureOf(path);
  const known = digests.get(path);
  if (known?.signature === signature) return known.digest;
  try {
    const isSettled = Date.now() - statOf(path)!.ctimeMs > SETTLING_MILLISECONDS;
    const digest = digestOf(readFileSync(path));
    if (isSettled) digests.set(path, { signature, digest });
    return digest;
  } catch {
    return "unreadable";
  }
}

/** Lists each folder once, which for a large project is far quicker than trying every name in it. */
function candidatesOf({ names, folders, extensions }: Search): string[] {
  const stemOf = (name: string): string => {
    const extension = extensions.find((ending) => name.endsWith(ending)) ?? "";
    // Some file systems ignore case.
    return name.slice(0, name.length - extension.length).toLowerCase();
  };
  const stems = new Map<string, Set<string>>();
  for (const name of names)
    stems.set(dirname(name), (stems.get(dirname(name)) ?? new Set<string>()).add(stemOf(basename(name))));
  return folders.flatMap((folder) =>
    [...stems].flatMap(([inner, wanted]) =>
      namesIn(`${folder}/${inner}`)
        .filter((name) => wanted.has(stemOf(name)))
        .map((name) => resolvePath(folder, join(inner, name)))
        .filter(isFile),
    ),
  );
}
