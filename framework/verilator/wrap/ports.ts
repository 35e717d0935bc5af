import { Port } from "../../kernel/port.js";
import type { Surface } from "./wrap.js";

/** The ports of one instance, each with its value until it is first written. */
export function createPorts({ ports }: Surface): Port[] {
  return ports.map((shape, index) => new Port(shape, index, shape.pulledUp ? (1n << BigInt(shape.width)) - 1n : 0n));
}
