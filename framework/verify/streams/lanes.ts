// Streams that lie side by side in one set of ports: `valid` has a bit for each, and every other port an equal share.
import type { PortSignal } from "../../kernel/signals/signal.js";

/** Narrows the ports that were `found` by name to the stream whose `valid` is bit `index`. */
export function takeLane(label: string, found: Map<string, PortSignal>, index: number): void {
  const valid = found.get("valid");
  if (valid === undefined)
    throw new TypeError(`The index option of ${label} needs a valid port that is found by name.`);
  // The elements of an unpacked array are ports of their own.
  if (valid.name.endsWith("]")) return;
  const lane = (valid.at(index) as PortSignal).offset;
  for (const [role, port] of found) {
    if (port.name.endsWith("]")) continue;
    if (port.width % valid.width !== 0) {
      throw new RangeError(
        `The ${port.width} bits of ${port.name} cannot be shared among the ${valid.width} of ${valid.name}. ` +
          `Say which belong to ${label} with the ports option.`,
      );
    }
    found.set(role, shareOf(port, lane, valid.width));
  }
}

/** Where `valid` and `data` are given as the same share of their ports, narrows those `found` by name likewise. */
export function followLane(found: Map<string, PortSignal>, valid?: PortSignal, data?: PortSignal): void {
  if (valid === undefined || data === undefined) return;
  const [lane, count] = [valid.offset, valid.state.port.width];
  if (count === 1 || data.width * count !== data.state.port.width || data.offset !== lane * data.width) return;
  for (const [role, port] of found) if (port.width % count === 0) found.set(role, shareOf(port, lane, count));
}

function shareOf(port: PortSignal, lane: number, count: number): PortSignal {
  const width = port.width / count;
  return count === 1 ? port : port.part(lane * width, width);
}
