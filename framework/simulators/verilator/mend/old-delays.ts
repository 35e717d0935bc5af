// Verilator 5.006 gets `#` delays wrong in four ways, all silently:
// - It gives a delay the time unit of the module that it is inlined into.
// - It scales a delay within the width of its expression, so that `#10ms` and a delay held in eight bits wrap around.
// - After a process has waited, it may not update the combinational logic that reads what the process writes.
// - Of two updates of `assign #2 y = x` that fall due together, it may make the older one last.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generatedFiles } from "../compile/program.js";
import { isFile, isInside } from "../../../rtl/paths.js";
import type { VerilatorJob } from "../translate/verilator-job.js";

const DELAY_CALL = /\.delay\([^;]*?"([^";]+)",\s*(\d+)\);/g;
const VALUE = /\d[\d_]*(?:\.[\d_]+)?(?:e[-+]?\d+)?(?:[munpf]?s)?(?![\w'.])|`?[a-z_][\w$]*(?:::\w+)?(?![\w$.:[(])/;
/** One expression: no named parameters, and no list of rise and fall times. */
const BRACKETED = /\((?!\s*\.|\s*\))(?:[^(),]|\((?:[^()]|\([^()]*\))*\))*\)/;
const TOKEN = new RegExp(
  `//.*|/\\*.*?\\*/|"(?:\\\\.|[^"])*"|\\\\\\S+|##|(\\w*)\\s*#\\s*(${VALUE.source}|${BRACKETED.source})`,
  "gi",
);
/** After any other word, `#` starts the parameters of an instance. */
const BEFORE_A_DELAY =
  /^(|begin|end|else|fork|join\w*|initial|always|forever|do|endcase|assign|wire|tri|n?and|n?or|xn?or|not|buf|(buf|not)if[01])$/;

/** Given the model that `args` have made in `folder`, makes it again with its delays right. */
export async function mendDelays(job: VerilatorJob, folder: string, args: readonly string[]): Promise<void> {
  for (const [name, numbers] of linesWithDelays(folder)) {
    const path = job.stage.pathOf(name);
    if (!isFile(path) || isInside(job.scratch, path)) continue;
    const text = job.read(name);
    const mended = text.split("\n").map((line, index) => (numbers.has(index + 1) ? withRealDelays(line) : line));
    if (mended.join("\n") !== text) job.replace(name, mended.join("\n"));
  }
  rmSync(folder, { recursive: true });
  await job.verilate(folder, ["-fno-inline", ...args]).catch((error: Error) => {
    // An array of interfaces cannot be traced unless the inliner has run, even to no effect.
    if (!error.message.includes("Interface without tracing reference")) throw error;
    const config = join(job.scratch, "whole.vlt");
    writeFileSync(config, '`verilator_config\nno_inline -module "*"\n');
    return job.verilate(folder, [config, ...args]);
  });
  const files = generatedFiles(folder).map((path) => ({ path, text: readFileSync(path, "latin1") }));
  // Delays within assignments alone, as in `q <= #1 d`, need no settling, which is slow.
  const hasProcesses = files.some(({ text }) => /VlCoroutine \w+_eval_initial\w*\(/.test(text));
  for (const { path, text } of files) {
    const wide = updatingInOrder(text.replace(/(\.delay\(\s*VL_RTOIROUND_)I_D/g, "$1Q_D"));
    writeFileSync(path, hasProcesses && path.endsWith(".cpp") ? settlingAfterWaits(wide) : wide, "latin1");
  }
}

/** Has all combinational logic run again, as at time 0, but without starting its delayed assignments anew. */
function settlingAfterWaits(code: string): string {
  const resume = /^ +(\w+)___timing_resume\(vlSelf\);$/gm;
  const settle =
    "$& void $1___eval_settle($1*); posedgeSettling = true; $1___eval_settle(vlSelf); posedgeSettling = false;";
  const guarded = code.replace(/^VL_ATTR_COLD void \w+___stl_\w+\(.*\{$[^]*?^\}/gm, (body) =>
    body.replace(/^( +)(?=\w+__Vfork_\w+\()/gm, "$1if (!posedgeSettling) "),
  );
  const declaration = "#ifndef POSEDGE_SETTLING\n#define POSEDGE_SETTLING\ninline bool posedgeSettling;\n#endif\n";
  return declaration + guarded.replace(resume, settle);
}

/** Numbers the updates of each delayed continuous assignment, and drops one that a later one has overtaken. */
function updatingInOrder(code: string): string {
  const update = /^( +)(co_await [^;]*\.delay\([^;]*;)(?=\s*(?:VL_ASSIGN_W\(\d+,\s*)?(vlSelf->__VassignWtmp\w+))/gm;
  const ordered = code.replace(
    update,
    "$1static std::unordered_map<void*, uint64_t> latest; static uint64_t count; const uint64_t order = ++count;\n" +
      "$1$2\n$1if (order < latest[&$3]) co_return;\n$1latest[&$3] = order;",
  );
  return ordered === code ? code : `#include <unordered_map>\n${ordered}`;
}

function linesWithDelays(folder: string): Map<string, Set<number>> {
  const lines = new Map<string, Set<number>>();
  for (const path of generatedFiles(folder)) {
    for (const [, name, line] of readFileSync(path, "latin1").matchAll(DELAY_CALL)) {
      lines.set(name, (lines.get(name) ?? new Set<number>()).add(Number(line)));
    }
  }
  return lines;
}

/** A real that Verilator cannot fold is scaled in the C++, where it can be rounded to 64 bits. */
function withRealDelays(line: string): string {
  return line.replace(TOKEN, (token, word: string | undefined, value: string | undefined) => {
    if (value === undefined || value === "0" || !BEFORE_A_DELAY.test(word!)) return token;
    const expression = value.startsWith("(") ? value : `(${value})`;
    return `${word} #(${expression} + $itor($c32("0")))`;
  });
}
