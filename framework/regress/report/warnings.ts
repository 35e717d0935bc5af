import { createReadStream, existsSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

const MOST_WARNINGS = 50;
/** Ours, Node's and Verilator's, without the time or the process id before them. */
const WARNING = /^(?:\[[^\]\n]*\] |\(node:\d+\) )?(?:Warning: |(?=%Warning|\w+Warning: ))(.{1,500})/gm;

/** The different warnings in some logs, which nobody would otherwise read when the tests pass. */
export async function warningsIn(logs: readonly string[]): Promise<string[]> {
  const found = new Set<string>();
  for (const log of logs.filter((path) => existsSync(path))) {
    let rest = "";
    for await (const chunk of createReadStream(log, { encoding: "utf8", highWaterMark: 1 << 20 })) {
      const text = rest + (chunk as string);
      const end = text.lastIndexOf("\n") + 1;
      // Mocha colours even a file wherever CI is set.
      for (const [, warning] of stripVTControlCharacters(text.slice(0, end)).matchAll(WARNING)) {
        if (found.add(warning).size === MOST_WARNINGS) return [...found];
      }
      rest = text.slice(end, end + 1000);
    }
  }
  return [...found];
}
