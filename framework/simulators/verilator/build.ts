import { dirname, join } from "node:path";
import type { PortTable } from "../../rtl/bridge/port-table.js";
import { buildOnce, steadily } from "../../rtl/cache/build-once.js";
import { compileDesign } from "./compile/program.js";
import { recordDependencies } from "../../rtl/cache/dependencies.js";
import { compileDpi } from "./compile/dpi.js";
import { headerInputs, libraryInputs, nativeEnvironment } from "./compile/native-inputs.js";
import { homeOf, type Manifest, programPath } from "../../rtl/cache/manifests.js";
import type { VerilogOptions } from "../../rtl/options.js";
import { coreFolders, harnessDigest } from "../../rtl/package-files.js";
import { isInside } from "../../rtl/paths.js";
import type { Remarks } from "../../rtl/warnings.js";
import { type Project, projectOf } from "./project.js";
import type { Toolchain } from "./tools.js";
import { translate } from "./translate/translate.js";
import { runJob } from "./translate/with-job.js";

/** A design that is ready to run. */
export interface Build {
  readonly executable: string;
  /** The folder to run it in. */
  readonly cwd: string;
  readonly table: PortTable;
  /** Verilator's warnings about the user's files. */
  readonly warnings: readonly string[];
  readonly remarks?: Remarks;
  /** The folders of those files, and the others that were searched. */
  readonly folders: readonly string[];
  /** All that it was built from. */
  readonly files: readonly string[];
}

/** Finds the design in the cache, or builds it. */
export async function buildDesign(tools: Toolchain, options: VerilogOptions, cwd: string): Promise<Build> {
  const project = projectOf(tools, options, cwd);
  const {
    program,
    table,
    warnings,
    remarks,
    dependencies,
    folders = [],
  } = await buildOnce(options.top, entryOf(project), (report) => buildSteadily(project, report));
  return {
    executable: programPath(program),
    cwd,
    table,
    warnings,
    remarks,
    folders,
    files: Object.keys(dependencies.files),
  };
}

/** The design's place in the cache. */
export function entryOf(project: Project): string {
  const { tools, options, inputs, cwd } = project;
  return homeOf(options, tools.identity, harnessDigest("verilator"), inputs, cwd, nativeEnvironment(project));
}

function buildSteadily(project: Project, report: (step: string) => void): Promise<Manifest> {
  const { tools, inputs, options, cwd } = project;
  const listed = [...inputs.sources, ...inputs.libraries, ...inputs.native];
  return steadily(options.top, listed, cwd, (isSteady) =>
    runJob(project, async (job) => {
      report("running Verilator");
      const folder = join(job.scratch, "model");
      const { table, glue, warnings, read, search } = await translate(job, folder);
      const dpi = await compileDpi(project, folder);
      const isOurs = (path: string): boolean => isInside(job.scratch, path) || isInside(tools.include, path);
      const headers = headerInputs(
        project,
        dpi.read.filter((path) => !isOurs(path)),
      );
      const libraries = await libraryInputs(project);
      const searches = [search, headers.search, libraries.search];
      const dependencies = recordDependencies(
        new Set([...read, ...inputs.native, ...headers.read, ...libraries.read]),
        {
          names: [...new Set(searches.flatMap(({ names }) => names))],
          folders: [...new Set(searches.flatMap(({ folders }) => folders))],
          extensions: search.extensions,
        },
      );
      if (!isSteady(dependencies, job.start)) return undefined;
      const program = await compileDesign(
        project,
        folder,
        glue,
        { objects: dpi.objects, libraries: libraries.read },
        report,
      );
      const folders = new Set([
        ...[...read, ...inputs.native, ...(inputs.quartus?.data ?? [])].map(dirname).sort(),
        ...inputs.folders,
      ]);
      for (const folder of coreFolders()) folders.delete(folder);
      return { program, table, warnings, remarks: job.stage.prepared.remarks, folders: [...folders], dependencies };
    }),
  );
}
