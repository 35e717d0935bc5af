import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Label } from "../kernel/labels.js";

/**
 * A VCD has no enums, so GTKWave is given a file that translates a signal's text into a label. Runs share these files,
 * which are named for their contents. Returns its path.
 */
export function writeLabelFile(vcdPath: string, labels: readonly Label[], width: number): string {
  const text = labels
    .map(([name, hex]) => `${hex.padStart(Math.ceil(width / 4), "0").toUpperCase()} ${name}\n`)
    .join("");
  const path = join(dirname(vcdPath), "labels", `${createHash("sha256").update(text).digest("hex").slice(0, 12)}.txt`);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}
