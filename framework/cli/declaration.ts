import { formatRange, isUnion, type Member, type PackedType, type SignalMember } from "../kernel/hierarchy.js";

export const HEADING = "// Written by `posedge types`";

type Base = "Signal" | "ReadonlySignal";

/** The TypeScript module that declares the `dut` of the design `top`. */
export function declarationOf(top: string, members: readonly Member[]): string {
  const name = typeNameOf(top);
  const shapes = new Shapes(name);
  const lines = members.flatMap((member) => {
    if (member.kind === "parameter" || member.kind === "state") return [];
    if (member.kind === "barred") return `  // ${member.name} cannot be reached: ${member.reason}.`;
    return [`  /** ${describe(member)} */`, `  readonly ${keyOf(member.name)}: ${typeOf(member, shapes)};`];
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
  const isWritable =
    member.kind === "input" ||
    member.kind === "inout" ||
    member.deposit !== undefined ||
    member.shared?.isWritable === true;
  let type = shapes.nameOf(member.type, isWritable ? "Signal" : "ReadonlySignal", member.name);
  if (!isWritable && member.force !== undefined) {
    shapes.bases.add("Signal");
    type += ` & Pick<Signal, "force" | "release">`;
  }
  if (member.dimensions.length === 0) return type;
  const array = isWritable ? "SignalArray" : "ReadonlySignalArray";
  shapes.bases.add(array);
  let [read, written] = [partOf(member.type, false), partOf(member.type, true)];
  for (let depth = 0; depth < member.dimensions.length; depth++) {
    type = `${array}<${type}, ${read}${isWritable ? `, ${written}` : ""}>`;
    [read, written] = [`ReadonlyArray<${read}>`, `ArrayLike<${written}>`];
  }
  return type;
}

/** The type of an element or a field, as it is read or as it may be written. */
function partOf(type: PackedType, isWritten: boolean): string {
  const integer = isWritten ? "bigint | number | boolean" : "bigint";
  if (type.labels !== undefined) return [...type.labels.map(([name]) => JSON.stringify(name)), integer].join(" | ");
  if (type.fields === undefined) return integer;
  return isWritten ? `${fieldsOf(type, true)} | ${integer}` : isUnion(type) ? integer : fieldsOf(type, false);
}

function fieldsOf({ fields = [] }: PackedType, isWritten: boolean): string {
  const members = fields.map(({ name, type }) => `${keyOf(name)}${isWritten ? "?" : ""}: ${partOf(type, isWritten)}`);
  return `{ ${members.join("; ")} }`;
}

function keyOf(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** The interfaces of enums, structs and packed arrays. Two of the same shape share one. */
class Shapes {
  readonly bases = new Set<string>();
  readonly declarations: string[] = [];
  private readonly prefix: string;
  private readonly namesByBody = new Map<string, string>();

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  /** `owner` is the signal or field that a new interface is named after. */
  nameOf(whole: PackedType, base: Base, owner: string): string {
    const { width, fields = [], element, labels } = whole;
    this.bases.add(base);
    const methods = fields.map(
      ({ name, type }) => `  field(name: ${JSON.stringify(name)}): ${this.nameOf(type, base, `${owner} ${name}`)};\n`,
    );
    if (element !== undefined) methods.push(`  at(index: number): ${this.nameOf(element, base, `${owner} item`)};\n`);
    const property = (key: string, read: string, written: string): void => {
      methods.push(`  get ${key}(): ${read};\n`, base === "Signal" ? `  set ${key}(${key}: ${written});\n` : "");
    };
    const names = labels?.map(([name]) => JSON.stringify(name)).join(" | ");
    if (names) property("label", `${names} | undefined`, names);
    if (fields.length > 0) property("fields", fieldsOf(whole, false), fieldsOf(whole, true));
    if (element !== undefined)
      property("values", `ReadonlyArray<${partOf(element, false)}>`, `ArrayLike<${partOf(element, true)}>`);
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
