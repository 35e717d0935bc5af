import { statSync } from "node:fs";
import { dirname } from "node:path";
import { buildOnce, type IsSteady, steadily } from "../../rtl/cache/build-once.js";
import { inScratch } from "../../rtl/cache/cache.js";
import { recordDependencies } from "../../rtl/cache/dependencies.js";
import { homeOf, type Manifest } from "../../rtl/cache/manifests.js";
import { coreFolders } from "../../rtl/package-files.js";
import { shownPath } from "../../rtl/paths.js";
import { storeProgram } from "../vpi/program.js";
import { Assembly } from "./assembly.js";
import { IcarusCompiler } from "./compiler.js";
import { warningsOf } from "./diagnostics.js";
import { mendAssembly } from "./mend.js";
import { probe, wrapperOf } from "./probe.js";
import type { Project } from "./project.js";
import { Stage } from "./stage.js";
import { survey } from "./survey.js";
import { wrapperSource } from "./wrapper.js";

/** Finds the design in the cache, or builds it. */
export function buildDesign(project: Project): Promise<Manifest> {
  const { icarus, options, inputs, cwd } = project;
  const home = homeOf({ ...options, traceDepth: undefined }, icarus.identity, inputs, cwd);
  return buildOnce(options.top, home, (report) => {
    report("running Icarus");
    return steadily(options.top, [...inputs.sources, ...inputs.libraries], cwd, (isSteady) =>
      inScratch((scratch) => build(project, scratch, isSteady)),
    );
  });
}

async function build(project: Project, scratch: string, isSteady: IsSteady): Promise<Manifest | undefined> {
  const { options, inputs, cwd } = project;
  const start = statSync(scratch).ctimeMs;
  const stage = new Stage(project, scratch);
  const compiler = new IcarusCompiler(stage);
  const probed = await probe(compiler);
  const { members, wiring } = survey(probed, options);
  const compiled = await compiler.compile(
    wrapperSource(options.top, probed.overrides, wiring.body, wiring.connections),
    false,
  );

  const read = [...stage.texts.keys(), ...inputs.libraries, ...compiler.included, ...stage.prepared.read];
  const dependencies = recordDependencies(read, stage.search);
  if (!isSteady(dependencies, start)) return undefined;
  const assembly = new Assembly(compiled.assembly);
  const shown = (file: string): string =>
    Buffer.from(shownPath(stage.pathOf(file), cwd).replace(/["\\\n]/g, "?")).toString("latin1");
  const text = mendAssembly(assembly, wrapperOf(assembly), wiring.pins.forced, shown);
  const folders = new Set([...read.map(dirname).sort(), ...inputs.folders]);
  for (const folder of coreFolders()) folders.delete(folder);
  return {
    program: await storeProgram(text, wiring.pins),
    table: wiring.pins.tableOf(members),
    warnings: warningsOf(compiled.warnings, cwd),
    remarks: stage.prepared.remarks,
    folders: [...folders],
    dependencies,
  };
}
