import { dirname, join } from "node:path";
import type { Surface } from "../wrap/wrap.js";
import { whileLocked } from "./cache.js";
import { compileDesign, programPath } from "./compiler.js";
import { recordDependencies, watchFiles } from "./dependencies.js";
import { compileDpi } from "./dpi.js";
import { cacheLimit, trimCache } from "./eviction.js";
import { findManifest, homeOf, type Manifest, storeManifest } from "./manifests.js";
import type { VerilogOptions } from "./options.js";
import { coreFolders } from "./package-files.js";
import { isInside, shownPath } from "./paths.js";
import { withProgress } from "./progress.js";
import { type Project, projectOf } from "./project.js";
import type { Toolchain } from "./tools.js";
import { translate } from "./translate.js";
import { runJob } from "./with-job.js";

/** How often a build starts over because its files changed under it. */
const ATTEMPTS = 4;

/** A design that is ready to run. */
export interface Build {
  readonly executable: string;
  /** The folder to run it in. */
  readonly cwd: string;
  readonly surface: Surface;
  /** Verilator's warnings about the user's files. */
  readonly warnings: readonly string[];
  /** The folders of those files, and the others that were searched. */
  readonly folders: readonly string[];
}

/** Finds the design in the cache, or builds it. */
export async function buildDesign(tools: Toolchain, options: VerilogOptions, cwd: string): Promise<Build> {
  const project = projectOf(tools, options, cwd);
  const home = homeOf(project);
  const { program, surface, warnings, dependencies } = findManifest(home) ?? (await buildOnce(project, home));
  const folders = new Set([...Object.keys(dependencies.files).map(dirname), ...project.inputs.folders]);
  for (const folder of coreFolders()) folders.delete(folder);
  return { executable: programPath(program), cwd, surface, warnings, folders: [...folders] };
}

/** Of several runs that want the same design, one builds it and the others wait. */
function buildOnce(project: Project, home: string): Promise<Manifest> {
  const limit = cacheLimit();
  return withProgress(project.options.top, (report) =>
    whileLocked(home, async () => {
      const found = findManifest(home);
      if (found !== undefined) return found;
      const manifest = await buildSteadily(project, report);
      await storeManifest(home, manifest);
      trimCache(limit);
      return manifest;
    }),
  );
}

/** A manifest must describe the files as Verilator saw them, so a build during which one changed is done again. */
async function buildSteadily(project: Project, report: (step: string) => void): Promise<Manifest> {
  const { tools, inputs, options, cwd } = project;
  let known = [...inputs.sources, ...inputs.libraries, ...inputs.native];
  let changed: string[] = [];
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const changedAmong = watchFiles(known);
    const manifest = await runJob(project, async (job) => {
      report("running Verilator");
      const folder = join(job.scratch, "model");
      const { surface, glue, warnings, read, search } = await translate(job, folder);
      const dpi = await compileDpi(project, folder);
      const headers = dpi.read.filter((path) => !isInside(job.scratch, path) && !isInside(tools.include, path));
      const dependencies = recordDependencies(new Set([...read, ...headers]), search);
      known = [...Object.keys(dependencies.files), ...dependencies.candidates];
      changed = changedAmong(known, job.start);
      if (changed.length > 0) return undefined;
      const program = await compileDesign(project, folder, glue, dpi.objects, report);
      return { program, surface, warnings, dependencies };
    });
    if (manifest !== undefined) return manifest;
  }
  throw new Error(
    `Cannot build ${options.top}: ${shownPath(changed[0], cwd)} keeps changing while Verilator reads it.`,
  );
}
