import type { Duplex } from "node:stream";

/** Carries messages to and from the child. A message's first word is the length of the rest. */
export interface Transport {
  readonly kind: "shared" | "pipe";
  /** What the child gets as its file descriptor 3. */
  readonly childFile: number | "pipe";
  readonly outgoing: Uint32Array;
  readonly incoming: Uint32Array;
  /** Takes the parent's end of that descriptor, if it is a pipe. */
  connect(socket: Duplex | null): void;
  /** Sends `outgoing`, which is then free again. Never blocks. */
  send(): void;
  /** Puts the next message in `incoming`, if there is one. With `wait` it may block for a few milliseconds. */
  receive(wait: boolean): boolean;
  /** Resolves when `receive` is worth calling again, and at the latest after a moment. */
  ready(): Promise<void>;
  close(): void;
}
