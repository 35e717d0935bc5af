// Reads as much VHDL as it takes to declare the top's generics and ports again. What their types mean is left to GHDL.
import { suggest } from "../../kernel/errors.js";
import type { VhdlOptions } from "./options.js";
import type { Source } from "./sources.js";

/** A generic or a port. Its texts are VHDL, on one line. */
export interface Item {
  /** As the entity spells it. */
  readonly name: string;
  /** In lower case; "in" if none is given. */
  readonly mode: string;
  readonly subtype: string;
  readonly initial: string | undefined;
}

export interface Entity {
  readonly name: string;
  readonly library: string;
  /** The `library`, `use` and `context` clauses before it. */
  readonly context: string;
  readonly generics: readonly Item[];
  readonly ports: readonly Item[];
}

/** A quote after a name or a bracket starts an attribute, and no character. */
const LITERAL = String.raw`"[^"\n]*"|(?<![\w)])'.'|\\[^\\\n]*\\`;
const COMMENT_OR_LITERAL = new RegExp(String.raw`--.*|/\*[^]*?\*/|(${LITERAL})`, "g");
const MARK = new RegExp(`${LITERAL}|:=|[();:,]`, "g");

/** The sources without their comments, each on one line. */
export function codeOf(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (_, literal?: string) => literal ?? " ").replace(/[\r\n\t\f\v]/g, " ");
}

/** Throws unless the sources have the top once, and it is clear which architecture to run. */
export function findEntity(sources: readonly Source[], { top, architecture }: VhdlOptions): Entity {
  const codes = sources.map(({ library, text }) => ({ library, code: codeOf(text) }));
  const all = codes.flatMap(({ library, code }) =>
    [...code.matchAll(/(?<=^|;) *entity +(\w+) +is\b/gi)].map((match) => ({ library, code, match, name: match[1] })),
  );
  const named = all.filter(({ name }) => isSame(name, top));
  const found = named.find(({ library }) => library === "work") ?? named.at(0);
  if (found === undefined) {
    const advice =
      all.length > 0
        ? suggest(
            top,
            all.map(({ name }) => name),
          )
        : "They declare no entity at all.";
    throw new Error(`The top entity "${top}" is not in the sources. ${advice}`);
  }
  const { name, library, code, match } = found;
  if (library !== "work" && named.some((other) => other.library !== library)) {
    throw new Error(`Several libraries have an entity ${name}. List the one to test in sources.`);
  }
  const bodies = codes
    .filter((each) => each.library === library)
    .flatMap((each) => [...each.code.matchAll(new RegExp(`\\barchitecture +(\\w+) +of +${name} +is\\b`, "gi"))])
    .map(([, body]) => body);
  checkArchitecture(name, bodies, architecture);
  const [generics, rest] = clauseOf("generic", code.slice(match.index + match[0].length), name);
  return {
    name,
    library,
    context: contextBefore(code.slice(0, match.index)),
    generics,
    ports: clauseOf("port", rest, name)[0],
  };
}

/** Extended identifiers, in backslashes, keep their case. */
export function isSame(name: string, other: string): boolean {
  return name.startsWith("\\") ? name === other : name.toLowerCase() === other.toLowerCase();
}

function checkArchitecture(top: string, bodies: readonly string[], wanted: string | undefined): void {
  if (bodies.length === 0) throw new Error(`No architecture of ${top} is in the sources.`);
  if (wanted === undefined && new Set(bodies.map((body) => body.toLowerCase())).size > 1) {
    throw new Error(`${top} has the architectures ${bodies.join(", ")}. Choose one with the architecture option.`);
  }
  if (wanted === undefined || bodies.some((body) => isSame(body, wanted))) return;
  throw new Error(`${top} has no architecture "${wanted}". ${suggest(wanted, bodies)}`);
}

function contextBefore(code: string): string {
  const statements = code.split(";").slice(0, -1);
  const start = statements.findLastIndex((text) => !/^ *(library|use|context(?! +\w+ +is\b)) /i.test(text)) + 1;
  return statements
    .slice(start)
    .map((text) => `${text.trim()};`)
    .join(" ");
}

/** The items of the clause with which `code` starts, if it does, and the code after that. */
function clauseOf(keyword: string, code: string, top: string): [Item[], string] {
  const start = new RegExp(`^ *${keyword} *\\(`, "i").exec(code)?.[0].length;
  if (start === undefined) return [[], code];
  const [list, rest = ""] = cut(code.slice(start), ")");
  const items: Item[] = [];
  for (let tail: string | undefined = list; tail?.trim();) {
    const [declaration, after] = cut(tail, ";");
    items.push(...itemsOf(declaration, top));
    tail = after;
  }
  return [items, rest.replace(/^ *;/, "")];
}

function itemsOf(declaration: string, top: string): Item[] {
  const [, kind, name] =
    /^ *(type|package|function|procedure|pure|impure) +(?:function +)?(\S+)/i.exec(declaration) ?? [];
  if (kind !== undefined) {
    throw new Error(
      `The generic ${name} of ${top} is no constant, so vhdl() cannot set it. Test an entity around ${top}.`,
    );
  }
  const [names, rest = ""] = cut(declaration.replace(/^ *(constant|signal) /i, ""), ":");
  const [typed, initial] = cut(rest, ":=");
  const [, mode = "in", subtype] = /^ *(?:(in|out|inout|buffer|linkage) )?(.*)$/is.exec(typed)!;
  return names.split(",").map((each) => ({
    name: each.trim(),
    mode: mode.toLowerCase(),
    subtype: subtype.trim(),
    initial: initial?.trim(),
  }));
}

/** What comes before and after the first `mark` that is outside all brackets. */
function cut(code: string, mark: string): [string, string | undefined] {
  let depth = 0;
  for (const { 0: text, index } of code.matchAll(MARK)) {
    if (text === mark && depth === 0) return [code.slice(0, index), code.slice(index + mark.length)];
    depth += text === "(" ? 1 : text === ")" ? -1 : 0;
  }
  return [code, undefined];
}
