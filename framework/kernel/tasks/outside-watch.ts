/** Other requests come and go meanwhile, so the count must stay down for this long before it is believed. */
const QUIET_MILLISECONDS = 200;

/**
 * Tells whether a task has gone off to await a timer or a file, for the one case that leaves doubt: it was resumed,
 * began no new wait, and still has an old one. That is either `Promise.all` with more to wait for, or the loser of a
 * `Promise.race`. A task that has gone outside has added to the process's pending requests.
 */
export class OutsideWatch {
  private before = 0;
  private lastSeen = -Infinity;

  startTurn(): void {
    this.before = countRequests();
    this.lastSeen = -Infinity;
  }

  isOutside(): boolean {
    if (countRequests() > this.before) this.lastSeen = performance.now();
    return this.lastSeen > 0 && performance.now() - this.lastSeen < QUIET_MILLISECONDS;
  }
}

function countRequests(): number {
  let count = 0;
  for (const kind of process.getActiveResourcesInfo()) if (kind !== "Immediate") count++;
  return count;
}
