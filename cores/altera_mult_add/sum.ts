import type { Net } from "../../framework/index.js";
import { type Bit, fixed } from "../common/dsp-datapath.js";
import { addOrSubtract, lanesOf } from "../common/dsp-operands.js";
import type { Index } from "../common/dsp-parameters.js";
import { controlOf } from "./inputs.js";
import type { Settings } from "./parameters.js";
import type { Path } from "./ports.js";

export function isSystolic(p: Settings): boolean {
  return p.systolic_delay1 !== "UNREGISTERED";
}

/** p0 ± p1 + p2 ± p3. In systolic mode it starts from `chainin`, and each partial sum passes a register. */
export function sumOf(path: Path, products: readonly Net[]): Net {
  const { p, pins, register, wire } = path;
  const start = isSystolic(p) ? pins.chainin : fixed(0n);
  return lanesOf(p).reduce((partial, lane) => {
    const delays = isSystolic(p) && lane > 0;
    const earlier = delays ? register(lane === 3 ? "systolic_delay3" : "systolic_delay1", 0n, partial) : partial;
    const adds = directionOf(path, lane);
    return wire(() => addOrSubtract(adds.value, earlier.value, products[lane].value));
  }, start);
}

/** chainin ± sum. `chainin` is zero-extended, even in a signed core. */
export function chainoutOf(path: Path, sum: Net): Net {
  const { p, pins, wire } = path;
  const negates =
    p.port_negate === "PORT_USED"
      ? controlOf(path, pins.negate, "negate_register", "negate_latency_clock")
      : fixed(p.chainout_adder_direction === "SUB");
  return wire(() => addOrSubtract(!negates.value, pins.chainin.value, sum.value));
}

/** Whether a lane's product is added. */
function directionOf(path: Path, lane: Index): Bit {
  const { p, pins, wire } = path;
  if (lane === 0 || lane === 2) return fixed(true);
  if (p[`port_addnsub${lane}`] === "PORT_UNUSED") return fixed(p[`multiplier${lane}_direction`] !== "SUB");
  const high = controlOf(
    path,
    pins[`addnsub${lane}`],
    `addnsub_multiplier_register${lane}`,
    `addnsub_multiplier_latency_clock${lane}`,
  );
  return p.use_subnadd === "YES" ? wire(() => !high.value) : high;
}
