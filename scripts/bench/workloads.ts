import { parse } from "node:path";
import {
  type Body,
  cosim,
  defineModel,
  type Design,
  type Input,
  type ReadonlySignal,
  type Signal,
  simulate,
  type Testbench,
  verilog,
  vhdl,
} from "posedge";
import { lpm_mult } from "posedge/cores";

export interface Mac {
  readonly clock: Signal;
  readonly dataa: Signal;
  readonly datab: Signal;
  readonly result: ReadonlySignal;
}

/** One measurement, as the benchmark asks a process for it. */
export interface Job {
  /**
   * `source` as RTL, whose top has the file's name; `lpm_mult` as a model or a co-simulation; or a model of our own with
   * `idlePairs` idle wires.
   */
  readonly design:
    { readonly source: string; readonly simulator?: "icarus" } | "model" | "cosim" | { readonly idlePairs: number };
  readonly cycles: number;
  readonly waves?: string;
  readonly transport?: string;
  /** By default one task writes and another reads, every cycle. */
  readonly work?: keyof typeof WORKS;
  /** Tasks that wait throughout, for the clock or for a delay. */
  readonly idleTasks?: number;
}

export interface Measurement {
  /** Until the body starts, and from then until the run is over. */
  readonly startSeconds: number;
  readonly seconds: number;
  /** The last result read, in decimal, to check against the C++ loop. */
  readonly last: string;
}

/** Takes so many cycles, and gives the last result. */
type Work = (dut: Mac, tb: Testbench, cycles: number) => Promise<bigint>;

const PACKET_BYTES = 250;
const PERIOD_PICOSECONDS = 10_000;

const WORKS = {
  async reads(dut, tb, cycles) {
    void tb.fork(() => writeOperands(dut));
    let last = 0n;
    for (let cycle = 0; cycle < cycles; cycle++) {
      await dut.clock.risingEdge();
      last = dut.result.value;
    }
    return last;
  },
  async writes(dut, tb, cycles) {
    void tb.fork(() => writeOperands(dut));
    for (let cycle = 0; cycle < cycles; cycle++) await dut.clock.risingEdge();
    return dut.result.value;
  },
  async sleeps(dut, _, cycles) {
    dut.dataa.value = 31;
    dut.datab.value = 17;
    await dut.clock.cycles(cycles);
    return dut.result.value;
  },
  async packets(dut, tb, cycles) {
    const source = tb.source(dut, "s", { clock: dut.clock });
    const board = tb.scoreboard<Uint8Array>("packets");
    tb.sink(dut, "m", { clock: dut.clock }).onPacket(({ bytes }) => board.observe(bytes));
    while (source.count < cycles) {
      const bytes = tb.random.bytes(PACKET_BYTES);
      board.expect(bytes);
      await source.sendPacket(bytes);
    }
    await board.drained();
    return BigInt(board.matched);
  },
  async bursts(dut, tb, cycles) {
    const options = { protocol: "axi4", clock: dut.clock } as const;
    const host = tb.busHost(dut, "s", options);
    tb.busMemory(dut, "m", options);
    const board = tb.scoreboard<Uint8Array>("bursts");
    while (tb.now < cycles * PERIOD_PICOSECONDS) {
      const [address, bytes] = [tb.random.range(0, 1 << 20), tb.random.bytes(PACKET_BYTES)];
      board.expect(bytes);
      await host.write(address, bytes);
      board.observe(await host.read(address, PACKET_BYTES));
    }
    return BigInt(board.matched);
  },
} satisfies Record<string, Work>;

export async function measure({ design, cycles, waves, transport, work, idleTasks = 0 }: Job): Promise<Measurement> {
  process.env.POSEDGE_TRANSPORT = transport ?? "";
  const called = performance.now();
  let started = called;
  let last = 0n;
  const body: Body<Mac> = async (dut, tb) => {
    started = performance.now();
    tb.clock(dut.clock, `${PERIOD_PICOSECONDS}ps`);
    for (let index = 0; index < idleTasks; index++) {
      void tb.fork(() => (index % 2 === 0 ? dut.clock.cycles(2 * cycles) : tb.wait("900ms")));
    }
    last = await WORKS[work ?? "reads"](dut, tb, cycles);
  };
  await simulate(designOf(design), body, { waves: waves ?? false });
  return { startSeconds: (started - called) / 1000, seconds: (performance.now() - started) / 1000, last: `${last}` };
}

async function writeOperands(dut: Mac): Promise<never> {
  for (let cycle = 0; ; cycle++) {
    dut.dataa.value = (cycle * 31) & 0xffff;
    dut.datab.value = (cycle * 17) & 0xffff;
    await dut.clock.risingEdge();
  }
}

function designOf(design: Job["design"]): Design<Mac> {
  if (typeof design === "object") {
    if (!("source" in design)) return wideModel(design.idlePairs);
    const { name: top, ext } = parse(design.source);
    const files = { sources: [design.source], top };
    return ext === ".vhd" ? vhdl<Mac>(files) : verilog<Mac>({ ...files, simulator: design.simulator });
  }
  const core = lpm_mult({ lpm_widtha: 16, lpm_widthb: 16, lpm_widthp: 32, lpm_pipeline: 2 });
  return design === "model" ? core.model : cosim(core.model, core.rtl);
}

function wideModel(idlePairs: number): Design<Mac> {
  const pairs = Array.from({ length: idlePairs }, (_, index) => index);
  const widths = (prefix: string): Record<string, number> =>
    Object.fromEntries(pairs.map((index) => [prefix + index, 8]));
  return defineModel({
    name: "mac",
    inputs: { clock: 1, dataa: 16, datab: 16, ...widths("in") },
    outputs: { result: 32, ...widths("out") },
    build: (inputs: Record<string, Input>, { pipeline }) => {
      const { clock, dataa, datab } = inputs;
      return {
        result: pipeline({ stages: 2, clock, initial: 0n, input: () => dataa.value * datab.value }),
        ...Object.fromEntries(pairs.map((index) => [`out${index}`, inputs[`in${index}`]])),
      };
    },
  });
}
