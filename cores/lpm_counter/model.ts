import type { Input } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { constantValue, type Resolved } from "../common/parameters.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

type Parameters = Resolved<typeof PARAMETERS>;

const DECODED_COUNTS = 16;

/** An up, down or up/down counter with a modulus. A count loaded from beyond the modulus is undefined. */
export const lpm_counter = defineCore({
  name: "lpm_counter",
  parameters: PARAMETERS,
  check(p, refuse) {
    if (p.lpm_modulus < 0 || p.lpm_modulus > 1n << BigInt(p.lpm_width)) {
      refuse("lpm_modulus", `from 0 to 2^lpm_width (2^${p.lpm_width})`);
    }
    for (const name of ["lpm_avalue", "lpm_svalue", "lpm_pvalue"] as const) {
      const negative = String(p[name]).startsWith("-");
      if (negative || (constantValue(p[name]) ?? 0n) > lastOf(p)) refuse(name, `"UNUSED" or from 0 to ${lastOf(p)}`);
    }
  },
  ports: (p) => ({
    inputs: {
      clock: 1,
      clk_en: PULLED_UP,
      cnt_en: PULLED_UP,
      updown: PULLED_UP,
      aclr: 1,
      aset: 1,
      aload: 1,
      sclr: 1,
      sset: 1,
      sload: 1,
      data: p.lpm_width,
      cin: PULLED_UP,
    },
    outputs: { q: p.lpm_width, cout: 1, eq: DECODED_COUNTS },
  }),
  build(p, { clock, clk_en, cnt_en, updown, aclr, aset, aload, sclr, sset, sload, data, cin }, { register }) {
    const last = lastOf(p);
    const ones = (1n << BigInt(p.lpm_width)) - 1n;
    const loaded = (value: bigint): bigint | undefined => (value <= last ? value : undefined);
    const avalue = loaded(constantValue(p.lpm_avalue) ?? ones);
    const svalue = loaded(constantValue(p.lpm_svalue) ?? ones);
    const up = directionOf(p, updown);
    const count = register<bigint | undefined>({
      clock,
      initial: constantValue(p.lpm_pvalue) ?? 0n,
      cleared: 0n,
      asyncClear: aclr,
      asyncLoad: { when: () => aset.high || aload.high, value: () => (aset.high ? avalue : loaded(data.value)) },
      enable: clk_en,
      syncClear: sclr,
      next(current) {
        if (sset.high) return svalue;
        if (sload.high) return loaded(data.value);
        if (current === undefined || !cnt_en.high || !cin.high) return current;
        if (up.high) return current === last ? 0n : current + 1n;
        return current === 0n ? last : current - 1n;
      },
    });
    return {
      q: count,
      cout: () => (count.value === undefined ? undefined : cin.high && count.value === (up.high ? last : 0n)),
      eq: () => (count.value === undefined ? undefined : count.value < DECODED_COUNTS && 1n << count.value),
    };
  },
});

/** The highest count. */
function lastOf(p: Parameters): bigint {
  return (BigInt(p.lpm_modulus) || 1n << BigInt(p.lpm_width)) - 1n;
}

/** High while the counter goes up. */
function directionOf(p: Parameters, updown: Input): Pick<Input, "high"> {
  const fixed = p.lpm_direction === "UP" || p.lpm_direction === "DOWN";
  const steered = p.lpm_port_updown === "PORT_USED" || (p.lpm_port_updown === "PORT_CONNECTIVITY" && !fixed);
  return steered ? updown : { high: p.lpm_direction !== "DOWN" };
}
