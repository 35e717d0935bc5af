// A delay is rounded to the precision of its own module. Verilator keeps only the finest precision of the whole design.
import type { VerilatorJob } from "../translate/verilator-job.js";
import { GeneratedCode } from "./generated-code.js";

/** From this line of a file on, the precision is ten to this power of a second. */
type Change = readonly [line: number, exponent: number];

const PICOSECOND = -12;
const DELAY = /\.delay\(([^;]*?)(,\s*(?:(?:nullptr|vlProcess),\s*)?"([^";]+)",\s*(\d+)\);)/g;
const TIME = String.raw`10{0,2}\s*[munpf]?s`;
const TOKEN = new RegExp(
  [
    String.raw`\n`,
    String.raw`\x60line (?<line>\d+) "(?<file>.*)" \d`,
    String.raw`"(?:\\.|[^"\\\n])*"`,
    String.raw`\x60timescale\s+${TIME}\s*/\s*(?<directed>${TIME})`,
    String.raw`\b(?:timeprecision|timeunit\s+${TIME}\s*/)\s*(?<declared>${TIME})`,
    String.raw`\x60resetall|\b(?:end)?(?:module|interface|program|package)\b`,
  ].join("|"),
  "g",
);

/** Rounds the delays of the model in `folder`. */
export async function roundDelays(job: VerilatorJob, folder: string): Promise<void> {
  const code = new GeneratedCode(folder);
  const files = new Set(code.find(DELAY).map(([, match]) => match[3]));
  if (files.size === 0) return;
  const { flags } = job.stage.inputs;
  const given = flags.includes("--timescale") ? flags[flags.lastIndexOf("--timescale") + 1] : "";
  const initial = exponentOf(given.split("/")[1] ?? "1ps");
  let changes = precisionsIn(await job.verilate(folder, ["-E"]), initial);
  // Those that Verilator has found by searching come after the sources.
  const searched = [...files].filter((file) => !changes.has(file));
  if (searched.length > 0) changes = precisionsIn(await job.verilate(folder, ["-E", ...searched]), initial);

  code.replace(DELAY, (call, ticks, rest, file, line) => {
    const [, exponent = PICOSECOND] = changes.get(file)?.findLast(([from]) => from <= Number(line)) ?? [];
    return exponent > PICOSECOND ? `.delay(posedge::rounded(${ticks}, ${exponent})${rest}` : call;
  });
  code.save();
}

/** Follows the directives and declarations through preprocessed text. */
function precisionsIn(text: string, initial: number): Map<string, Change[]> {
  const changes = new Map<string, Change[]>();
  let [file, line, outside, inside] = ["", 0, initial, undefined as number | undefined];
  for (const { 0: token, groups = {} } of text.matchAll(TOKEN)) {
    if (token === "\n") line++;
    if (token === "\n" || token.startsWith('"')) continue;
    if (groups.file !== undefined) [file, line] = [groups.file, Number(groups.line) - 1];
    else if (groups.directed !== undefined) outside = exponentOf(groups.directed);
    else if (groups.declared !== undefined && inside === undefined) outside = exponentOf(groups.declared);
    else if (groups.declared !== undefined) inside = exponentOf(groups.declared);
    else if (token === "`resetall") outside = initial;
    else inside = token.startsWith("end") ? undefined : (inside ?? outside);

    const known = changes.get(file) ?? [];
    if (inside !== undefined) known.push([line, inside]);
    changes.set(file, known);
  }
  return changes;
}

function exponentOf(time: string): number {
  const [, zeros = "", prefix = "p"] = /1(0*)\s*([munpf]?)s/.exec(time) ?? [];
  return zeros.length - 3 * ["", "m", "u", "n", "p", "f"].indexOf(prefix);
}
