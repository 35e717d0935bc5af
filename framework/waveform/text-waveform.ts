import { labelOf } from "../kernel/labels.js";
import { formatUnknown, type Logic } from "../kernel/logic.js";
import { formatTime } from "../kernel/time.js";
import type { Snapshot } from "./write/history.js";
import { decodeNote } from "./write/own-signals.js";
import type { Row } from "./rows.js";

const [MOST_ROWS, MOST_FAULTY_ROWS, MOST_COLUMNS, LONGEST_LABEL, LONGEST_NOTE] = [24, 12, 120, 40, 24];
/** Up to this width a value is shown in decimal. */
const DECIMAL_BITS = 32;
/** Of a wider bus, one slice of this many bits is shown. */
const SLICE_BITS = 64;

/** A row with a value for each step. */
interface Line {
  readonly row: Row;
  readonly values: readonly (Logic | undefined)[];
}

interface Drawn {
  readonly label: string;
  readonly isBit: boolean;
  readonly texts: readonly string[];
}

/** Draws the rows that matter most over the last of `steps` that fit the width of a log. */
export function textWaveform(rows: readonly Row[], steps: readonly Snapshot[]): string {
  const all = rows.filter((row) => !row.isFlag).map((row) => ({ row, values: steps.map(row.valueIn) }));
  const lines = choose(all);
  const drawn = lines.map((line) => spell(line, lines));
  const times = steps.map((step) => formatTime(step.time));
  let table = draw(times, drawn, 0);
  for (let first = 1; first < steps.length - 1 && table.some((line) => line.length > MOST_COLUMNS); first++) {
    table = draw(times, drawn, first);
  }
  if (lines.length < all.length) table.push(`  and ${all.length - lines.length} more signals`);
  return table.join("\n");
}

/** The inputs at the last of `steps`, in one line. */
export function textInputs(rows: readonly Row[], steps: readonly Snapshot[]): string {
  const inputs = rows.filter(({ group }) => group === "inputs" || group === "clocks");
  const lines = inputs.slice(0, MOST_ROWS).map((row) => ({ row, values: steps.slice(-1).map(row.valueIn) }));
  const texts = lines.map((line) => spell(line, lines)).map(({ label, texts: [text] }) => `${label} = ${text}`);
  return `Inputs: ${texts.join(", ") || "none"}${lines.length < inputs.length ? ", …" : ""}`;
}

/** Clocks, then the ports at fault, the testbench's signals, the inputs and the rest; of each, those that changed last. */
function choose(lines: readonly Line[]): Line[] {
  const faulty = lines.filter(({ row }) => row.isFaulty);
  const lastChange = ({ values }: Line): number =>
    values.findLastIndex((value, at) => at > 0 && value !== values[at - 1]);
  const of = (group: Row["group"]): Line[] => lines.filter(({ row }) => row.group === group && !row.isFaulty);
  const latestOf = (group: Row["group"]): Line[] => of(group).sort((a, b) => lastChange(b) - lastChange(a));
  const ranked = [
    ...latestOf("clocks").slice(0, 4),
    ...faulty.slice(0, MOST_FAULTY_ROWS),
    ...latestOf("testbench").slice(0, 4),
    // Where no port is blamed, the outputs are as likely to matter as the inputs are.
    ...(faulty.length === 0 ? latestOf("outputs").slice(0, MOST_ROWS / 3) : []),
    ...latestOf("inputs"),
    ...(faulty.length === 0 ? latestOf("outputs") : of("outputs")),
  ];
  const chosen = new Set([...new Set(ranked)].slice(0, MOST_ROWS));
  return lines.filter((line) => chosen.has(line));
}

function spell(line: Line, lines: readonly Line[]): Drawn {
  const { width, format, labels } = line.row;
  const isSliced = width > SLICE_BITS && format !== "text";
  const low = isSliced ? sliceStart(lines.filter(({ row }) => row.name === line.row.name)) : 0;
  const slice = isSliced ? ` [${Math.min(width, low + SLICE_BITS) - 1}:${low}]` : "";
  const texts = line.values.map((value) => {
    if (format === "text") return shorten(decodeNote(typeof value === "bigint" ? value : 0n), LONGEST_NOTE);
    if (typeof value !== "bigint") return shorten(formatUnknown(value), LONGEST_NOTE);
    const label = labelOf(labels, value);
    if (label !== undefined) return shorten(label, LONGEST_NOTE);
    if (width > DECIMAL_BITS) return `0x${BigInt.asUintN(SLICE_BITS, value >> BigInt(low)).toString(16)}`;
    return String(format === "signed" ? BigInt.asIntN(width, value) : value);
  });
  return { label: shorten(line.row.label, LONGEST_LABEL) + slice, isBit: width === 1 && labels === undefined, texts };
}

/** The lowest slice in which twins differ at the end, or else in which the first of them changed last. */
function sliceStart(twins: readonly Line[]): number {
  const latest = twins[0].values.at(-1);
  const last = typeof latest === "bigint" ? latest : 0n;
  const candidates = [...twins.map(({ values }) => values.at(-1)), ...twins[0].values.toReversed()];
  const difference =
    last ^ (candidates.filter((value) => typeof value === "bigint").find((value) => value !== last) ?? last);
  const lowestBit = (difference & -difference).toString(2).length - 1;
  return lowestBit - (lowestBit % SLICE_BITS);
}

function shorten(text: string, longest: number): string {
  return text.length <= longest ? text : `${text.slice(0, longest / 2 - 1)}…${text.slice(-longest / 2)}`;
}

/** Draws the steps from `first` on. A value stands where it begins, and may run on for as long as it holds. */
function draw(times: readonly string[], drawn: readonly Drawn[], first: number): string[] {
  const labelWidth = Math.max(...drawn.map(({ label }) => label.length), "time".length) + 4;
  const output = ["time", ...drawn.map(({ label }) => label)].map((label) => `  ${label}`.padEnd(labelWidth - 1));
  const level = (text: string): string => (text === "0" ? "_" : text === "1" ? "‾" : text);
  for (let step = first; step <= times.length; step++) {
    const isEnd = step === times.length;
    const begins = ({ texts }: Drawn): boolean => step === first || texts[step] !== texts[step - 1];
    const ends = output.filter((_, index) => index === 0 || (!isEnd && begins(drawn[index - 1])));
    const column = Math.max(...ends.map((text) => text.length)) + 1;
    if (!isEnd) output[0] = output[0].padEnd(column) + times[step];
    drawn.forEach((line, index) => {
      const [before, now] = [line.texts[step - 1], line.texts[step]];
      let text = output[index + 1];
      if (line.isBit) text = text.padEnd(column, step === first ? " " : level(before));
      if (!isEnd && begins(line)) {
        const edge = step === first || /[xz]/.test(now + before) ? level(now) : now === "1" ? "/" : "\\";
        text = text.padEnd(column) + (line.isBit ? edge : `|${now}`);
      }
      output[index + 1] = text;
    });
  }
  return output;
}
