import { inspect } from "node:util";

/** Whether this is a worker of `mocha --parallel`. Its own children inherit the variable, but not the channel. */
export function isMochaWorker(): boolean {
  return process.env.MOCHA_WORKER_ID !== undefined && process.send !== undefined;
}

/**
 * A worker sends its results as JSON, and one `bigint` in a field of an error can lose
 * those of the whole file. Mocha copies an error's enumerable fields, and calls `serialize` if that is among them.
 */
export function makeSendable(error: Error): void {
  if (!isMochaWorker()) return;
  const method = { value: sendableFields, configurable: true, writable: true };
  Object.defineProperties(error, { serialize: { ...method, enumerable: true }, toJSON: method });
}

function sendableFields(this: object): object {
  return Object.fromEntries(
    Object.entries(this).map(([name, value]) => {
      try {
        JSON.stringify(value);
        return [name, value];
      } catch {
        return [name, inspect(value)];
      }
    }),
  );
}
