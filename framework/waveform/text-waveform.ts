import type { Layout } from "../kernel/backend.js";
import { formatTime } from "../kernel/time.js";
import type { Snapshot } from "./history.js";

/** A table of the inputs, and of the outputs named in `faulty`, over some time steps. */
export function textWaveform(layout: Layout, steps: readonly Snapshot[], faulty: readonly string[]): string {
  const traces = layout.traces.filter((trace) =>
    trace.direction === "input" ? trace.side !== "rtl" : faulty.length === 0 || faulty.includes(trace.name),
  );
  const rows = [
    ["time", ...steps.map((step) => formatTime(step.time))],
    ...traces.map(({ name, side, direction, channel }) => [
      side && direction === "output" ? `${name} (${side})` : name,
      ...steps.map((step) => step.values[channel]?.toString(16) ?? "x"),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd())
    .join("\n");
}
