import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Design } from "../kernel/backend.js";
import { checkOptions, show, SimulationError } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import type { PortSignal } from "../kernel/signal.js";
import { type Duration, LONGEST_TIME, parseDuration } from "../kernel/time.js";
import { Cursor } from "../waveform/read/cursor.js";
import { type VcdReader, withVcd } from "../waveform/read/reader.js";
import { formatFileTime } from "../waveform/read/timescale.js";
import type { SimulateOptions } from "./options.js";
import { bind, type BindingOptions } from "./replay-binding.js";
import { findClocks } from "./replay-clocks.js";
import { type Plan, Player } from "./replay-player.js";
import { checkArguments, simulate, type SimulationResult } from "./simulate.js";

const FEMTOSECONDS_PER_SECOND = 10n ** 15n;
const OWN_OPTIONS = ["scope", "map", "ignore", "clocks", "check", "from", "onProgress"];
const RUN_OPTIONS = ["waves", "wavesLimit", "seed", "timeLimit", "timeout", "name"];

/** Those of `simulate` too, but with no limit on simulated time or wall time by default. */
export interface ReplayOptions extends BindingOptions, SimulateOptions {
  /** The inputs that change first within an instant. By default those named like clocks, or else the busiest bit. */
  readonly clocks?: readonly string[];
  /**
   * When to check the outputs: at the end of every recorded time step, which is the default, or just before each
   * rising clock edge, for a recording in which the outputs lag the clock.
   */
  readonly check?: "steps" | "edges";
  /** Checks nothing before this time. The inputs are driven from the start all the same. */
  readonly from?: Duration;
  /** Called now and then with the share of the file that has been read, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface ReplayResult extends SimulationResult {
  /** How many output values were checked against the recording. Never 0. */
  readonly comparisons: number;
  /** How many were passed over as unknown in the recording or undefined in the model. */
  readonly skipped: number;
  /** Where in the recording the ports were found. */
  readonly scope: string;
  /** The inputs that were taken for clocks. */
  readonly clocks: readonly string[];
  /** The inputs that were not driven, and so acted as unconnected. */
  readonly undriven: readonly string[];
  /** The outputs that were never checked. */
  readonly unchecked: readonly string[];
  readonly warnings: readonly string[];
}

/**
 * Drives `design` with the inputs of a VCD and checks it against the recorded outputs, in constant memory. Rejects as
 * `simulate` does at the first mismatch, and if it checked nothing.
 */
export async function replay(
  design: Design<unknown>,
  path: string | URL,
  options: ReplayOptions = {},
): Promise<ReplayResult> {
  checkArguments(design, replay);
  checkReplayOptions(options);
  return withVcd(path, async (reader) => {
    if (options.waves && isSameFile(reader.path, options.waves)) {
      throw new Error(`The replay would write its waveform over the recording, ${reader.path}.`);
    }
    const ports = await portsOf(design);
    const { scope, links } = bind(reader, design.name, ports, options);
    const clocks = await findClocks(reader.path, design.name, links, options.clocks);
    const from = parseDuration(options.from ?? "0ps");
    const plan: Plan = { links, clocks, unit: unitOf(reader), from, atEdges: options.check === "edges" };
    const { result, player } = await play(design, reader, plan, options);
    const others = (direction: string, used: readonly { port: Port }[]): string[] => {
      const names = new Set(used.map(({ port }) => port.name));
      return ports.filter((port) => port.direction === direction && !names.has(port.name)).map((port) => port.name);
    };
    const checked = player.outputs.filter((lane) => lane.comparisons > 0);
    return {
      ...result,
      comparisons: player.comparisons,
      skipped: player.skipped,
      scope,
      clocks: clocks.names,
      undriven: others("input", links),
      unchecked: others("output", checked),
      warnings: warningsOf(reader),
    };
  });
}

function checkReplayOptions(options: ReplayOptions): void {
  checkOptions("replay()", options, [...OWN_OPTIONS, ...RUN_OPTIONS]);
  const { scope = "", map = {}, ignore = [], clocks = [], check = "steps", onProgress = replay } = options;
  const isText = (value: unknown): boolean => typeof value === "string";
  const rules = [
    ["scope", isText(scope), "a scope's name"],
    ["map", map !== null && typeof map === "object" && Object.values(map).every(isText), "an object of signals' names"],
    ["ignore", Array.isArray(ignore), "a list of ports"],
    ["clocks", Array.isArray(clocks), "a list of inputs"],
    ["check", check === "steps" || check === "edges", '"steps" or "edges"'],
    ["onProgress", typeof onProgress === "function", "a function"],
  ] as const;
  for (const [name, isLegal, legal] of rules) {
    if (!isLegal) throw new TypeError(`replay()'s ${name} option is ${legal}, not ${show(options[name])}.`);
  }
}

async function play(
  design: Design<unknown>,
  reader: VcdReader,
  plan: Plan,
  options: ReplayOptions,
): Promise<{ result: SimulationResult; player: Player }> {
  const buses = plan.links.map(({ bus }) => bus);
  const cursor = new Cursor(reader, buses, () => options.onProgress?.(reader.source.progress));
  const given = Object.entries(options).filter(([key, value]) => RUN_OPTIONS.includes(key) && value !== undefined);
  const name = `replay of ${basename(reader.path)} on ${design.name}`;
  const settings = { name, timeLimit: `${LONGEST_TIME}ps`, timeout: 0, ...Object.fromEntries(given) };
  let player: Player | undefined;
  const result = await simulate(
    design as Design<Record<string, PortSignal>>,
    async (dut, tb) => {
      player = new Player(dut, tb, cursor, plan);
      try {
        await player.play();
      } catch (error) {
        // A warning may well be the reason.
        if (error instanceof SimulationError)
          error.message += warningsOf(reader)
            .map((text) => `\n${text}`)
            .join("");
        throw error;
      }
    },
    settings,
  );
  return { result, player: player as Player };
}

/** From an instance of its own, so that a recording that does not fit is refused before any run begins. */
async function portsOf(design: Design<unknown>): Promise<readonly Port[]> {
  const backend = await design.open({ seed: 0, waves: false, print: () => undefined });
  await backend.close();
  return backend.ports;
}

function unitOf(reader: VcdReader): Plan["unit"] {
  const { femtoseconds } = reader.timescale;
  if (femtoseconds === FEMTOSECONDS_PER_SECOND) return [1000, 1];
  return femtoseconds % 1000n === 0n ? [Number(femtoseconds / 1000n), 1] : [Number(femtoseconds), 1000];
}

function warningsOf({ path, timescale, position: { resumedAt }, warnings }: VcdReader): string[] {
  const all = [...warnings];
  if (timescale.femtoseconds === FEMTOSECONDS_PER_SECOND) {
    all.push(`${path} is in units of 1s, as from a testbench with no \`timescale. Each was replayed as 1ns.`);
  }
  if (resumedAt !== undefined) {
    all.push(`${path} has a gap ($dumpoff) until ${formatFileTime(resumedAt, timescale)}, whose inputs are lost.`);
  }
  return all;
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false }));
  return first?.ino === second?.ino && first?.dev === second?.dev;
}
