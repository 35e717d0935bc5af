import type { Port } from "../port.js";
import { countOf, isPort, type Member, portNamesOf, type SignalMember, vectorOf } from "../hierarchy.js";

/**
 * The members of a design with these ports: those that the RTL has `declared`, provided that they describe the ports.
 * Otherwise each port is one, and those named as a full set of elements, `a[0]` and `a[1]`, make an array.
 */
export function membersOf(ports: readonly Port[], declared: readonly Member[] = []): readonly Member[] {
  const names = new Set(ports.map((port) => port.name));
  const described = declared.filter(isPort).flatMap(portNamesOf);
  if (described.length === names.size && described.every((name) => names.has(name))) return declared;
  const groups = new Map<string, Port[]>();
  for (const port of ports) {
    const stem = port.name.replace(/(?<=.)(\[-?\d+\])+$/, "");
    const key = names.has(stem) ? port.name : stem;
    if (!groups.get(key)?.push(port)) groups.set(key, [port]);
  }
  return [...groups].flatMap(([name, group]) => arrayOf(name, group) ?? group.map(plainMember));
}

function plainMember(port: Port): SignalMember {
  return { kind: port.direction, name: port.name, type: vectorOf(port), dimensions: [] };
}

function arrayOf(name: string, group: readonly Port[]): SignalMember | undefined {
  const [first] = group;
  const indices = group.map((port) => (port.name.slice(name.length).match(/-?\d+/g) ?? []).map(Number));
  const dimensions = indices[0].map((_, depth) => {
    const column = indices.map((index) => index[depth]);
    return { left: Math.min(...column), right: Math.max(...column) };
  });
  const isUniform = group.every(
    (port, at) =>
      port.width === first.width && port.direction === first.direction && indices[at].length === dimensions.length,
  );
  return isUniform && countOf(dimensions) === group.length ? { ...plainMember(first), name, dimensions } : undefined;
}
