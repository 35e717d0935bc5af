import type { Wire } from "./wires/wire.js";

/** Keeps one offer on some wires until it is taken, and then makes the next. */
export class Sender {
  offering = false;
  private readonly put: () => boolean;
  private readonly wires: readonly Wire[];

  /**
   * `put` drives the next offer, if there is one, and says whether there was. `wires` go to 0 between offers, which
   * shows up a design that reads them late.
   */
  constructor(wires: readonly Wire[], put: () => boolean) {
    this.wires = wires.filter(({ present, echoes }) => present || echoes);
    this.put = put;
  }

  /** `taken` is whether the edge that has just passed took the offer. */
  step(taken: boolean): void {
    if (this.offering && !taken) return;
    if (this.put()) this.offering = true;
    else if (this.offering) this.stop();
  }

  stop(): void {
    this.offering = false;
    for (const wire of this.wires) wire.drive(0n);
  }
}
