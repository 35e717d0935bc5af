import type { Layout, Trace } from "../kernel/backend.js";

export interface VcdHeader {
  readonly text: string;
  /** By channel. */
  readonly codes: readonly string[];
}

/** Declares the signals of a run: `<design>.<port>`, or under `cosim`, `<design>.model.…` and `<design>.rtl.…`. */
export function vcdHeader(design: string, layout: Layout): VcdHeader {
  const internals = layout.internals ?? "";
  const taken = new Set([...internals.matchAll(/\$var\s+\S+\s+\S+\s+(\S+)/g)].map((match) => match[1]));
  const codes: string[] = [];
  let next = 0;
  for (const { channel } of layout.traces) {
    while (taken.has(codeOf(next))) next++;
    codes[channel] ??= codeOf(next++);
  }
  const declare = (side: Trace["side"]): string =>
    layout.traces
      .filter((trace) => trace.side === side)
      .map(
        (trace) =>
          `$var wire ${trace.width} ${codes[trace.channel]} ${vcdName(trace.name)}${rangeOf(trace, " ")} $end\n`,
      )
      .join("");
  const sides = layout.traces.some((trace) => trace.side !== undefined)
    ? scope("model", declare("model")) + scope("rtl", declare("rtl") + internals)
    : internals;
  const preamble = `$date ${new Date().toISOString()} $end\n$version posedge $end\n$timescale 1ps $end\n`;
  return { text: `${preamble}${scope(design, declare(undefined) + sides)}$enddefinitions $end\n`, codes };
}

/** The name by which GTKWave knows a trace. */
export function fullName(design: string, trace: Trace): string {
  return [vcdName(design), ...(trace.side ? [trace.side] : []), vcdName(trace.name)].join(".") + rangeOf(trace, "");
}

/** A VCD name is one word of printable ASCII, and a leading `$` would make it a keyword. */
function vcdName(name: string): string {
  return name.replace(/^\$|[^!-~]/gu, "_");
}

function rangeOf({ width }: Trace, gap: string): string {
  return width === 1 ? "" : `${gap}[${width - 1}:0]`;
}

function scope(name: string, body: string): string {
  return `$scope module ${vcdName(name)} $end\n${body}$upscope $end\n`;
}

/** Letters only: some readers take a code that starts with `$` or `#` for something else. */
function codeOf(index: number): string {
  const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  const rest = Math.floor(index / letters.length);
  return (rest > 0 ? codeOf(rest - 1) : "") + letters[index % letters.length];
}
