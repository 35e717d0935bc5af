/** Shared by the outputs of a design that may fall behind the testbench for as long as nobody reads them. */
export class Lag {
  isBehind = false;
  /** Set by every read, and cleared by the backend. */
  wasRead = false;
  /** Waits for the design, without returning to the event loop. Throws a fault that it meets. */
  readonly catchUp: () => void;

  constructor(catchUp: () => void = () => undefined) {
    this.catchUp = catchUp;
  }

  noteRead(): void {
    this.wasRead = true;
    if (this.isBehind) this.catchUp();
  }
}
