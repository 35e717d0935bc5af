import type { Command } from "commander";
import { addDesignFlags } from "./design-flags.js";
import type { TypesFlags } from "./types.js";

const EXAMPLES = `
Give the declared type to verilog(), as in verilog<FirDut>({ … }).

Examples:
  npx posedge types rtl/fir.v --top fir -P TAPS=8 -o tests/fir-dut.ts
  npx posedge types -f rtl/files.f --top soc --expose cpu.pc "ram.*" -o tests/soc-dut.ts`;

export function addRtlCommands(program: Command): void {
  const types = program
    .command("types")
    .summary("write the TypeScript type of a design's ports")
    .description(
      "Writes the type of dut from the RTL, so that a misspelt port or a write to an output does not compile.",
    )
    .argument("[sources...]", "Verilog and SystemVerilog files");
  addDesignFlags(types)
    .option("--connect <ports...>", "only these ports, as in the connect option")
    .option("--expose <names...>", "also these internal signals, as in the expose option")
    .option("-o, --output <file>", "where to write it (default: standard output)")
    .addHelpText("after", EXAMPLES)
    .action(async (sources: string[], flags: TypesFlags) => {
      const { writeTypes } = await import("./types.js");
      await writeTypes(sources, flags);
    });
}
