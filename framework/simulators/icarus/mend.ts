// Changes the program for `vvp`, so that a design starts, and reports its errors, as it does under Verilator.
//
// At time 0 every net of a four-state simulator changes from x, which is no edge in hardware. So `always` blocks are
// held back, and native/vpi-engine.h then raises the wrapper's `PHASES` in turn:
// - wired: blocks of combinational logic run once, whether or not an input has changed;
// - started: clocked blocks begin to wait;
// - resetting: a clocked block whose asynchronous reset is asserted runs once;
// - checking: logic whose check failed before the testbench's first turn runs again, and now the check counts.
//
// The last of them, released, pulses whenever a force ends. Logic that assigns a forced variable then runs again.
import type { Assembly, Scope, Thread, Trigger } from "./assembly.js";
import { bitsOf } from "./shapes.js";

export const PHASES = ["wired", "started", "resetting", "checking", "released"].map((phase) => `posedge_${phase}`);

/** The place, the task's name, its arguments, and what it takes off the stacks. */
const CALL = /^\s+%vpi_call(?:\/\w)? (\d+ \d+) "\$(\w+)"(.*) (\{\d+ \d+ \d+\});$/;
const CHECKS = ["error", "fatal", "stop", "warning"];

/** `forced` are the paths of what can be forced. `shown` gives the name under which a file is to appear in messages. */
export function mendAssembly(
  assembly: Assembly,
  wrapper: Scope,
  forced: readonly (readonly string[])[],
  shown: (file: string) => string,
): string {
  const lines = assembly.lines.map((line) => divertCall(mendPaddedText(line), false));
  const rise = (phase: string): string => `posedge, ${labelOf(wrapper, `posedge_${phase}`)}`;
  const nodes = ["wired", "started"].map((phase) => `E_posedge_${phase} .event ${rise(phase)};`);
  const forcible = new Set(forced.map((path) => labelOf(wrapper, ...path)));
  for (const thread of assembly.threads.filter(({ triggers }) => triggers.length > 0)) {
    const { label, start, wait, end, triggers } = thread;
    const isLogic = triggers.every(({ edge }) => edge === "change");
    const more = isLogic ? [] : resetEvents(assembly, thread, labelOf(wrapper, "posedge_resetting"), nodes);
    if (isLogic) {
      if (assembly.codeOf(thread).some((line) => CHECKS.includes(CALL.exec(line)?.[2] ?? "")))
        more.push(rise("checking"));
      if (assembly.assignedBy(thread).some((variable) => forcible.has(variable))) more.push(rise("released"));
      for (let at = wait + 1; at < end; at++) lines[at] = divertCall(assembly.lines[at], true);
    }
    // Icarus 11 loses events that feed more than one `or`, as those of `always_comb` may. So these are the thread's own.
    if (more.length > 0 || wait > start + 1) {
      const names = [...thread.events, ...more].map((event, index) => {
        nodes.push(`E_${label}/${index} .event ${event};`);
        return `E_${label}/${index}`;
      });
      nodes.push(`E_${label} .event/or ${names.join(", ")};`);
      lines.fill("", start + 1, wait);
      lines[wait] = `    %wait E_${label};`;
    }
    lines[wait] += `\n${label}.body ;`;
    const [phase, target] = isLogic ? ["wired", `${label}.body`] : ["started", label];
    const entry = [`${label}.entry ;`, `    %wait E_posedge_${phase};`, `    %jmp ${target};`];
    lines[end] = [...entry, lines[end].replace(label, `${label}.entry`)].join("\n");
  }
  const table = lines.findLastIndex((line) => line.startsWith(":file_names"));
  const files = lines.slice(table + 1).map((line) => line.replace(/"(.*)"/, (_, file: string) => `"${shown(file)}"`));
  return [...lines.slice(0, table), ...nodes, lines[table], ...files].join("\n");
}

/** `vvp` takes text in a parameter that is wider than it for no text at all. As bits it comes through. */
function mendPaddedText(line: string): string {
  const [, label, start, value] = /^(\S+) \.param\/str (.*? \d+), ("\\000.*");$/.exec(line) ?? [];
  return value === undefined ? line : `${label} .param/l ${start}, C4<${bitsOf({ value })}>;`;
}

function labelOf(scope: Scope, ...[name, ...rest]: readonly string[]): string {
  if (rest.length > 0)
    return labelOf(
      scope.children.find((child) => child.name === name)!,
      ...rest,
    );
  return scope.signals.find((signal) => signal.name === name)!.label;
}

/** Of the edges that a block waits for, those of its resets are the ones whose signals it reads. */
function resetEvents(assembly: Assembly, thread: Thread, resetting: string, nodes: string[]): string[] {
  const { triggers, label } = thread;
  if (triggers.length < 2) return [];
  const loads = assembly.codeOf(thread).flatMap((line) => /^\s+%load\/vec4 (\w+);/.exec(line)?.[1] ?? []);
  const read = new Set(loads.map((load) => assembly.driverOf(load)));
  const isReset = ({ edge, source }: Trigger): boolean =>
    edge !== "change" &&
    read.has(assembly.driverOf(source)) &&
    triggers.filter((other) => other.source === source).length === 1;
  return triggers.filter(isReset).map(({ edge, source }, index) => {
    const name = `${label}_${index}`;
    nodes.push(
      `L_${name}_held .cmp/eeq 1, ${source}, C4<${edge === "posedge" ? 1 : 0}>;`,
      `L_${name} .functor AND 1, L_${name}_held, ${resetting}, C4<1>, C4<1>;`,
      `L_${name}_sure .cmp/eeq 1, L_${name}, C4<1>;`,
    );
    return `posedge, L_${name}_sure`;
  });
}

/** Puts the tasks of native/system-tasks.h in the place of Icarus's own, which would print and carry on. */
function divertCall(line: string, inLogic: boolean): string {
  const [, place, task, args, stacks] = CALL.exec(line) ?? [];
  const call = (name: string, given = "", taken = "{0 0 0}"): string =>
    `    %vpi_call/w ${place} "$${name}"${given} ${taken};`;
  const own = (name: string): string => call(`posedge_${name}`, args, stacks);
  if (task === undefined) return line;
  if (/^dump(file|vars|on|off|all|flush|limit)$/.test(task)) return own("ignore");
  if (task === "finish" || task === "readmemh" || task === "readmemb") return own(task);
  if (task === "stop") return own(inLogic ? "stop_check" : "stop");
  if (task === "warning" && inLogic) return [call("posedge_flush"), line, call("posedge_remark")].join("\n");
  if (task !== "error" && task !== "fatal") return line;
  // The first argument of `$fatal` is no part of its message, unless it is text.
  const message = task === "fatal" ? args.replace(/^, (S<[^>]*>|[^",][^,]*)/, "") : args;
  return [
    call("posedge_flush"),
    call("display", message, stacks),
    call(inLogic ? "posedge_check" : "posedge_error"),
  ].join("\n");
}
