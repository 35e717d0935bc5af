import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { Command } from "commander";
import { PACKAGE } from "../../rtl/package-files.js";
import { checkQuartusOptions, locateProject } from "../../simulators/quartus.js";
import { inspect } from "../../simulators/verilator/inspect.js";
import { addDesignFlags, collect, commonOptionsOf, type DesignFlags } from "../design-flags.js";
import { firstTestbench } from "../init/first-testbench.js";
import { dependencyOf, type Manifest, readManifest, writeManifest } from "../init/package-json.js";

/** The first tutorial, which our own tests run, is what a new project starts from. */
const STARTER = join(PACKAGE, "tests", "examples", "accumulator");
const TOOLS = ["mocha", "chai", "ts-node", "typescript", "@types/mocha", "@types/chai", "@types/node"];
const IGNORED = ["node_modules", "waves"];
const OWN_SCRIPT = "test:posedge";

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    module: "ESNext",
    moduleResolution: "Bundler",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ["mocha", "node"],
  },
};

interface InitFlags extends DesignFlags {
  readonly project?: string;
  readonly source?: readonly string[];
}

const HELP = `
It adds to package.json and .gitignore, and leaves every other file that exists as it is.

Examples:
  npx posedge init && npm install && npm test
  npx posedge init --project fpga/board.qsf --black-box hps`;

export function define(command: Command): void {
  command
    .summary("set up mocha and a first testbench in this project")
    .description("Sets up mocha, chai and ts-node here, with a small design, its model and a testbench.")
    .argument("[folder]", "where the testbenches go, inside the project", "testbench")
    .option("--project <file>", "a .qpf or a .qsf, whose top gets the testbench; the flags below apply to it")
    .option("--source <file>", "a file to add to the project (repeatable)", collect);
  addDesignFlags(command).addHelpText("after", HELP).action(initProject);
}

/** Sets up the project in the working directory. Run again, it changes nothing. */
async function initProject(given: string, flags: InitFlags): Promise<void> {
  if (/\.q[ps]f$/i.test(given)) throw new Error(`To start from a Quartus project, write --project ${given}.`);
  const folder = checkFolder(given);
  const starter = await starterOf(flags, folder);
  const manifest = existsSync("package.json") ? readManifest("package.json") : { private: true, type: "module" };
  const before = JSON.stringify(manifest);
  const mochaFile = chooseMochaFile(manifest, folder);
  const mocharc = { require: "posedge/register", spec: `${folder}/**/*.test.{ts,js,mjs}`, timeout: 60_000 };
  const files = new Map([
    ...[...starter].map(([name, text]) => [join(folder, name), text] as const),
    [join(folder, "tsconfig.json"), jsonOf(TSCONFIG)],
    [mochaFile, jsonOf(mocharc)],
  ]);

  mkdirSync(folder, { recursive: true });
  for (const [path, text] of files) {
    const isNew = !existsSync(path);
    if (isNew) writeFileSync(path, text, { flag: "wx" });
    console.log(`${isNew ? "created" : "kept   "}  ${path}`);
  }
  addDependencies(manifest);
  const script = addScript(
    manifest,
    mochaFile === ".mocharc.json" ? "mocha" : `mocha --no-package --config ${mochaFile}`,
  );
  if (JSON.stringify(manifest) !== before) update("package.json", () => writeManifest("package.json", manifest));
  ignoreOutput();
  console.log(`\nNext:\n  npm install\n  ${script}`);
}

/** The first testbench and what it needs, by the files' names. */
async function starterOf({ project, source = [], ...flags }: InitFlags, folder: string): Promise<Map<string, string>> {
  if (project === undefined) {
    if (source.length + Object.keys(flags).length > 0)
      throw new Error("The flags that describe a design need --project.");
    return new Map(readdirSync(STARTER).map((name) => [name, readFileSync(join(STARTER, name), "utf8")]));
  }
  const given = { project, top: flags.top, ...commonOptionsOf(source, flags) };
  checkQuartusOptions(given);
  const { options, cwd } = locateProject(given, process.cwd());
  const found = await inspect(options, cwd);
  if (typeof found === "string") throw new Error(`${found}\nNothing was written.`);
  return firstTestbench(options.top, found.members, given, folder);
}

/** The name goes into a glob and a shell command, where only plain characters mean themselves. */
function checkFolder(given: string): string {
  const folder = relative(".", given);
  if (/^\w[\w.-]*(\/\w[\w.-]*)*$/.test(folder)) return folder;
  throw new Error(`"${given}" must be a folder inside this project, named with letters, digits, "_", "-" and ".".`);
}

/** A project that uses mocha already keeps its settings, and the testbenches get theirs apart. */
function chooseMochaFile(manifest: Manifest, folder: string): string {
  const configs = readdirSync(".").filter((name) => name.startsWith(".mocharc."));
  const isOurs =
    configs.join() === ".mocharc.json" && readFileSync(configs[0], "utf8").includes(`"${folder}/**/*.test.{`);
  const scripts = Object.values(manifest.scripts ?? {});
  const isTaken = configs.length > 0 || manifest.mocha !== undefined || scripts.some((text) => text.includes("mocha"));
  return isTaken && !isOurs ? join(folder, "mocharc.json") : ".mocharc.json";
}

function addDependencies(manifest: Manifest): void {
  const own = readManifest(join(PACKAGE, "package.json"));
  for (const name of ["posedge", ...TOOLS]) {
    if (dependencyOf(manifest, name) !== undefined) continue;
    (manifest.devDependencies ??= {})[name] = dependencyOf(own, name) ?? ownSource();
  }
}

/** Where this copy came from. A version number alone would name whatever package has our name in the registry. */
function ownSource(): string {
  const owner = resolve(PACKAGE, "..", "..");
  const isInstalled = basename(dirname(PACKAGE)) === "node_modules" && existsSync(join(owner, "package.json"));
  const source = isInstalled ? dependencyOf(readManifest(join(owner, "package.json")), "posedge") : undefined;
  return source?.replace(/^file:(.*)/, (_, path: string) => `file:${resolve(owner, path)}`) ?? `file:${PACKAGE}`;
}

/** Has `npm test` run `command`, after the project's own tests if it has some. Returns what to type. */
function addScript(manifest: Manifest, command: string): string {
  const scripts = (manifest.scripts ??= {});
  if (scripts.test === undefined || scripts.test.startsWith('echo "Error: no test specified"')) scripts.test = command;
  if (scripts.test === command) return "npm test";
  scripts[OWN_SCRIPT] ??= command;
  scripts.posttest ??= `npm run ${OWN_SCRIPT}`;
  if (scripts[OWN_SCRIPT] !== command) return `npx ${command}`;
  const follows = scripts.posttest.includes(OWN_SCRIPT);
  return `npm run ${OWN_SCRIPT}${follows ? "    # npm test runs it too, after your own tests" : ""}`;
}

function ignoreOutput(): void {
  const text = existsSync(".gitignore") ? readFileSync(".gitignore", "utf8") : "";
  const lines = IGNORED.filter((name) => !new RegExp(`^/?${name}\\b`, "m").test(text)).map((name) => `${name}/\n`);
  const separator = text === "" || text.endsWith("\n") ? "" : "\n";
  if (lines.length > 0) update(".gitignore", () => appendFileSync(".gitignore", separator + lines.join("")));
}

function update(path: string, write: () => void): void {
  const verb = existsSync(path) ? "updated" : "created";
  write();
  console.log(`${verb}  ${path}`);
}

function jsonOf(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
