import { Burst, BURST_TYPES } from "../burst.js";
import { hex } from "../bytes.js";
import type { Layout } from "../layout.js";
import type { Rules } from "../wires/rules.js";
import type { Wire } from "../wires/wire.js";
import { Channel } from "./channel.js";
import type { ChannelWires } from "./wires.js";

/** No burst crosses a multiple of this. */
export const PAGE = 4096;
export const LONGEST_FIXED = 16;

export interface AddressSetting {
  readonly rules: Rules;
  readonly layout: Layout;
  readonly isLite: boolean;
  readonly write: boolean;
  /** The id of the responses. Without it, they come in order whatever the requests' ids. */
  readonly echo: Wire;
}

/** AW or AR. */
export class AddressChannel extends Channel<ChannelWires<"aw">> {
  /** The burst that is on offer, or that was last. */
  burst: Burst | undefined = undefined;
  private readonly setting: AddressSetting;

  constructor(wires: ChannelWires<"aw">, setting: AddressSetting) {
    super(setting.rules, wires);
    this.setting = setting;
  }

  /** Gives the burst that is on offer at this edge, if any. */
  sampleBurst(): Burst | undefined {
    if (!this.sample()) return undefined;
    this.hold(0n);
    return this.fresh ? (this.burst = this.decode()) : this.burst;
  }

  holds(burst: Burst): boolean {
    return this.waiting && this.burst === burst;
  }

  private decode(): Burst {
    const { layout, write, echo } = this.setting;
    const { addr, len, size, burst: type, id, lock } = this.wires;
    const burst = new Burst(write, layout.byteAt(addr.value), layout.width, len.present ? Number(len.value) + 1 : 1);
    if (size.present) burst.size = 1 << Number(size.value);
    if (type.value === 3n) throw this.illegal(type, "which is reserved");
    burst.type = BURST_TYPES[Number(type.value)];
    if (echo.present) burst.id = id.value & echo.mask;
    burst.locked = lock.level === 1n;
    this.check(burst);
    return burst;
  }

  private check(burst: Burst): void {
    const { rules, isLite } = this.setting;
    const { addr, len, size } = this.wires;
    const { type, beats, width } = burst;
    if (burst.size > width) throw this.illegal(size, `for beats of ${burst.size} bytes on a bus of ${width}`);
    if (isLite && beats > 1) throw this.illegal(len, 'but only the protocol "axi4" has bursts');
    if (type === "FIXED" && beats > LONGEST_FIXED) throw this.illegal(len, "but a FIXED burst has at most 16 beats");
    if (type === "WRAP") {
      if (![2, 4, 8, 16].includes(beats)) throw this.illegal(len, "but a WRAP burst has 2, 4, 8 or 16 beats");
      if (burst.firstLane(0) % burst.size !== 0)
        throw this.illegal(addr, `but a WRAP burst starts at a multiple of its size, ${burst.size}`);
    }
    if (beats > 1 && burst.crosses(PAGE)) {
      const end = hex(burst.addressOf(beats - 1));
      rules.flag(
        "boundary",
        `${addr.name} and ${len.name} give ${burst.describe()}, whose last is at ${end}`,
        addr,
        len,
      );
    }
  }

  private illegal(wire: Wire, why: string): Error {
    return this.setting.rules.broken(
      "burst",
      `${wire.name} is ${wire.show(wire.level)}, ${why}`,
      wire,
      this.wires.valid,
    );
  }
}
