import { defineCore } from "../common/core.js";
import { integerOf } from "../common/operand.js";
import { controlsOf, PIPELINE_PORTS } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** A cleared pipeline holds none of the three orders, so all six outputs are low. */
type Order = "less" | "equal" | "greater" | "cleared";

/** A comparator with all six relations. */
export const lpm_compare = defineCore({
  name: "lpm_compare",
  parameters: PARAMETERS,
  ports(p) {
    const word = { width: p.lpm_width, signed: p.lpm_representation === "SIGNED" };
    return {
      inputs: { dataa: word, datab: word, ...PIPELINE_PORTS },
      outputs: { alb: 1, aeb: 1, agb: 1, aleb: 1, aneb: 1, ageb: 1 },
    };
  },
  build(p, { dataa, datab, ...controls }, { pipeline }) {
    const signed = p.lpm_representation === "SIGNED";
    const order = pipeline<Order>({
      stages: p.lpm_pipeline,
      ...controlsOf(controls),
      initial: "cleared",
      input: () => orderOf(integerOf(dataa, signed), integerOf(datab, signed)),
    });
    const is = (...orders: Order[]): (() => boolean) => {
      return () => orders.includes(order.value);
    };
    return {
      alb: is("less"),
      aeb: is("equal"),
      agb: is("greater"),
      aleb: is("less", "equal"),
      aneb: is("less", "greater"),
      ageb: is("greater", "equal"),
    };
  },
});

function orderOf(a: bigint, b: bigint): Order {
  if (a === b) return "equal";
  return a < b ? "less" : "greater";
}
