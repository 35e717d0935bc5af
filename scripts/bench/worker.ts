// Makes measurements in a process of its own, so that no run is slowed or sped up by what the JIT learnt from another.
import { type Job, measure, type Measurement } from "./workloads.js";

export type Report = Measurement & { readonly peakBytes: number };

process.on("message", (job: Job) => {
  void measure(job).then((measurement) => {
    process.send?.({ ...measurement, peakBytes: process.resourceUsage().maxRSS * 1024 } satisfies Report);
  });
});
