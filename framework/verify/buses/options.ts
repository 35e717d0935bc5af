import { checkOptions, show, suggest } from "../../kernel/errors.js";
import type { ReadonlySignal } from "../../kernel/signals/signal.js";
import type { Duration } from "../../kernel/time.js";
import type { ResetAware } from "../coordination/reset.js";
import type { Protocol, ProtocolOptions } from "./adapter.js";
import { apb } from "./apb/protocol.js";
import { avalon } from "./avalon/protocol.js";
import { axi4, axi4Lite } from "./axi/protocol.js";
import type { BindingOptions } from "./wires/binding.js";
import type { WaivableRule } from "./wires/rules.js";
import { wishbone } from "./wishbone/protocol.js";

export type BusProtocol = "axi4" | "axi4-lite" | "avalon" | "apb" | "wishbone";

export interface BusOptions extends ResetAware, BindingOptions, ProtocolOptions {
  readonly protocol: BusProtocol;
  /** The bus is sampled at its rising edges. */
  readonly clock: ReadonlySignal;
  /** Whether the address port counts words: by default, only one declared as `[31:2]` is. The testbench counts bytes. */
  readonly wordAddressed?: boolean;
  /** How long the oldest open transfer may stand still. The default is 100,000 cycles. */
  readonly timeout?: Duration;
  /** Rules that the design may break. */
  readonly waive?: readonly WaivableRule[];
  /** The name of the waveform's row of transactions, or `false` for none. */
  readonly row?: string | false;
  /** Lets the test end in mid-transfer, as it will with a processor that never stops fetching. */
  readonly allowOpen?: boolean;
  /** Lets the test pass though nothing was transferred. */
  readonly allowEmpty?: boolean;
}

const PROTOCOLS: Readonly<Record<BusProtocol, Protocol>> = { axi4, "axi4-lite": axi4Lite, avalon, apb, wishbone };

const OPTIONS = [
  ...["protocol", "clock", "reset", "activeLow", "ports", "index", "wordAddressed"],
  ...["timeout", "waive", "row", "allowOpen", "allowEmpty"],
];

/** The protocol that `options` name. Refuses options that neither it nor `more` has. */
export function protocolOf(owner: string, options: BusOptions, more: readonly string[]): Protocol {
  const special = Object.values(PROTOCOLS).flatMap((protocol) => protocol.options);
  checkOptions(owner, options, [...OPTIONS, ...special, ...more]);
  if (!Object.hasOwn(PROTOCOLS, options.protocol)) {
    const hint = suggest(String(options.protocol), Object.keys(PROTOCOLS));
    throw new TypeError(`The protocol of ${owner} cannot be ${show(options.protocol)}. ${hint}`);
  }
  const protocol = PROTOCOLS[options.protocol];
  const stray = special.find((name) => options[name] !== undefined && !protocol.options.includes(name));
  if (stray !== undefined) throw new TypeError(`The ${stray} option does not apply to ${protocol.title}.`);
  return protocol;
}
