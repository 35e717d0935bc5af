const actions = new Set<() => void>();

/** Has `action` run if the process exits. Returns a function that calls it off. Any number of runs share one listener. */
export function atExit(action: () => void): () => void {
  if (!process.listeners("exit").includes(runActions)) process.on("exit", runActions);
  actions.add(action);
  return () => void actions.delete(action);
}

function runActions(): void {
  for (const action of actions) action();
}
