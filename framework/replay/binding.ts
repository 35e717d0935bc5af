import { suggest } from "../kernel/errors.js";
import type { Port } from "../kernel/port.js";
import { within } from "../waveform/diff/pairing.js";
import { type Bus, busesOf, busOfDeclaration, isLoose, mirrored, rangeOf, withRanges } from "../waveform/read/buses.js";
import type { VcdReader } from "../waveform/read/reader.js";
import { pathOf, vcdName } from "../waveform/write/vcd-header.js";

const NAMES_LISTED = 10;

/** A port and the recorded signal that stands for it. */
export interface Link {
  readonly port: Port;
  readonly bus: Bus;
}

export interface Binding {
  readonly scope: string;
  readonly links: readonly Link[];
}

export interface BindingOptions {
  /** The scope of the recording that holds the ports, such as `"tb.dut"`. By default, the one that has most of them. */
  readonly scope?: string;
  /** For a port that is recorded under another name: that name, in full or within the scope. */
  readonly map?: Readonly<Record<string, string>>;
  /** Ports that are neither driven nor checked. */
  readonly ignore?: readonly string[];
}

/** Finds the ports of a design in a recording. Throws unless it has an input and an output, all of the right width. */
export function bind(reader: VcdReader, design: string, ports: readonly Port[], options: BindingOptions): Binding {
  const { map = {}, ignore = [] } = options;
  checkPortNames(design, "port", [...Object.keys(map), ...ignore], ports);
  const wanted = ports.filter((port) => !ignore.includes(port.name));
  const buses = busesOf(reader.declarations);
  // A single bit of a bus can be mapped as well, and so can single bits in either order.
  const named = [...buses, ...reader.declarations.map(busOfDeclaration), ...withRanges(buses)];
  const find = createFinder(named, ports);
  const linksIn = (scope: string): Link[] =>
    wanted.flatMap((port) => {
      const mapped = Object.hasOwn(map, port.name) ? map[port.name] : undefined;
      const bus =
        find(scope, mapped ?? port.name) ??
        (mapped === undefined
          ? (find(scope, pathOf(port.name).map(vcdName).join(".")) ?? find(scope, vcdName(port.name)))
          : find("", mapped));
      return bus === undefined ? [] : [{ port, bus }];
    });
  within(buses, options.scope);
  const scopes = options.scope === undefined ? new Set(buses.map((bus) => bus.scope.join("."))) : [options.scope];
  const { scope, links } = chooseScope(
    reader.path,
    [...scopes].map((name) => ({ scope: name, links: linksIn(name) })),
  );
  for (const [port, name] of Object.entries(map)) {
    if (ignore.includes(port) || links.some((link) => link.port.name === port)) continue;
    const names = named.map((bus) => (name.includes(".") ? bus.name : bus.leaf));
    throw new Error(`${reader.path} has no signal "${name}" for ${port}. ${suggest(name, [...new Set(names)])}`);
  }
  checkLinks(reader.path, design, wanted, links);
  return { scope, links };
}

/** Says where the recording leaves open what a port's value is, and what was taken. */
export function doubtsAbout({ path, declarations }: VcdReader, links: readonly Link[]): string[] {
  const buses = busesOf(declarations);
  return links.flatMap(({ port, bus }) => {
    if (buses.filter(({ name }) => name === bus.name).length > 1) {
      return `${path} has more than one ${bus.name}. The first was taken for ${port.name}.`;
    }
    // Simulators list the bits from the left, so this is either a range such as [0:3], or a logic analyser's file.
    const [top, next] = bus.pieces.slice(0, 2).map((piece) => declarations.indexOf(piece));
    if (!isLoose(bus) || top < next || bus.leaf !== bus.pieces[0].leaf) return [];
    return (
      `${path} lists the bits of ${bus.name} from the lowest, and they were taken as ${rangeOf(bus)}. ` +
      `If the port is declared the other way round, map ${port.name} to ${bus.leaf}${rangeOf(mirrored(bus))}.`
    );
  });
}

export function checkPortNames(design: string, kind: string, given: readonly string[], ports: readonly Port[]): void {
  const names = ports.map((port) => port.name);
  const wrong = given.find((name) => !names.includes(name));
  if (wrong !== undefined) throw new Error(`${design} has no ${kind} "${wrong}". ${suggest(String(wrong), names)}`);
}

/** The first few of some names, for a message. */
export function listNames(names: readonly string[]): string {
  const more = names.length > NAMES_LISTED ? ` and ${names.length - NAMES_LISTED} more` : "";
  return names.slice(0, NAMES_LISTED).join(", ") + more;
}

/** VHDL simulators change the case of names, so one that differs only in case will do, unless it is another port's. */
function createFinder(buses: readonly Bus[], ports: readonly Port[]): (scope: string, leaf: string) => Bus | undefined {
  const usable = buses.filter((bus) => !/^(real|realtime|string|event)$/.test(bus.type)).reverse();
  const exact = new Map(usable.map((bus) => [bus.name, bus]));
  const taken = new Set(ports.map((port) => port.name));
  const caseless = new Map(usable.filter((bus) => !taken.has(bus.leaf)).map((bus) => [bus.name.toLowerCase(), bus]));
  return (scope, leaf) => {
    const name = scope === "" ? leaf : `${scope}.${leaf}`;
    return exact.get(name) ?? caseless.get(name.toLowerCase());
  };
}

/** The most ports, then the most of the right width, then the outermost. It does not guess between two instances. */
function chooseScope(path: string, candidates: Binding[]): Binding {
  const fitting = ({ links }: Binding): number => links.filter(({ port, bus }) => port.width === bus.width).length;
  const depth = ({ scope }: Binding): number => (scope === "" ? 0 : scope.split(".").length);
  const rank = (a: Binding, b: Binding): number =>
    b.links.length - a.links.length || fitting(b) - fitting(a) || depth(a) - depth(b);
  const slots = ({ links }: Binding): string => links.map(({ bus }) => bus.pieces.map(({ slot }) => slot)).join(" ");
  const [best = { scope: "", links: [] }, ...others] = candidates.sort(rank);
  const rivals = others.filter((other) => rank(best, other) === 0 && slots(other) !== slots(best));
  if (rivals.length === 0) return best;
  const names = listNames([best, ...rivals].map(({ scope }) => scope));
  throw new Error(`${path} has the ports in more than one scope: ${names}. Choose one with the scope option.`);
}

function checkLinks(path: string, design: string, ports: readonly Port[], links: readonly Link[]): void {
  for (const direction of ["output", "input"]) {
    const names = ports.filter((port) => port.direction === direction).map((port) => port.name);
    if (links.some(({ port }) => port.direction === direction) || (direction === "input" && names.length === 0))
      continue;
    if (names.length === 0) throw new Error(`There is nothing to check: ${design} has no output that is not ignored.`);
    throw new Error(
      `${path} has no ${direction} of ${design} (${listNames(names)}). Name them with the scope or map option.`,
    );
  }
  const problems = links
    .filter(({ port, bus }) => port.width !== bus.width)
    .map(({ port, bus }) => `  ${port.name} has width ${port.width}, and ${bus.name} has width ${bus.width}`);
  if (problems.length === 0) return;
  throw new Error(`${design} does not fit ${path}. Are its parameters those of the recording?\n${problems.join("\n")}`);
}
