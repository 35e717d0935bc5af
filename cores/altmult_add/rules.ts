import { familiesIn, groupOf } from "../common/dsp-families.js";
import { isNeverSigned, SIDES } from "../common/dsp-operands.js";
import type { Refuse } from "../common/parameters.js";
import {
  CHAINOUT_BITS,
  isDspBlock,
  LOOPBACK_BITS,
  loopsBack,
  roundingPlace,
  saturationPlace,
  SHIFT_BITS,
} from "./modes.js";
import type { PARAMETERS, Settings } from "./parameters.js";

type Refusal = Refuse<typeof PARAMETERS>;

const ROUNDING = ["output_rounding", "chainout_rounding"] as const;
const SATURATION = ["output_saturation", "chainout_saturation"] as const;
/** The modes that shift mode excludes. */
const ARITHMETIC_MODES = ["accumulator", "chainout_adder", ...ROUNDING, ...SATURATION] as const;

/** Refuses the combinations that the core does not implement. */
export function check(p: Settings, refuse: Refusal): void {
  for (const rule of [
    checkFamily,
    checkGuideNames,
    checkLoopback,
    checkShift,
    checkChainout,
    checkOutput,
    checkAdjusting,
  ]) {
    rule(p, refuse);
  }
}

function checkFamily(p: Settings, refuse: Refusal): void {
  if (!isDspBlock(p)) {
    const outside = `outside a DSP block (intended_device_family ${familiesIn("stratix4")}; dedicated_multiplier_circuitry "AUTO" or "YES")`;
    for (const name of [...ARITHMETIC_MODES, "shift_mode"] as const)
      if (p[name] !== "NO") refuse(name, `"NO" ${outside}`);
    if (loopsBack(p)) refuse("input_source_b0", `other than "LOOPBACK" ${outside}`);
  }
  if (groupOf(p) === "cyclone") return;
  for (const side of SIDES) {
    const legal = `"DATA${side.toUpperCase()}" or "SCAN${side.toUpperCase()}" on "${p.intended_device_family}"`;
    for (const lane of [0, 1, 2, 3] as const) {
      if (p[`input_source_${side}${lane}`] === "VARIABLE") refuse(`input_source_${side}${lane}`, legal);
    }
  }
}

function checkGuideNames(p: Settings, refuse: Refusal): void {
  const twins = [
    ["chainout_round_type", "output_round_type", p.output_round_type === "NEAREST_EVEN" ? "UNBIASED" : "BIASED"],
    ["representations_b", "representation_b", p.representation_b],
    ["mutiplier1_direction", "multiplier1_direction", p.multiplier1_direction],
    ["mutiplier3_direction", "multiplier3_direction", p.multiplier3_direction],
  ] as const;
  for (const [name, real, agreeing] of twins) {
    if (p[name] !== "UNUSED" && p[name] !== agreeing) refuse(name, `"UNUSED" or agree with ${real}, which decides`);
  }
}

function checkLoopback(p: Settings, refuse: Refusal): void {
  if (!loopsBack(p)) return;
  if (!hasShape(p, 2, LOOPBACK_BITS) || p.accumulator === "YES" || p.chainout_adder === "YES") {
    const needs = "two multipliers of 18 by 18 bits, and no accumulator or chainout adder";
    refuse("input_source_b0", `"DATAB" or "SCANB" unless there are ${needs}`);
  }
}

function checkShift(p: Settings, refuse: Refusal): void {
  if (p.shift_mode === "NO") return;
  if (!hasShape(p, 1, SHIFT_BITS) || p.width_result !== SHIFT_BITS || isAnyOn(p, ARITHMETIC_MODES)) {
    refuse("shift_mode", `"NO" unless there is one multiplier of 32 by 32 bits, a 32-bit result, and no other mode`);
  }
}

function checkChainout(p: Settings, refuse: Refusal): void {
  if (p.chainout_adder === "NO") {
    for (const name of ["chainout_rounding", "chainout_saturation"] as const) {
      if (p[name] !== "NO") refuse(name, `"NO" without the chainout adder`);
    }
    return;
  }
  const when = "with the chainout adder";
  if (p.output_rounding !== "NO") refuse("output_rounding", `"NO" ${when}`);
  if (p.width_result > CHAINOUT_BITS) refuse("width_result", `at most ${CHAINOUT_BITS} ${when}`);
  if (p.width_chainin !== 1 && p.width_chainin !== p.width_result) {
    refuse("width_chainin", `1 or width_result (${p.width_result}) ${when}`);
  }
}

function checkOutput(p: Settings, refuse: Refusal): void {
  const unregistered = p.output_register === "UNREGISTERED";
  if (unregistered && (p.accumulator === "YES" || loopsBack(p))) {
    refuse("output_register", "a clock with the accumulator or loopback");
  }
  if (p.extra_latency > 0 && (unregistered || isAnyOn(p, ["chainout_adder", "shift_mode"]))) {
    refuse("extra_latency", "0 without the output register, with the chainout adder, or in shift mode");
  }
  if (p.accumulator === "YES" && p.output_rounding === "YES") {
    refuse("output_rounding", `"NO" or "VARIABLE" with the accumulator`);
  }
}

function checkAdjusting(p: Settings, refuse: Refusal): void {
  const [rounds, saturates] = [isAnyOn(p, ROUNDING), isAnyOn(p, SATURATION)];
  if ((rounds || saturates) && isNeverSigned(p)) {
    refuse("representation_a", `"SIGNED" with rounding or saturation, unless a sign pin is used or B is signed`);
  }
  const checkInside = (name: "width_msb" | "width_saturate_sign", when: string): void => {
    if (p[name] < 1 || p[name] >= p.width_result) refuse(name, `from 1 to ${p.width_result - 1} ${when}`);
  };
  if (rounds && !loopsBack(p)) checkInside("width_msb", "with rounding");
  if (saturates) checkInside("width_saturate_sign", "with saturation");
  if (rounds && saturates && roundingPlace(p) > saturationPlace(p)) {
    refuse("width_saturate_sign", `at most ${p.width_result - roundingPlace(p)}, the bits that rounding keeps`);
  }
}

function hasShape(p: Settings, multipliers: number, width: number): boolean {
  return p.number_of_multipliers === multipliers && p.width_a === width && p.width_b === width;
}

function isAnyOn(p: Settings, modes: readonly (keyof Settings)[]): boolean {
  return modes.some((name) => p[name] !== "NO");
}
