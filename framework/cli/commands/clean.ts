import type { Command } from "commander";
import { cacheFolder } from "../../rtl/cache/cache.js";
import { emptyCache } from "../../rtl/cache/eviction.js";

const HELP = `
The cache is $POSEDGE_CACHE, or else ~/.cache/posedge. Anything else in that folder is left alone.

Example:
  npx posedge clean`;

export function define(command: Command): void {
  command
    .description("empty the cache of built designs")
    .addHelpText("after", HELP)
    .action(() => {
      const bytes = emptyCache();
      const removed = `Removed ${(bytes / 1e6).toFixed(1)} MB from ${cacheFolder()}.`;
      console.log(bytes > 0 ? removed : `There is nothing of posedge's in ${cacheFolder()}.`);
    });
}
