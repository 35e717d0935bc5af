import type { Program } from "../program.js";

/** Carries messages to and from one instance of the RTL. A message's first word is the length of the rest. */
export interface Transport {
  readonly outgoing: Uint32Array;
  readonly incoming: Uint32Array;
  /** Whether `receive` gets anywhere without a return to the event loop. */
  readonly canBlock: boolean;
  /** Starts the instance. */
  start(program: Program, waves: boolean): void;
  /** Sends `outgoing`, which is then free again. Never waits for the other side. */
  send(): void;
  /** Puts the next message in `incoming`, if there is one. With `wait` it may block for a few milliseconds. */
  receive(wait: boolean): boolean;
  /** Resolves when `receive` is worth calling again, and at the latest after a moment. */
  ready(): Promise<void>;
  /** Cuts the present `run` short. */
  interrupt(): void;
  /** How the instance's process has ended, if it has, and anything that it printed by itself. */
  ending(): { readonly how: string; readonly lastWords: string } | undefined;
  /** Ends the instance. */
  close(): Promise<void>;
}

/** What follows the program's name on its command line. */
export function argumentsOf({ leading = [], args }: Program, kind: string, waves: boolean): string[] {
  return [...leading, kind, waves ? "trace" : "notrace", ...args];
}
