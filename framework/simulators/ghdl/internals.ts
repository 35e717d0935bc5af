// The `expose` option. GHDL lets signals be read, but a write sticks for good and a force is never released.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Member, sizeOf, vectorOf } from "../../kernel/hierarchy.js";
import { findCompiler } from "../../rtl/compiler.js";
import { matchExposed } from "../../rtl/top/choices.js";
import { checkLimits } from "../../rtl/top/limits.js";
import { compileModule } from "../vpi/module.js";
import type { Pins } from "../vpi/pins.js";
import { type Entity, isSame } from "./entity.js";
import type { Job } from "./job.js";
import { explainFailure } from "./messages.js";
import type { Wrapper } from "./wrapper.js";

const UNSEEN = " GHDL shows no signal that is a record, a memory or a real.";
const READ_ONLY = "under GHDL, a signal inside the design can only be read";

/** Adds the signals that the option names to `pins`. GHDL has names in lower case, and a whole name stays as it was given. */
export async function exposeInternals(job: Job, entity: Entity, wrapper: Wrapper, pins: Pins): Promise<Member[]> {
  const { expose = [] } = job.options;
  if (expose.length === 0) return [];
  const file = join(job.scratch, "survey");
  const { failed, output } = await job.run(
    wrapper,
    `--vpi=${await compileModule(await findCompiler())}`,
    "--",
    `survey=${file}`,
  );
  if (failed) throw new Error(explainFailure(entity.name, output));
  const all = readFileSync(file, "latin1")
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [width, left, right, ...path] = line.split("\t");
      const range = { left: Number(left), right: Number(right) };
      const plain = vectorOf({ width: Number(width), signed: false });
      const packed = sizeOf(range) === plain.width ? { ...plain, range } : plain;
      return {
        name: path
          .slice(1)
          .join(".")
          .replace(/\((-?\d+)\)/g, "[$1]"),
        path,
        type: { packed, dimensions: [] },
      };
    });
  const found = matchExposed(
    entity.name,
    all,
    expose.map((pattern) => pattern.toLowerCase()),
    UNSEEN,
  ).filter(({ name }) => !entity.ports.some((port) => isSame(port.name, name)));
  checkLimits(entity.name, [], found);
  return found.map(({ name: lower, path, type: { packed } }): Member => {
    const name = expose.find((pattern) => pattern.toLowerCase() === lower) ?? lower;
    if (packed.width === 0)
      return { kind: "barred", name, reason: "it is a memory, whose changes GHDL does not report" };
    const read = pins.addExtra({ name, path, role: "observed", width: packed.width });
    return { kind: "internal", name, type: packed, dimensions: [], read, readOnly: READ_ONLY };
  });
}
