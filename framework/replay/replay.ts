import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Backend, OpenRequest } from "../kernel/backend.js";
import type { Design } from "../kernel/design.js";
import { checkOptions, show } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import type { PortSignal } from "../kernel/signals/signal.js";
import { type Duration, LONGEST_TIME, parseDuration } from "../kernel/time.js";
import { Cursor } from "../waveform/read/cursor.js";
import { type VcdReader, withVcd } from "../waveform/read/reader.js";
import { formatFileTime, isUnscaled } from "../waveform/read/timescale.js";
import { OPTION_NAMES, type SimulateOptions } from "../runner/options.js";
import { bind, type BindingOptions, doubtsAbout, listNames } from "./binding.js";
import { findClocks } from "./clocks.js";
import { type Plan, Player } from "./player.js";
import { checkArguments, simulate, type SimulationResult } from "../runner/simulate.js";
import type { Testbench } from "../runner/tb/tb.js";

const OWN_OPTIONS = ["scope", "map", "ignore", "clocks", "check", "from", "allowCutOff", "onProgress"];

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
  /** Lets a recording whose end is cut off pass, as far as it goes. */
  readonly allowCutOff?: boolean;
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
  /** The inputs that acted as unconnected: ignored, not in the recording, or unknown throughout it. */
  readonly undriven: readonly string[];
  /** The outputs that were ignored or are not in the recording. */
  readonly unchecked: readonly string[];
  readonly warnings: readonly string[];
}

/**
 * Drives `design` with the inputs of a VCD and checks it against the recorded outputs, in constant memory. Rejects as
 * `simulate` does at the first mismatch, if a recorded output was never checked, and if the file is cut off.
 */
export async function replay(
  design: Design<unknown>,
  path: string | URL,
  given: ReplayOptions = {},
): Promise<ReplayResult> {
  checkArguments(design, replay);
  checkReplayOptions(given);
  const options = { ...given, map: { ...given.map }, ignore: given.ignore?.slice(), clocks: given.clocks?.slice() };
  return withVcd(path, async (reader) => {
    if (options.waves && isSameFile(reader.path, options.waves)) {
      throw new Error(`The replay would write its waveform over the recording, ${reader.path}.`);
    }
    const ports = await portsOf(design);
    const { scope, links } = bind(reader, design.name, ports, options);
    const clocks = await findClocks(reader.path, design.name, links, options.clocks);
    const from = parseDuration(options.from ?? "0ps");
    const others = (direction: string, names: readonly string[]): string[] =>
      ports.filter((port) => port.direction === direction && !names.includes(port.name)).map((port) => port.name);
    const missing = others(
      "input",
      links.map(({ port }) => port.name),
    );
    const doubts = doubtsAbout(reader, links);
    const warnings = (): string[] => [...doubts, ...warningsOf(reader)];
    const hints = (): string[] => [
      `Replayed from scope "${scope}" of ${reader.path}, with ${listNames(clocks) || "nothing"} taken for a clock.`,
      ...(missing.length > 0 ? [`Inputs left unconnected: ${listNames(missing)}.`] : []),
      ...warnings(),
    ];
    const plan: Plan = { links, clocks, unit: unitOf(reader), from, atEdges: options.check === "edges", hints };
    const { result, player } = await play(design, reader, plan, options);
    const { comparisons, skipped, used } = player;
    const [undriven, unchecked] = [others("input", used), others("output", used)];
    return { ...result, comparisons, skipped, scope, clocks, undriven, unchecked, warnings: warnings() };
  });
}

function checkReplayOptions(options: ReplayOptions): void {
  checkOptions("replay()", options, [...OWN_OPTIONS, ...OPTION_NAMES]);
  const { scope = "", map = {}, ignore = [], clocks = [], check = "steps", onProgress = replay } = options;
  const isText = (value: unknown): boolean => typeof value === "string";
  const rules = [
    ["scope", isText(scope), "a scope's name"],
    [
      "map",
      Object.prototype.toString.call(map) === "[object Object]" && Object.values(map).every(isText),
      "an object of signals' names",
    ],
    ["ignore", Array.isArray(ignore), "a list of ports"],
    ["clocks", Array.isArray(clocks), "a list of inputs"],
    ["check", check === "steps" || check === "edges", '"steps" or "edges"'],
    ["allowCutOff", typeof (options.allowCutOff ?? false) === "boolean", "true or false"],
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
  const given = Object.entries(options).filter(([key, value]) => OPTION_NAMES.includes(key) && value !== undefined);
  const name = `replay of ${basename(reader.path)} on ${design.name}`;
  const settings = { name, timeLimit: `${LONGEST_TIME}ps`, timeout: 0, ...Object.fromEntries(given) };
  await cursor.readOn();
  const highClocks = plan.clocks.filter(
    (name) => cursor.level(plan.links.findIndex((link) => link.port.name === name)) === 1n,
  );
  let player: Player | undefined;
  const body = async (dut: Record<string, PortSignal>, tb: Testbench): Promise<void> => {
    player = new Player(dut, tb, cursor, plan);
    await player.play();
    if (!reader.isCutOff || options.allowCutOff) return;
    const advice = "If that is enough, allow it with allowCutOff (--allow-cut-off).";
    throw new Error(
      [`The recording is cut off. It matches as far as it goes. ${advice}`, ...warningsOf(reader)].join("\n"),
    );
  };
  const result = await simulate(startingHigh(design, highClocks), body, settings);
  return { result, player: player as Player };
}

/** A clock that is high when the recording starts has not risen, so it is set before the design is first evaluated. */
function startingHigh(design: Design<unknown>, clocks: readonly string[]): Design<Record<string, PortSignal>> {
  return {
    name: design.name,
    derived: design.derived,
    async open(request: OpenRequest): Promise<Backend> {
      const backend = await design.open(request);
      for (const port of backend.ports.filter(({ name }) => clocks.includes(name))) {
        backend.write(port, 1n);
        port.value = 1n;
      }
      return backend;
    },
  };
}

/** From an instance of its own, so that a recording that does not fit is refused before any run begins. */
async function portsOf(design: Design<unknown>): Promise<readonly Port[]> {
  const backend = await design.open({ seed: 0, waves: false, print: () => undefined });
  await backend.close();
  return backend.ports;
}

function unitOf({ timescale }: VcdReader): Plan["unit"] {
  const { femtoseconds } = timescale;
  if (isUnscaled(timescale)) return [1000, 1];
  return femtoseconds % 1000n === 0n ? [Number(femtoseconds / 1000n), 1] : [Number(femtoseconds), 1000];
}

function warningsOf({ path, timescale, timeZero, position: { resumedAt }, warnings }: VcdReader): string[] {
  const all = [...warnings];
  if (isUnscaled(timescale)) {
    all.push(`${path} is in units of 1s, as from a testbench with no \`timescale. Each was replayed as 1ns.`);
  }
  if (timeZero < 0) {
    all.push(
      `${path} starts at ${formatFileTime(timeZero, timescale)} ($timezero). The replay's times count from there.`,
    );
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
