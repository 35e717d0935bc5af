import type { Datapath, PortsOf } from "../common/dsp-datapath.js";
import { fixedSignOf, isAlwaysSigned } from "../common/dsp-operands.js";
import { each } from "../common/dsp-parameters.js";
import type { Settings } from "./parameters.js";

export type Path = Datapath<Settings, ReturnType<typeof ports>["inputs"]>;

export const ports = ((p) => {
  const n = p.number_of_multipliers;
  const a = { width: p.width_a, signed: fixedSignOf(p, "a") === true };
  return {
    inputs: {
      dataa: n === 1 ? a : n * p.width_a,
      datab: n * p.width_b,
      datac: n * p.width_c,
      scanina: a,
      chainin: { width: p.width_chainin, signed: isAlwaysSigned(p) && p.width_chainin === p.width_result },
      ...each("coefsel{0,1,2,3}", 3),
      ...each("{clock,aclr,sclr}{0,1,2,3}", 1),
      ...each("ena{0,1,2,3}", { width: 1, default: 1 }),
      ...each("{signa,signb,addnsub1,addnsub3,accum_sload,sload_accum,negate}", 1),
      // No effect
      scaninb: p.width_b,
      ...each("source{a,b}", n),
      ...each("{mult01,mult23}_{round,saturation}", 1),
      ...each("{addnsub1_round,addnsub3_round,zero_chainout,zero_loopback,rotate,shift_right}", 1),
      ...each("{output,chainout}_{round,saturate}", 1),
    },
    outputs: {
      result: { width: p.width_result, signed: isAlwaysSigned(p) },
      scanouta: a,
      // Always 0
      scanoutb: p.width_b,
      ...each("mult{0,1,2,3}_is_saturated", 1),
      ...each("{,chainout_sat_}overflow", 1),
    },
  };
}) satisfies PortsOf<Settings>;
