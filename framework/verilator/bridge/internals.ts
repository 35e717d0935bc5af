import { WRAPPER } from "../wrap/wrapper.js";

/** Takes the declarations inside the design out of Verilator's VCD header, which also has the wrapper around it. */
export function internalsOf(header: string): string | undefined {
  const kept: string[] = [];
  /** 1 in the wrapper and 2 in the design itself. Scopes outside the wrapper, such as packages, are kept whole. */
  const depths: number[] = [];
  for (const line of header.split("\n").map((text) => text.trim())) {
    const [keyword, , name] = line.split(/\s+/);
    const depth = depths.at(-1) ?? 0;
    if (keyword === "$scope") {
      const isRoot = depth === 0 && (name === "$end" || name === "$rootio" || name === "TOP");
      const inner = isRoot ? 0 : depth === 0 ? (name === WRAPPER ? 1 : 3) : depth + 1;
      depths.push(inner);
      if (inner > 2) kept.push(line);
    } else if (keyword === "$upscope") {
      if ((depths.pop() ?? 0) > 2) kept.push(line);
    } else if (keyword === "$var") {
      kept.push(line);
    }
  }
  return kept.some((line) => line.startsWith("$var")) ? `${kept.join("\n")}\n` : undefined;
}
