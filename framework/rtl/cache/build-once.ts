import { shownPath } from "../paths.js";
import { whileLocked } from "./cache.js";
import { type Dependencies, watchFiles } from "./dependencies.js";
import { cacheLimit, trimCache } from "./eviction.js";
import { findManifest, type Manifest, storeManifest } from "./manifests.js";
import { withProgress } from "./progress.js";

/** How often a build starts over because its files changed under it. */
const ATTEMPTS = 4;

/** Whether none of these files has changed since the attempt began. `start` is the file system's time of that. */
export type IsSteady = (dependencies: Dependencies, start: number) => boolean;

/** Finds the design `name` in its `home`, or builds it. Of several runs that want it, one builds and the others wait. */
export async function buildOnce(
  name: string,
  home: string,
  build: (report: (step: string) => void) => Promise<Manifest>,
): Promise<Manifest> {
  const known = findManifest(home);
  if (known !== undefined) return known;
  const limit = cacheLimit();
  return withProgress(name, (report) =>
    whileLocked(home, async () => {
      const found = findManifest(home);
      if (found !== undefined) return found;
      const manifest = await build(report);
      await storeManifest(home, manifest);
      trimCache(limit);
      return manifest;
    }),
  );
}

/**
 * A manifest must describe the files as the tools saw them, so an attempt during which one changed gives up, and is
 * made again. `listed` are the files that are known beforehand.
 */
export async function steadily(
  name: string,
  listed: readonly string[],
  cwd: string,
  attempt: (isSteady: IsSteady) => Promise<Manifest | undefined>,
): Promise<Manifest> {
  let known = listed;
  let changed: string[] = [];
  for (let count = 0; count < ATTEMPTS; count++) {
    const changedAmong = watchFiles(known);
    const manifest = await attempt(({ files, candidates }, start) => {
      known = [...Object.keys(files), ...candidates];
      changed = changedAmong(known, start);
      return changed.length === 0;
    });
    if (manifest !== undefined) return manifest;
  }
  throw new Error(`Cannot build ${name}: ${shownPath(changed[0], cwd)} keeps changing while it is read.`);
}
