/** A short job shows nothing. */
const QUIET_MILLISECONDS = 500;
const CLEAR_LINE = "\r\x1b[K";

/** Runs `job`, and on a terminal shows how far it says that it has come, from 0 to 1. */
export async function withPercentage<T>(
  title: string,
  job: (onProgress: (fraction: number) => void) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const isTerminal = stderr.isTTY && process.env.TERM !== "dumb";
  const start = performance.now();
  let shown: number | undefined;
  try {
    return await job((fraction) => {
      const percent = Math.floor(100 * fraction);
      if (!isTerminal || percent === shown || performance.now() - start < QUIET_MILLISECONDS) return;
      shown = percent;
      stderr.write(`${CLEAR_LINE}${title} ${percent}%`);
    });
  } finally {
    if (shown !== undefined) stderr.write(CLEAR_LINE);
  }
}
