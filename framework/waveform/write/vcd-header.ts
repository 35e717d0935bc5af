import type { Layout, Trace } from "../../kernel/backend.js";

/** What is declared of a signal. */
export interface Shape {
  readonly name: string;
  readonly width: number;
}

export interface VcdHeader {
  /** Everything before `$enddefinitions`. */
  readonly declarations: string;
  /** By channel. */
  readonly codes: readonly string[];
  /** Gives a code that is not yet in use. */
  readonly newCode: () => string;
}

/** Declares the signals of a run: `<design>.<port>`, or under `cosim`, `<design>.model.…` and `<design>.rtl.…`. */
export function vcdHeader(design: string, layout: Layout): VcdHeader {
  const internals = layout.internals ?? "";
  const taken = new Set([...internals.matchAll(/\$var\s+\S+\s+\S+\s+(\S+)/g)].map((match) => match[1]));
  let next = 0;
  const newCode = (): string => {
    while (taken.has(codeOf(next))) next++;
    return codeOf(next++);
  };
  const codes: string[] = [];
  for (const { channel } of layout.traces) codes[channel] ??= newCode();
  const declare = (side: Trace["side"]): string =>
    nested(
      layout.traces.flatMap((trace) =>
        trace.side === side ? { ...trace, path: pathOf(trace.name), code: codes[trace.channel] } : [],
      ),
    );
  const sides = layout.traces.some((trace) => trace.side !== undefined)
    ? scope("model", declare("model")) + scope("rtl", declare("rtl") + internals)
    : internals;
  const preamble = `$date ${new Date().toISOString()} $end\n$version posedge $end\n$timescale 1ps $end\n`;
  return { declarations: preamble + scope(design, declare(undefined) + sides), codes, newCode };
}

/** The scopes and the name of a port. A signal of an interface, such as `s.data` or `m[0].data`, is in a scope for that. */
export function pathOf(port: string): string[] {
  return /^([a-z_][\w$]*(\[-?\d+\])?\.)+[a-z_][\w$]*(\[-?\d+\])*$/i.test(port) ? port.split(".") : [port];
}

function nested(signals: readonly { path: readonly string[]; width: number; code: string }[]): string {
  const own = signals.flatMap(({ path, width, code }) =>
    path.length === 1 ? variable({ name: path[0], width }, code) : [],
  );
  const inner = signals.filter(({ path }) => path.length > 1);
  const scopes = [...new Set(inner.map(({ path }) => path[0]))].map((name) =>
    scope(name, nested(inner.flatMap((each) => (each.path[0] === name ? { ...each, path: each.path.slice(1) } : [])))),
  );
  return [...own, ...scopes].join("");
}

/** The scope of the testbench's own signals, which stands beside the design's. */
export function testbenchScope(design: string): string {
  return design === "testbench" ? "testbench_" : "testbench";
}

export function scope(name: string, body: string): string {
  return `$scope module ${vcdName(name)} $end\n${body}$upscope $end\n`;
}

export function variable(shape: Shape, code: string): string {
  return `$var wire ${shape.width} ${code} ${vcdName(shape.name)}${rangeOf(shape, " ")} $end\n`;
}

/** The name by which GTKWave knows a signal. */
export function fullName(scopes: readonly string[], shape: Shape): string {
  return [...scopes, shape.name].map(vcdName).join(".") + rangeOf(shape, "");
}

/** A VCD name is one word of printable ASCII that no reader may take for a keyword, an escape, a scope or a range. */
export function vcdName(name: string): string {
  const ascii = name.replace(/[^\0-~]/gu, (letter) => `_u${letter.codePointAt(0)?.toString(16)}`);
  return ascii.replace(/^\$|\$(?=end)|[^\w$]/g, "_") || "_";
}

function rangeOf({ width }: Shape, gap: string): string {
  return width === 1 ? "" : `${gap}[${width - 1}:0]`;
}

/** Letters only: some readers take a code that starts with `$` or `#` for something else. */
function codeOf(index: number): string {
  const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  const rest = Math.floor(index / letters.length);
  return (rest > 0 ? codeOf(rest - 1) : "") + letters[index % letters.length];
}
