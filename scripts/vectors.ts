import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Design, simulate } from "posedge";

/** What a core does, step by step: one line of a `.jsonl` vector file. docs/cores.md gives the format. */
export interface VectorCase {
  readonly module: string;
  readonly name: string;
  readonly parameters: Record<string, string | number>;
  readonly inputs: Record<string, number>;
  readonly outputs: Record<string, number>;
  readonly steps: readonly string[];
}

/** The vector files at `path`, which is one of them or a folder of them. */
export function vectorFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith(".jsonl"));
  return names.sort().map((name) => join(path, name));
}

export function readCases(file: string): VectorCase[] {
  const lines = readFileSync(file, "utf8")
    .replace(/^\uFEFF/, "")
    .split("\n");
  return lines.flatMap((line, index) => {
    if (line.trim() === "") return [];
    try {
      const vector = JSON.parse(line) as VectorCase;
      if (!(vector.steps?.length > 0 && vector.inputs && vector.outputs))
        throw new Error("it needs inputs, outputs and steps");
      return [vector];
    } catch (cause) {
      throw new Error(`${file}:${index + 1} is not a vector case: ${(cause as Error).message}`, { cause });
    }
  });
}

/** Replays a case on `design`, and rejects at the first step that differs. */
export async function replayCase(design: Design, vector: VectorCase): Promise<void> {
  const inputs = Object.keys(vector.inputs);
  const outputs = Object.keys(vector.outputs);
  await simulate(
    design,
    async (dut, tb) => {
      for (const [port, width] of Object.entries({ ...vector.inputs, ...vector.outputs })) {
        if (dut[port].width !== width) throw new Error(`${port} has ${dut[port].width} bits, expected ${width}`);
      }
      for (const [number, step] of vector.steps.entries()) {
        const [driven, expected = []] = step.split(":").map((half) => half.match(/\S+/g) ?? []);
        if (driven.length !== inputs.length || expected.length !== outputs.length) {
          throw new Error(`step ${number} does not have one value a port`);
        }
        inputs.forEach((port, column) => (dut[port].value = BigInt(`0x${driven[column]}`)));
        await tb.wait("1ns");
        outputs.forEach((port, column) => {
          const actual = dut[port].isDefined ? dut[port].value : undefined;
          if (expected[column] === "x" || actual === BigInt(`0x${expected[column]}`)) return;
          throw new Error(`step ${number}: ${port} is ${actual?.toString(16) ?? "x"}, expected ${expected[column]}`);
        });
      }
    },
    { waves: false },
  );
}
