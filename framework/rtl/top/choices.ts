// The `connect` and `expose` options, held against what a design has.
import { suggest } from "../../kernel/errors.js";

interface Named {
  readonly name: string;
}

export function checkConnect(design: string, ports: readonly Named[], connect: readonly string[] = []): void {
  const names = ports.map((port) => port.name);
  const wrong = connect.find((name) => !names.includes(name));
  if (wrong !== undefined) throw new Error(`${design} has no port "${wrong}" to connect. ${suggest(wrong, names)}`);
}

/** Those of `all` that the patterns match. Throws if one matches nothing, and then ends the message with `note`. */
export function matchExposed<T extends Named>(
  design: string,
  all: readonly T[],
  patterns: readonly string[],
  note = "",
): T[] {
  const matches = patterns.flatMap((pattern) => {
    const expression = regExpOf(pattern);
    const found = all.filter(({ name }) => expression.test(name));
    if (found.length > 0) return found;
    const names = all.map(({ name }) => name);
    throw new Error(`${design} has nothing to expose as "${pattern}". ${adviceOn(pattern, design, names)}${note}`);
  });
  return [...new Set(matches)];
}

function regExpOf(pattern: string): RegExp {
  const source = pattern.replace(/\*\*|\W/g, (text) => ({ "**": ".*", "*": "[^.]*" })[text] ?? `\\${text}`);
  return new RegExp(`^${source}$`);
}

function adviceOn(pattern: string, design: string, names: readonly string[]): string {
  if (names.some((name) => name.startsWith(`${pattern}.`))) return `For all that is in it, write "${pattern}.*".`;
  const whole = names.find((name) => pattern.startsWith(`${name}[`) || pattern.startsWith(`${name}.`));
  if (whole !== undefined) return `Expose the whole of "${whole}", and choose a part in the testbench.`;
  if (pattern.startsWith(`${design}.`)) return `Names start below the top, so leave out "${design}.".`;
  return suggest(pattern, names);
}

/** Throws unless each of the `pulls` option's names is an `inout` among `ports`. */
export function checkPulls(design: string, ports: readonly (Named & { readonly kind: string })[], pulls: object): void {
  const names = ports.flatMap(({ name, kind }) => (kind === "inout" ? name : []));
  const wrong = Object.keys(pulls).find((name) => !names.includes(name));
  if (wrong !== undefined) throw new Error(`${design} has no inout port "${wrong}" to pull. ${suggest(wrong, names)}`);
}

/** The keyword for the net on an `inout` with this pull. */
export function netKindOf(pull: "up" | "down" | undefined): string {
  return pull === undefined ? "wire" : pull === "up" ? "tri1" : "tri0";
}
