import type { Datapath, PortsOf } from "../common/dsp-datapath.js";
import { fixedSignOf, isAlwaysSigned } from "../common/dsp-operands.js";
import { each } from "../common/dsp-parameters.js";
import type { Settings } from "./parameters.js";

export type Path = Datapath<Settings, ReturnType<typeof ports>["inputs"]>;

export const ports = ((p) => {
  const n = p.number_of_multipliers;
  const a = { width: p.width_a, signed: fixedSignOf(p, "a") === true };
  const b = { width: p.width_b, signed: fixedSignOf(p, "b") === true };
  return {
    inputs: {
      dataa: n === 1 ? a : n * p.width_a,
      datab: n === 1 ? b : n * p.width_b,
      datac: n * p.width_c,
      scanina: a,
      scaninb: b,
      ...each("source{a,b}", n),
      ...each("{clock,aclr}{0,1,2,3}", 1),
      ...each("ena{0,1,2,3}", { width: 1, default: 1 }),
      ...each("sign{a,b}", 1),
      ...each("addnsub{1,3}", { width: 1, default: 1 }),
      ...each("mult{01,23}_{round,saturation}", 1),
      ...each("addnsub{1,3}_round", 1),
      ...each("{output,chainout}_{round,saturate}", 1),
      chainin: { width: p.width_chainin, signed: p.width_chainin > 1 && isAlwaysSigned(p) },
      ...each("{zero_chainout,rotate,shift_right,zero_loopback,accum_sload}", 1),
      ...each("coefsel{0,1,2,3}", 3),
    },
    outputs: {
      result: { width: p.width_result, signed: isAlwaysSigned(p) },
      scanouta: a,
      scanoutb: b,
      ...each("mult{0,1,2,3}_is_saturated", 1),
      ...each("{overflow,chainout_sat_overflow}", 1),
    },
  };
}) satisfies PortsOf<Settings>;
