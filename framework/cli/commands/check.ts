import type { Command } from "commander";
import { formatRange, type Member } from "../../kernel/hierarchy.js";
import { findTops } from "../../rtl/sources/design/tops.js";
import { gatherInputs } from "../../rtl/sources/inputs.js";
import { isProjectFile } from "../../rtl/sources/quartus/project.js";
import { describeBlackBoxes } from "../../rtl/warnings.js";
import { inspect } from "../../simulators/verilator/inspect.js";
import { addDesignFlags, commonOptionsOf, type DesignFlags, locateDesign } from "../design-flags.js";

const HELP = `
Exits with 0 if the design elaborates, 1 if something stands in the way, and 2 if it could not be tried.

Examples:
  npx posedge check board.qsf
  npx posedge check board.qpf --black-box hps --black-box "jtag_*"
  npx posedge check rtl/fir.v ip/ram.qip --top fir`;

export function define(command: Command): void {
  command
    .summary("elaborate a design, and say what is missing")
    .description("Elaborates a design under Verilator, with no testbench, and lists all that stands in the way.")
    .argument("[sources...]", "a .qpf or a .qsf, or Verilog, SystemVerilog and .qip files");
  addDesignFlags(command).addHelpText("after", HELP).action(check);
}

async function check(sources: readonly string[], flags: DesignFlags): Promise<void> {
  const top = flags.top ?? (sources.some(isProjectFile) ? undefined : onlyTopOf(sources, flags));
  const { options, cwd } = locateDesign(sources, { ...flags, top });
  const found = await inspect(options, cwd);
  if (typeof found === "string") {
    console.log(found);
    process.exitCode = 1;
    return;
  }
  const column = Math.max(...found.members.map((member) => shapeOf(member).length));
  const ports = found.members.flatMap((member) => describePort(member, column));
  const lines = [
    `${options.top} elaborates.`,
    ports.length === 0 ? "Ports: none" : "Ports:",
    ...ports,
    `Cores: ${[...new Set(found.cores)].sort().join(", ") || "none"}`,
    ...(found.blackBoxes.length > 0 ? [describeBlackBoxes(found)] : []),
    ...found.notes,
  ];
  console.log(lines.join("\n"));
}

function onlyTopOf(sources: readonly string[], flags: DesignFlags): string {
  if (sources.length === 0 && flags.fileList === undefined) throw new Error("Name a Quartus project, or the sources.");
  const inputs = gatherInputs({ ...commonOptionsOf(sources, flags), top: "" }, process.cwd(), () => undefined);
  const tops = findTops(inputs, process.cwd());
  if (tops.length === 1) return tops[0];
  throw new Error(`Name the top module with --top.${tops.length > 0 ? ` It may be ${tops.join(" or ")}.` : ""}`);
}

function describePort(member: Member, column: number): string[] {
  if (member.kind === "barred") return [`  ${member.name} cannot be reached: ${member.reason}`];
  if (member.kind === "parameter" || member.kind === "state") return [];
  const { kind, name, dimensions } = member;
  return [`  ${kind.padEnd(6)} ${shapeOf(member).padEnd(column)} ${name}${dimensions.map(formatRange).join("")}`];
}

function shapeOf(member: Member): string {
  if (member.kind === "barred" || member.kind === "parameter" || member.kind === "state") return "";
  const { signed, width, range } = member.type;
  return `${signed ? "signed " : ""}${width > 1 ? formatRange(range) : ""}`;
}
