import type { Backend, OpenRequest } from "../kernel/backend.js";
import type { Design } from "../kernel/design.js";
import { checkOptions, show, suggest } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import { type Duration, parseDuration } from "../kernel/time.js";
import { CosimBackend, type Rules } from "./cosim-backend.js";

export interface CosimOptions {
  /** Outputs to record but not compare. */
  readonly ignore?: readonly string[];
  /** Until when `x` and `z` are no mismatch. By default, until the first reset has taken effect. */
  readonly unknownUntil?: Duration;
}

/**
 * A design that drives `model` and `rtl` alike, and compares every output at the end of every time step and whenever
 * the testbench sees the design settled. The testbench reads the model. A run fails at the first mismatch, if the
 * two sides' ports differ, or if it compared nothing.
 */
export function cosim<Dut>(model: Design<Dut>, rtl: Design<unknown>, options: CosimOptions = {}): Design<Dut> {
  for (const side of [model, rtl]) {
    if (typeof side?.open !== "function") {
      throw new TypeError(`cosim() takes two designs, such as core.model and core.rtl, not ${show(side)}.`);
    }
  }
  const rules = rulesOf(options);
  return {
    name: rtl.name,
    derived: model.derived,
    async open(request: OpenRequest): Promise<Backend> {
      const sides: Backend[] = [];
      try {
        sides.push(await model.open({ ...request, compared: true, waves: false }));
        sides.push(
          await rtl.open({ ...request, compared: true, print: (time, line) => backend.printFromRtl(time, line) }),
        );
        checkPorts(sides[0].ports, sides[1].ports, rules.ignore);
        const backend: CosimBackend = new CosimBackend(sides[0], sides[1], rules, request.print);
        return backend;
      } catch (error) {
        await Promise.all(sides.map((side) => side.close()));
        throw error;
      }
    },
  };
}

function rulesOf(options: CosimOptions): Rules {
  checkOptions("cosim()", options, ["ignore", "unknownUntil"]);
  const { unknownUntil } = options;
  const ignore = options.ignore ?? [];
  if (!Array.isArray(ignore)) throw new TypeError(`cosim()'s ignore option is a list of outputs, not ${show(ignore)}.`);
  return {
    ignore: [...(ignore as string[])],
    unknownUntil: unknownUntil === undefined ? undefined : parseDuration(unknownUntil),
  };
}

function checkPorts(model: readonly Port[], rtl: readonly Port[], ignore: readonly string[]): void {
  const describe = (ports: readonly Port[]): Map<string, string> =>
    new Map(ports.map((port) => [port.name, `an ${port.direction} of width ${port.width}`]));
  const [inModel, inRtl] = [describe(model), describe(rtl)];
  const problems = [...new Set([...inModel.keys(), ...inRtl.keys()])]
    .filter((name) => inModel.get(name) !== inRtl.get(name))
    .map(
      (name) => `  ${name}: ${inModel.get(name) ?? "missing"} in the model, ${inRtl.get(name) ?? "missing"} in the RTL`,
    );
  if (problems.length > 0) throw new Error(`cosim() needs the same ports on both sides:\n${problems.join("\n")}`);

  const outputs = model.filter((port) => port.direction === "output").map((port) => port.name);
  for (const name of ignore) {
    if (!outputs.includes(name))
      throw new Error(`cosim() has no output "${name}" to ignore. ${suggest(name, outputs)}`);
  }
}
