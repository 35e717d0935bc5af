import type { Kit } from "../kit.js";
import type { Random } from "../stimulus/random.js";
import { claimInputs } from "./binding.js";
import { Monitor, type StreamMonitor, type StreamOptions } from "./monitor.js";
import { checkPauses, drawPause, type Pauses } from "./pauses.js";

export interface SinkOptions extends StreamOptions {
  /** How often `ready` is low. By default never. */
  readonly backPressure?: Pauses;
}

/** A monitor that also drives `ready`. It takes beats whether or not a task is receiving. */
export interface StreamSink extends StreamMonitor {
  /** As the option. A new value counts from the next edge. */
  backPressure: Pauses;
}

export class Sink extends Monitor implements StreamSink {
  private readonly random: Random;
  private pauses: Pauses = 0;

  constructor(kit: Kit, dut: object, prefix: string, options: SinkOptions) {
    super(kit, dut, prefix, options, ["backPressure"], "output");
    const { ready } = this.binding;
    claimInputs(kit, "A sink", ready ? [ready] : [], "tb.source() or tb.monitor()");
    this.random = kit.randomFor(`sink ${prefix}${options.index ?? ""}`);
    this.backPressure = options.backPressure ?? 0;
  }

  get backPressure(): Pauses {
    return this.pauses;
  }

  set backPressure(pauses: Pauses) {
    if (this.binding.ready === undefined && pauses !== 0) {
      throw new TypeError(`There can be no back-pressure on ${this.binding.label}: it has no ready port.`);
    }
    this.pauses = checkPauses("backPressure", pauses);
    this.driveReady();
  }

  protected override onEdge(): boolean {
    const transferred = super.onEdge();
    this.driveReady();
    return transferred;
  }

  private driveReady(): void {
    const { ready } = this.binding;
    ready?.drive(drawPause("backPressure", this.pauses, this.random) ? 0n : 1n);
  }
}
