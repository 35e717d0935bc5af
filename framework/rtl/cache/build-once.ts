import { whileLocked } from "./cache.js";
import { cacheLimit, trimCache } from "./eviction.js";
import { findManifest, type Manifest, storeManifest } from "./manifests.js";
import { withProgress } from "./progress.js";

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
