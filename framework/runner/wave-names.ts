import { createHash } from "node:crypto";
import { resolve } from "node:path";

const LONGEST_STEM = 80;
const uses = new Map<string, number>();

/** A path in `waves/` for a run called `name`. `origin` tells apart runs of one name in different processes. */
export function defaultWavesPath(name: string, origin: string): string {
  const stem =
    name
      .replace(/[^A-Za-z0-9_]+/g, "-")
      .slice(0, LONGEST_STEM)
      .replace(/^-|-$/g, "") || "run";
  const base = `${stem}-${createHash("sha256").update(`${origin}\n${name}`).digest("hex").slice(0, 8)}`;
  const count = (uses.get(base) ?? 0) + 1;
  uses.set(base, count);
  return resolve("waves", `${base}${count > 1 ? `-${count}` : ""}.vcd`);
}
