import type { Datapath, PortsOf } from "../common/dsp-datapath.js";
import { fixedSignOf, isAlwaysSigned } from "../common/dsp-operands.js";
import { each } from "../common/dsp-parameters.js";
import type { Settings } from "./parameters.js";

export type Path = Datapath<Settings, ReturnType<typeof ports>["inputs"]>;

export const ports = ((p) => {
  const a = { width: p.width_a, signed: fixedSignOf(p, "a") === true };
  const b = { width: p.width_b, signed: fixedSignOf(p, "b") === true };
  return {
    inputs: {
      dataa: a,
      datab: b,
      datac: p.width_c,
      scanina: a,
      scaninb: b,
      ...each("source{a,b}", 1),
      accum_sload_upper_data: p.width_upper_data,
      addnsub: { width: 1, default: 1 },
      ...each("{accum_sload,signa,signb}", 1),
      ...each("clock{0,1,2,3}", 1),
      ...each("ena{0,1,2,3}", { width: 1, default: 1 }),
      ...each("aclr{0,1,2,3}", 1),
      ...each("{mult,accum}_{round,saturation}", 1),
      ...each("coefsel{0,1,2,3}", 3),
    },
    outputs: {
      result: { width: p.width_result, signed: isAlwaysSigned(p) },
      overflow: 1,
      scanouta: a,
      scanoutb: b,
      ...each("{mult,accum}_is_saturated", 1),
    },
  };
}) satisfies PortsOf<Settings>;
