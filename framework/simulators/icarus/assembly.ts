// Reads the program that `iverilog` writes for `vvp`: its scopes and their contents, its nets, and its threads.
import type { Range } from "../../kernel/hierarchy.js";

export interface Scope {
  readonly name: string;
  /** Such as "module", "generate" or "function". */
  readonly kind: string;
  /** For an instance, the name of its module. */
  readonly module: string;
  readonly children: Scope[];
  readonly ports: { readonly name: string; readonly direction: string }[];
  readonly parameters: Constant[];
  readonly signals: Signal[];
}

export interface Constant {
  readonly name: string;
  readonly isLocal: boolean;
  readonly file: string;
  readonly line: number;
  /** As in the program: `C4<bits>`, with a `+` if it is signed; `Cr<…>` for a real; or a string in quotes. */
  readonly value: string;
}

export interface Signal {
  readonly label: string;
  readonly name: string;
  isNet: boolean;
  /** Such as "/s", "/2u" or "/real". */
  type: string;
  /** With all packed dimensions as one. */
  range: Range;
  /** For an array, how many it has in all. */
  readonly words?: number;
}

/** One `initial` or `always` block. Its numbers are those of lines. */
export interface Thread {
  readonly label: string;
  readonly start: number;
  readonly wait: number;
  readonly end: number;
  /** The changes and edges for which an `always` block waits at the line `wait`, as written. Empty for other threads. */
  readonly events: readonly string[];
  /** The same, signal by signal. */
  readonly triggers: readonly Trigger[];
}

export interface Trigger {
  readonly edge: "posedge" | "negedge" | "change";
  readonly source: string;
}

const TEXT = String.raw`"((?:[^"\\]|\\.)*)"`;
const SCOPE = new RegExp(String.raw`^(\w+)[^,]*, ${TEXT} ${TEXT}.*?(S_\w+)?;$`);
const PORT = new RegExp(String.raw`^\s+\.port_info \d+ /(\w+) \d+ ${TEXT}`);
const PARAMETER = new RegExp(String.raw`^${TEXT} (\d) (\d+) (\d+), ("(?:[^"\\]|\\.)*"|[^;]*);`);
const SIGNAL = new RegExp(String.raw`^(?:(\*?)${TEXT}|(v\w+) \d+)(?:, (-?\d+) (-?\d+))?(?:, (-?\d+) (-?\d+))?`);
const LABEL = /\b(?:v|o|E_|Ewait_|L_|LS_|RS_|p|I)(?:0x[\da-f]+|\d+)[\w/]*/g;

export class Assembly {
  readonly lines: string[];
  readonly roots: Scope[] = [];
  readonly threads: Thread[] = [];
  /** What follows each label that is not in a thread. */
  private readonly statements = new Map<string, { readonly operation: string; readonly operands: string }>();
  private readonly scopes = new Map<string, Scope>();
  private readonly arrays = new Map<string, Signal>();
  private readonly files: string[];

  constructor(text: string) {
    this.lines = text.split("\n");
    const table = this.lines.findLastIndex((line) => line.startsWith(":file_names"));
    this.files = this.lines.slice(table + 1).map((line) => line.trim().slice(1, -2));
    const spans: [start: number, end: number][] = [];
    let scope: Scope | undefined;
    let start = 0;
    for (const [number, line] of this.lines.entries()) {
      const [, label, operation, operands] = /^(\S+) +\.(\S+) *(.*)$/.exec(line) ?? [];
      if (label !== undefined) {
        this.statements.set(label, { operation, operands });
        if (operation === "scope") scope = this.addScope(label, operands);
        else if (scope !== undefined) this.addMember(scope, label, operation, operands);
      } else if (/^T_\d+ ;/.test(line)) start = number;
      else if (line.startsWith("    .thread ")) spans.push([start, number]);
      else if (line.startsWith("    .port_info ")) {
        const [, direction, name] = PORT.exec(line)!;
        scope?.ports.push({ name: unescape(name), direction: direction.toLowerCase() });
      }
    }
    for (const span of spans) this.threads.push(this.threadOf(...span));
  }

  /** What a node is computed from. A variable has nothing. */
  inputsOf(label: string): string[] {
    const { operation = "var", operands = "" } = this.statements.get(label) ?? {};
    if (/^(var|array$|array\/[^p]|scope|param)/.test(operation)) return [];
    return operands.replace(new RegExp(TEXT, "g"), "").split(";")[0].match(LABEL) ?? [];
  }

