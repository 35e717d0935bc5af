import { type CoreDefinition, defineCore } from "../common/core.js";
import { datapathOf, fixed } from "../common/dsp-datapath.js";
import { lanesOf } from "../common/dsp-operands.js";
import { each } from "../common/dsp-parameters.js";
import { accumulatorOf } from "./accumulator.js";
import { dataOf, scanChainOf, signOf } from "./inputs.js";
import { PARAMETERS } from "./parameters.js";
import { ports } from "./ports.js";
import { productOf } from "./product.js";
import { check } from "./rules.js";
import { chainoutOf, sumOf } from "./sum.js";

type Ports = ReturnType<typeof ports>;

export const DEFINITION: CoreDefinition<typeof PARAMETERS, Ports["inputs"], Ports["outputs"]> = {
  name: "altera_mult_add",
  parameters: PARAMETERS,
  check,
  ports,
  build(p, pins, parts) {
    const path = datapathOf(p, pins, parts);
    const signed = { a: signOf(path, "a"), b: signOf(path, "b") };
    const chain = p.input_source_a0 === "SCANA" ? scanChainOf(path, signed.a) : undefined;
    const products = lanesOf(p).map((lane) => {
      const a = chain && p[`input_source_a${lane}`] === "SCANA" ? chain.taps[lane] : dataOf(path, "a", lane, signed.a);
      return productOf(path, lane, a, signed);
    });
    const sum = sumOf(path, products);
    const chained = p.chainout_adder === "YES" ? chainoutOf(path, sum) : sum;
    return {
      result: p.accumulator === "YES" ? accumulatorOf(path, chained) : path.register("output_register", 0n, chained),
      scanouta: chain?.end ?? fixed(0n),
      scanoutb: fixed(0n),
      ...each("mult{0,1,2,3}_is_saturated", fixed(false)),
      ...each("{,chainout_sat_}overflow", fixed(false)),
    };
  },
};

/** The sum of one to four products, with pre-adders, coefficient tables, a chain input and an accumulator. */
export const altera_mult_add = defineCore(DEFINITION);
