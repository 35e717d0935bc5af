// Interfaces often carry a clocking block for another testbench. Old versions of Verilator crash on its outputs.
import { Code } from "../../../rtl/sources/verilog/code.js";
import { erase, SourceFile } from "../../../rtl/sources/verilog/tokens.js";
import type { Module } from "../ast/netlist.js";
import { descendantsOf } from "../ast/node.js";
import type { Job } from "../translate/job.js";

/** Takes the outputs out of those that nothing uses. Newer versions have no such node in their tree. */
export function dropIdleClockingOutputs(job: Job, modules: readonly Module[]): void {
  const interfaces = modules.filter(({ node }) => node.kind === "iface");
  const blocks = interfaces.flatMap(({ items }) => items.flatMap(({ node }) => (node.kind === "clocking" ? node : [])));
  if (blocks.length === 0) return;
  const used = new Set(
    modules.flatMap(({ node }) =>
      descendantsOf(node).flatMap((each) => each.dotted?.split(".") ?? (each.kind === "membersel" ? each.name : [])),
    ),
  );
  for (const { name, place } of blocks.filter((block) => !used.has(block.name))) {
    const file = new SourceFile(place.file, job.read(place.file));
    const code = new Code(
      file.tokens.filter(({ text }) => text !== "\n"),
      true,
    );
    const { words } = code;
    for (const start of code.mentionsOf(name).filter((at) => words[at - 1] === "clocking" && words[at + 1] === "@")) {
      for (let at = start, end = words.indexOf("endclocking", start); at < end; at++) {
        if (words[at] === "output" && words[at - 1] === ";") erase(code.slice([at, code.seek(at, ";") + 1]));
      }
    }
    if (file.isChanged) job.replace(place.file, file.toString());
  }
}
