import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeName, fromUtf8, type Node } from "./node.js";

/**
 * The XML leaves out `tri0`, `tri1` and a struct's `packed` and `signed`, which a dump from the same run has.
 * It is written after the data-flow optimiser, which would have removed nets.
 */
export const XML_FLAGS = ["--xml-only", "-fno-dfg", "--dumpi-tree", "1", "--dumpi-V3Width", "3"];

const KINDS: Readonly<Record<string, string>> = { instance: "cell", port: "pin", contassign: "assignw" };
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };
const DUMP_LINE = /^ *[\d:]+ (VAR|STRUCTDTYPE|UNIONDTYPE) \S+ (?:<\S+> )?\{(\w+)\} (.*)$/gm;

/** Reads what `XML_FLAGS` left in `folder`. It is not well-formed XML: strings have references such as `&#1;`. */
export function readXml(folder: string): Node {
  const read = (suffix: string): string => {
    const name = readdirSync(folder).find((candidate) => candidate.endsWith(suffix));
    if (name === undefined) throw new Error(`This Verilator wrote no *${suffix}, so posedge cannot read the design.`);
    return readFileSync(join(folder, name), "latin1");
  };
  const dumped = new Map<string, string>();
  for (const [, kind, place, text] of read("_width.tree").matchAll(DUMP_LINE)) {
    dumped.set(`${kind.toLowerCase()} ${place}`, text);
  }
  const files = new Map<string, string>();
  const open: Node[] = [{ kind: "root", name: "", place: { file: "", line: 0, column: 0 }, children: [] }];
  for (const [, closing, tag, text] of read(".xml").matchAll(/<(\/?)(\w+)([^>]*)>/g)) {
    if (closing !== "") {
      open.pop();
      continue;
    }
    const attributes = attributesOf(text);
    if (tag === "file") files.set(attributes.id as string, fromUtf8(attributes.filename as string));
    const node = nodeOf(KINDS[tag] ?? tag, attributes, files, dumped);
    open[open.length - 1].children.push(node);
    if (!text.endsWith("/")) open.push(node);
  }
  return open[0].children[0].children.find((node) => node.kind === "netlist") as Node;
}

type Attributes = Record<string, string | undefined>;

function attributesOf(text: string): Attributes {
  const attributes: Attributes = {};
  for (const [, key, value] of text.matchAll(/(\w+)="([^"]*)"/g)) {
    attributes[key] = value.replace(/&(#?)(\w+);/g, (_, hash: string, code: string) =>
      hash === "" ? ENTITIES[code] : String.fromCharCode(Number(code)),
    );
  }
  return attributes;
}

function nodeOf(kind: string, given: Attributes, files: Map<string, string>, dumped: Map<string, string>): Node {
  const { name = "", loc = ",0,0" } = given;
  const [file, line, column] = loc.split(",");
  const place = { file: files.get(file) ?? "", line: Number(line), column: Number(column) };
  const node = { kind, name, place, children: [] };
  const dump = (): string => dumped.get(`${kind} ${file}${line}${columnLetters(place.column)}`) ?? "";
  switch (kind) {
    case "module":
    case "iface":
      return { ...node, id: decodeName(name), original: decodeName(given.origName ?? name) };
    case "cell":
      return { ...node, link: decodeName(given.defName ?? "") };
    case "pin":
      return { ...node, link: name.startsWith("__pinNumber") ? given.portIndex : undefined };
    case "var":
      return { ...node, id: given.pinIndex, link: given.dtype_id, direction: given.dir, storage: storageIn(dump()) };
    case "senitem":
      return { ...node, edge: given.edgeType };
  }
  if (!kind.endsWith("dtype")) return node;
  return {
    ...node,
    id: given.id,
    link: given.sub_dtype_id,
    range: given.left && `${given.left}:${given.right}`,
    signed: given.signed === "true" || /^@dt=\w+@\((G\/)?s/.test(dump()),
    packed: dump().includes("[PACKED]"),
  };
}

function storageIn(dump: string): string | undefined {
  return /.* {2}([A-Z][A-Z\d]+)\b/.exec(dump)?.[1];
}

/** The dump writes a column as two letters. */
function columnLetters(column: number): string {
  return String.fromCharCode(97 + (Math.floor(column / 26) % 26), 97 + (column % 26));
}
