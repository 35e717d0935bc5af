import { WRAPPER } from "./wrap/wrapper.js";

/** Takes the declarations inside the design out of Verilator's VCD header, which also has the wrapper around it. */
export function internalsOf(header: string, ports: readonly { name: string }[]): string | undefined {
  const kept: string[] = [];
  // Verilator 5.006 traces the ports of a top that it has not inlined. A scope of their own keeps names unique.
  const copies: string[] = [];
  const portNames = new Set(ports.map((port) => port.name));
  /** 1 in the wrapper and 2 in the design itself. Scopes outside the wrapper, such as packages, are kept whole. */
  const depths: number[] = [];
  const scopes: string[] = [];
  for (const line of header.split("\n").map((text) => text.trim())) {
    const [keyword, , name] = line.split(/\s+/);
    const depth = depths.at(-1) ?? 0;
    if (keyword === "$scope") {
      const isRoot = depth === 0 && (name === "$end" || name === "$rootio" || name === "TOP");
      const inner = isRoot ? 0 : depth === 0 ? (name === WRAPPER ? 1 : 3) : depth + 1;
      depths.push(inner);
      scopes.push(inner > 2 ? `${name}.` : "");
      if (inner > 2) kept.push(line);
    } else if (keyword === "$upscope") {
      scopes.pop();
      if ((depths.pop() ?? 0) > 2) kept.push(line);
    } else if (keyword === "$var") {
      const words = line.split(/\s+/);
      const whole = scopes.join("") + words[4];
      if (depth < 2 || !portNames.has(whole)) kept.push(line);
      else copies.push(words.with(4, whole.replaceAll(".", "_")).join(" "));
    }
  }
  if (copies.length > 0) kept.push("$scope module port_copies $end", ...copies, "$upscope $end");
  return kept.some((line) => line.startsWith("$var")) ? `${kept.join("\n")}\n` : undefined;
}
