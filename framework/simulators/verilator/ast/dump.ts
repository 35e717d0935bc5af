// What the XML leaves out, from a dump of the tree in the same run. The two are matched by places in the source.
import type { Label } from "../../../kernel/labels.js";
import { bitsOf, decodeName, type Node } from "./node.js";

const LINE = /: (VAR|VARX?REF|MODULE|IFACE|PACKAGE|ENUMITEM|CONST|[A-Z]+DTYPE) (\S+) (?:<\S+> )?\{(\w+)\} (.*)/g;
const NOWHERE = { file: "", line: 0, column: 0 };

interface Enumeration {
  readonly name: string;
  readonly signed: boolean;
  readonly width: number;
  readonly items: Node[];
}

export class Dump {
  readonly packages: string[] = [];
  /** By kind and place, with a variable's also by module. A module has a line for each set of its parameters. */
  private readonly lines = new Map<string, string[]>();
  private readonly written = new Set<string>();
  /** By address: the address of the type that an alias stands for, and each enum. */
  private readonly aliases = new Map<string, string | undefined>();
  private readonly enums = new Map<string, Enumeration>();

  constructor(text: string) {
    let module = "";
    let items: Node[] = [];
    let isInItem = false;
    for (const [, kind, address, place, rest] of text.matchAll(LINE)) {
      const name = (): string => decodeName(/(?:^| ) (\S+)/.exec(rest)?.[1] ?? "");
      if (kind === "CONST") {
        if (isInItem) items.at(-1)?.children.push(leaf("const", name()));
      } else if (kind === "ENUMITEM") items.push(leaf("enumitem", name()));
      else if (kind.endsWith("REF")) {
        if (rest.includes(" [LV] ")) this.written.add(place);
      } else if (kind === "VAR") this.add(`var ${place} ${module}`, rest);
      else if (kind === "ENUMDTYPE") {
        const [, sign, width] = /\((?:G\/)?(s?)\w*?w(\d+)/.exec(rest) ?? [];
        this.enums.set(address, { name: name(), signed: sign === "s", width: Number(width), items: (items = []) });
      } else if (/^(REF|PARAMTYPE|CONST)DTYPE$/.test(kind)) this.aliases.set(address, typeIn(rest));
      // Several basic types may share a place, and the XML has all that is known of them.
      else if (kind === "BASICDTYPE") continue;
      else if (kind.endsWith("DTYPE")) this.add(`${kind.toLowerCase()} ${place}`, rest);
      else if (kind === "PACKAGE") this.packages.push((module = name()));
      else module = name();
      isInItem = kind === "ENUMITEM";
    }
  }

  /** Every enum, even of a package that nothing uses. */
  get enumNodes(): Node[] {
    return [...this.enums.values()].map(({ name, signed, width, items }) => ({
      ...leaf("enumdtype", name),
      children: items,
      signed,
      range: `${width - 1}:0`,
    }));
  }

  lineOf(key: string): string {
    return this.lines.get(key)?.at(-1) ?? "";
  }

  isWritten(place: string): boolean {
    return this.written.has(place);
  }

  /** Those of a variable, a member or an array's element. Where the lines of one key disagree, it has none. */
  labelsOf(key: string): Label[] | undefined {
    const all = (this.lines.get(key) ?? []).map((line) => {
      let address = typeIn(line);
      while (address !== undefined && this.aliases.has(address)) address = this.aliases.get(address);
      const items = this.enums.get(address ?? "")?.items;
      return items && labelsIn(items);
    });
    return all.every((each) => String(each) === String(all[0])) ? all[0] : undefined;
  }

  private add(key: string, line: string): void {
    if (this.lines.get(key)?.push(line) === undefined) this.lines.set(key, [line]);
  }
}

/** Those of an enum's children. One with `x` or `z` is left out, since no value in two states is that one. */
export function labelsIn(children: readonly Node[]): Label[] {
  return children.flatMap(({ kind, name, children: inner }): Label[] => {
    const constant = inner.at(-1);
    const isKnown = kind === "enumitem" && constant !== undefined && /'s?[bh][\da-f]+$/.test(constant.name);
    return isKnown ? [[name, bitsOf(constant).toString(16)]] : [];
  });
}

function typeIn(line: string): string | undefined {
  return (/^@dt=(0x\w+)/.exec(line) ?? /refdt=(0x\w+)/.exec(line))?.[1];
}

function leaf(kind: string, name: string): Node {
  return { kind, name, place: NOWHERE, children: [] };
}
