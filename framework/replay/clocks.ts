import { statSync } from "node:fs";
import { Cursor } from "../waveform/read/cursor.js";
import { withVcd } from "../waveform/read/reader.js";
import { isClockName } from "../waveform/rows.js";
import { checkPortNames, type Link } from "./binding.js";

const STEPS_SAMPLED = 2000;

/** The inputs that are `given` as clocks, or else those named like clocks, or else the single bit that changes most. */
export async function findClocks(
  path: string,
  design: string,
  links: readonly Link[],
  given: readonly string[] | undefined,
): Promise<readonly string[]> {
  const bits = links.filter(({ port }) => port.direction === "input" && port.width === 1);
  const ports = bits.map(({ port }) => port);
  checkPortNames(design, "recorded one-bit input", given ?? [], ports);
  const names = given ?? ports.map((port) => port.name).filter(isClockName);
  if (given !== undefined || names.length > 0 || bits.length === 0) return names;
  // Counting takes a second reading, which a pipe does not allow.
  if (!statSync(path).isFile()) throw new Error(`${path} can be read only once, so name the clocks of ${design}.`);
  const counts = await countChanges(path, bits);
  return [ports[counts.indexOf(Math.max(...counts))].name];
}

function countChanges(path: string, links: readonly Link[]): Promise<number[]> {
  return withVcd(path, async (reader) => {
    const buses = links.map(({ bus }) => bus);
    const cursor = new Cursor(reader, buses);
    const counts = links.map(() => 0);
    const levels: unknown[] = [];
    for (let step = 0; step < STEPS_SAMPLED && cursor.time !== Infinity; step++) {
      if (!cursor.advance()) await cursor.readOn();
      for (const index of cursor.changed) {
        if (cursor.level(index) !== levels[index]) counts[index]++;
        levels[index] = cursor.level(index);
      }
    }
    return counts;
  });
}
