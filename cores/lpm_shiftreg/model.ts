import { defineCore } from "../common/core.js";
import { constantValue, type ParameterValue } from "../common/parameters.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

/** How many bits a set value may have beyond `q`'s. They hold the 40 digits that the vendor allows at any width. */
const SPARE_BITS = 136;

/** A shift register with load, set and clear. */
export const lpm_shiftreg = defineCore({
  name: "lpm_shiftreg",
  parameters: PARAMETERS,
  check(p, refuse) {
    const bits = p.lpm_width + SPARE_BITS;
    for (const name of ["lpm_avalue", "lpm_svalue", "lpm_pvalue"] as const) {
      const value = constantValue(p[name]) ?? 0n;
      if (BigInt.asUintN(bits, value) !== value && BigInt.asUintN(bits, -value) !== -value) {
        refuse(name, `"UNUSED" or a number of at most ${bits} bits`);
      }
    }
  },
  ports: (p) => ({
    inputs: {
      data: p.lpm_width,
      clock: 1,
      enable: PULLED_UP,
      shiftin: PULLED_UP,
      load: 1,
      aclr: 1,
      aset: 1,
      sclr: 1,
      sset: 1,
    },
    outputs: { q: p.lpm_width, shiftout: 1 },
  }),
  build(p, { data, clock, enable, shiftin, load, aclr, aset, sclr, sset }, { register }) {
    const cut = (value: bigint): bigint => BigInt.asUintN(p.lpm_width, value);
    const valueOf = (setting: ParameterValue, unused: bigint): bigint => cut(constantValue(setting) ?? unused);
    const [avalue, svalue] = [valueOf(p.lpm_avalue, -1n), valueOf(p.lpm_svalue, -1n)];
    const top = BigInt(p.lpm_width - 1);
    const goesRight = p.lpm_direction === "RIGHT";
    const state = register({
      clock,
      initial: valueOf(p.lpm_pvalue, 0n),
      cleared: 0n,
      asyncClear: aclr,
      asyncLoad: { when: aset, value: () => avalue },
      enable,
      syncClear: sclr,
      next(current) {
        if (sset.high) return svalue;
        if (load.high) return data.value;
        return goesRight ? (shiftin.value << top) | (current >> 1n) : cut((current << 1n) | shiftin.value);
      },
    });
    const clashed = register<boolean>({
      clock,
      initial: false,
      asyncClear: () => !(aclr.high && aset.high),
      next: () => true,
    });
    return {
      q: () => (clashed.value ? undefined : state.value),
      shiftout: () => (clashed.value ? undefined : goesRight ? state.value & 1n : state.value >> top),
    };
  },
});
