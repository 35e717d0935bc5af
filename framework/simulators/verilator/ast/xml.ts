import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeName, fromUtf8, type Node, type Place } from "./node.js";

/**
 * The XML leaves out `tri0`, `tri1` and a struct's `packed` and `signed`, which a dump from the same run has.
 * It is written after the data-flow optimiser, which would have removed nets.
 */
export const XML_FLAGS = ["--xml-only", "-fno-dfg", "--dumpi-tree", "1", "--dumpi-V3Width", "3"];

const KINDS: Readonly<Record<string, string>> = { instance: "cell", port: "pin", contassign: "assignw" };
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };
const TAG = /<(\/|\w+)/;
const DUMP_LINE = /: (VAR|STRUCTDTYPE|UNIONDTYPE) \S+ (?:<\S+> )?\{(\w+)\} (.*)/g;

/** Reads what `XML_FLAGS` left in `folder`. It is not well-formed XML: strings have references such as `&#1;`. */
export function readXml(folder: string): Node {
  const read = (suffix: string): string => {
    const name = readdirSync(folder).find((candidate) => candidate.endsWith(suffix));
    if (name === undefined) throw new Error(`This Verilator wrote no *${suffix}, so posedge cannot read the design.`);
    return readFileSync(join(folder, name), "latin1");
  };
  const dumped = new Map<string, string>();
  for (const line of read("_width.tree").matchAll(DUMP_LINE))
    dumped.set(`${line[1].toLowerCase()} ${line[2]}`, line[3]);
  const files = new Map<string, string>();
  const open: Node[][] = [[]];
  // Each tag is on a line of its own.
  for (const line of read(".xml").split("\n")) {
    const tag = TAG.exec(line)?.[1];
    if (tag === undefined) continue;
    if (tag === "/") {
      open.pop();
      continue;
    }
    if (tag === "file") files.set(attribute(line, "id") ?? "", fromUtf8(attribute(line, "filename") ?? ""));
    const node = new XmlNode(KINDS[tag] ?? tag, line, files, dumped);
    open[open.length - 1].push(node);
    if (!line.endsWith("/>")) open.push(node.children);
  }
  return open[0][0].children.find((node) => node.kind === "netlist") as Node;
}

function attribute(tag: string, key: string): string | undefined {
  const at = tag.indexOf(` ${key}="`);
  if (at < 0) return undefined;
  const start = at + key.length + 3;
  const value = tag.slice(start, tag.indexOf('"', start));
  if (!value.includes("&")) return value;
  return value.replace(/&(#?)(\w+);/g, (_, hash: string, code: string) =>
    hash === "" ? ENTITIES[code] : String.fromCharCode(Number(code)),
  );
}

/** Most nodes are never asked for more than their kind, so the rest is parsed on demand. */
class XmlNode implements Node {
  readonly kind: string;
  readonly children: Node[] = [];
  private readonly tag: string;
  private readonly files: ReadonlyMap<string, string>;
  private readonly dumped: ReadonlyMap<string, string>;

  constructor(kind: string, tag: string, files: XmlNode["files"], dumped: XmlNode["dumped"]) {
    this.kind = kind;
    this.tag = tag;
    this.files = files;
    this.dumped = dumped;
  }

  get name(): string {
    return this.get("name") ?? "";
  }

  get place(): Place {
    const [file, line, column] = this.location();
    return { file: this.files.get(file) ?? "", line: Number(line), column: Number(column) };
  }

  get id(): string | undefined {
    if (this.kind === "module" || this.kind === "iface") return decodeName(this.name);
    return this.get(this.kind === "var" ? "pinIndex" : "id");
  }

  get link(): string | undefined {
    if (this.kind === "cell") return decodeName(this.get("defName") ?? "");
    if (this.kind === "pin") return this.name.startsWith("__pinNumber") ? this.get("portIndex") : undefined;
    return this.get(this.kind === "var" ? "dtype_id" : "sub_dtype_id");
  }

  get original(): string {
    return decodeName(this.get("origName") ?? this.name);
  }

  get direction(): string | undefined {
    return this.get("dir");
  }

  get storage(): string | undefined {
    return /.* {2}([A-Z][A-Z\d]+)\b/.exec(this.dump())?.[1];
  }

  get edge(): string | undefined {
    return this.get("edgeType");
  }

  get dotted(): string | undefined {
    return this.get("dotted");
  }

  get typeName(): string | undefined {
    return this.get("vartype");
  }

  get range(): string | undefined {
    return this.get("left") && `${this.get("left")}:${this.get("right")}`;
  }

  get signed(): boolean {
    return this.get("signed") === "true" || /^@dt=\w+@\((G\/)?s/.test(this.dump());
  }

  get packed(): boolean {
    return this.dump().includes("[PACKED]");
  }

  private get(key: string): string | undefined {
    return attribute(this.tag, key);
  }

  private location(): string[] {
    return (this.get("loc") ?? ",0,0").split(",");
  }

  /** Its line of the dump, which writes a column as two letters. */
  private dump(): string {
    const [file, line, column] = this.location();
    const letters = String.fromCharCode(97 + (Math.floor(Number(column) / 26) % 26), 97 + (Number(column) % 26));
    return this.dumped.get(`${this.kind} ${file}${line}${letters}`) ?? "";
  }
}
