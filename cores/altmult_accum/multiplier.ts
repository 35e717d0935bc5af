import type { Net } from "../../framework/index.js";
import { readAs, type Side } from "../common/dsp-operands.js";
import { type Controls, extraLatency } from "./controls.js";
import { adjust, type Adjusted, formatOf, LARGEST, ONE } from "./fixed-point.js";
import type { Path } from "./ports.js";

const CLEARED: Adjusted = { value: 0n, saturated: false };

/** An operand's bits, from its source and after its register. */
export function operandOf({ p, pins, register }: Path, side: Side): Net {
  const source = p[`input_source_${side}`];
  const [data, scan, select] = [pins[`data${side}`], pins[`scanin${side}`], pins[`source${side}`]];
  const scans = (): boolean => (source === "VARIABLE" ? select.high : source.startsWith("SCAN"));
  return register(`input_reg_${side}`, 0n, () => (scans() ? scan : data).value);
}

/** The product, rounded and saturated, after the product register. Only its low `productBits` count. */
export function productOf(path: Path, a: Net, b: Net, { signed }: Controls): Net<Adjusted> {
  const { p, pins, register, switched } = path;
  const { productBits, padding } = formatOf(p);
  const rounds = switched(p.multiplier_rounding, pins.mult_round, "mult_round_reg");
  const saturates = switched(p.multiplier_saturation, pins.mult_saturation, "mult_saturation_reg");
  const limit = (value: bigint): bigint | undefined => (saturates.value && value >= ONE ? LARGEST : undefined);

  const product = (): Adjusted => {
    const exact = readAs(signed.a.first.value, p.width_a, a.value) * readAs(signed.b.first.value, p.width_b, b.value);
    return adjust(exact << BigInt(padding), productBits, rounds.value, limit);
  };
  return register("multiplier_reg", CLEARED, extraLatency(path, CLEARED, product));
}
