import type { ClockTiming } from "../kernel/backend.js";
import type { Port } from "../kernel/port.js";

const RESET_NAME = /rst|reset/i;
/** Words that only happen to hold those letters. */
const NO_RESET = /first|burst|worst/gi;

/**
 * Decides until when `x` and `z` are no mismatch. In a four-state simulator every register is `x` until its reset has
 * taken effect, so they are excused for that long, and no longer.
 */
export class PowerUp {
  private readonly given: number | undefined;
  private readonly hasReset: boolean;
  private firstEdges = 0;
  private resetsOver = 0;
  private resetsUnderWay = 0;

  /** `given` is the user's own choice of the time. */
  constructor(ports: readonly Port[], given: number | undefined) {
    this.given = given;
    this.hasReset = ports.some(
      ({ name, direction }) => direction === "input" && RESET_NAME.test(name.replace(NO_RESET, "")),
    );
  }

  /** As far as is known yet. */
  get end(): number {
    return this.given ?? (this.resetsUnderWay > 0 ? Infinity : Math.max(this.firstEdges, this.resetsOver));
  }

  /** A reset that is driven by hand has taken effect once every clock has risen. */
  noteClock(now: number, { firstRise }: ClockTiming): void {
    if (this.hasReset && now === 0) this.firstEdges = Math.max(this.firstEdges, firstRise);
  }

  /** Returns what to call when the reset ends. One that begins after the power-up does not bring it back. */
  noteReset(now: number): (end: number) => void {
    if (now > this.end) return () => undefined;
    this.resetsUnderWay++;
    return (end) => {
      this.resetsUnderWay--;
      this.resetsOver = end;
    };
  }
}
