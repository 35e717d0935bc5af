import type { Observer } from "../../kernel/backend.js";
import type { Member } from "../../kernel/hierarchy.js";
import type { Lag } from "../../kernel/lag.js";
import { Port, type PortShape } from "../../kernel/port.js";

/** One entry of the harness's table, or for a memory a run of them. */
export interface Slot extends PortShape {
  readonly count: number;
  /** The value of an input until it is first written, in hexadecimal. */
  readonly initial: string;
}

/** What a built design shows to the testbench. It is stored as JSON beside the build. */
export interface PortTable {
  /** In the order of the harness's own table. */
  readonly ports: readonly Slot[];
  /** The rest of that table, which serves the members and is no port of the design. */
  readonly extras: readonly Slot[];
  readonly members: readonly Member[];
  /** Whether the harness has one more pin after those, which holds the design's assertions off. */
  readonly holdsAssertions?: boolean;
}

/** The ports of one instance and then its extras, each with its value until it is first written. */
export function createPorts(table: PortTable, lag: Lag): Port[] {
  const ports: Port[] = [];
  for (const slot of [...table.ports, ...table.extras]) {
    const initial = BigInt(`0x${slot.initial}`);
    const own = slot.direction === "output" ? lag : undefined;
    for (let word = 0; word < slot.count; word++) ports.push(new Port(slot, ports.length, initial, own));
  }
  return ports;
}

/** Keeps from `observer` the changes of the extras. */
export function hidingExtras(observer: Observer, { ports, extras }: PortTable): Observer {
  if (extras.length === 0) return observer;
  return {
    patient: observer.patient,
    change: (time, channel, value) => (channel < ports.length ? observer.change(time, channel, value) : undefined),
    internals: (time, bytes, start, end) => observer.internals(time, bytes, start, end),
    mark: (time) => observer.mark?.(time),
    reached: (time, last) => observer.reached?.(time, last),
  };
}
