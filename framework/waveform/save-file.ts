import type { Layout } from "../kernel/backend.js";
import { fullName } from "./vcd-header.js";

/** The text of a GTKWave save file that shows the ports of a run, with the marker at `failureTime`. */
export function saveFile(vcdPath: string, design: string, layout: Layout, failureTime: number | undefined): string {
  const shown = layout.traces.filter((trace) => trace.side !== "rtl" || trace.direction === "output");
  const lines = shown.flatMap((trace) => [trace.width === 1 ? "@28" : "@22", fullName(design, trace)]);
  return [`[dumpfile] "${vcdPath}"`, `*-14.0 ${failureTime ?? -1}`, ...lines, ""].join("\n");
}
