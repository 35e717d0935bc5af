// Measures what size costs altsyncram: node --import ./scripts/register.js scripts/bench/memories.ts
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { type Design, type Signal, simulate } from "posedge";
import { altsyncram } from "posedge/cores";

type Ram = Design<Record<"clock0" | "wren_a" | "address_a" | "data_a", Signal> & { q_a: Pick<Signal, "value"> }>;

interface Size {
  readonly addressBits: number;
  readonly file: string;
}

const ROUNDS = 5;
const CYCLES = 100_000;

const folder = mkdtempSync(join(tmpdir(), "posedge-bench-"));
try {
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
  console.log(`${"".padEnd(36)}${"256 words".padStart(12)}${"2^20 words".padStart(12)}${"ratio".padStart(8)}`);
  const sizes = [8, 20].map(withFile);
  const firstRun = ({ addressBits }: Size): Promise<number> => secondsToStart(ramOf(addressBits, "", randomUUID()).rtl);
  await compare("RTL: build and start, s", sizes, 1, firstRun);
  for (const side of ["rtl", "model"] as const) {
    const title = side === "rtl" ? "RTL" : "model";
    const empty = ({ addressBits }: Size): Ram => ramOf(addressBits, "")[side];
    const filled = ({ addressBits, file }: Size): Ram => ramOf(addressBits, file)[side];
    await compare(`${title}: start, ms`, sizes, 1e3, (size) => secondsToStart(empty(size)));
    await compare(`${title}: start with a full MIF, ms`, sizes, 1e3, (size) => secondsToStart(filled(size)));
    await compare(`${title}: a cycle, µs`, sizes, 1e6, (size) => secondsPerCycle(filled(size), size));
  }
} finally {
  rmSync(folder, { recursive: true });
}

/** Scatters the numbers up to any power of 2 over that range, each once. */
function scatter(index: number): number {
  return Math.imul(index, 0x9e3779b1) >>> 0;
}

function withFile(addressBits: number): Size {
  const depth = 2 ** addressBits;
  const entries = Array.from({ length: depth }, (_, at) => `${at.toString(16)} : ${scatter(at).toString(16)};\n`);
  const file = join(folder, `${depth}.mif`);
  writeFileSync(file, `WIDTH = 32;\nDEPTH = ${depth};\nCONTENT BEGIN\n${entries.join("")}END;\n`);
  return { addressBits, file };
}

/** A new `lpm_hint` makes a new build. */
function ramOf(widthad_a: number, init_file: string, lpm_hint = "UNUSED"): Record<"rtl" | "model", Ram> {
  return altsyncram(
    {
      ...{ widthad_a, init_file, lpm_hint, width_a: 32, intended_device_family: "Cyclone V" },
      ...({ operation_mode: "SINGLE_PORT", read_during_write_mode_port_a: "OLD_DATA" } as const),
    },
    { connect: ["clock0", "wren_a", "address_a", "data_a", "q_a"] },
  );
}

async function secondsToStart(ram: Ram): Promise<number> {
  const start = performance.now();
  await simulate(ram, (_, tb) => tb.wait("1ns"), { waves: false });
  return (performance.now() - start) / 1000;
}

/** Every cycle reads a far-off word and checks it, and every other cycle also writes it. */
async function secondsPerCycle(ram: Ram, { addressBits }: Size): Promise<number> {
  let seconds = 0;
  await simulate(
    ram,
    async (dut, tb) => {
      tb.clock(dut.clock0, "10ns");
      await dut.clock0.tick();
      const start = performance.now();
      for (let cycle = 0; cycle < CYCLES; cycle++) {
        const address = scatter(cycle) % 2 ** addressBits;
        dut.address_a.value = address;
        dut.data_a.value = scatter(address);
        dut.wren_a.value = cycle % 2;
        await dut.clock0.tick();
        if (dut.q_a.value !== BigInt(scatter(address))) throw new Error(`Word ${address} is ${dut.q_a.value}.`);
      }
      seconds = (performance.now() - start) / 1000;
    },
    { waves: false },
  );
  return seconds / CYCLES;
}

/** The sizes take turns, so that a busy spell of the machine falls on both alike, and the fastest round counts. */
async function compare(
  title: string,
  sizes: Size[],
  scale: number,
  time: (size: Size) => Promise<number>,
): Promise<void> {
  const fastest = sizes.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, size] of sizes.entries()) fastest[index] = Math.min(fastest[index], await time(size));
  }
  const figures = fastest.map((seconds) => (seconds * scale).toFixed(2).padStart(12));
  console.log(`${title.padEnd(36)}${figures.join("")}${(fastest[1] / fastest[0]).toFixed(2).padStart(8)}`);
}
