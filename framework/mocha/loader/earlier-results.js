import { rmSync, statSync } from "node:fs";
import { resolve } from "node:path";

/**
 * @param {unknown} output The reporter's option of that name.
 * @returns {string}
 */
export function junitPath(output) {
  const shard = process.env.POSEDGE_SHARD?.trim().match(/\d+/g)?.map(Number).join("-of-");
  return resolve(typeof output === "string" && output !== "" ? output : `waves/junit${shard ? `-${shard}` : ""}.xml`);
}

/**
 * @param {Record<string, unknown>} options Mocha's.
 * @returns {string | undefined} The file that the JUnit reporter is going to write, if it is the reporter.
 */
export function plannedReport({ reporter, "reporter-option": given = [] }) {
  if (reporter !== "posedge/junit") return undefined;
  const pairs = Array.isArray(given) ? given.map((pair) => String(pair).split("=")) : Object.entries(Object(given));
  return junitPath(Object.fromEntries(pairs).output);
}

/**
 * If mocha gives up before it has run a test, as on a syntax error, the results of the run before would pass for its
 * own. This removes those that it has not replaced by then.
 * @param {Record<string, unknown>} options Mocha's.
 */
export function dropResultsOnCrash(options) {
  const { POSEDGE_COVERAGE, POSEDGE_RUN } = process.env;
  // The commands of a named run add up.
  const coverage = POSEDGE_RUN ? [] : ["latest", "lcov.info", "index.html"];
  const paths = [
    ...coverage.map((name) => resolve(POSEDGE_COVERAGE || "waves/coverage", name)),
    plannedReport(options) ?? [],
  ].flat();
  const earlier = paths.map(versionOf);
  process.once("exit", (code) => {
    const stale = paths.filter((path, index) => earlier[index] !== undefined && earlier[index] === versionOf(path));
    if (code !== 0) for (const path of stale) rmSync(path, { force: true });
  });
}

/**
 * @param {string} path
 * @returns {number | undefined}
 */
function versionOf(path) {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.mtimeMs : undefined;
  } catch {
    return undefined;
  }
}
