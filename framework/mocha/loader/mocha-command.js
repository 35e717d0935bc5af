import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const PROGRAM = /^(.*[\\/]mocha)[\\/](bin[\\/]_?mocha(\.js)?|lib[\\/]cli[\\/]cli\.js)$/;

/**
 * @typedef {object} MochaCommand
 * @property {NodeJS.Require} require Loads mocha's own files and dependencies.
 * @property {typeof import("mocha")} Mocha
 * @property {Record<string, unknown>} options From its arguments and its configuration, by their long names.
 */

/** @type {MochaCommand | undefined} The command that this process is, unless it is a worker or no mocha at all. */
export const mochaCommand = findCommand();

/** @returns {MochaCommand | undefined} */
function findCommand() {
  try {
    const folder = PROGRAM.exec(realpathSync(process.argv[1]))?.[1];
    if (folder === undefined) return undefined;
    const require = createRequire(join(folder, "package.json"));
    const { version } = require(join(folder, "package.json"));
    const { loadOptions } = require(parseInt(version) < 12 ? "./lib/cli/options.js" : "./lib/cli/options.cjs");
    const main = require(folder);
    return { require, Mocha: main.default ?? main, options: loadOptions(process.argv.slice(2)) };
  } catch {
    // There is no script, or mocha is about to refuse its own arguments.
    return undefined;
  }
}
