import { maskOf } from "../../../kernel/bits.js";
import { formatUnknown, type Logic, planesOf } from "../../../kernel/logic.js";
import type { PortSignal } from "../../../kernel/signals/signal.js";
import { bitsOfLanes, hex } from "../bytes.js";
import type { Rules } from "./rules.js";

/** One signal of a bus, as if it were active high. It may be absent: then it reads as `fallback`, and takes no writes. */
export class Wire {
  readonly name: string;
  readonly signal: PortSignal | undefined;
  readonly present: boolean;
  /** 0 if it is absent. */
  readonly width: number;
  readonly mask: bigint;
  readonly activeLow: boolean;
  fallback = 0n;
  /** Whether, if it is absent, it reads as what it was last given. */
  echoes = false;
  private readonly rules: Rules;
  private driven: bigint | undefined = undefined;

  constructor(rules: Rules, role: string, signal: PortSignal | undefined, activeLow: boolean) {
    this.name = signal?.name ?? role;
    this.signal = signal;
    this.present = signal !== undefined;
    this.width = signal?.width ?? 0;
    this.mask = maskOf(this.width);
    this.activeLow = activeLow;
    this.rules = rules;
  }

  get level(): Logic {
    const { signal } = this;
    if (signal === undefined) return this.fallback;
    if (!signal.isDefined) return signal.bits;
    return this.activeLow ? signal.value ^ this.mask : signal.value;
  }

  /** Fails the test on an unknown bit. */
  get value(): bigint {
    const { level } = this;
    if (typeof level === "bigint") return level;
    throw this.rules.broken("known", `${this.name} is ${showLevel(level)}${this.rules.adviceOnUnknown}`, this);
  }

  get asserted(): boolean {
    return this.value === 1n;
  }

  /** As `value`, for data of which only the byte lanes in `lanes` count. Unknown bits in the others read as 0. */
  data(lanes: bigint): bigint {
    const { level } = this;
    if (typeof level === "bigint") return level;
    const { value, unknown } = planesOf(level);
    if ((unknown & bitsOfLanes(lanes)) !== 0n) {
      this.rules.flag("known-data", `${this.name} is ${showLevel(level)} in a transfer`, this);
    }
    return value & ~unknown;
  }

  drive(value: bigint): void {
    if (this.signal === undefined) {
      if (this.echoes) this.fallback = value;
    } else if (value !== this.driven) {
      this.driven = value;
      this.signal.value = this.activeLow ? value ^ this.mask : value;
    }
  }

  set(asserted: boolean): void {
    this.drive(asserted ? 1n : 0n);
  }

  /** A level as the waveform shows it. */
  show(level: Logic): string {
    return showLevel(this.activeLow && typeof level === "bigint" ? level ^ this.mask : level);
  }
}

function showLevel(level: Logic): string {
  if (typeof level === "string") return formatUnknown(level);
  return level < 10n ? `${level}` : hex(level);
}
