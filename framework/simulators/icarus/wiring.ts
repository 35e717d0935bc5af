import { formatRange, type SignalMember, suffixesOf } from "../../kernel/hierarchy.js";
import { identifierOf } from "../../rtl/literals.js";
import { netKindOf } from "../../rtl/top/choices.js";
import type { BitsType } from "../../rtl/top/declared.js";
import { type Pin, Pins } from "../vpi/pins.js";

export interface TopPort {
  readonly name: string;
  readonly kind: "input" | "output" | "inout";
  readonly type: BitsType;
  readonly initial: bigint;
  /** Whether something waits for its edges. */
  readonly isClocking: boolean;
  readonly pull?: "up" | "down";
}

/** Works out the wrapper's body and the harness's pins, one port at a time. */
export class Wiring {
  readonly pins: Pins;
  readonly body: string[] = [];
  /** Of the top's instance. */
  readonly connections: string[] = [];
  private count = 0;

  constructor(portCount: number) {
    this.pins = new Pins(portCount);
  }

  addPort({ name, kind, type, initial, isClocking, pull }: TopPort): SignalMember {
    const { packed, dimensions } = type;
    const { width, signed } = packed;
    const member = { kind, name, type: packed, dimensions };
    const net = this.declare(netKindOf(pull), width, dimensions.map(formatRange).join(""));
    const driven = isClocking ? "clocking" : "driven";
    this.connections.push(`.${identifierOf(name, "port")}(${net})`);
    for (const suffix of suffixesOf(dimensions)) {
      const pin = { name: name + suffix, width, signed };
      if (kind === "input") {
        const driver = this.driver({ ...pin, role: driven, initial });
        // A variable may not drive a pulled input.
        this.body.push(`assign ${net}${suffix} = ${driver.path[0]};`);
        this.pins.addPort(driver);
      } else {
        this.pins.addPort({ ...pin, role: "port", path: [this.declare("wire", width, ` = ${net}${suffix}`)] });
      }
    }
    if (kind !== "inout") return member;
    const [value, mask] = [0, 1].map(() => this.driver({ name, width, role: driven }));
    this.body.push(`bufif1 ${net}_driver [${width - 1}:0] (${net}, ${value.path[0]}, ${mask.path[0]});`);
    const drive = this.pins.addExtra(value);
    this.pins.addExtra(mask);
    return { ...member, drive };
  }

  private driver(pin: Omit<Pin, "path">): Pin {
    const { width, initial = 0n } = pin;
    // Icarus cannot read a very long number.
    const bits = initial === -1n ? `{${width}{1'b1}}` : `${width}'h${initial.toString(16)}`;
    return { ...pin, path: [this.declare("reg", width, ` = ${bits}`)] };
  }

  private declare(keyword: string, width: number, rest: string): string {
    const name = `posedge_${this.count++}`;
    this.body.push(`${keyword} [${width - 1}:0] ${name}${rest};`);
    return name;
  }
}
