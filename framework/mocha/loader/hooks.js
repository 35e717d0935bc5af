// Node's module hooks. With ts-node's own, a syntax error in a test ends mocha in silence, and with exit code 0.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const TYPESCRIPT = /^file:.*\.m?ts$/;
/** Whatever the project says, `async` and `bigint` stay native, and a file is a module. */
const FORCED = { target: "ES2022", module: "ESNext", moduleResolution: "Bundler" };
const NEEDS = "posedge/register needs ts-node 10 and TypeScript 5: npm install --save-dev ts-node typescript@5";

const require = createRequire(import.meta.url);
/** @type {Map<string | undefined, import("ts-node").Service>} By tsconfig.json. */
const compilers = new Map();

/** @type {import("node:module").ResolveHook} Finds `./model.ts` for `./model.js` or `./model`. */
export function resolve(specifier, context, next) {
  if (/^\.\.?\//.test(specifier) && TYPESCRIPT.test(context.parentURL ?? "")) {
    const source = new URL(specifier.replace(/(?:\.(m?)js)?$/, ".$1ts"), context.parentURL);
    if (existsSync(source)) return { url: source.href, shortCircuit: true };
  }
  return next(specifier, context);
}

/** @type {import("node:module").LoadHook} */
export function load(url, context, next) {
  if (!TYPESCRIPT.test(url)) return next(url, context);
  return { format: "module", source: compileOnce(fileURLToPath(url)), shortCircuit: true };
}

/**
 * Loading the compiler takes longer than most tests, so each file's latest output is kept in node_modules/.cache.
 * @param {string} path
 * @returns {string}
 */
function compileOnce(path) {
  const compiler = withCompiler(() => require.resolve("typescript/package.json"));
  const project = projectOf(dirname(path));
  const inputs = [path, compiler, fileURLToPath(import.meta.url), ...(project === undefined ? [] : [project])];
  const [text, ...settings] = inputs.map((file) => readFileSync(file, "utf8"));
  const stamp = digestOf([text, ...settings].join("\0"));
  const entry = join(compiler, "..", "..", ".cache", "posedge", digestOf(path));
  const kept = existsSync(entry) ? readFileSync(entry, "utf8") : "";
  if (kept.startsWith(stamp)) return kept.slice(stamp.length);
  const output = compile(text, path, project);
  try {
    mkdirSync(dirname(entry), { recursive: true });
    writeFileSync(`${entry}.${process.pid}`, stamp + output);
    renameSync(`${entry}.${process.pid}`, entry);
  } catch {
    // Without the cache, the next run only starts later.
  }
  return output;
}

/**
 * @param {string} text
 * @param {string} path
 * @param {string | undefined} project
 * @returns {string}
 */
function compile(text, path, project) {
  const options = { project, skipProject: project === undefined, transpileOnly: true, compilerOptions: FORCED };
  const create = () => /** @type {typeof import("ts-node")} */ (require("ts-node")).create(options);
  const compiler = compilers.get(project) ?? withCompiler(create);
  compilers.set(project, compiler);
  try {
    return compiler.compile(text, path);
  } catch (error) {
    // Ts-node's own error cannot cross from the hooks' thread.
    throw new SyntaxError(/** @type {Error} */ (error).message);
  }
}

/**
 * @template T
 * @param {() => T} action
 * @returns {T}
 */
function withCompiler(action) {
  try {
    return action();
  } catch (error) {
    throw new Error(`${/** @type {Error} */ (error).message.split("\nRequire stack")[0]}\n${NEEDS}`);
  }
}

/**
 * @param {string} folder
 * @returns {string | undefined} The nearest tsconfig.json.
 */
function projectOf(folder) {
  const path = join(folder, "tsconfig.json");
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : projectOf(dirname(folder));
}

/**
 * @param {string} text
 * @returns {string}
 */
function digestOf(text) {
  return createHash("sha256").update(text).digest("hex");
}
