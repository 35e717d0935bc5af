import { readFileSync } from "node:fs";
import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf, warningsOf } from "./outcomes.js";
import { model } from "./playground.js";

/** Runs `body` on the playground's model, with its clock running. */
export function clocked(body, design = model) {
  const withClock = (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    return body(dut, tb);
  };
  return simulate(design, withClock, { waves: false });
}

export async function messageOf(body, design) {
  return (await failureOf(clocked(body, design))).message;
}

export async function expectQuietPass(body, design) {
  expect(await warningsOf(() => clocked(body, design))).to.deep.equal([]);
}

/** The source lines that a message points at. */
export function linesIn(message) {
  return [...message.matchAll(/(\S+\.ts):(\d+):\d+/g)].map(([, path, line]) =>
    readFileSync(path, "utf8").split("\n")[line - 1].trim(),
  );
}
