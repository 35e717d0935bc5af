import { maskOf } from "../../../kernel/bits.js";
import { countOf, type SignalMember, suffixesOf } from "../../../kernel/hierarchy.js";
import type { PortShape } from "../../../kernel/port.js";
import type { Slot } from "../../../rtl/bridge/port-table.js";
import type { BitsType } from "../ast/data-types.js";
import type { Step } from "../ast/netlist.js";
import type { Found } from "./expose.js";
import { identifierOf } from "../../../rtl/literals.js";
import type { Tie } from "../mend/pulls.js";
import { type Reference, referenceTo } from "./references.js";
import type { WrapperParts } from "./wrapper.js";

/** Where the harness finds a slot: a port of the wrapper, or the design's own storage. */
export type Source = string | Found;

/** The wrapper sets the first of these ports when some release is due, and the glue answers with an edge of the second. */
export const [RELEASE_ASKED, RELEASE_NOW] = ["posedge_release_asked", "posedge_release_now"];

/** Works out the wrapper's body and the harness's slots, one signal at a time. */
export class Wiring implements WrapperParts {
  readonly ports: string[] = [];
  readonly nets: string[] = [];
  readonly pins: string[] = [];
  readonly logic: string[] = [];
  /** The rest of the logic. */
  references: Reference[] = [];
  /** The design's ports. The harness has them first. */
  readonly visible: [Slot, Source][] = [];
  readonly extras: [Slot, Source][] = [];
  /** For each signal that can be forced, the port that asks for its release. */
  readonly releases: { readonly port: string; readonly target: Found; readonly width: number }[] = [];
  private readonly top: Step;
  private nextExtra: number;

  /** `portCount` is how many ports and elements of ports will be added. */
  constructor(top: string, portCount: number) {
    this.top = { name: top };
    this.nextExtra = portCount;
  }

  addPort(name: string, kind: "input" | "output" | "inout", type: BitsType, initial: bigint): SignalMember {
    const { packed, dimensions } = type;
    const { width, signed } = packed;
    const member = { kind, name, type: packed, dimensions };
    const direction = kind === "input" ? kind : "output";
    const add = (suffix: string): string => {
      const pin = { name: name + suffix, direction, width, signed, count: 1, initial: hexOf(initial, width) } as const;
      const port = this.declare(pin);
      this.visible.push([pin, port]);
      return port;
    };
    if (kind === "inout") return { ...member, drive: this.connectInout(name, width, add("")) };
    if (dimensions.length === 0) {
      this.connect(name, add(""));
      return member;
    }
    // Element by element, because arrays connect as a whole only where their types are the same.
    for (const suffix of suffixesOf(dimensions)) {
      const sides = [add(suffix), referenceTo([this.top, { name }]) + suffix];
      this.logic.push(`assign ${(kind === "input" ? sides.reverse() : sides).join(" = ")};`);
    }
    return member;
  }

  addInternal(found: Found, { packed, dimensions }: BitsType): SignalMember {
    const { name, path, variable } = found;
    const shape = { name, direction: "output", width: packed.width, signed: packed.signed } as const;
    const member = { kind: "internal", name, type: packed, dimensions } as const;
    const isMemory = dimensions.length > 0;
    const storage = isMemory || !variable.isContinuous ? this.addExtra(shape, found, countOf(dimensions)) : undefined;
    const deposit = variable.isContinuous ? undefined : storage;
    if (isMemory) return { ...member, read: storage, deposit };
    // The storage does not show a forced value.
    const port = this.declare(shape);
    this.logic.push(`assign ${port} = ${referenceTo(path)};`);
    return { ...member, read: this.addExtra(shape, port), deposit };
  }

  /** Returns the pin that takes the orders. */
  addForce(target: Found, width: number): number {
    if (this.releases.length === 0) this.ports.push(`output logic ${RELEASE_ASKED}`, `input wire ${RELEASE_NOW}`);
    const shape = { name: target.name, direction: "input", width: width + 2, signed: false } as const;
    const order = this.declare(shape);
    const [signal, toggle, asked] = [referenceTo(target.path), `${order}[${width + 1}]`, `${order}_release`];
    this.ports.push(`output logic ${asked}`);
    this.releases.push({ port: asked, target, width });
    this.logic.push(
      `always @(posedge ${toggle} or negedge ${toggle})`,
      `  if (${order}[${width}]) force ${signal} = ${order}[${width - 1}:0];`,
      `  else begin ${asked} = 1; ${RELEASE_ASKED} = 1; end`,
      `always @(posedge ${RELEASE_NOW}) if (${asked}) release ${signal};`,
    );
    return this.addExtra(shape, order);
  }

  addTie({ path, high }: Tie): void {
    // Left alone, an open input is low unless the power-up is random.
    const otherwise = high ? undefined : { path: [], text: "" };
    this.references.push({ path, text: `assign ${referenceTo(path)} = '${Number(high)};`, otherwise });
  }

  /** Returns the first of the two pins that drive it. */
  private connectInout(name: string, width: number, reader: string): number {
    const shape = { name, direction: "input", width, signed: false } as const;
    const [net, value, mask] = [`${reader}_net`, this.declare(shape), this.declare(shape)];
    this.nets.push(`wire [${width - 1}:0] ${net};`);
    this.logic.push(
      `bufif1 ${reader}_driver [${width - 1}:0] (${net}, ${value}, ${mask});`,
      `assign ${reader} = ${net};`,
    );
    this.connect(name, net);
    const first = this.addExtra(shape, value);
    this.addExtra(shape, mask);
    return first;
  }

  private connect(port: string, net: string): void {
    this.pins.push(`.${identifierOf(port, "port")}(${net})`);
  }

  private declare({ direction, width }: PortShape): string {
    const name = `posedge_${this.ports.length}`;
    this.ports.push(`${direction} wire [${width - 1}:0] ${name}`);
    return name;
  }

  private addExtra(shape: PortShape, source: Source, count = 1): number {
    this.extras.push([{ ...shape, count, initial: "0" }, source]);
    this.nextExtra += count;
    return this.nextExtra - count;
  }
}

function hexOf(value: bigint, width: number): string {
  return (value & maskOf(width)).toString(16);
}
