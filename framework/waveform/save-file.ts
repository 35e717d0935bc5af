import { LONGEST_TIME } from "../kernel/time.js";
import { writeLabelFile } from "./label-files.js";
import { GROUPS, type Row } from "./rows.js";

/** How a run went. A save file carries it in a comment, for `posedge view`. */
export interface RunNote {
  readonly name: string;
  readonly outcome: "passed" | "failed" | "unfinished";
}

/** The stretch of time to show, and where to put the marker. */
export interface View {
  readonly from: number;
  readonly to: number;
  readonly marker?: number;
}

const NOTE_PREFIX = "[*] posedge run, version 1: ";
/** GTKWave's flags for a trace. */
const FLAGS = { highlight: 0x1, hex: 0x2, binary: 0x8, right: 0x20, blank: 0x200, signed: 0x400, ascii: 0x800 };
const [TRANSLATED, GROUP_BEGIN, GROUP_END] = [0x2000, 0x800000, 0x1000000];
const RED = 1;
/** In pixels. The waves get what the tree of scopes and the names leave of the window. */
const [WINDOW_WIDTH, WINDOW_HEIGHT, TREE_WIDTH, NAMES_WIDTH] = [1280, 720, 280, 280];
const WAVES_WIDTH = WINDOW_WIDTH - TREE_WIDTH - NAMES_WIDTH - 60;
/** GTKWave gives each unit of time this many pixels, times 2 to the power of the zoom. */
const PIXELS_PER_UNIT_UNZOOMED = 200;

/**
 * The view that shows the time from `from` to `focus`, and the time until which the VCD must go on for it. GTKWave
 * opens at time 0 if its window would reach past the end, so there is room for a window of twice the width.
 */
export function closeUp(from: number, focus: number, leastTail: number): { from: number; to: number; end: number } {
  const to = focus + Math.max(leastTail, Math.ceil((focus - from) / 8));
  return { from, to, end: Math.min(LONGEST_TIME, from === 0 ? to : 2 * to - from) };
}

export function saveFilePath(vcdPath: string): string {
  return `${vcdPath.replace(/\.vcd$/i, "")}.gtkw`;
}

/** The text of a GTKWave save file. Writes the files of labels that it refers to. */
export function saveFile(vcdPath: string, note: RunNote, rows: readonly Row[], view: View): string {
  const zoom = -Math.log2((PIXELS_PER_UNIT_UNZOOMED * Math.max(1, view.to - view.from)) / WAVES_WIDTH);
  const oneLine = (path: string): string => path.replace(/[\r\n]/g, "?");
  const headings = new Set([
    ...GROUPS.slice(0, -1),
    ...rows.flatMap(({ section }) => section ?? []),
    ...GROUPS.slice(-1),
  ]);
  const files: string[] = [];
  const filterOf = ({ labels, width }: Row): string[] => {
    if (labels === undefined) return [];
    const path = writeLabelFile(vcdPath, labels, width);
    if (!files.includes(path)) files.push(path);
    return [`^${files.indexOf(path) + 1} ${oneLine(path)}`];
  };
  return [
    NOTE_PREFIX + JSON.stringify({ ...note, name: note.name.slice(0, 1000) }),
    // Given both paths, GTKWave looks for the VCD beside the save file, wherever that has been moved to.
    `[dumpfile] "${oneLine(vcdPath)}"`,
    `[savefile] "${oneLine(saveFilePath(vcdPath))}"`,
    `[timestart] ${view.from}`,
    `[size] ${WINDOW_WIDTH} ${WINDOW_HEIGHT}`,
    `*${zoom.toFixed(6)} ${view.marker ?? -1}${" -1".repeat(26)}`,
    `[sst_width] ${TREE_WIDTH}`,
    `[signals_width] ${NAMES_WIDTH}`,
    ...[...headings].flatMap((heading) =>
      groupLines(
        heading,
        rows.filter((row) => (row.section ?? row.group) === heading),
        filterOf,
      ),
    ),
    "",
  ].join("\n");
}

/** The note of a save file of ours. There is none once GTKWave has saved over it. */
export function runNoteOf(text: string): RunNote | undefined {
  if (!text.startsWith(NOTE_PREFIX)) return undefined;
  try {
    const note = JSON.parse(text.slice(NOTE_PREFIX.length, text.indexOf("\n"))) as RunNote;
    return typeof note.name === "string" ? note : undefined;
  } catch {
    return undefined;
  }
}

function groupLines(title: string, rows: readonly Row[], filterOf: (row: Row) => string[]): string[] {
  if (rows.length === 0) return [];
  const traces = rows.flatMap((row) => [
    flagLine(flagsOf(row)),
    ...(row.isFaulty ? [`[color] ${RED}`] : []),
    ...filterOf(row),
    nameLine(row),
  ]);
  return [flagLine(GROUP_BEGIN | FLAGS.blank), `-${title}`, ...traces, flagLine(GROUP_END | FLAGS.blank), `-${title}`];
}

function flagLine(flags: number): string {
  return `@${flags.toString(16)}`;
}

/** GTKWave leaves out the scopes, so twins would look alike without an alias. */
function nameLine({ name, label, format, fullName, section }: Row): string {
  const alias = label.replace(/[^\w ()$]/g, "_");
  return label === name && format !== "text" && (section !== "states" || !name.includes("."))
    ? fullName
    : `+{${alias}} ${fullName}`;
}

function flagsOf({ width, format, labels, isFaulty }: Row): number {
  const radix = { text: FLAGS.ascii, signed: FLAGS.signed, unsigned: width === 1 ? FLAGS.binary : FLAGS.hex }[format];
  return (labels === undefined ? radix : FLAGS.hex | TRANSLATED) | FLAGS.right | (isFaulty ? FLAGS.highlight : 0);
}
