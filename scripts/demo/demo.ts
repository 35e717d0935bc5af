// `npm start`: co-simulates one configuration of each core. Exits with 1 on a mismatch, and with 2 on trouble.
import { withBankedRtl } from "../cores/multi-instance.js";
import { DEMO_CORES } from "./configurations.js";
import { showcase } from "./cosim-table.js";

console.log("Each core's TypeScript model and its Verilog get the same random stimulus, and every output is compared.");
console.log("The first run starts with a Verilator build, which can take a minute. Later runs reuse it.\n");
try {
  const agreed = await showcase(await withBankedRtl(DEMO_CORES), { cycles: 2000, folder: "waves" });
  process.exitCode = agreed ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
