import type { Monitor } from "./monitor.js";
import { oneLine } from "./report/text.js";

const CLEAR_LINE = "\r\x1b[K";
/** How often a log that is no terminal gets a line, so that a shard that hangs shows there. */
const LOG_SECONDS = 60;

/** Shows on the standard error how far a regression has come. */
export class Progress {
  /** What the jobs wait for, under Slurm. */
  queue = "";
  private readonly monitor: Monitor;
  private readonly isTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
  private readonly start = performance.now();
  private lines = 0;

  constructor(monitor: Monitor) {
    this.monitor = monitor;
  }

  show(): void {
    const seconds = (performance.now() - this.start) / 1000;
    if (this.isTerminal) {
      const width = (process.stderr.columns || 80) - 1;
      process.stderr.write(CLEAR_LINE + [this.summary(seconds), ...this.running()].join("; ").slice(0, width));
    } else if (seconds >= LOG_SECONDS * (this.lines + 1)) {
      this.lines++;
      console.error("%s", [this.summary(seconds), ...this.running().slice(0, 8)].join("\n  "));
    }
  }

  /** Prints a line that stays. */
  say(line: string): void {
    this.clear();
    console.error("%s", line);
  }

  clear(): void {
    if (this.isTerminal) process.stderr.write(CLEAR_LINE);
  }

  private summary(seconds: number): string {
    const { counts, total } = this.monitor;
    const done = counts.passed + counts.skipped + counts.failed;
    const tests =
      total === undefined ? "starting" : `${Math.min(done, total)} of ${total} tests, ${counts.failed} failed`;
    return [`${Math.floor(seconds)} s: ${tests}`, this.queue].filter(Boolean).join("; ");
  }

  private running(): string[] {
    return this.monitor.states.flatMap((state) => {
      const test = state.exit || state.current === undefined ? undefined : this.monitor.listOf(state)?.[state.current];
      return test === undefined ? [] : `shard ${state.part.shard}: ${oneLine(test.titles.join(" "))}`;
    });
  }
}
