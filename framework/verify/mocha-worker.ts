/** Whether this is a worker of `mocha --parallel`. Its own children inherit the variable, but not the channel. */
export function isMochaWorker(): boolean {
  return process.env.MOCHA_WORKER_ID !== undefined && process.send !== undefined;
}
