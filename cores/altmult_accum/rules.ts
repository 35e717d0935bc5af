import { familiesIn, groupOf } from "../common/dsp-families.js";
import { isNeverSigned } from "../common/dsp-operands.js";
import type { Refuse } from "../common/parameters.js";
import { ADJUSTMENTS, formatOf, OPERAND_BITS } from "./fixed-point.js";
import type { PARAMETERS, Settings } from "./parameters.js";

type Refusal = Refuse<typeof PARAMETERS>;

/** Refuses the combinations that the core does not implement. */
export function check(p: Settings, refuse: Refusal): void {
  if (p.width_upper_data > p.width_result) refuse("width_upper_data", `at most width_result (${p.width_result})`);
  if (p.output_reg === "UNREGISTERED") refuse("output_reg", "a clock, since it holds the accumulator");
  checkFamily(p, refuse);
  if (ADJUSTMENTS.some((name) => p[name] !== "NO")) checkFixedPoint(p, refuse);
}

function checkFamily(p: Settings, refuse: Refusal): void {
  const group = groupOf(p);
  const here = `on "${p.intended_device_family}"`;
  if (group === "older") {
    if (p.input_source_a !== "DATAA") refuse("input_source_a", `"DATAA" ${here}`);
    if (p.input_source_b !== "DATAB") refuse("input_source_b", `"DATAB" ${here}`);
  }
  if (group === "stratix4") {
    if (p.input_source_a === "VARIABLE") refuse("input_source_a", `"DATAA" or "SCANA" ${here}`);
    if (p.port_addnsub !== "PORT_UNUSED") refuse("port_addnsub", `"PORT_UNUSED" ${here}`);
  }
  if (group === "older" || group === "cyclone") {
    const legal = `"NO" unless intended_device_family is one of ${familiesIn("stratix2", "stratix4")}`;
    for (const name of ADJUSTMENTS) if (p[name] !== "NO") refuse(name, legal);
  }
}

function checkFixedPoint(p: Settings, refuse: Refusal): void {
  const when = "with rounding or saturation";
  for (const name of ["width_a", "width_b"] as const) {
    if (p[name] > OPERAND_BITS) refuse(name, `at most ${OPERAND_BITS} ${when}`);
  }
  const { totalBits, padding } = formatOf(p);
  if (p.width_result > totalBits - padding) refuse("width_result", `at most ${totalBits - padding} ${when}`);
  if (isNeverSigned(p)) refuse("representation_a", `"SIGNED" ${when}, unless a sign pin is used or B is signed`);
}
