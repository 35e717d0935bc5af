// Mocha's own way to run again is to forget the test files and require() them anew, which no ES module allows.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { extname } from "node:path";

const SOURCES = "ts mts cts js mjs cjs v sv vh svh vhd vhdl f qpf qsf qip qsys ip c cc cpp h".split(" ");
/** Tests often write these themselves, so a change counts only between two runs. */
const MEMORY_FILES = ["hex", "mif", "mem"];
const NOT_WATCHED = /(^|[\\/])(node_modules|waves|\.[^.\\/][^\\/]*)$/;

/**
 * Under `--watch`, makes each run a mocha of its own, and has an edit to the RTL start one too.
 * @param {import("./mocha-command.js").MochaCommand} command
 */
export function watchWithFreshProcesses({ require, Mocha, options }) {
  /** @type {import("node:child_process").ChildProcess | undefined} */
  let child;
  Object.assign(Mocha.prototype, {
    hasGlobalTeardownFixtures: () => false,
    runGlobalSetup: () => Promise.resolve({}),
    /** @param {() => void} done */
    run(done) {
      const words = process.argv.slice(1);
      const end = words.includes("--") ? words.indexOf("--") : words.length;
      child = spawn(process.execPath, [...process.execArgv, ...words.toSpliced(end, 0, "--watch=false")], {
        stdio: ["ignore", "inherit", "inherit"],
      });
      child.once("exit", () => {
        child = undefined;
        done();
      });
      return { abort: () => child?.kill() };
    },
  });
  process.once("exit", () => child?.kill());

  const mochas = options["watch-files"] === undefined ? /** @type {string[]} */ (options.extension) : [];
  const sources = SOURCES.filter((extension) => !mochas.includes(extension));
  /** @type {Map<string, string>} */
  const digests = new Map();
  require("chokidar")
    .watch(".", {
      ignoreInitial: true,
      ignored: (/** @type {string} */ path) => NOT_WATCHED.test(path) && path !== process.cwd(),
    })
    .on("error", (/** @type {Error} */ error) => console.error(`posedge cannot watch the RTL: ${error.message}`))
    .on("all", (/** @type {string} */ _event, /** @type {string} */ path) => {
      const extension = extname(path).slice(1).toLowerCase();
      if (!sources.includes(extension) && (child !== undefined || !MEMORY_FILES.includes(extension))) return;
      // A test that generates its RTL would otherwise start itself again for ever.
      const digest = digestOf(path);
      if (digests.get(path) !== digest) process.stdin.emit("data", "rs");
      digests.set(path, digest);
    });
  console.error("posedge: watching the RTL in this folder too. Name what lies outside it with --watch-files.");
}

/**
 * @param {string} path
 * @returns {string} Empty if the file is gone.
 */
function digestOf(path) {
  try {
    return createHash("sha256").update(readFileSync(path)).digest("hex");
  } catch {
    return "";
  }
}
