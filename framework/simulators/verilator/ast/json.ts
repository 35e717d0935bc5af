import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MODEL } from "../compile/program.js";
import { decodeName, fromUtf8, type Node } from "./node.js";

/** Some versions write it after the data-flow optimiser, which would have removed nets. */
export const JSON_FLAGS = ["--json-only", "-fno-dfg"];

interface Written {
  readonly type: string;
  readonly name: string;
  readonly addr: string;
  readonly loc: string;
  readonly origName?: string;
  readonly modp?: string;
  readonly modVarp?: string;
  readonly refDTypep?: string;
  readonly dtypep?: string;
  /** That of a pull is a boolean. */
  readonly direction?: string | boolean;
  readonly varType?: string;
  readonly edgeType?: string;
  readonly dotted?: string;
  readonly access?: string;
  readonly keyword?: string;
  readonly range?: string;
  readonly signed?: boolean;
  readonly packed?: boolean;
  /** Of a constant array: its elements, the value of those that it leaves out, and the indices of its lowest six. */
  readonly initsp?: readonly Written[];
  readonly defaultp?: readonly Written[];
  readonly initList?: string;
}

type Files = Readonly<Record<string, { readonly filename: string }>>;

const C_ESCAPE = /\\(?:[0-7]{3}|[^u])/g;
const C_ESCAPES: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** Reads what `JSON_FLAGS` left in `folder`. */
export function readJson(folder: string): Node {
  const read = (suffix: string): unknown => parse(readFileSync(join(folder, `${MODEL}.tree${suffix}`), "latin1"));
  return nodeOf(read(".json") as Written, (read(".meta.json") as { files: Files }).files);
}

/** Verilator escapes its strings as C does, which JSON allows only in part. */
function parse(text: string): unknown {
  return JSON.parse(text.replace(C_ESCAPE, (escape) => JSON.stringify(characterOf(escape)).slice(1, -1)));
}

function characterOf(escape: string): string {
  const code = escape.slice(1);
  return String.fromCharCode(code.length === 3 ? parseInt(code, 8) : (C_ESCAPES[code] ?? code.charCodeAt(0)));
}

function nodeOf(written: Written, files: Files): Node {
  const kind = written.type.toLowerCase();
  const [file, line, column] = written.loc.split(/[,:]/);
  const children =
    kind === "initarray" ? elementsOf(written) : (Object.values(written).filter(Array.isArray).flat() as Written[]);
  const { direction } = written;
  let { name } = written;
  // A string constant is escaped twice.
  if (kind === "const") name = name.replace(C_ESCAPE, characterOf);
  if (kind === "basicdtype") name = written.keyword ?? name;
  return {
    kind,
    name,
    place: { file: fromUtf8(files[file]?.filename ?? ""), line: Number(line), column: Number(column) },
    children: children.map((child) => nodeOf(child, files)),
    id: written.addr,
    link: written.modp ?? written.modVarp ?? written.refDTypep ?? written.dtypep,
    original: written.origName && decodeName(written.origName),
    direction: typeof direction === "string" && direction !== "NONE" ? direction.toLowerCase() : undefined,
    storage: written.varType,
    edge: written.edgeType,
    dotted: written.dotted,
    isWritten: written.access === "WR" || written.access === "RW",
    range: written.range,
    signed: written.signed,
    packed: written.packed,
  };
}

/**
 * From the lowest index up, or nothing if that order cannot be told. A literal's elements come from one end to the
 * other, but those that a function has set, over a default, come in the order of its writes.
 */
function elementsOf({ initsp: items = [], defaultp: fill = [], initList = "" }: Written): readonly Written[] {
  const lowest = [...initList.matchAll(/\]=(\S+)/g)].flatMap(([, id]) => items.find(({ addr }) => addr === id) ?? []);
  if (lowest.length === items.length) return [...fill, ...lowest];
  if (fill.length > 0 || lowest.length === 0) return [];
  return [items, items.toReversed()].find((all) => lowest.every((item, index) => item === all[index])) ?? [];
}
