// How the benchmark takes and prints its figures.

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);

/** A figure for each round. */
export type Series = readonly number[];

/** Takes turns, so that a busy spell of the machine falls on all alike. A first round, in which V8 compiles, is left out. */
export async function inRounds(...timers: (() => Promise<number>)[]): Promise<Series[]> {
  const series = timers.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, time] of timers.entries()) series[index].push(await time());
  }
  return series.map((figures) => figures.slice(1));
}

export function ratios(above: Series, below: Series): Series {
  return above.map((figure, round) => figure / below[round]);
}

export function median(series: Series): number {
  const sorted = [...series].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

/** The median, and the range if there is more than one figure. */
export function row(title: string, series: Series, detail = ""): void {
  const show = (figure: number): string => (figure >= 100 ? figure.toFixed(0) : figure.toPrecision(3));
  const range = series.length > 1 ? `${show(Math.min(...series))} to ${show(Math.max(...series))}` : "";
  console.log(`  ${title.padEnd(50)}${show(median(series)).padStart(7)}   ${range.padEnd(17)}${detail}`.trimEnd());
}

/** Two times for a cycle, in seconds. */
export function against(...series: [Series, Series]): string {
  const [first, second] = series
    .map((seconds) => median(seconds) * 1e9)
    .map((time) => time.toFixed(time < 100 ? 1 : 0));
  return `${first} ns a cycle against ${second}`;
}
