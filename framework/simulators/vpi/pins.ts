import { maskOf } from "../../kernel/bits.js";
import type { Member } from "../../kernel/hierarchy.js";
import type { PortTable, Slot } from "../../rtl/bridge/port-table.js";

/** The name of the module or entity around the user's top. native/objects.h looks for it. */
export const WRAPPER = "posedge_wrapper";

/** The letters of native/vpi-pin.h. A write to a `clocking` pin lands after the design has taken the other writes. */
const ROLES = { driven: "i", clocking: "c", port: "p", observed: "o", forced: "f" } as const;

/** One object of the running design that the harness reads or writes. */
export interface Pin {
  readonly name: string;
  readonly role: keyof typeof ROLES;
  /** The names that lead to it from inside the wrapper. */
  readonly path: readonly string[];
  readonly width: number;
  readonly signed?: boolean;
  /** How many it has, if it is an array. */
  readonly words?: number;
  readonly initial?: bigint;
}

/** Collects the pins of a design, for both sides of the bridge. */
export class Pins {
  private readonly ports: Pin[] = [];
  private readonly extras: Pin[] = [];
  private next: number;

  /** `portCount` is how many ports and elements of ports will be added. */
  constructor(portCount: number) {
    this.next = portCount;
  }

  addPort(pin: Pin): void {
    this.ports.push(pin);
  }

  /** Returns its place in `Hierarchy.ports`. */
  addExtra(pin: Pin): number {
    this.extras.push(pin);
    this.next += pin.words ?? 1;
    return this.next - (pin.words ?? 1);
  }

  /** The paths of the signals that can be forced. */
  get forced(): (readonly string[])[] {
    return this.extras.filter(({ role }) => role === "forced").map(({ path }) => path);
  }

  tableOf(members: readonly Member[]): PortTable {
    return { ports: this.ports.map(slotOf), extras: this.extras.map(slotOf), members };
  }

  /** The file that native/pin-table.h reads. */
  text(): string {
    return [...this.ports, ...this.extras]
      .map(({ role, width, words = 0, path }) => `${[ROLES[role], width, words, ...path].join("\t")}\n`)
      .join("");
  }
}

function slotOf({ name, role, width, signed = false, words = 1, initial = 0n }: Pin): Slot {
  return {
    name,
    direction: role === "observed" || role === "port" ? "output" : "input",
    width: role === "forced" ? width + 2 : width,
    signed,
    count: words,
    initial: (initial & maskOf(width)).toString(16),
  };
}