  /** The node of which a net is only a name, or a part. Ports that are wired together have the same. */
  driverOf(label: string): string {
    const isAlias = /^(net|part$)/.test(this.statements.get(label)?.operation ?? "");
    return isAlias ? this.driverOf(this.inputsOf(label).at(-1) ?? "") : label;
  }

  /** The bits of a node that is a constant or a pull, top bit first. */
  constantOf(label: string): string | undefined {
    const [, base, digits] = /^BUF[TZ] \d+, C([48])<(\w+)>/.exec(this.statements.get(label)?.operands ?? "") ?? [];
    // Each bit of the second form comes with two strengths.
    return base === "8" ? digits.replace(/..(.)/g, "$1") : digits;
  }

  /** The labels of the variables. */
  assignedBy(thread: Thread): string[] {
    return this.codeOf(thread).flatMap((line) => /^\s+%(?:store|assign)\/vec4\S* (\w+)/.exec(line)?.[1] ?? []);
  }

  codeOf({ start, end }: Thread): string[] {
    return this.lines.slice(start, end);
  }

  private threadOf(start: number, end: number): Thread {
    const label = this.lines[start].slice(0, -2);
    const wait = start + (this.lines[start + 1].startsWith("E") ? 2 : 1);
    const event = /^\s+%wait (\S+);/.exec(this.lines[wait])?.[1];
    const isLoop = event !== undefined && this.lines[end - 1].trim() === `%jmp ${label};`;
    const leaves = isLoop ? this.leavesOf(event) : [];
    const events = leaves.map((leaf) => this.statements.get(leaf)?.operands.split(";")[0] ?? "");
    if (!events.every((text) => /^(pos|neg|any)?edge,/.test(text)))
      return { label, start, wait, end, events: [], triggers: [] };
    const triggers = leaves.flatMap((leaf, index) => {
      const edge = (/^(pos|neg)edge/.exec(events[index])?.[0] ?? "change") as Trigger["edge"];
      return this.inputsOf(leaf).map((source) => ({ edge, source }));
    });
    return { label, start, wait, end, events, triggers };
  }

  /** Leaves out `E_0x0`, which starts an `always_comb` block at time 0. */
  private leavesOf(event: string): string[] {
    if (this.statements.get(event)?.operation !== "event/or") return event === "E_0x0" ? [] : [event];
    return this.inputsOf(event).flatMap((inner) => this.leavesOf(inner));
  }

  private addScope(label: string, operands: string): Scope {
    const [, kind, name, module, parent] = SCOPE.exec(operands)!;
    const scope = {
      kind,
      name: unescape(name),
      module: unescape(module),
      children: [],
      ports: [],
      parameters: [],
      signals: [],
    };
    this.scopes.set(label, scope);
    (this.scopes.get(parent)?.children ?? this.roots).push(scope);
    return scope;
  }

  private addMember(scope: Scope, label: string, operation: string, operands: string): void {
    const [, kind, type = ""] = /^(param|var|net|array)8?(\/\w+)?$/.exec(operation) ?? [];
    if (kind === undefined || type === "/port") return;
    if (kind === "param") {
      const [, name, local, file, line, value] = PARAMETER.exec(operands)!;
      scope.parameters.push({
        name: unescape(name),
        isLocal: local === "1",
        file: this.files[+file],
        line: +line,
        value,
      });
      return;
    }
    const [, hidden, name, array, ...bounds] = SIGNAL.exec(operands) ?? [];
    const [left, right] = (kind === "array" ? bounds.slice(2) : bounds).map((bound) => Number(bound ?? 0));
    const facts = { isNet: kind === "net", type, range: { left, right } };
    // Only the words of an array of nets tell what it holds.
    if (array !== undefined) Object.assign(this.arrays.get(array) ?? {}, facts);
    if (name === undefined || hidden === "*") return;
    const words = kind === "array" ? Math.abs(+bounds[0] - +bounds[1]) + 1 : undefined;
    const signal = { label, name: unescape(name), words, ...facts };
    if (kind === "array") this.arrays.set(label, signal);
    scope.signals.push(signal);
  }
}

/** The bytes of a string of the program, one a character. */
export function unescape(text: string): string {
  return text.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : code,
  );
}
