// Reads every VCD in a folder, and checks it against that folder's expected.json.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { readVcd } from "posedge";

interface Expected {
  readonly timescale: string;
  readonly declarations: number;
  readonly lastTimestamp: number;
  readonly probes: readonly { signal: string; width: number; time: number; hex: string }[];
}

const command = new Command("check-vcd-samples").argument("<folder>", "holds VCD files and expected.json").parse();
const [folder] = command.args;
const expectations = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8")) as Record<string, Expected>;
const files = new Set([...Object.keys(expectations), ...readdirSync(folder).filter((name) => name.endsWith(".vcd"))]);
let passed = 0;
for (const file of files) {
  const problems = await check(file).catch((error: Error) => [error.message]);
  for (const problem of problems) console.log(`FAIL ${file}: ${problem}`);
  if (problems.length === 0) passed++;
}
console.log(`VCD samples: ${passed} of ${files.size} passed`);
process.exitCode = passed > 0 && passed === files.size ? 0 : 1;

async function check(file: string): Promise<string[]> {
  if (!(file in expectations)) return ["expected.json does not list it"];
  const { timescale, declarations, lastTimestamp, probes } = expectations[file];
  const waveform = await readVcd(join(folder, file));
  const problems = [...waveform.warnings];
  const compare = (what: string, actual: string | number | undefined, expected: string | number): void => {
    if (actual !== expected) problems.push(`${what} is ${actual}, not ${expected}`);
  };
  compare("the timescale", waveform.timescale, timescale);
  compare("the number of declarations", waveform.signals.length, declarations);
  compare("the last timestamp", waveform.endTime, lastTimestamp);
  for (const { signal, width, time, hex } of probes) {
    compare(`the width of ${signal}`, waveform.signals.find(({ name }) => name === signal)?.width, width);
    compare(`${signal} at ${time}`, waveform.valueAt(signal, time)?.toString(16), hex);
  }
  return problems;
}
