import { fileURLToPath } from "node:url";
import {
  type Body,
  cosim,
  defineModel,
  type Design,
  type ReadonlySignal,
  type Signal,
  simulate,
  verilog,
} from "posedge";
import { lpm_mult } from "posedge/cores";

export interface Mac {
  readonly clock: Signal;
  readonly dataa: Signal;
  readonly datab: Signal;
  readonly result: ReadonlySignal;
}

/** One measurement, as the benchmark asks a fresh process for it. */
export interface Job {
  readonly design: "rtl" | "model" | "cosim" | "wide-rtl" | "wide-model";
  readonly cycles: number;
  readonly waves: string | false;
  readonly asleep?: boolean;
  /** Tasks that wait throughout: for the clock, for a delay, and for ports that never change. */
  readonly idleTasks?: number;
  /** The source of the wide RTL. */
  readonly source?: string;
}

export interface Measurement {
  readonly seconds: number;
  /** The last result read, in decimal, to check against the C++ loop. */
  readonly last: string;
}

export const MAC = fileURLToPath(new URL("mac.v", import.meta.url));
/** With the four that work, the wide designs have 500 ports. */
export const IDLE_PAIRS = 248;

export async function measure(job: Job): Promise<Measurement> {
  const design = designOf(job);
  let last = 0n;
  let started = 0;
  const body: Body<Mac> = async (dut, tb) => {
    tb.clock(dut.clock, "10ns");
    for (let index = 0; index < (job.idleTasks ?? 0); index++) {
      tb.fork(() => (index % 2 === 0 ? dut.clock.cycles(2 * job.cycles) : tb.wait("900ms")));
    }
    started = performance.now();
    if (job.asleep) {
      dut.dataa.value = 31;
      dut.datab.value = 17;
      return dut.clock.cycles(job.cycles);
    }
    tb.fork(async () => {
      for (let cycle = 0; ; cycle++) {
        dut.dataa.value = (cycle * 31) & 0xffff;
        dut.datab.value = (cycle * 17) & 0xffff;
        await dut.clock.risingEdge();
      }
    });
    await dut.clock.cycles(2);
    for (let cycle = 2; cycle < job.cycles; cycle++) {
      await dut.clock.risingEdge();
      last = dut.result.value;
    }
  };
  await simulate(design, body, { waves: job.waves });
  return { seconds: (performance.now() - started) / 1000, last: `${last}` };
}

function designOf({ design, source = MAC }: Job): Design<Mac> {
  if (design === "rtl" || design === "wide-rtl") return verilog<Mac>({ sources: [source], top: "mac" });
  if (design === "wide-model") return wideModel();
  const core = lpm_mult({ lpm_widtha: 16, lpm_widthb: 16, lpm_widthp: 32, lpm_pipeline: 2 });
  return design === "model" ? core.model : cosim(core.model, core.rtl);
}

function wideModel(): Design<Mac> {
  const pairs = Array.from({ length: IDLE_PAIRS }, (_, index) => index);
  const widths = (prefix: string): Record<string, number> =>
    Object.fromEntries(pairs.map((index) => [prefix + index, 8]));
  return defineModel({
    name: "mac",
    inputs: { clock: 1, dataa: 16, datab: 16, ...widths("in") } as Record<string, number>,
    outputs: { result: 32, ...widths("out") } as Record<string, number>,
    build: (inputs, { pipeline }) => {
      const { clock, dataa, datab } = inputs;
      return {
        result: pipeline({ stages: 2, clock, initial: 0n, input: () => dataa.value * datab.value }),
        ...Object.fromEntries(pairs.map((index) => [`out${index}`, inputs[`in${index}`]])),
      };
    },
  }) as Design<never>;
}
