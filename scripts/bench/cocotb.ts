// The same work under cocotb, where that is installed.
import { dirname, join } from "node:path";
import { execa } from "execa";
import { findProgram } from "../../framework/rtl/programs.js";
import { MAC, pathOf } from "./processes.js";
import type { Measurement } from "./workloads.js";

export interface Cocotb {
  readonly version: string;
  /** Builds the multiply-accumulator, and gives a function that runs it for so many cycles. */
  build(simulator: string, folder: string): Promise<(cycles: number) => Promise<Pick<Measurement, "seconds" | "last">>>;
}

export async function findCocotb(): Promise<Cocotb | undefined> {
  const config = findProgram("cocotb-config");
  if (config === undefined) return undefined;
  const ask = async (flag: string): Promise<string> => (await execa(config, [flag])).stdout;
  const [version, python] = [await ask("--version"), await ask("--python-bin")];
  const script = pathOf("cocotb_work.py");
  const env = { PYTHONPATH: dirname(script), PYTHONDONTWRITEBYTECODE: "1" };
  return {
    version,
    async build(simulator, parent) {
      const step = (name: string, argument: string): Promise<{ stdout: string }> =>
        execa(python, [script, name, simulator, join(parent, `cocotb-${simulator}`), argument], { env });
      await step("build", MAC);
      return async (cycles) => {
        const { stdout } = await step("run", `${cycles}`);
        const found = /^measured (\S+) (\d+)$/m.exec(stdout);
        if (found === null) throw new Error(`cocotb did not finish the work:\n${stdout}`);
        return { seconds: Number(found[1]), last: found[2] };
      };
    },
  };
}
