import type { Input, ModelParts, Net } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** A row of flip-flops that takes a bit into a clock's domain. It is undefined until it is reset or filled. */
export const altera_std_synchronizer = defineCore({
  name: "altera_std_synchronizer",
  parameters: PARAMETERS,
  ports: () => ({ inputs: { clk: 1, reset_n: PULLED_UP, din: 1 }, outputs: { dout: 1 } }),
  build: synchronize,
});

export function synchronize(
  { depth }: { readonly depth: number },
  { clk, reset_n, din }: Readonly<Record<"clk" | "reset_n" | "din", Input>>,
  { pipeline }: ModelParts,
): { dout: Net<bigint | undefined> } {
  const controls = { clock: clk, asyncClear: (): boolean => !reset_n.high };
  return {
    dout: pipeline<bigint | undefined>({ ...controls, stages: depth, input: din, initial: undefined, cleared: 0n }),
  };
}
