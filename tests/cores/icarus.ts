import { fileURLToPath } from "node:url";
import { run } from "../support/commands.js";
import { scratchFolder } from "../support/outcomes.js";

/** Runs `sources` under plain Icarus, with the folders of `cores`. Resolves however the simulation exits. */
export async function underIcarus(cores, sources, plusargs = []) {
  const program = `${scratchFolder()}/bench.vvp`;
  const folders = [...cores, "common"].map((core) => fileURLToPath(new URL(`../../cores/${core}`, import.meta.url)));
  const libraries = folders.flatMap((folder) => ["-y", folder]);
  await run(["iverilog", "-g2005", "-o", program, ...libraries, ...sources], { reject: true });
  return run(["vvp", "-n", program, ...plusargs]);
}
