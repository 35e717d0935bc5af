const FIRST_MILLISECONDS = 1500;
const REFRESH_MILLISECONDS = 250;
const CLEAR_LINE = "\r\x1b[K";

/** While `action` takes long, shows on one line of a terminal the step that it last reported. */
export async function withProgress<T>(top: string, action: (report: (step: string) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return action(() => undefined);
  const start = performance.now();
  let step = "waiting for another run that builds it";
  let isShown = false;
  const timer = setInterval(() => {
    const elapsed = performance.now() - start;
    if (elapsed < FIRST_MILLISECONDS) return;
    isShown = true;
    const line = `Building ${top} (${Math.round(elapsed / 1000)} s): ${step}`;
    // A line that wrapped could not be cleared.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REFRESH_MILLISECONDS);
  try {
    return await action((next) => (step = next));
  } finally {
    clearInterval(timer);
    if (isShown) stderr.write(CLEAR_LINE);
  }
}
