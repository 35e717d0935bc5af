import { formatRange, type Member, type PackedType, type SignalMember } from "../kernel/hierarchy.js";

export const HEADING = "// Written by `posedge types`";

type Base = "Signal" | "ReadonlySignal";

/** The TypeScript module that declares the `dut` of the design `top`. */
export function declarationOf(top: string, members: readonly Member[]): string {
  const name = typeNameOf(top);
  const shapes = new Shapes(name);
  const lines = members.flatMap((member) => {
    if (member.kind === "parameter") return [];
    if (member.kind === "barred") return `  // ${member.name} cannot be reached: ${member.reason}.`;
    const key = /^[a-z_$][\w$]*$/i.test(member.name) ? member.name : JSON.stringify(member.name);
    return [`  /** ${describe(member)} */`, `  readonly ${key}: ${typeOf(member, shapes)};`];
  });
  const imports =
    shapes.bases.size === 0 ? "" : `import type { ${[...shapes.bases].sort().join(", ")} } from "posedge";\n`;
  const head = `${HEADING} from the module ${top}. Run it again when the ports change.\n${imports}`;
  return [
    head,
    `export interface ${name} {\n${lines.map((line) => `${line}\n`).join("")}}\n`,
    ...shapes.declarations,
  ].join("\n");
}

export function typeNameOf(top: string): string {
  return `${pascalCase(top).replace(/^\d/, "_$&")}Dut`;
}

function describe({ kind, type, dimensions }: SignalMember): string {
  const words = [kind, type.signed ? "signed" : "", type.width > 1 ? formatRange(type.range) : ""];
  return [...words, dimensions.length > 0 ? `array ${dimensions.map(formatRange).join("")}` : ""]
    .filter(Boolean)
    .join(" ");
}

function typeOf(member: SignalMember, shapes: Shapes): string {
  const isWritable = member.kind === "input" || member.kind === "inout" || member.deposit !== undefined;
  let type = shapes.nameOf(member.type, isWritable ? "Signal" : "ReadonlySignal", member.name);
  if (!isWritable && member.force !== undefined) {
    shapes.bases.add("Signal");
    type += ` & Pick<Signal, "force" | "release">`;
  }
  return member.dimensions.reduce((element) => `{ at(index: number): ${element} }`, type);
}

/** The interfaces of structs and of packed arrays. Two of the same shape share one. */
class Shapes {
  readonly bases = new Set<Base>();
  readonly declarations: string[] = [];
  private readonly prefix: string;
  private readonly namesByBody = new Map<string, string>();

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  /** `owner` is the signal or field that a new interface is named after. */
  nameOf({ width, fields = [], element }: PackedType, base: Base, owner: string): string {
    this.bases.add(base);
    const methods = fields.map(
      ({ name, type }) => `  field(name: ${JSON.stringify(name)}): ${this.nameOf(type, base, `${owner} ${name}`)};\n`,
    );
    if (element !== undefined) methods.push(`  at(index: number): ${this.nameOf(element, base, `${owner} item`)};\n`);
    if (methods.length === 0) return `${base}<${width}>`;
    const body = `extends ${base}<${width}> {\n${methods.join("")}}\n`;
    return this.namesByBody.get(body) ?? this.declare(body, this.prefix + (pascalCase(owner) || "Part"));
  }

  private declare(body: string, wanted: string): string {
    const taken = new Set(this.namesByBody.values());
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = wanted + count;
    this.namesByBody.set(body, name);
    this.declarations.push(`export interface ${name} ${body}`);
    return name;
  }
}

function pascalCase(name: string): string {
  return (name.match(/[a-z\d]+/gi) ?? []).map((word) => word[0].toUpperCase() + word.slice(1)).join("");
}
