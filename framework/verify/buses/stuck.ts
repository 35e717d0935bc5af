import { type Duration, formatTime, parseDuration } from "../../kernel/time.js";
import type { Burst } from "./burst.js";
import type { Ledger } from "./ledger.js";

const DEFAULT_CYCLES = 100_000;
const EDGES_PER_LOOK = 500;

/** Notices when the oldest open transfer stops moving. Those behind it may rightly be waiting for it. */
export class StuckDetector {
  private readonly ledger: Ledger;
  private readonly limit: number | undefined;
  private oldest: Burst | undefined = undefined;
  private beats = 0;
  /** When it last moved: a time if there is a `limit`, or else a count of edges. */
  private since = 0;

  constructor(ledger: Ledger, timeout: Duration | undefined) {
    this.ledger = ledger;
    this.limit = timeout === undefined ? undefined : parseDuration(timeout);
  }

  /** Called at each edge. Returns for how long the oldest transfer has stood still, if that is too long. */
  look(time: number): string | undefined {
    const { ledger, limit } = this;
    if (limit === undefined && ledger.edges % EDGES_PER_LOOK !== 0) return undefined;
    const now = limit === undefined ? ledger.edges : time;
    const [oldest] = ledger.open as Iterable<Burst | undefined>;
    if (oldest === undefined || oldest !== this.oldest || oldest.data.length !== this.beats) {
      this.oldest = oldest;
      this.beats = oldest?.data.length ?? 0;
      this.since = now;
      return undefined;
    }
    if (now - this.since < (limit ?? DEFAULT_CYCLES)) return undefined;
    return limit === undefined ? `${DEFAULT_CYCLES} cycles` : formatTime(limit);
  }
}
