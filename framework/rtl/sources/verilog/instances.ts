import type { Code, Span } from "./code.js";

export interface Pin {
  /** Absent where it is connected by position. */
  readonly port?: string;
  /** The place of the port's name. */
  readonly at: number;
  readonly value: Span;
}

/** One statement that instantiates a module, once or several times. */
export interface Instantiation {
  readonly module: string;
  /** From the module's name to the semicolon. */
  readonly span: Span;
  readonly parameters: readonly Pin[];
  /** Each has the place of its name, if it has one, and of its opening parenthesis. */
  readonly instances: readonly { readonly at?: number; readonly open: number; readonly pins: readonly Pin[] }[];
  /** Whether a generate construct may leave it out. */
  readonly isConditional: boolean;
  /** Whether it may as well be the call of a task. */
  readonly isDoubtful: boolean;
}

export function instantiationsOf(code: Code): Instantiation[] {
  const { words } = code;
  const found: Instantiation[] = [];
  for (let first = 0; first < words.length; first++) {
    if (!code.isName(first) || !/^(begin)?$/.test(words[code.parent(first)] ?? "")) continue;
    const followsMacro = words[first - 1]?.[0] === "`";
    if (!code.startsItem(first) && !code.startsBody(first) && !followsMacro) continue;
    if (words[first - 1] === ":" && /^(begin|end\w*|fork)$/.test(words[first - 2])) continue;
    const hasParameters = words[first + 1] === "#";
    const instances = [];
    let next = hasParameters ? code.after(first + 2) : first + 1;
    for (; ; next++) {
      const at = code.isName(next) ? next : undefined;
      const open = at === undefined ? next : code.pastSelects(at + 1);
      if (words[open] !== "(") break;
      instances.push({ at, open, pins: pinsOf(code, open) });
      if (words[(next = code.after(open))] !== ",") break;
    }
    if (instances.length === 0 || words[next] !== ";") continue;
    found.push({
      module: code.name(first),
      span: [first, next + 1],
      parameters: hasParameters && words[first + 2] === "(" ? pinsOf(code, first + 2) : [],
      instances,
      isConditional: code.parent(first) >= 0 || code.startsBody(first),
      isDoubtful: !hasParameters && instances[0].at === undefined,
    });
    first = next;
  }
  return found;
}

/** The assignments of each `defparam` statement. Each starts with the name of an instance. */
export function defparamsOf(code: Code): { readonly keyword: number; readonly assignments: readonly Span[] }[] {
  return code.words.flatMap((word, keyword) => {
    if (word !== "defparam") return [];
    const assignments: Span[] = [];
    for (let end = keyword; end === keyword || code.words[end] === ",";) {
      assignments.push([end + 1, (end = code.seek(end + 1, ",", ";"))]);
    }
    return { keyword, assignments };
  });
}

function pinsOf(code: Code, open: number): Pin[] {
  return code.items(open).map(([from, to]): Pin => {
    if (code.words[from] !== "." || to === from + 1) return { at: from, value: [from, to] };
    const value = code.words[from + 2] === "(" ? ([from + 3, to - 1] as const) : ([from + 1, to] as const);
    return { port: code.name(from + 1), at: from + 1, value };
  });
}
