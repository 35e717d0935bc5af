import type { Input, ModelParts, Net } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { integerOf } from "../common/operand.js";
import { constantValue, type Resolved } from "../common/parameters.js";
import { PARAMETERS } from "./parameters.js";

type Parameters = Resolved<typeof PARAMETERS>;
type Inputs = Readonly<Record<"clock" | "coeff_in" | "sel" | "sclr" | "sload_coeff" | "sload_data", Input>>;

/** Work under way, and how many more edges it takes. */
type Job<T> = { readonly item: T; readonly edgesLeft: number } | undefined;

const EDGES_PER_LOAD = 16;

/** Multiplies by a stored coefficient, which can be selected and reloaded. README.md states the timing. */
export const altmemmult = defineCore({
  name: "altmemmult",
  parameters: PARAMETERS,
  check(p, refuse) {
    if (p.number_of_coefficients < 1 || p.number_of_coefficients > 2 ** p.width_s) {
      refuse("number_of_coefficients", `from 1 to 2^width_s (${2 ** p.width_s})`);
    }
    if (p.total_latency < p.max_clock_cycles_per_result) {
      refuse("total_latency", `at least max_clock_cycles_per_result (${p.max_clock_cycles_per_result})`);
    }
    const first = constantValue(p.coefficient0) ?? 0n;
    const signed = p.coeff_representation === "SIGNED";
    if (first !== (signed ? BigInt.asIntN(p.width_c, first) : BigInt.asUintN(p.width_c, first))) {
      refuse("coefficient0", `"UNUSED" or a number that fits in ${p.width_c} ${signed ? "signed" : "unsigned"} bits`);
    }
  },
  ports(p) {
    const data_in = { width: p.width_d, signed: p.data_representation === "SIGNED" };
    const coeff_in = { width: p.width_c, signed: p.coeff_representation === "SIGNED" };
    return {
      inputs: { clock: 1, data_in, coeff_in, sel: p.width_s, sclr: 1, sload_coeff: 1, sload_data: 1 },
      outputs: {
        result: { width: p.width_r, signed: data_in.signed || coeff_in.signed },
        result_valid: 1,
        load_done: 1,
      },
    };
  },
  build(p, inputs, parts) {
    const { clock, data_in, sclr } = inputs;
    const { selected, load_done } = coefficientStore(p, inputs, parts);
    const signed = p.data_representation === "SIGNED";
    const product = (): bigint => integerOf(data_in, signed) * selected();
    if (p.max_clock_cycles_per_result > 1) return { ...slowResult(p, inputs, parts, product), load_done };
    const result = parts.pipeline({ stages: p.total_latency, clock, syncClear: sclr, initial: 0n, input: product });
    return { result, result_valid: () => false, load_done };
  },
});

function coefficientStore(
  p: Parameters,
  { clock, coeff_in, sel, sload_coeff }: Inputs,
  { register, onEdge }: ModelParts,
): { selected: () => bigint; load_done: () => boolean } {
  const coefficients = new Map([[0, constantValue(p.coefficient0) ?? 0n]]);
  const index = (): number => (p.number_of_coefficients === 1 ? 0 : Number(sel.value));
  const signed = p.coeff_representation === "SIGNED";
  const load = register<Job<{ index: number; value: bigint }>>({
    clock,
    initial: undefined,
    next(current) {
      if (current !== undefined || !sload_coeff.high) return advance(current);
      return { item: { index: index(), value: integerOf(coeff_in, signed) }, edgesLeft: EDGES_PER_LOAD };
    },
  });
  onEdge({ clock }, () => {
    const loaded = ending(load.value);
    if (loaded !== undefined && loaded.index < p.number_of_coefficients) coefficients.set(loaded.index, loaded.value);
  });
  return { selected: () => coefficients.get(index()) ?? 0n, load_done: () => load.value === undefined };
}

/** Several clocks a result: a product can be cancelled until it is finished, and then only waits out the latency. */
function slowResult(
  p: Parameters,
  { clock, sclr, sload_data }: Inputs,
  { register, pipeline }: ModelParts,
  product: () => bigint,
): { result: Net; result_valid: Net<boolean> } {
  const controls = { clock, syncClear: sclr };
  const edgesLeft = p.max_clock_cycles_per_result - 1;
  const running = register<Job<bigint>>({
    ...controls,
    initial: undefined,
    next: (current) => (sload_data.high ? { item: product(), edgesLeft } : advance(current)),
  });
  const arriving = pipeline<bigint | undefined>({
    ...controls,
    stages: p.total_latency - p.max_clock_cycles_per_result,
    initial: undefined,
    input: () => (sload_data.high ? undefined : ending(running.value)),
  });
  return {
    result: register({ ...controls, initial: 0n, next: (held) => arriving.value ?? held }),
    result_valid: register<boolean>({ ...controls, initial: false, next: () => arriving.value !== undefined }),
  };
}

function advance<T>(job: Job<T>): Job<T> {
  return job === undefined || job.edgesLeft === 1 ? undefined : { item: job.item, edgesLeft: job.edgesLeft - 1 };
}

/** The item of a job that the next edge ends. */
function ending<T>(job: Job<T>): T | undefined {
  return job?.edgesLeft === 1 ? job.item : undefined;
}
