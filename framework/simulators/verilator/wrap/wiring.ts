import { maskOf } from "../../../kernel/bits.js";
import { countOf, type SignalMember, suffixesOf } from "../../../kernel/hierarchy.js";
import type { PortShape } from "../../../kernel/port.js";
import type { Slot } from "../../../rtl/bridge/port-table.js";
import { netKindOf } from "../../../rtl/top/choices.js";
import type { BitsType } from "../ast/data-types.js";
import type { Found } from "./expose.js";
import { identifierOf } from "../../../rtl/literals.js";
import type { Tie } from "../mend/pulls.js";
import type { TopPort } from "./top-ports.js";
import { type Reference, referenceTo } from "./references.js";
import type { WrapperParts } from "./wrapper.js";

/** Where the harness finds a slot: a port of the wrapper, a variable of the glue, or the design's own storage. */
export type Source = string | { readonly inGlue: string } | (Found & { readonly element?: number });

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
  /** The large memories, by their numbers. */
  readonly shared: Found[] = [];
  private sharedPins: { alarm: number; bell: number } | undefined;
  private nextExtra: number;

  /** `portCount` is how many ports and elements of ports will be added. */
  constructor(portCount: number) {
    this.nextExtra = portCount;
  }

  addPort(port: TopPort, initial: bigint): SignalMember {
    const { name, kind, way, path, type, variable } = port;
    const { packed, dimensions } = type;
    const { width, signed, labels } = packed;
    const member = { kind, name, type: packed, dimensions };
    const direction = kind === "input" ? kind : "output";
    const add = (suffix: string, stored?: Source): string => {
      const pin = {
        name: name + suffix,
        direction,
        width,
        signed,
        labels,
        count: 1,
        initial: hexOf(initial, width),
      } as const;
      const net = stored === undefined ? this.declare(pin) : "";
      this.visible.push([pin, stored ?? net]);
      return net;
    };
    if (kind === "inout") return { ...member, drive: this.connectInout(port, add("")) };
    if (way === "pin" && dimensions.length === 0 && variable.loose === undefined) {
      this.connect(name, add(""));
      return member;
    }
    // Element by element, because arrays connect as a whole only where their types are the same.
    for (const [element, suffix] of suffixesOf(dimensions).entries()) {
      const net = add(suffix, way === "storage" ? { ...port, element } : undefined);
      for (const piece of way === "storage" ? [] : (variable.loose?.pieces ?? [undefined])) {
        const sides = [
          net + (piece ? `[${piece.offset}+:${piece.width}]` : ""),
          referenceTo(path) + suffix + (piece?.suffix ?? ""),
        ];
        this.logic.push(`assign ${(kind === "input" ? sides.reverse() : sides).join(" = ")};`);
      }
    }
    return member;
  }

  /** Has one signal follow another. */
  addWire(target: Found, source: Found): void {
    this.logic.push(`assign ${referenceTo(target.path)} = ${referenceTo(source.path)};`);
  }

  /** Returns the pin through which a variable is written, or the first of an array's. */
  addStorage(found: Found, { packed: { width, signed }, dimensions }: BitsType): number {
    return this.addExtra({ name: found.name, direction: "output", width, signed }, found, countOf(dimensions));
  }

  addInternal(found: Found, { packed, dimensions }: BitsType): SignalMember {
    const { name, path, variable } = found;
    const shape = { name, direction: "output", width: packed.width, signed: packed.signed } as const;
    const member = { kind: "internal", name, type: packed, dimensions } as const;
    const isMemory = dimensions.length > 0;
    const storage = isMemory || !variable.isContinuous ? this.addStorage(found, { packed, dimensions }) : undefined;
    const deposit = variable.isContinuous ? undefined : storage;
    if (isMemory) return { ...member, read: storage, deposit };
    // The storage does not show a forced value.
    const port = this.declare(shape);
    this.logic.push(`assign ${port} = ${referenceTo(path)};`);
    return { ...member, read: this.addExtra(shape, port), deposit };
  }

  addShared(found: Found, { packed, dimensions }: BitsType): SignalMember {
    const { name, variable } = found;
    const pin = (key: string, direction: PortShape["direction"], width: number): number =>
      this.addExtra({ name, direction, width, signed: false }, { inGlue: `posedge::SharedMemory::${key}` });
    this.sharedPins ??= { alarm: pin("alarm", "output", 32), bell: pin("bell", "input", 1) };
    const shared = { ...this.sharedPins, number: this.shared.push(found) - 1, isWritable: !variable.isContinuous };
    return { kind: "internal", name, type: packed, dimensions, shared };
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
  private connectInout({ name, type, way, path, pull }: TopPort, reader: string): number {
    const { width } = type.packed;
    const shape = { name, direction: "input", width, signed: false } as const;
    const [value, mask] = [this.declare(shape), this.declare(shape)];
    const net = way === "pin" ? `${reader}_net` : referenceTo(path);
    if (way === "pin") {
      this.nets.push(`${netKindOf(pull)} [${width - 1}:0] ${net};`);
      this.logic.push(`bufif1 ${reader}_driver [${width - 1}:0] (${net}, ${value}, ${mask});`);
      this.connect(name, net);
    } else {
      const bits = Array.from({ length: width }, (_, bit) => `${mask}[${bit}] ? ${value}[${bit}] : 1'bz`);
      this.logic.push(`assign ${net} = {${bits.reverse().join(", ")}};`);
    }
    this.logic.push(`assign ${reader} = ${net};`);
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
