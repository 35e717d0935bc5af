// Seeded corner-and-random stimulus for any core. A port's role is told from its name, which the vendor fixes.
import type { Design, Random, Signal, Testbench, Value } from "posedge";
import type { PortShape } from "../../framework/kernel/port.js";

export type Role = "clock" | "enable" | "clear" | "data";

export interface StimulusOptions {
  /** How many periods of the first clock to run for. */
  readonly cycles?: number;
  /** Called as each cycle's rising edge samples the inputs. While it returns true, the run goes on past `cycles`. */
  readonly atEdge?: (cycle: number) => boolean;
  /** Draws the values of these inputs, in place of what their roles would give. */
  readonly draw?: Readonly<Record<string, (random: Random, width: number) => Value>>;
}

/** The first clock rises at 5ns. The others meet its edges now and then, and fall between them otherwise. */
const PERIODS = ["10ns", "30ns", "14ns", "6ns"] as const;
/** One cycle of stimulus, which is the first clock's period. */
export const PERIOD_PS = 10_000;
const DEFAULT_CYCLES = 300;

/** Starts the clocks among `inputs` and drives the rest: all of them at each edge, and some again between edges. */
export async function stimulate(
  inputs: readonly Signal[],
  tb: Testbench,
  { cycles = DEFAULT_CYCLES, atEdge, draw = {} }: StimulusOptions = {},
): Promise<void> {
  const { random } = tb;
  // Extremes matter most when several operands have them at once, which chance alone seldom brings about.
  let allExtreme = false;
  const drawByRole = {
    enable: (): Value => random.chance(0.8),
    clear: (): Value => random.chance(0.02),
    data: (_: Random, width: number): Value =>
      allExtreme ? random.choice(Object.values(extremesOf(width))) : random.corner(width),
  };
  const drivers: (() => void)[] = [];
  let clocks = 0;
  for (const input of inputs) {
    const role = roleOf(input.name);
    if (role === "clock") tb.clock(input, PERIODS[clocks++ % PERIODS.length]);
    else drivers.push(() => (input.value = (draw[input.name] ?? drawByRole[role])(random, input.width)));
  }
  const driveSome = (): void => {
    if (random.chance(0.3)) for (const drive of drivers) if (random.chance(0.4)) drive();
  };

  drivers.forEach((drive) => drive());
  for (let cycle = 0, more = false; cycle < cycles || more; cycle++) {
    await tb.wait("2ns");
    driveSome();
    await tb.wait("3ns");
    more = atEdge?.(cycle) ?? false;
    allExtreme = random.chance(0.25);
    drivers.forEach((drive) => drive());
    await tb.wait("3ns");
    driveSome();
    await tb.wait("2ns");
  }
}

/** The least and the greatest that `width` bits can be, unsigned and signed. */
export function extremesOf(width: number): Record<"zero" | "ones" | "mostNegative" | "mostPositive", bigint> {
  const sign = 1n << BigInt(width - 1);
  return { zero: 0n, ones: 2n * sign - 1n, mostNegative: sign, mostPositive: sign - 1n };
}

/** "clear" stands for every control that throws state away, and so must be rare. */
export function roleOf(port: string): Role {
  if (/^(clock\d?|(in|out)clock|(rd|wr)?clk)$/.test(port)) return "clock";
  if (/^(ena\d?|clken|(in|out)?clocken\d?|clk_en|cnt_en|enable)$/.test(port)) return "enable";
  return /^([as](clr\d?|set|load)|accum_sload|sload_accum|sload_coeff)$/.test(port) ? "clear" : "data";
}

/** The ports of a model, with the directions that `dut` does not tell. */
export async function portsOf(model: Design<unknown>): Promise<readonly PortShape[]> {
  const backend = await model.open({ seed: 0, waves: false, print: () => undefined });
  await backend.close();
  return backend.ports;
}

/** The signals of `dut` that are inputs among `ports`. */
export function inputsOf(dut: unknown, ports: readonly PortShape[]): Signal[] {
  return ports.filter((port) => port.direction === "input").map((port) => (dut as Record<string, Signal>)[port.name]);
}
