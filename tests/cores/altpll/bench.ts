// What the tests of both PLLs share. They run on one design, so that it is built once.
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { simulate, verilog } from "posedge";
import { underIcarus } from "../icarus.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const BENCH = pathOf("bench.v");

/** Runs `body(dut, tb, clock)` with a reference of `period` picoseconds, which first rises half a period in. */
export function onBench(body, { period = 20_000, ...options } = {}) {
  const design = verilog({ sources: [BENCH], top: "bench", traceDepth: 0, ...options });
  return simulate(design, (dut, tb) => body(dut, tb, tb.clock(dut.ref_clk, `${period}ps`)), { waves: false });
}

/** The times of the edges of each bit of `signal` over the next `duration` picoseconds, as `{ rises, falls }`. */
export async function edgesOf(signal, tb, duration) {
  const edges = Array.from({ length: signal.width }, () => ({ rises: [], falls: [] }));
  const recorder = tb.fork(async () => {
    for (let before = signal.value; ; before = signal.value) {
      await signal.change();
      noteEdges(edges, before, signal.value, tb.now);
    }
  });
  await tb.wait(`${duration}ps`);
  recorder.cancel();
  return edges;
}

function noteEdges(edges, before, after, time) {
  edges.forEach(({ rises, falls }, bit) => {
    const [was, is] = [before, after].map((value) => (BigInt(value) >> BigInt(bit)) & 1n);
    if (was !== is) (is ? rises : falls).push(time);
  });
}

/** Checks that every edge is on the picosecond nearest to where an ideal clock, rising at `origin`, has it. */
export function expectClock({ rises, falls }, { origin, period, duty = 50 }) {
  for (const [times, first] of [
    [rises, origin],
    [falls, origin + (period * duty) / 100],
  ]) {
    expect(times.length, "edges seen").to.be.above(2);
    const skipped = Math.round((times[0] - first) / period);
    times.forEach((time, index) => expect(time).to.be.closeTo(first + (skipped + index) * period, 0.501));
  }
}

/** The ideal clocks of the bench's two main PLLs, on a reference of 20 ns that first rises at 10 ns. */
export const IDEAL = {
  alt: [
    { origin: 90_000, period: 20_000 / 3 },
    { origin: 88_500, period: 10_000 },
    { origin: 95_000, period: 80_000, duty: 30 },
    { origin: 90_000, period: (20_000 * 2000) / 1007 },
  ],
  altera: [
    { origin: 10_000, period: 1e6 / 85.908768 },
    { origin: 10_000, period: 30_000 },
    { origin: 18_500, period: 10_000 },
    { origin: 95_000, period: 80_000, duty: 30 },
    { origin: 10_000, period: 5e6 / 85.908768 },
  ],
};

export async function expectIdealClocks(dut, tb, name) {
  const edges = await edgesOf(dut[name], tb, 2_000_000);
  IDEAL[name].forEach((ideal, index) => expectClock(edges[index], ideal));
  return edges;
}

/** Runs the bench under plain Icarus, and checks its clocks after `skip` cycles. Resolves to the run. */
export async function expectIdealUnderIcarus(skip, ...plusargs) {
  const result = await underIcarus(
    ["altpll", "altera_pll"],
    [pathOf("icarus.v"), BENCH],
    [`+skip=${skip}`, ...plusargs],
  );
  const rows = [...result.stdout.matchAll(/^(\d+) (\d+) (\d+)$/gm)].map((row) => row.slice(1).map(Number));
  Object.values(IDEAL).forEach((ideals, column) => {
    const edges = ideals.map(() => ({ rises: [], falls: [] }));
    rows.slice(1).forEach((row, index) => noteEdges(edges, rows[index][column + 1], row[column + 1], row[0]));
    ideals.forEach((ideal, index) => expectClock(edges[index], ideal));
  });
  expect(result.stdout).to.match(/^slips 0$/m);
  return result;
}
