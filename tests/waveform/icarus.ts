import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { scratchFolder } from "../support/outcomes.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The parameters in divider_tb.v. */
export const PARAMETERS = { lpm_widthn: 16, lpm_widthd: 8, lpm_nrepresentation: "SIGNED", lpm_pipeline: 2 };

/** Runs divider_tb.v under Icarus, and gives the path of its VCD. */
export async function recordWithIcarus() {
  const cwd = scratchFolder();
  const libraries = ["lpm_divide", "common"].flatMap((folder) => ["-y", pathOf(`../../cores/${folder}`)]);
  await execa("iverilog", ["-o", "divider", ...libraries, pathOf("divider_tb.v")], { cwd });
  await execa("vvp", ["divider"], { cwd });
  return join(cwd, "icarus.vcd");
}
