// Run by recording.test.ts in a process of its own. It simulates the cases that its arguments name, in turn.
import { setTimeout as sleep } from "node:timers/promises";
import { simulate } from "posedge";
import { model } from "../support/playground.js";

for (const name of process.argv.slice(2)) {
  const body = async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    await dut.clk.cycles(name === "long" ? 1_000_000 : 100);
    await tb.settled();
    if (name === "stuck") await sleep(100_000);
  };
  const outcome = await simulate(model, body, { name, waves: name === "unrecorded" ? false : process.env.WAVES }).then(
    () => "passed",
    (error) => error.message,
  );
  console.log(`${name}: ${outcome}`);
}
