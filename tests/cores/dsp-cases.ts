// What the directed tests of the three multiply-add cores share.
import fc from "fast-check";
import { simulate } from "posedge";
import { banked } from "./kit.js";
import { combinations } from "./laws.js";

export const SIGNED = { representation_a: "SIGNED", representation_b: "SIGNED" };
export const SIGN_PINS = { port_signa: "PORT_USED", port_signb: "PORT_USED" };

/**
 * Returns `playerOf(parameters, connect)`, to be called while tests are declared.
 * A player co-simulates that configuration: it writes each row of inputs, takes an edge of clock0, and collects `read(dut)`.
 */
export function players(factory) {
  return (parameters, connect) => {
    const design = banked(factory, { parameters, connect });
    return async (rows, read = (dut) => dut.result.toSigned()) => {
      const readings = [];
      const body = async (dut, tb) => {
        tb.clock(dut.clock0, "10ns");
        for (const row of rows) {
          for (const [port, value] of Object.entries(row)) dut[port].value = value;
          await dut.clock0.tick();
          readings.push(read(dut));
        }
      };
      await simulate(await design(), body, { waves: false });
      return readings;
    };
  };
}

/** Parameters that take out every register that a core has by default, except these. */
export function onlyRegisters(table, ...kept) {
  const present = Object.keys(table).filter((name) => table[name].default === "CLOCK0" && !table[name].accepts(""));
  return Object.fromEntries(present.filter((name) => !kept.includes(name)).map((name) => [name, "UNREGISTERED"]));
}

/** Every combination of values of inputs with these widths. */
export function everyRow(widths) {
  const valuesOf = (width) => Array.from({ length: 2 ** width }, (_, value) => BigInt(value));
  return combinations(Object.fromEntries(Object.entries(widths).map(([port, width]) => [port, valuesOf(width)])));
}

/** The integer in one lane of a bus. */
export function integerIn(bus, width, signed, lane = 0) {
  return (signed ? BigInt.asIntN : BigInt.asUintN)(width, bus >> BigInt(lane * width));
}

/** A bus that holds `lanes`, the first in its low bits. */
export function pack(width, ...lanes) {
  return lanes.reduceRight((bus, lane) => (bus << BigInt(width)) | BigInt.asUintN(width, BigInt(lane)), 0n);
}

/** Checks `property` on seeded lists of rows, whose inputs have these widths. */
export function forRandomRows(widths, property) {
  const fields = Object.entries(widths).map(([port, width]) => [port, fc.bigInt(0n, (1n << BigInt(width)) - 1n)]);
  const rows = fc.array(fc.record(Object.fromEntries(fields)), { minLength: 20, maxLength: 40 });
  return fc.assert(fc.asyncProperty(rows, property), { seed: 1, numRuns: 5 });
}
