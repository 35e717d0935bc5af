import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseXml } from "@rgrove/parse-xml";
import { pathOf, project } from "./project.js";

/** `note(text)` leaves a line that outlives its process, and `tests("a", "b")` declares tests that note their titles. */
const HELPERS = `
import * as fs from "node:fs";
const note = (text) => fs.appendFileSync("notes", text + "\\n");
const tests = (...titles) => titles.forEach((title) => it(title, () => note(title)));
const hang = function () { this.timeout(0); note("hangs " + process.pid); return new Promise(() => {}); };
`;

const descendants = (element, name) =>
  (element.children ?? []).flatMap((child) => (child.name === name ? child : descendants(child, name)));

/** A project whose mocha runs `a.mjs`. With `isPlain` the file does without posedge and chai, and starts sooner. */
export function suite(text, { isPlain = true } = {}) {
  const user = project(isPlain ? {} : { "a.mjs": HELPERS + text });
  const path = (name) => join(user.folder, name);
  const write = (name, content) => writeFileSync(path(name), content);
  const read = (name) => (existsSync(path(name)) ? readFileSync(path(name), "utf8") : "");
  const rewrite = (source) => write("a.mjs", HELPERS + source);
  if (isPlain) rewrite(text);
  write(".mocharc.json", JSON.stringify({ spec: "a.mjs", timeout: 60_000 }));
  const posedge = (words, env) => user.node([pathOf("framework/cli/main.ts"), ...words], env);
  const notes = () => read("notes").split("\n").filter(Boolean);
  return {
    ...user,
    path,
    write,
    read,
    rewrite,
    posedge,
    notes,
    regress: (words = [], env) => posedge(["regress", "--shards", "2", ...words], env),
    /** The ids of the processes that are in `hang`, once there are `count`. */
    async hanging(count) {
      const ids = () => notes().flatMap((line) => (line.startsWith("hangs ") ? Number(line.slice(6)) : []));
      await until(() => ids().length >= count);
      return ids();
    },
    waveforms: () => readdirSync(path("waves/regress"), { recursive: true }).filter((name) => name.endsWith(".vcd")),
    /** The names of the JUnit file's cases, by outcome. */
    junit() {
      const names = { passed: [], failure: [], skipped: [] };
      for (const test of descendants(parseXml(read("waves/junit.xml")), "testcase")) {
        const outcome = ["failure", "skipped"].find((name) => descendants(test, name).length > 0) ?? "passed";
        names[outcome].push(test.attributes.name);
      }
      return names;
    },
  };
}

export async function until(condition) {
  for (const end = Date.now() + 120_000; !condition(); await sleep(50)) {
    if (Date.now() > end) throw new Error(`Never true: ${condition}`);
  }
}

/** A process that has ended and that nobody has collected does not count. */
export function isRunning(id) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8"));
  } catch {
    return false;
  }
}
