import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { isMochaWorker } from "./mocha-worker.js";
import type { TestPlace } from "./options.js";

/** The flags of Node and of mocha without which a test file may not load, or may run differently. */
const NODE_FLAGS = ["--import", "--require", "--loader", "--experimental-loader", "--conditions"];
const MOCHA_FLAGS = ["--require", "--config", "--package", "--file", "--ui", "--timeout"];
/** Mocha would take the `=` of `-t=5s` for a part of the value. */
const LONG_NAMES = new Map(
  Object.entries({ "-r": "--require", "-C": "--conditions", "-u": "--ui", "-t": "--timeout" }),
);
const MOCHA_DEFAULTS = ["--ui=bdd", "--timeout=2000", "--package=./package.json"];
const CONFIGS = ["cjs", "js", "mjs", "yaml", "yml", "jsonc", "json"].map((extension) => `.mocharc.${extension}`);

/**
 * A shell command that repeats this run from the working directory: the one test, or else the script that Node was
 * given. There is none for a bare `simulate` under a test runner, which does not say what test it is running.
 */
export function reproduceCommand(seed: number, test: TestPlace | undefined): string | undefined {
  const words = test === undefined ? scriptCommand() : mochaCommand(test);
  if (words === undefined) return undefined;
  const inherited = ["POSEDGE_SIMULATOR", "NODE_OPTIONS"].filter((name) => process.env[name]);
  const variables = [`POSEDGE_SEED=${seed}`, ...inherited.map((name) => `${name}=${quote(process.env[name]!)}`)];
  return [...variables, ...words.map(quote)].join(" ");
}

function scriptCommand(): string[] | undefined {
  const [, script, ...rest] = process.argv;
  if (script === undefined || !existsSync(script) || /[\\/]node_modules[\\/]/.test(script)) return undefined;
  return ["node", ...process.execArgv, pathArgument(script), ...rest];
}

function mochaCommand({ file, title }: TestPlace): string[] {
  const configured = configurationText();
  const flags = [
    ...pick(process.execArgv, NODE_FLAGS),
    ...process.execArgv.filter((word) => /^--experimental-[\w-]+$/.test(word) && !NODE_FLAGS.includes(word)),
    ...pick(mochaArguments(), MOCHA_FLAGS),
  ].filter((flag) => !MOCHA_DEFAULTS.includes(flag) && !mentions(configured, flag.replace(/^-+([^=]*=)?/, "")));
  return ["npx", "mocha", ...new Set(flags), pathArgument(file), "--grep", `^${escapePattern(title)}$`];
}

/** Each use of one of the flags `names`, as `--name=value`. */
function pick(words: readonly string[], names: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    const [, flag = "", value = words[index + 1]] = /^(--[^=]+|-\w)(?:=?(.+))?$/s.exec(word) ?? [];
    const name = LONG_NAMES.get(flag) ?? flag;
    return names.includes(name) && value !== undefined ? `${name}=${value}` : [];
  });
}

/** A worker of `mocha --parallel` is not given the command line, but Linux shows that of its parent. */
function mochaArguments(): string[] {
  return isMochaWorker() ? readIfThere(`/proc/${process.ppid}/cmdline`).split("\0") : process.argv;
}

/** What mocha will read by itself, and the command therefore need not say. */
function configurationText(): string {
  const section = /"mocha"\s*:\s*\{[^}]*\}/.exec(readIfThere("package.json"))?.[0] ?? "";
  return `${section}\n${readIfThere(CONFIGS.find((name) => existsSync(name)) ?? "")}`;
}

function mentions(text: string, value: string): boolean {
  return text.split(/[\s"'`,=[\]{}]+/).includes(value);
}

function readIfThere(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function pathArgument(path: string): string {
  return relative(".", path).replace(/^-/, "./-");
}

/** Mocha cuts a pattern at a line end, and a terminal would act on other control characters. */
function escapePattern(text: string): string {
  return text
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Makes any text one word of a shell command. */
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
