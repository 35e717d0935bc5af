// The wrapper that runs. The harness reaches only `std_logic` and arrays of it, so ports of other types are converted.
import type { SignalMember } from "../../kernel/hierarchy.js";
import { type Pin, Pins } from "../vpi/pins.js";
import type { Entity } from "./entity.js";
import type { Kind, TopPort } from "./probe.js";
import { type Line, Wrapper } from "./wrapper.js";

const [LOGIC, NUMERIC, SUPPORT] = ["ieee.std_logic_1164", "ieee.numeric_std", "work.posedge_support"];
const VECTOR = `${LOGIC}.std_logic_vector`;

interface Conversion {
  fromBits(bits: string, port: TopPort): string;
  toBits(value: string, port: TopPort): string;
}

const CONVERSIONS: Readonly<Partial<Record<Kind, Conversion>>> = {
  bit: {
    fromBits: (bits) => `${LOGIC}.to_bitvector(${bits})(0)`,
    toBits: (value) => `(0 => ${LOGIC}.to_stdulogic(${value}))`,
  },
  bits: {
    fromBits: (bits) => `${LOGIC}.to_bitvector(${bits})`,
    toBits: (value) => `${LOGIC}.to_stdlogicvector(${value})`,
  },
  boolean: {
    fromBits: (bits) => `boolean'val(${NUMERIC}.to_integer(${NUMERIC}.unsigned(${bits})))`,
    toBits: (value) => `${VECTOR}(${NUMERIC}.to_unsigned(boolean'pos(${value}), 1))`,
  },
  integer: {
    fromBits(bits, { name, bounds, type: { packed } }) {
      const widened = `${NUMERIC}.resize(${NUMERIC}.${packed.signed ? "signed" : "unsigned"}(${bits}), 32)`;
      return `${SUPPORT}.within(${NUMERIC}.signed(${widened}), ${literalOf(bounds.left)}, ${literalOf(bounds.right)}, ${quote(name)})`;
    },
    toBits: (value, { type: { packed } }) =>
      `${VECTOR}(${NUMERIC}.to_${packed.signed ? "signed" : "unsigned"}(${value}, ${packed.width}))`,
  },
};

export class Wiring {
  readonly pins: Pins;
  private readonly declarations: Line[] = [];
  private readonly statements: Line[] = [];
  private readonly associations: string[] = [];

  constructor(portCount: number) {
    this.pins = new Pins(portCount);
  }

  /** `isClocking` says that the design may wait for its edges. */
  addPort(port: TopPort, isClocking: boolean): SignalMember {
    const { item, name, kind, initial } = port;
    const { packed } = port.type;
    const { width, signed } = packed;
    const conversion = CONVERSIONS[kind];
    const pin = { name, width, signed, role: isClocking ? "clocking" : "driven" } as const;
    const member = { name, type: packed, dimensions: [] };
    const bits = quote(BigInt.asUintN(width, initial).toString(2).padStart(width, "0"));
    if (item.mode === "in") {
      const first = conversion?.fromBits(`${VECTOR}'(${bits})`, port) ?? (kind === "logic" ? `'${initial}'` : bits);
      const own = this.connect(port, ` := ${kind === "bit" ? `'${initial}'` : first}`);
      const path = conversion === undefined ? own : this.declare(`${VECTOR}(${width - 1} downto 0) := ${bits}`);
      if (conversion)
        this.statements.push([`${own} <= ${conversion.fromBits(`${SUPPORT}.known(${path}, ${quote(name)})`, port)};`]);
      this.pins.addPort({ ...pin, path: [path], initial });
      return { ...member, kind: "input" };
    }
    const own = this.connect(port, "");
    const path = conversion === undefined ? own : this.declare(`${VECTOR}(${width - 1} downto 0)`);
    if (conversion) this.statements.push([`${path} <= ${conversion.toBits(own, port)};`]);
    this.pins.addPort({ ...pin, role: "port", path: [path] });
    // A type that cannot float has room for the design's driver alone.
    if (item.mode !== "inout" || conversion !== undefined || /ulogic|unresolved/i.test(item.subtype))
      return { ...member, kind: "output" };
    const [value, mask] = [0, 1].map(() => this.declare(`${VECTOR}(${width - 1} downto 0) := (others => '0')`));
    const driven = `${SUPPORT}.drive(${value}, ${mask})`;
    this.statements.push([`${own} <= ${kind === "logic" ? `${driven}(0)` : `${own}_t(${driven})`};`]);
    const [drive] = [value, mask].map((signal) =>
      this.pins.addExtra({ ...pin, signed: false, path: [signal] } satisfies Pin),
    );
    return { ...member, kind: "inout", drive };
  }

  /** Gives a port a signal, and returns its name. VHDL lets no input without a default be open. */
  connect({ item }: Pick<TopPort, "item">, initial: string): string {
    const signal = `posedge_${this.declarations.length}`;
    this.declarations.push([`subtype ${signal}_t is ${item.subtype}; signal ${signal} : ${signal}_t${initial};`, item]);
    this.associations.push(`${item.name} => ${signal}`);
    return signal;
  }

  wrapperOf(entity: Entity, architecture: string | undefined, standard: string): Wrapper {
    const mapOf = (keyword: string, pairs: readonly string[]): string =>
      pairs.length > 0 ? ` ${keyword} map (${pairs.join(", ")})` : "";
    const generics = mapOf(
      "generic",
      entity.generics.map(({ name }) => `${name} => ${name}`),
    );
    const unit = `work.${entity.name}${architecture === undefined ? "" : `(${architecture})`}`;
    const instance: Line = [`posedge_top : entity ${unit}${generics}${mapOf("port", this.associations)};`];
    return new Wrapper(entity, standard, this.declarations, [instance, ...this.statements]);
  }

  private declare(type: string): string {
    const signal = `posedge_${this.declarations.length}`;
    this.declarations.push([`signal ${signal} : ${type};`]);
    return signal;
  }
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The lowest integer is the negative of one that is too large. */
function literalOf(number: number): string {
  return number === -(2 ** 31) ? "integer'low" : `${number}`;
}
