import { statSync } from "node:fs";
import { suggest } from "../../kernel/errors.js";
import type { Member } from "../../kernel/hierarchy.js";
import { buildOnce, type IsSteady, steadily } from "../../rtl/cache/build-once.js";
import { inScratch } from "../../rtl/cache/cache.js";
import { recordDependencies } from "../../rtl/cache/dependencies.js";
import { homeOf, type Manifest } from "../../rtl/cache/manifests.js";
import { checkLimits } from "../../rtl/top/limits.js";
import { storeProgram } from "../vpi/program.js";
import { codeOf, type Entity, findEntity, isSame, type Item } from "./entity.js";
import { settleGenerics } from "./generics.js";
import { exposeInternals } from "./internals.js";
import { Job } from "./job.js";
import { explainFailure } from "./messages.js";
import type { VhdlOptions } from "./options.js";
import { probe } from "./probe.js";
import { listSources, readSource, type Source, type SourceFile } from "./sources.js";
import type { Ghdl } from "./tools.js";
import { Wiring } from "./wiring.js";

type Built = Omit<Manifest, "dependencies">;

/** Finds the design in the cache, or works out its wrapper and has GHDL check the whole. */
export function buildDesign(ghdl: Ghdl, options: VhdlOptions, cwd: string): Promise<Manifest> {
  const files = listSources(options, cwd);
  const paths = files.map(({ path }) => path);
  return buildOnce(options.top, homeOf({ ...options, traceDepth: undefined }, ghdl.identity, files, cwd), (report) => {
    report("running GHDL");
    return steadily(options.top, paths, cwd, (isSteady) =>
      inScratch((scratch) => build(ghdl, options, files, cwd, scratch, isSteady)),
    );
  });
}

async function build(
  ghdl: Ghdl,
  options: VhdlOptions,
  files: readonly SourceFile[],
  cwd: string,
  scratch: string,
  isSteady: IsSteady,
): Promise<Manifest | undefined> {
  const start = statSync(scratch).ctimeMs;
  const sources = files.map((file) => readSource(file, cwd));
  const declared = findEntity(sources, options);
  const entity = { ...declared, generics: settleGenerics(declared, options.generics, sources) };
  const job = new Job(ghdl, options, sources, entity.library, cwd, scratch);
  const under = (standard: string): Promise<Built> => {
    job.standard = standard;
    return wrap(job, entity, sources);
  };
  const built = await under(`${options.standard}` === "93" ? "93c" : "08").catch((error: Error) => {
    if (options.standard !== undefined) throw error;
    return under("93c").catch(() => Promise.reject(error));
  });
  const dependencies = recordDependencies(
    files.map(({ path }) => path),
    { names: [], folders: [], extensions: [] },
  );
  return isSteady(dependencies, start) ? { ...built, dependencies } : undefined;
}

async function wrap(job: Job, entity: Entity, sources: readonly Source[]): Promise<Built> {
  const connected = connectedPorts(entity, job.options.connect);
  const probed = await probe(job, entity, connected);
  const ports = probed.ports.filter(({ type }) => type.packed.width > 0);
  checkLimits(entity.name, ports, []);
  const wiring = new Wiring(ports.length);
  const isClocking = clockFinder(sources);
  const members: Member[] = [...probed.generics, ...ports.map((port) => wiring.addPort(port, isClocking(port.name)))];
  for (const item of entity.ports.filter((each) => !ports.some((port) => port.item === each))) {
    members.push({
      kind: "barred",
      name: item.name,
      reason: connected.includes(item) ? "it has no bits" : "the connect option leaves it out",
    });
    if (item.mode === "in" && item.initial === undefined) wiring.connect({ item }, "");
  }
  const wrapper = wiring.wrapperOf(entity, job.options.architecture, job.standard);
  const { failed, output } = await job.run(wrapper, "--no-run");
  if (failed) throw new Error(explainFailure(entity.name, output));
  members.push(...(await exposeInternals(job, entity, wrapper, wiring.pins)));
  const copies = new Map([...job.copies].map(([name, { text }]) => [name, text]));
  return {
    program: await storeProgram(wrapper.text, wiring.pins, copies),
    table: wiring.pins.tableOf(members),
    command: job.command,
    warnings: [],
  };
}

function connectedPorts({ name, ports }: Entity, connect: readonly string[] | undefined): Item[] {
  const wrong = connect?.find((given) => !ports.some((port) => isSame(port.name, given)));
  if (wrong === undefined) return ports.filter((port) => connect?.some((given) => isSame(port.name, given)) ?? true);
  throw new Error(
    `${name} has no port "${wrong}" to connect. ${suggest(
      wrong,
      ports.map((port) => port.name),
    )}`,
  );
}

/**
 * Tells by its name whether a port may be a clock: the sources wait for an edge of that name, or map it to a port for
 * which that holds. It matters only where the testbench writes a clock and data in one instant.
 */
function clockFinder(sources: readonly Source[]): (name: string) => boolean {
  const code = sources.map(({ text }) => codeOf(text).toLowerCase()).join(" ");
  const edges = code.matchAll(/(?:rising|falling)_edge *\( *(\w+)|\b(\w+)(?:\([^()]*\))?'event|\bwait +until +(\w+)/g);
  const clocks = new Set([...edges].map(([, ...names]) => names.find(Boolean)));
  const links = [...code.matchAll(/\b(\w+) *[<=][=>] *(?:not +)?(\w+) *[,;)]/g)];
  for (const clock of clocks) for (const [, sink, source] of links) if (sink === clock) clocks.add(source);
  return (name) => clocks.has(name.toLowerCase()) || /cl(oc)?k(?!_?en)/i.test(name);
}
