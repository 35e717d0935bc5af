// Traffic that fills and drains a FIFO, with a plain queue that checks what comes out.
import { expect } from "chai";
import { simulate } from "posedge";
import { SeededRandom } from "../../framework/verify/stimulus/random.js";
import { banked, titleOf } from "./kit.js";

const PERIODS = [4000, 6000, 10_000, 10_000, 14_000];

export const FAMILIES = [
  "Stratix",
  "CYCLONE",
  "MAX II",
  "Cyclone II",
  "stratixiigx",
  "Cyclone IV E",
  "MAX 10",
  "Agilex",
];

/** Draws for `stimulate`, under which a small FIFO on its clocks gets both full and empty. */
export const BUSY = { aclr: (random) => random.chance(0.002), sclr: (random) => random.chance(0.005) };

/** `count` parameter sets from `draw(random)`, which has the options of every FIFO added, that `factory` accepts. */
export function drawSets(factory, count, seed, draw) {
  const random = new SeededRandom(seed, "FIFOs");
  const sets = [];
  while (sets.length < count) {
    const parameters = {
      lpm_width: random.choice([1, 3, 8, 8, 33, 70]),
      intended_device_family: random.choice(FAMILIES),
      ...switches(random, ["lpm_showahead", "add_ram_output_register"], 0.5),
      ...switches(random, ["use_eab", "underflow_checking", "overflow_checking"], 0.7),
      ...draw(random),
    };
    try {
      factory(parameters);
      sets.push(parameters);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return sets;
}

export function switches(random, names, chance) {
  return Object.fromEntries(names.map((name) => [name, random.chance(chance) ? "ON" : "OFF"]));
}

/** Declares a test for each set: the model and the RTL agree, and give back the words that they took. */
export function carriesTraffic(factory, sets) {
  sets.forEach((parameters, index) => {
    const design = banked(factory, { parameters });
    it(`agrees with its RTL, and keeps its words in order: set ${index + 1}`, async () => {
      const body = (dut, tb) => traffic(dut, tb, parameters);
      await simulate(await design(), body, { waves: false }).catch((error) => {
        error.message += `\n\nThe parameters: ${titleOf({ parameters })}`;
        throw error;
      });
    });
  });
}

async function traffic(dut, tb, parameters) {
  const { random } = tb;
  const { clock, wrclk = clock, rdclk = clock, wrfull = dut.full, rdempty = dut.empty } = { ...dut };
  for (const each of new Set([wrclk, rdclk])) tb.clock(each, `${random.choice(PERIODS)}ps`);
  const isHigh = (signal) => signal.isDefined && signal.value === 1n;
  let [bits, length, wordsRead, rates, abuses] = [0n, 0, 0, [0, 0], false];
  const request = (rate, flag, checking) => random.chance(rate) && (abuses || checking !== "OFF" || !isHigh(flag));

  tb.fork(async () => {
    for (;;) {
      await wrclk.fallingEdge();
      dut.data.value = random.bits(dut.data.width);
      dut.wrreq.value = request(rates[0], wrfull, parameters.overflow_checking);
      await wrclk.risingEdge();
      const swaps = parameters.allow_rwcycle_when_full === "ON" && isHigh(dut.rdreq) && !isHigh(rdempty);
      if (!isHigh(dut.wrreq) || (isHigh(wrfull) && !swaps)) continue;
      bits |= dut.data.value << BigInt(length);
      length += dut.data.width;
    }
  });
  tb.fork(async () => {
    for (let expected; ;) {
      await rdclk.fallingEdge();
      if (expected !== undefined && !abuses) expect(dut.q.value, "q after a read").to.equal(expected);
      expected = undefined;
      dut.rdreq.value = request(rates[1], rdempty, parameters.underflow_checking);
      await rdclk.risingEdge();
      if (abuses || !isHigh(dut.rdreq) || isHigh(rdempty)) continue;
      const oldest = BigInt.asUintN(dut.q.width, bits);
      [bits, length, wordsRead] = [bits >> BigInt(dut.q.width), length - dut.q.width, wordsRead + 1];
      expect(length, "bits left").to.be.at.least(0);
      if (parameters.lpm_showahead === "ON") expect(dut.q.value, "q before a read").to.equal(oldest);
      else expected = oldest;
    }
  });

  const runUntil = async (flag, writeRate, readRate) => {
    rates = [writeRate, readRate];
    await tb.wait("150ns");
    for (let waits = 0; !isHigh(flag); waits++) {
      expect(waits, `waits for ${flag.name}`).to.be.below(2000);
      await tb.wait("10ns");
    }
    await tb.wait("50ns");
  };
  const mix = async (time) => {
    rates = [random.choice([0.3, 0.6, 1]), random.choice([0.3, 0.6, 1])];
    await tb.wait(time);
  };

  // Edges fall on whole nanoseconds, and what follows falls between them.
  await tb.wait("500ps");
  for (let round = 0; round < 3; round++) {
    await mix("200ns");
    await runUntil(wrfull, 0.9, 0);
    await mix("300ns");
    await runUntil(rdempty, 0, 0.9);
    await mix("300ns");
    abuses = true;
    await mix(round === 1 ? "300ns" : "1ns");
    rates = [0, 0];
    const clear = "sclr" in dut && random.chance(0.5) ? dut.sclr : dut.aclr;
    clear.value = 1;
    await tb.wait("30ns");
    clear.value = 0;
    [bits, length, abuses] = [0n, 0, false];
  }
  // The old timing is always full at a depth below 4.
  if (parameters.lpm_numwords >= 4) expect(wordsRead, "words read").to.be.above(2);
}
