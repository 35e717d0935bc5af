import type { Observer } from "../../kernel/backend.js";
import { Port } from "../../kernel/port.js";
import type { Surface } from "./wrap.js";

/** The ports of one instance and then its extras, each with its value until it is first written. */
export function createPorts(surface: Surface): Port[] {
  const ports: Port[] = [];
  for (const pin of [...surface.ports, ...surface.extras]) {
    const initial = BigInt(`0x${pin.initial}`);
    for (let word = 0; word < pin.count; word++) ports.push(new Port(pin, ports.length, initial));
  }
  return ports;
}

/** Keeps from `observer` the changes of the extras. */
export function hidingExtras(observer: Observer, { ports, extras }: Surface): Observer {
  if (extras.length === 0) return observer;
  return {
    change: (time, channel, value) => (channel < ports.length ? observer.change(time, channel, value) : undefined),
    internals: (time, bytes, start, end) => observer.internals(time, bytes, start, end),
    mark: (time) => observer.mark?.(time),
    reached: (time, last) => observer.reached?.(time, last),
  };
}
