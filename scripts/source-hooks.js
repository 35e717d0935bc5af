// Module hooks that compile TypeScript with ts-node. Its output is kept, as the tests start many processes.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const PROJECT = pathOf("../tsconfig.json");
const CACHE = pathOf("../node_modules/.cache/posedge-compiled/");
const SETTINGS = readFileSync(PROJECT, "utf8") + readFileSync(pathOf("../node_modules/typescript/package.json"), "utf8");
/** Tests import the package as users do, and need no build. */
const ENTRY_POINTS = new Map([
  ["posedge", "../framework/index.ts"],
  ["posedge/cores", "../cores/index.ts"],
]);

let compiler;

export function resolve(specifier, context, next) {
  const entry = ENTRY_POINTS.get(specifier);
  if (entry !== undefined) return { url: new URL(entry, import.meta.url).href, shortCircuit: true };
  if (/^\.\.?\/.*\.js$/.test(specifier) && context.parentURL?.endsWith(".ts")) {
    const source = new URL(specifier.replace(/js$/, "ts"), context.parentURL);
    if (existsSync(source)) return { url: source.href, shortCircuit: true };
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!/^file:.*\.ts$/.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const text = readFileSync(path, "utf8");
  const output = CACHE + createHash("sha256").update(`${SETTINGS}\0${path}\0${text}`).digest("hex");
  if (!existsSync(output)) {
    // A test's file outside the checkout has no package.json to say that it is a module.
    const options = { project: PROJECT, compilerOptions: { module: "ESNext", moduleResolution: "Bundler" } };
    compiler ??= import("ts-node").then(({ create }) => create(options));
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${output}.${process.pid}`, await compile(text, path));
    renameSync(`${output}.${process.pid}`, output);
  }
  return { format: "module", source: readFileSync(output), shortCircuit: true };
}

async function compile(text, path) {
  try {
    return (await compiler).compile(text, path);
  } catch (error) {
    // Ts-node's own error loses its text on the way out of the hooks' thread.
    throw new SyntaxError(error.diagnosticText ?? error.message, { cause: error });
  }
}
