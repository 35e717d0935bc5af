import type { PortSignal } from "../../kernel/signals/signal.js";
import { checkFlag } from "../arguments.js";
import type { Random } from "../stimulus/random.js";
import { claimInputs } from "../streams/binding.js";
import { checkPauses, drawPause, type Pauses } from "../streams/pauses.js";
import type { Driver, Pacing } from "./adapter.js";
import { Monitor, type Place } from "./monitor.js";
import type { BusOptions } from "./options.js";
import type { End } from "./wires/binding.js";

/** The options that a host and a memory share. */
export interface PaceOptions {
  /** How often it holds back a beat that it could offer. By default never. */
  readonly gaps?: Pauses;
  /** How often it refuses a beat that is offered. By default never. */
  readonly backPressure?: Pauses;
  /** On AXI, raises a ready only after it has seen valid, and takes a write only once both its valids are high. */
  readonly waitForValid?: boolean;
}

const OTHERS = { host: "tb.busMemory() or tb.busMonitor()", memory: "tb.busHost() or tb.busMonitor()" };

/** A monitor that also drives one end of the bus. */
export abstract class Player extends Monitor {
  protected abstract readonly driver: Driver;
  protected readonly random: Random;
  protected readonly pacing: Pacing;
  private readonly plays: End;
  private gapPauses: Pauses;
  private stallPauses: Pauses;
  private state: "new" | "in an edge" | "between edges" = "new";

  constructor(place: Place, options: BusOptions & PaceOptions, plays: End, more: readonly string[]) {
    super(place, options, plays, ["gaps", "backPressure", "waitForValid", ...more]);
    this.plays = plays;
    this.random = place.kit.randomFor(`bus ${plays} ${place.prefix}`);
    this.gapPauses = checkPauses("gaps", options.gaps ?? 0);
    this.stallPauses = checkPauses("backPressure", options.backPressure ?? 0);
    this.pacing = {
      gap: () => drawPause("gaps", this.gapPauses, this.random),
      stall: () => drawPause("backPressure", this.stallPauses, this.random),
      waitForValid: checkFlag("The waitForValid option", options.waitForValid ?? false),
    };
  }

  get gaps(): Pauses {
    return this.gapPauses;
  }

  set gaps(pauses: Pauses) {
    this.gapPauses = checkPauses("gaps", pauses);
  }

  get backPressure(): Pauses {
    return this.stallPauses;
  }

  set backPressure(pauses: Pauses) {
    this.checkStalls?.(pauses);
    this.stallPauses = checkPauses("backPressure", pauses);
    this.doze?.end();
    if (this.mayDrive) this.driver.pace?.();
  }

  override start(options: BusOptions): this {
    const { plays, protocol } = this;
    const wires = Object.entries(this.watch.wires).flatMap(([role, wire]) => {
      return wire.present && protocol.roles[role].from === plays ? wire : [];
    });
    const signals = wires.map(({ signal }) => signal as PortSignal);
    claimInputs(this.kit, `A bus ${plays}`, signals, OTHERS[plays]);
    super.start(options);
    for (const wire of wires) wire.drive(0n);
    this.driver.stop();
    this.state = "between edges";
    if (this.mayDrive) this.driver.pace?.();
    return this;
  }

  protected checkStalls?(pauses: Pauses): void;

  /** Whether the driver may act now, and need not wait for the next edge. */
  protected get mayDrive(): boolean {
    return this.state === "between edges" && this.resetEdges === 0 && !this.reset.coming();
  }

  /** A memory's stalls go on, as the first request after a pause must meet them too. */
  protected override get mayDoze(): boolean {
    return this.stallPauses === 0 || (this.plays === "host" && typeof this.stallPauses === "number");
  }

  protected override wiped(): void {
    this.driver.stop();
  }

  protected override onEdge(): void {
    this.state = "in an edge";
    super.onEdge();
    if (this.resetEdges === 0 && !this.awaitsReset) this.driver.step();
    this.state = "between edges";
  }
}
