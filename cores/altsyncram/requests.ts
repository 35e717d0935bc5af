// The input registers of one port.
import type { ModelParts, Net } from "../../framework/index.js";
import { byteMask, type Place, UNKNOWN, type Word } from "../common/memory.js";
import type { Parameters } from "./parameters.js";
import { clearOf, clockOf, enableOf, type Inputs, NEVER } from "./ports.js";
import { type Block, byteSizeOf, ROLES, type Side } from "./rules.js";

/** What a port does to the memory at one edge. */
export interface Access extends Place {
  /** `undefined` if that is unknown. */
  readonly reads: boolean | undefined;
  readonly writes: boolean;
  /** The bits that it writes. */
  readonly mask: bigint;
  readonly data: Word;
}

export interface Requests {
  /** Counts the edges at which the port has acted. */
  readonly turns: Net<number>;
  readonly addressClear: Net;
  /** The address that it holds. */
  readonly place: () => Place;
  /** What the registers ask for. */
  readonly access: () => Access;
}

export function requestsOf(p: Parameters, block: Block, side: Side, inputs: Inputs, parts: ModelParts): Requests {
  const { family } = block;
  const width = p[`width_${side}`];
  const canRead = ROLES[p.operation_mode].readers.includes(side);
  const canWrite = ROLES[p.operation_mode].writers.includes(side);
  const clockName = side === "a" ? "CLOCK0" : p.address_reg_b;
  const clock = clockOf(inputs, clockName) ?? NEVER;

  const inputEnable = enableOf(inputs, p[`clock_enable_input_${side}`], clockName);
  const core = p[`clock_enable_core_${side}`];
  const coreEnable = core === "USE_INPUT_CLKEN" || family.isEarly ? inputEnable : enableOf(inputs, core, clockName);
  const flagEnable = family.hasMlabs && !block.isMlab ? coreEnable : inputEnable;

  // Only the oldest families can clear every input register.
  const oldClear = (setting: string): Net => (family.group === "stratix" ? clearOf(inputs, setting) : NEVER);
  const addressSetting = p[`address_aclr_${side}`];
  const addressClear = canWrite || family.isEarly ? oldClear(addressSetting) : clearOf(inputs, addressSetting);
  const held = (input: Net, enable: Net | (() => boolean), asyncClear?: Net): Net =>
    parts.register({ clock, initial: 0n, enable, asyncClear, next: () => input.value });

  const takesAddress = (): boolean => inputEnable.value !== 0n && !inputs[`addressstall_${side}`].high;
  const address = held(inputs[`address_${side}`], takesAddress, addressClear);
  const data = held(inputs[`data_${side}`], inputEnable, oldClear(p[`indata_aclr_${side}`]));
  const byteena = held(inputs[`byteena_${side}`], inputEnable);
  const wren = held(inputs[`wren_${side}`], flagEnable, oldClear(p[`wrcontrol_aclr_${side}`]));
  const rden = held(inputs[`rden_${side}`], flagEnable);
  // What these two clears leave in their registers is not known.
  const byteenaClear = oldClear(p[`byteena_aclr_${side}`]);
  const rdenClear = side === "b" ? oldClear(p.rdcontrol_aclr_b) : NEVER;

  const enabledBits = parts.wire(() => {
    return byteenaClear.value ? -1n : byteMask(byteena.value, p[`width_byteena_${side}`], byteSizeOf(p), width);
  });
  return {
    turns: parts.register<number>({ clock, initial: 0, enable: coreEnable, next: (turns) => turns + 1 }),
    addressClear,
    place: () => ({ address: Number(address.value), width }),
    access() {
      const writes = canWrite && wren.value !== 0n;
      return {
        address: Number(address.value),
        width,
        reads: canRead && (rdenClear.value ? undefined : rden.value !== 0n),
        writes,
        mask: writes ? enabledBits.value : 0n,
        data: byteenaClear.value ? UNKNOWN : { value: data.value, unknown: 0n },
      };
    },
  };
}
