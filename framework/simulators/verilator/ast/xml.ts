import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Label } from "../../../kernel/labels.js";
import { Dump } from "./dump.js";
import { decodeName, fromUtf8, type Node, type Place } from "./node.js";

/**
 * The XML leaves out `tri0`, `tri1`, enums and a struct's `packed` and `signed`, which a dump from the same run has.
 * It is written after the data-flow optimiser, which would have removed nets.
 */
export const XML_FLAGS = ["--xml-only", "-fno-dfg", "--dumpi-tree", "1", "--dumpi-V3Width", "3"];

const KINDS: Readonly<Record<string, string>> = { instance: "cell", port: "pin", contassign: "assignw" };
const DIRECTIONS: Readonly<Record<string, string>> = { in: "input", out: "output" };
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };
const TAG = /<(\/|\w+)/;

/** Reads what `XML_FLAGS` left in `folder`. It is not well-formed XML: strings have references such as `&#1;`. */
export function readXml(folder: string): Node & { readonly lacksPackages: boolean } {
  const read = (suffix: string): string => {
    const name = readdirSync(folder).find((candidate) => candidate.endsWith(suffix));
    if (name === undefined) throw new Error(`This Verilator wrote no *${suffix}, so posedge cannot read the design.`);
    return readFileSync(join(folder, name), "latin1");
  };
  const dump = new Dump(read("_width.tree"));
  let module = "";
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
    if (tag === "module" || tag === "iface" || tag === "package") module = decodeName(attribute(line, "name") ?? "");
    const node = new XmlNode(KINDS[tag] ?? tag, line, module, files, dump);
    open[open.length - 1].push(node);
    if (!line.endsWith("/>")) open.push(node.children);
  }
  const { kind, name, place, children } = open[0][0].children.find((node) => node.kind === "netlist") as Node;
  const types = children.find((node) => node.kind === "typetable")?.children ?? [];
  const typetable = {
    kind: "typetable",
    name,
    place,
    children: [...types.filter((node) => node.kind !== "enumdtype"), ...dump.enumNodes],
  };
  const lacksPackages = dump.packages.some(
    (each) => each !== "$unit" && each !== "std" && !children.some((node) => node.name === each),
  );
  return {
    kind,
    name,
    place,
    children: [...children.filter((node) => node.kind !== "typetable"), typetable],
    lacksPackages,
  };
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
  private readonly module: string;
  private readonly dumped: Dump;

  constructor(kind: string, tag: string, module: string, files: XmlNode["files"], dumped: Dump) {
    this.kind = kind;
    this.tag = tag;
    this.module = module;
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
    const direction = this.get(this.kind === "modportvarref" ? "direction" : "dir");
    return direction && (DIRECTIONS[direction] ?? direction);
  }

  get storage(): string | undefined {
    return /.* ([A-Z][A-Z\d]+)(?: |$)/.exec(this.dump())?.[1];
  }

  get edge(): string | undefined {
    return this.get("edgeType");
  }

  get dotted(): string | undefined {
    return this.get("dotted");
  }

  get labels(): Label[] | undefined {
    return this.dumped.labelsOf(this.key());
  }

  get isWritten(): boolean {
    return /^varx?ref$/.test(this.kind) && this.dumped.isWritten(this.dumpedPlace());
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

  private dump(): string {
    return this.dumped.lineOf(this.key());
  }

  private key(): string {
    return `${this.kind} ${this.dumpedPlace()}${this.kind === "var" ? ` ${this.module}` : ""}`;
  }

  /** The dump writes a column as two letters. */
  private dumpedPlace(): string {
    const [file, line, column] = this.location();
    return file + line + String.fromCharCode(97 + (Math.floor(Number(column) / 26) % 26), 97 + (Number(column) % 26));
  }
}
