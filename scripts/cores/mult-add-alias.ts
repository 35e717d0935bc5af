// Writes cores/altera_mult_add_rtl/altera_mult_add_rtl.v, which passes some hundreds of parameters on to altera_mult_add.
// Verilog cannot give a module a second name, and an include would need a search path in every tool.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

interface OptionalInput {
  readonly name: string;
  readonly range: string;
  readonly pull: "pullup" | "pulldown";
}

const ORIGINAL = new URL("../../cores/altera_mult_add/altera_mult_add.v", import.meta.url);
export const ALIAS = new URL("../../cores/altera_mult_add_rtl/altera_mult_add_rtl.v", import.meta.url);

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(ALIAS, aliasText());

export function aliasText(): string {
  const [declarations] = /^module [^]*?(?=^`ifdef VERILATOR)/m.exec(readFileSync(ORIGINAL, "utf8")) as RegExpExecArray;
  const bare = declarations.replaceAll(/\/\/.*/g, "");
  const parameters = (bare.match(/\bparameter\b[^;]*/g) ?? []).join().match(/\w+(?= *=)/g) ?? [];
  const ports = bare.slice(bare.indexOf("("), bare.indexOf(")")).match(/\w+/g) ?? [];
  const optional = optionalInputsOf(bare);
  const netOf = (port: string): string => (optional.some(({ name }) => name === port) ? `${port}_net` : port);
  return [
    "// altera_mult_add under its other name. scripts/cores/mult-add-alias.ts writes this file: do not edit it.",
    "",
    "// verilator lint_off TIMESCALEMOD",
    declarations.replace("altera_mult_add", "altera_mult_add_rtl") + "`ifdef VERILATOR",
    ...optional.map(({ name, pull }) => `  ${pull} (${name});`),
    "`endif",
    "",
    "  // A pulled input that goes straight to another stays at its default in Verilator.",
    ...optional.map(({ name, range }) => `  wire ${range}${netOf(name)} = ${name};`),
    "",
    "  altera_mult_add #(",
    lines(parameters.map((name) => `.${name}(${name})`)),
    "  ) u_core (",
    lines(ports.map((name) => `.${name}(${netOf(name)})`)),
    "  );",
    "",
    "endmodule",
    "",
  ].join("\n");
}

function optionalInputsOf(declarations: string): OptionalInput[] {
  const groups = [...declarations.matchAll(/defaultvalue = (.*?) \*\)\s*input (\[.*?\] )?([^;]*)/g)];
  return groups.flatMap(([, value, range = "", names]) =>
    (names.match(/\w+/g) ?? []).map((name) => ({ name, range, pull: value === "1'b1" ? "pullup" : "pulldown" })),
  );
}

/** A list, in lines of a readable length. */
function lines(items: readonly string[]): string {
  return items
    .join(", ")
    .replaceAll(/(.{1,114})(?: |$)/g, "      $1\n")
    .trimEnd();
}
