// The program of a Slurm job: `node job.js <the regression's folder> <shard>`.
import { load, type Plan, planPath } from "../plan.js";
import { runShard, stopOnSignals } from "./run-shard.js";

const [folder, shard] = process.argv.slice(2);
const plan = load<Plan>(planPath(folder));
if (plan === undefined) throw new Error(`Cannot read ${planPath(folder)}.`);
const stop = new AbortController();
stopOnSignals(stop);
await runShard(plan, Number(shard), stop.signal);
