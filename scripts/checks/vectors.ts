import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { type Body, type Design, type Signal, simulate, type Testbench } from "posedge";

/** What a core does, step by step: one line of a `.jsonl` vector file. docs/cores.md gives the format. */
export interface VectorCase {
  readonly module: string;
  readonly name: string;
  readonly parameters: Record<string, string | number>;
  readonly inputs: Record<string, number>;
  readonly outputs: Record<string, number>;
  readonly steps: readonly string[];
  /** The text of each file that the case reads, by its path from the working directory. */
  readonly files?: Record<string, string>;
}

/** The vector files at `path`, which is one of them or a folder of them. Throws if there are none. */
export function vectorFiles(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (status === undefined) throw new Error(`${path} does not exist.`);
  if (!status.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith(".jsonl"));
  if (names.length === 0) throw new Error(`${path} has no vector files (*.jsonl).`);
  return names.sort().map((name) => join(path, name));
}

/** Throws, with the file and the line, unless `file` has cases and all are well formed. */
export function readCases(file: string): VectorCase[] {
  const lines = readFileSync(file, "utf8").split("\n");
  const cases = lines.flatMap((line, index) => {
    // Trimming also drops a byte order mark.
    if (line.trim() === "") return [];
    try {
      return [checkCase(JSON.parse(line.trim()) as VectorCase)];
    } catch (cause) {
      throw new Error(`${file}:${index + 1} is not a vector case: ${(cause as Error).message}`, { cause });
    }
  });
  if (cases.length === 0) throw new Error(`${file} has no vector cases.`);
  return cases;
}

/** Writes the files that a case reads into `folder`, which all cases share. */
export function writeFilesOf({ name, files = {} }: VectorCase, folder: string): void {
  for (const [file, text] of Object.entries(files)) {
    const path = resolve(folder, file);
    if (!path.startsWith(folder + sep))
      throw new Error(`The file ${file} of ${name} is outside the working directory.`);
    if (existsSync(path) && readFileSync(path, "utf8") !== text) {
      throw new Error(`The file ${file} of ${name} differs from another case's file of that name.`);
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/**
 * Replays cases side by side on `design`, where the names of a case's ports start with `prefixOf` its index.
 * Resolves to the first difference of each, or `undefined` for one that passes.
 */
export async function replayCases(
  design: Design,
  cases: readonly VectorCase[],
  prefixOf: (index: number) => string = () => "",
): Promise<(string | undefined)[]> {
  let faults: (string | undefined)[] = [];
  const body: Body<Record<string, Signal>> = async (dut, tb) => {
    const tasks = cases.map((vector, index) =>
      tb.fork(() => replay(vector, (port) => dut[prefixOf(index) + port], tb)),
    );
    faults = await Promise.all(tasks);
  };
  await simulate(design, body, { waves: false });
  return faults;
}

async function replay(
  vector: VectorCase,
  signalOf: (port: string) => Signal,
  tb: Testbench,
): Promise<string | undefined> {
  for (const [port, width] of Object.entries({ ...vector.inputs, ...vector.outputs })) {
    if (signalOf(port).width !== width) return `${port} has ${signalOf(port).width} bits, expected ${width}`;
  }
  const inputs = Object.keys(vector.inputs).map(signalOf);
  const outputs = Object.keys(vector.outputs);
  for (const [number, step] of vector.steps.entries()) {
    const [driven, expected] = columnsOf(step);
    inputs.forEach((input, column) => (input.value = BigInt(`0x${driven[column]}`)));
    await tb.wait("1ns");
    for (const [column, port] of outputs.entries()) {
      const actual = signalOf(port).isDefined ? signalOf(port).value : undefined;
      if (expected[column] === "x" || actual === BigInt(`0x${expected[column]}`)) continue;
      return `step ${number}: ${port} is ${actual?.toString(16) ?? "x"}, expected ${expected[column]}`;
    }
  }
  return undefined;
}

function checkCase(vector: VectorCase): VectorCase {
  const { module, name, parameters, inputs, outputs, steps, files = {} } = vector;
  const need = (holds: boolean, what: string): void => {
    if (!holds) throw new Error(`it needs ${what}`);
  };
  need(typeof module === "string" && typeof name === "string", "a module and a name");
  need(
    [parameters, inputs, outputs].every((table) => table?.constructor === Object),
    "parameters, inputs and outputs",
  );
  const widths = [...Object.values(inputs), ...Object.values(outputs)];
  need(
    widths.every((width) => Number.isInteger(width) && width > 0),
    "a width for each port",
  );
  need(
    files?.constructor === Object && Object.values(files).every((text) => typeof text === "string"),
    "a text for each file",
  );
  need(Array.isArray(steps), "a list of steps");
  const hex = "[\\dA-Fa-f]+";
  const columns = (ports: object, value: string): string => `(\\s+${value}){${Object.keys(ports).length}}\\s*`;
  const pattern = new RegExp(`^${columns(inputs, hex)}:${columns(outputs, `(${hex}|x)`)}$`);
  const damaged = steps.findIndex((step) => !pattern.test(` ${String(step).replace(":", ": ")}`));
  need(damaged < 0, `one hexadecimal value a port in step ${damaged}`);
  need(
    steps.some((step) => columnsOf(step)[1].some((value) => value !== "x")),
    "an expected value to compare",
  );
  return vector;
}

/** The values to drive, and those to expect. */
function columnsOf(step: string): string[][] {
  return step.split(":").map((half) => half.match(/\S+/g) ?? []);
}
