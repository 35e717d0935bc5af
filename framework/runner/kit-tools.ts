import { type Coverage, type CoverageOptions, Covergroup } from "../verify/coverage/covergroup.js";
import type { Kit } from "../verify/kit.js";

/** The part of `tb` that is the verification kit. */
export interface KitTools {
  /** Declares functional coverage. Groups of one name are merged over all tests by `posedge coverage`. */
  coverage<Point extends string>(name: string, options: CoverageOptions<Point>): Coverage<Point>;
}

export function createKitTools(kit: Kit): KitTools {
  return {
    coverage: (name, options) => new Covergroup(kit, name, options),
  };
}
