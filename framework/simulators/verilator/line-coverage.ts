// `lines.json` holds the counts of the latest run by coverage point, and `lcov.info` the same by line.
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Backend, CoverageTarget } from "../../kernel/backend.js";
import { readJson, whileLocked } from "../../rtl/cache/cache.js";
import { coreFolders } from "../../rtl/package-files.js";
import { isFile } from "../../rtl/paths.js";

const FORMAT = "posedge-line-coverage";
const VERSION = 1;

/** A block of statements, or one way through an `if`, summed over all instances. */
interface Point {
  readonly file: string;
  readonly line: number;
  /** Tells it from the others of its line. */
  readonly name: string;
  readonly isBranch: boolean;
  /** The lines that run when it does. An `else` that is left out has none. */
  readonly lines: readonly number[];
  count: number;
}

export interface FileLines {
  readonly path: string;
  /** How often each line ran, in the order of the lines. */
  readonly counts: ReadonlyMap<number, number>;
}

/** The line coverage of a run, or nothing if the folder holds that of another. */
export function linesOfRun({ folder, run }: CoverageTarget): FileLines[] {
  const files = byFile(pointsOfRun(join(folder, "lines.json"), run));
  return files.map(([path, points]) => ({ path, counts: countsOf(points) }));
}

/** Has `start` make a backend that leaves its counts in a file, and adds them to the run's when it is closed. */
export async function countingLines(
  start: (file: string) => Promise<Backend>,
  cwd: string,
  { folder, run }: CoverageTarget,
): Promise<Backend> {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (cause) {
    throw new Error(`Cannot write the line coverage: ${(cause as Error).message}`, { cause });
  }
  const file = join(folder, `counts-${randomUUID()}.dat`);
  const backend = await start(file);
  const close = backend.close.bind(backend);
  backend.close = async (): Promise<void> => {
    await close();
    if (!isFile(file)) return;
    const points = parsePoints(readFileSync(file, "latin1"), cwd);
    rmSync(file);
    await whileLocked(join(folder, "lines"), () => Promise.resolve(addToRun(folder, run, points)));
  };
  return backend;
}

/** Reads Verilator's own format, and leaves out the files that are ours. */
function parsePoints(text: string, cwd: string): Point[] {
  return [...text.matchAll(/^C '(.*)' (\d+)$/gm)].flatMap(([, pairs, count]) => {
    const fields = new Map(pairs.split("\x01").map((pair) => pair.split("\x02") as [string, string]));
    const escaped = (fields.get("f") ?? "").replace(/%(?:FFFFFF)?([\dA-F]{2})/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    const file = resolve(cwd, Buffer.from(escaped, "latin1").toString());
    if (!isFile(file) || coreFolders().includes(dirname(file))) return [];
    const lines = (fields.get("S")?.split(",") ?? []).flatMap((range) => {
      const [first, last = first] = range.split("-").map(Number);
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    });
    const name = `${fields.get("n")} ${fields.get("o")}`;
    const isBranch = fields.get("page")?.startsWith("v_branch") ?? false;
    return { file, line: Number(fields.get("l")), name, isBranch, lines, count: Number(count) };
  });
}

function addToRun(folder: string, run: string, added: readonly Point[]): void {
  const merged = new Map<string, Point>();
  for (const point of [...pointsOfRun(join(folder, "lines.json"), run), ...added]) {
    const key = [point.file, point.line, point.name].join("\0");
    merged.set(key, { ...point, count: point.count + (merged.get(key)?.count ?? 0) });
  }
  const points = [...merged.values()].sort((a, b) => a.line - b.line || a.name.localeCompare(b.name));
  replaceFile(join(folder, "lines.json"), JSON.stringify({ format: FORMAT, version: VERSION, run, points }));
  replaceFile(
    join(folder, "lcov.info"),
    byFile(points)
      .map(([file, own]) => lcovRecord(file, own))
      .join(""),
  );
}

function byFile(points: readonly Point[]): [string, Point[]][] {
  const files = new Map<string, Point[]>(points.map(({ file }) => [file, []]));
  for (const point of points) files.get(point.file)!.push(point);
  return [...files].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Whatever an earlier run left is dropped. */
function pointsOfRun(path: string, run: string): Point[] {
  try {
    const stored = readJson<{ version: number; run: string; points: Point[] }>(path);
    return stored.version === VERSION && stored.run === run ? stored.points : [];
  } catch {
    return [];
  }
}

/** A line with several blocks counts as often as the least run of them. */
function countsOf(points: readonly Point[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { lines, count } of points)
    for (const line of lines) counts.set(line, Math.min(count, counts.get(line) ?? count));
  return new Map([...counts].sort(([a], [b]) => a - b));
}

function lcovRecord(file: string, points: readonly Point[]): string {
  const counts = countsOf(points);
  const branches = points.filter(({ isBranch }) => isBranch);
  return [
    `SF:${file}`,
    ...branches.map(({ line, count }, index) => `BRDA:${line},0,${index},${count}`),
    `BRF:${branches.length}`,
    `BRH:${branches.filter(({ count }) => count > 0).length}`,
    ...[...counts].map(([line, count]) => `DA:${line},${count}`),
    `LF:${counts.size}`,
    `LH:${[...counts.values()].filter((count) => count > 0).length}`,
    "end_of_record\n",
  ].join("\n");
}

function replaceFile(path: string, text: string): void {
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}
