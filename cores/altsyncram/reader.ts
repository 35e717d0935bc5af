// The way from the memory to one port's `q`.
import type { ModelParts, Net } from "../../framework/index.js";
import { type Memory, merge, move, outputOf, UNKNOWN, type Word, ZERO } from "../common/memory.js";
import type { Parameters } from "./parameters.js";
import { clearOf, clockOf, enableOf, type Inputs, NEVER } from "./ports.js";
import type { Access, Requests } from "./requests.js";
import type { Block, Side } from "./rules.js";

/** The memory, and what is being done to it. */
export interface Core {
  readonly block: Block;
  readonly memory: Memory;
  /** Rises once in each instant in which a port acts, after the input registers of both have changed. */
  readonly acting: Net<boolean>;
  /** While `acting` is high, what each port that acts does. */
  readonly accesses: Net<Partial<Record<Side, Access>>>;
}

export function readerOf(
  p: Parameters,
  core: Core,
  side: Side,
  requests: Requests,
  inputs: Inputs,
  parts: ModelParts,
): () => bigint | undefined {
  const clockName = p[`outdata_reg_${side}`];
  const clock = clockOf(inputs, clockName);
  const clear = clearOf(inputs, p[`outdata_aclr_${side}`]);
  const latchClear = clock === undefined && !core.block.family.isEarly ? clear : NEVER;
  const latched = core.block.isTransparent
    ? (): Word => core.memory.read(requests.place())
    : latchOf(p, core, side, requests, latchClear, parts);
  const output = parts.pipeline<Word>({
    clock: clock ?? NEVER,
    stages: clock === undefined ? 0 : side === "b" && p.ecc_pipeline_stage_enabled === "TRUE" ? 2 : 1,
    initial: core.block.startsUndefined ? UNKNOWN : ZERO,
    cleared: ZERO,
    asyncClear: clear,
    enable: enableOf(inputs, p[`clock_enable_output_${side}`], clockName),
    input: () => (latchClear.value ? ZERO : latched()),
  });
  return () => outputOf(output.value, p[`width_${side}`]);
}

function latchOf(p: Parameters, core: Core, side: Side, requests: Requests, clear: Net, parts: ModelParts): () => Word {
  const { block, memory, acting, accesses } = core;
  const loads = (): boolean => side in accesses.value && accesses.value[side]?.reads !== false;
  const latch = parts.register<Word>({
    clock: acting,
    initial: block.startsUndefined ? UNKNOWN : ZERO,
    cleared: ZERO,
    asyncClear: clear,
    enable: loads,
    next: () => wordRead(p, core, side),
  });
  const spoilt = parts.register<boolean>({
    clock: block.family.hasMlabs ? requests.addressClear : NEVER,
    initial: false,
    asyncClear: () => clear.value !== 0n || loads(),
    next: () => true,
  });
  return () => (spoilt.value || !memory.has(requests.place()) ? UNKNOWN : latch.value);
}

/** What a port's latch loads, while the memory is still as it was before the edge. */
function wordRead(p: Parameters, { block, memory, accesses }: Core, side: Side): Word {
  const own = accesses.value[side] as Access;
  const other = accesses.value[side === "a" ? "b" : "a"];
  if (own.reads === undefined || !memory.has(own)) return UNKNOWN;
  const contested = other === undefined || block.keepsOldWord ? 0n : move(other.mask, other, own);
  const old = merge(memory.read(own), UNKNOWN, contested);
  const mode = p[`read_during_write_mode_port_${side}`];
  if (!own.writes || mode === "OLD_DATA") return old;
  if (mode === "DONT_CARE" && !(side === "a" && block.type === "AUTO")) return UNKNOWN;
  return merge(mode === "NEW_DATA_WITH_NBE_READ" ? old : UNKNOWN, own.data, own.mask);
}
