// Learns the types of the ports and the values of the generics, from a wrapper that declares them and has no instance.
import { type Member, type Range, sizeOf } from "../../kernel/hierarchy.js";
import type { BitsType } from "../../rtl/top/declared.js";
import type { Entity, Item } from "./entity.js";
import type { Job } from "./job.js";
import { explainFailure, hasCrashed, messagesIn } from "./messages.js";
import { type Line, Wrapper } from "./wrapper.js";

export type Kind = "logic" | "unsigned" | "signed" | "bit" | "bits" | "boolean" | "integer";

export interface TopPort {
  readonly item: Item;
  readonly name: string;
  readonly kind: Kind;
  readonly type: BitsType;
  /** Of an integer, the values that it may have. */
  readonly bounds: Range;
  /** What an input has until it is first written. */
  readonly initial: bigint;
}

export interface Probe {
  readonly ports: readonly TopPort[];
  readonly generics: readonly Member[];
}

const SUPPORTED = "std_logic, std_logic_vector, signed, unsigned, bit, bit_vector, integer and boolean, with bounds";

/** `ports` are those that are to be connected. */
export async function probe(job: Job, entity: Entity, ports: readonly Item[]): Promise<Probe> {
  const shown = new Set(entity.generics);
  for (;;) {
    const { wrapper, queries } = wrapperOf(job, entity, ports, shown);
    const { failed, output } = await job.run(wrapper);
    if (!failed) return readAnswers(output, entity, ports);
    // A generic out of its range can crash GHDL in a port's type. Without the ports, GHDL names the generic.
    if (hasCrashed(output) && ports.length > 0) await probe(job, entity, []);
    const errors = messagesIn(output).filter(({ isWarning }) => !isWarning);
    const lines = wrapper.text.split("\n");
    const isOurs = errors.every(({ file }) => file === "wrapper");
    const unshown = errors.flatMap(({ line }) =>
      isOurs && queries.has(lines[line - 1]) ? (wrapper.itemAt(line) ?? []) : [],
    );
    if (unshown.filter((generic) => shown.delete(generic)).length > 0) continue;
    throw new Error((isOurs ? blame(wrapper, entity, output) : undefined) ?? explainFailure(entity.name, output));
  }
}

function wrapperOf(
  job: Job,
  entity: Entity,
  ports: readonly Item[],
  shown: ReadonlySet<Item>,
): { wrapper: Wrapper; queries: Set<string> } {
  const tell = (label: string, text: string): string =>
    `work.posedge_support.tell("posedge ${label} " & work.posedge_support.${text});`;
  const declarations = ports.map((port, index): Line => {
    const initial = port.initial === undefined ? "" : ` := ${port.initial}`;
    return [
      `subtype posedge_t${index} is ${port.subtype}; signal posedge_${index} : posedge_t${index}${initial};`,
      port,
    ];
  });
  const queries = entity.generics.flatMap((generic, index): Line[] =>
    shown.has(generic) ? [[tell(`g${index}`, `show(${generic.name})`), generic]] : [],
  );
  const statements: Line[] = [
    ["process begin"],
    ...queries,
    ...ports.map((port, index): Line => [
      tell(`p${index}`, `describe(posedge_${index}, posedge_t${index}'left, posedge_t${index}'right)`),
      port,
    ]),
    ["wait; end process;"],
  ];
  return {
    wrapper: new Wrapper(entity, job.standard, declarations, statements),
    queries: new Set(queries.map(([text]) => text)),
  };
}

/** Words a failure that comes from one generic or port. */
function blame(wrapper: Wrapper, { name, generics }: Entity, output: string): string | undefined {
  const misfit = /posedge: (\d+) does not fit (\d+ bits)/.exec(output);
  if (misfit) return `A generic of ${name} cannot be ${numberOf(misfit[1], true)}: that does not fit its ${misfit[2]}.`;
  const { line, text } = messagesIn(output).find(({ isWarning }) => !isWarning) ?? {
    line: Number(/ at wrapper:(\d+)/.exec(output)?.[1]),
    text: /:error: (.*) at wrapper/.exec(output)?.[1] ?? "",
  };
  const item = wrapper.itemAt(line);
  if (item === undefined) return undefined;
  if (generics.includes(item))
    return `The generic ${item.name} of ${name}, a ${item.subtype}, cannot be ${item.initial}: ${text}`;
  if (!/overload|cannot resolve|can't resolve|unconstrained|attribute|no function|prefix/.test(text))
    return `The port ${item.name} of ${name}: ${text}`;
  return (
    `The port ${item.name} of ${name} is a ${item.subtype}, which GHDL does not let a testbench reach. Ports may be ${SUPPORTED}. ` +
    `Leave it out with the connect option, or test an entity around ${name}.`
  );
}

function readAnswers(output: string, entity: Entity, ports: readonly Item[]): Probe {
  const answers = new Map(
    [...output.matchAll(/^posedge (\w+) (.*)$/gm)].map(([, label, text]) => [label, text.split(" ")]),
  );
  return {
    ports: ports.map((item, index) => portOf(item, answers.get(`p${index}`)!)),
    generics: entity.generics.map((generic, index) => memberOf(generic, answers.get(`g${index}`))),
  };
}

function portOf(item: Item, [word, first, last, value]: readonly string[]): TopPort {
  const kind = word as Kind;
  const bounds = { left: Number(first), right: Number(last) };
  const port = { item, name: item.name.replace(/^\\(.*)\\$/, "$1"), kind, bounds };
  const hasDefault = item.mode === "in" && item.initial !== undefined;
  if (kind !== "integer") {
    const packed = { width: value === "" ? 0 : sizeOf(bounds), signed: kind === "signed", range: bounds };
    return { ...port, type: { packed, dimensions: [] }, initial: hasDefault ? numberOf(value, false) : 0n };
  }
  // As many bits as synthesis gives it.
  const [low, high] = [Math.min(bounds.left, bounds.right), Math.max(bounds.left, bounds.right)];
  const bitsOf = (number: number): number => 32 - Math.clz32(number < 0 ? ~number : number);
  const width = Math.max(1, Math.max(bitsOf(low), bitsOf(high)) + Number(low < 0));
  const packed = { width, signed: low < 0, range: { left: width - 1, right: 0 } };
  const initial = BigInt(hasDefault ? value : Math.min(Math.max(0, low), high));
  return { ...port, bounds: { left: low, right: high }, type: { packed, dimensions: [] }, initial };
}

function memberOf({ name, subtype }: Item, [form, ...words]: readonly string[] = []): Member {
  const kind = "parameter";
  if (form === undefined) return { kind: "barred", name, reason: `it is a generic of the type ${subtype}` };
  if (form === "string") return { kind, name, form, text: Buffer.from(words.map(Number)).toString() };
  if (form === "real" || form === "integer") return { kind, name, form, text: `${Number(words[0])}` };
  return { kind, name, form: "integer", text: `${numberOf(words[0], form === "signed")}` };
}

function numberOf(bits: string, signed: boolean): bigint {
  return signed ? BigInt.asIntN(bits.length, BigInt(`0b0${bits}`)) : BigInt(`0b0${bits}`);
}
