import type { Net } from "../../framework/index.js";
import type { Bit } from "../common/dsp-datapath.js";
import { addOrSubtract, fixedSignOf, readAs, type Side } from "../common/dsp-operands.js";
import type { Index } from "../common/dsp-parameters.js";
import { dataOf, delayed } from "./inputs.js";
import type { Path } from "./ports.js";

type Signs = Readonly<Record<Side, Bit>>;

/** The exact product of one lane, whose first operand is `a`, after its register. */
export function productOf(path: Path, lane: Index, a: Net, signed: Signs): Net {
  const [left, right] = factorsOf(path, lane, a, signed);
  return path.register(`multiplier_register${lane}`, 0n, () => left.value * right.value);
}

function factorsOf(path: Path, lane: Index, a: Net, signed: Signs): [Net, Net] {
  switch (path.p.preadder_mode) {
    case "SIMPLE":
      return [a, dataOf(path, "b", lane, signed.b)];
    case "CONSTANT":
      return [a, coefficientOf(path, lane, signed.b)];
    case "INPUT":
      return [preaddedOf(path, lane, a, signed.a), dataOf(path, "c", lane, signed.b)];
    case "COEF":
      return [preaddedOf(path, lane, a, signed.a), coefficientOf(path, lane, signed.b)];
    case "SQUARE": {
      const sum = preaddedOf(path, lane, a, signed.a);
      return [sum, sum];
    }
  }
}

/** a ± b. Both are read with A's sign. */
function preaddedOf(path: Path, lane: Index, a: Net, signed: Bit): Net {
  const { p, wire } = path;
  const b = dataOf(path, "b", lane, signed);
  const adds = p[`preadder_direction_${lane}`] === "ADD";
  const wraps = fixedSignOf(p, "a") === false;
  return wire(() => {
    const sum = addOrSubtract(adds, a.value, b.value);
    return wraps ? BigInt.asUintN(Math.max(p.width_a, p.width_b) + 1, sum) : sum;
  });
}

function coefficientOf(path: Path, lane: Index, signed: Bit): Net {
  const { p, pins, wire } = path;
  const table = ([0, 1, 2, 3, 4, 5, 6, 7] as const).map((entry) => BigInt(p[`coef${lane}_${entry}`]));
  const select = delayed(path, pins[`coefsel${lane}`], `coefsel${lane}_register`, `coefsel${lane}_latency_clock`);
  return wire(() => readAs(signed.value, p.width_coef, table[Number(select.value)]));
}
