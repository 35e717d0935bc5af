// The bridge's wire format. native/protocol.h is its other half, and docs/architecture.md describes it.

export const PROTOCOL_VERSION = 1;
/** A message is its length in 32-bit words, then whole records. */
export const MESSAGE_WORDS = 8192;

/** A record starts with one word: the kind in bits 0-3, flags in bits 4-7, and a port or a byte count above them. */
export const Request = {
  write: 1,
  clock: 2,
  watch: 3,
  run: 4,
  follow: 5,
  observe: 6,
  sync: 7,
  finish: 8,
  catchUp: 9,
  report: 10,
} as const;

export const Reply = {
  hello: 1,
  header: 2,
  time: 3,
  value: 4,
  trace: 5,
  print: 6,
  mark: 7,
  synced: 8,
  finished: 9,
  fault: 10,
  stop: 11,
} as const;

/** Flags of a `value`: a mask of unknown bits follows it; a single bit has moved between 0, `x` and `z`. */
export const ValueFlag = { unknown: 16, drifted: 32 } as const;

/** By the flags of a `stop` record. */
export const OUTCOMES = ["edge", "settled", "idle", "finished"] as const;

export const WORD = 2 ** 32;

/** Room for one message. */
export function newMessage(): Uint32Array {
  return new Uint32Array(1 + MESSAGE_WORDS);
}
