import { type ModelParts, readMemoryFile } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { namesFile } from "../common/memory-parameters.js";
import { Memory, merge, move, UNKNOWN, ZERO } from "../common/memory.js";
import { type Parameters, PARAMETERS } from "./parameters.js";
import { portsOf } from "./ports.js";
import { type Core, readerOf } from "./reader.js";
import { type Access, type Requests, requestsOf } from "./requests.js";
import { type Block, blockOf, check, depthOf, hasPortB, layoutOf, ROLES, type Side } from "./rules.js";

/** A ROM, or a RAM with one or two ports. What the vendor leaves undefined, such as a read during a write, is so here. */
export const altsyncram = defineCore({
  name: "altsyncram",
  parameters: PARAMETERS,
  check,
  ports: portsOf,
  build(p, inputs, parts, cwd) {
    const block = blockOf(p);
    const sides: Side[] = hasPortB(p) ? ["a", "b"] : ["a"];
    const ports = new Map(sides.map((side) => [side, requestsOf(p, block, side, inputs, parts)]));
    const core = coreOf(block, memoryOf(p, block, cwd), ports, parts);
    const q = (side: Side): (() => bigint | undefined) =>
      ROLES[p.operation_mode].readers.includes(side)
        ? readerOf(p, core, side, ports.get(side) as Requests, inputs, parts)
        : () => 0n;
    return { q_a: q("a"), q_b: q("b"), eccstatus: () => 0n };
  },
});

function memoryOf(p: Parameters, block: Block, cwd: string): Memory {
  const width = p[`width_${layoutOf(p)}`];
  const depth = depthOf(p, layoutOf(p));
  if (namesFile(p.init_file)) return new Memory(width, depth, readMemoryFile(p.init_file, { width, depth, cwd }));
  return new Memory(width, depth, p.power_up_uninitialized === "TRUE" || block.startsUndefined ? UNKNOWN : ZERO);
}

/** The memory runs on a clock of its own, so that it sees both ports' accesses together if their clocks rise together. */
function coreOf(block: Block, memory: Memory, ports: ReadonlyMap<Side, Requests>, parts: ModelParts): Core {
  const served = { a: 0, b: 0 };
  const accesses = parts.wire(() => {
    const waiting: Partial<Record<Side, Access>> = {};
    for (const [side, { turns, access }] of ports) if (turns.value !== served[side]) waiting[side] = access();
    return waiting;
  });
  const acting = parts.wire(() => "a" in accesses.value || "b" in accesses.value);
  parts.onEdge({ clock: acting }, () => {
    const { a, b } = accesses.value;
    if (a?.writes) memory.write(a, a.data, a.mask);
    if (b?.writes) memory.write(b, merge(b.data, UNKNOWN, a === undefined ? 0n : move(a.mask, a, b)), b.mask);
    for (const [side, { turns }] of ports) served[side] = turns.value;
  });
  return { block, memory, acting, accesses };
}
