import { integer, oneOf, type Parameter, text } from "./parameters.js";

/** The names that a pattern stands for: `"width_{a,b}"` is `"width_a" | "width_b"`. */
type Names<Pattern extends string> = Pattern extends `${infer Head}{${infer List}}${infer Tail}`
  ? `${Head}${Items<List>}${Names<Tail>}`
  : Pattern;
type Items<List extends string> = List extends `${infer Item},${infer Rest}` ? Item | Items<Rest> : List;

/** The type of {@link clearOf}'s result. */
type ClearOf<Name extends string, Kind extends string> = Name extends `${infer Head}_register${infer Tail}`
  ? `${Head}_${Kind}${Tail}`
  : Name extends `${infer Head}_${"reg" | "clock" | "delay"}${infer Tail}`
    ? `${Head}_${Kind}${Tail}`
    : never;

/** The parameters of some registers: a clock each, and a clear of each kind. */
type RegisterTable<Pattern extends string, OfClock, OfClears> = Record<Names<Pattern>, OfClock> & {
  [Kind in keyof OfClears & string as ClearOf<Names<Pattern>, Kind>]: OfClears[Kind];
};

/** The number of a multiplier, or of a clock, enable or clear. */
export type Index = 0 | 1 | 2 | 3;
export type Clock = "UNREGISTERED" | `CLOCK${Index}`;
export type AsyncClear = `ACLR${Index}` | "NONE" | "UNUSED";

export const OPERAND_WIDTHS = [1, 256] as const;
export const LATENCY = integer(0, 0);
export const NO_OR_YES = oneOf("NO", "YES");
export const ADD_OR_SUB = oneOf("ADD", "SUB");
/** A feature that is off, on, or switched by a pin. */
export const SWITCHABLE = oneOf("NO", "YES", "VARIABLE");
export const PORT_CHOICE = oneOf("PORT_CONNECTIVITY", "PORT_USED", "PORT_UNUSED");
export const PORT_FLAG = oneOf("PORT_UNUSED", "PORT_USED");

/** One entry for each name that `pattern` stands for, as a shell expands braces. */
export function each<Pattern extends string, const T>(pattern: Pattern, entry: T): Record<Names<Pattern>, T> {
  return Object.fromEntries(expand(pattern).map((name) => [name, entry])) as Record<Names<Pattern>, T>;
}

/** The parameters of the registers whose clock parameters `pattern` stands for. */
export function registers<Pattern extends string, OfClock, OfClears extends Record<string, Parameter>>(
  pattern: Pattern,
  { clock, clears }: { readonly clock: OfClock; readonly clears: OfClears },
): RegisterTable<Pattern, OfClock, OfClears> {
  const entries = expand(pattern).flatMap((name) => [
    [name, clock],
    ...Object.entries(clears).map(([kind, clear]) => [clearOf(name, kind), clear]),
  ]);
  return Object.fromEntries(entries) as RegisterTable<Pattern, OfClock, OfClears>;
}

/** A kind of register, for {@link registers}, with these defaults. */
export function clocked(
  clock: Clock,
  aclr: AsyncClear,
): { clock: Parameter<Clock>; clears: { aclr: Parameter<AsyncClear> } } {
  return {
    clock: { ...oneOf("UNREGISTERED", "CLOCK0", "CLOCK1", "CLOCK2", "CLOCK3"), default: clock },
    clears: { aclr: { ...oneOf("ACLR0", "ACLR1", "ACLR2", "ACLR3", "NONE", "UNUSED"), default: aclr } },
  };
}

/** A kind of register that the core does not have. Wrappers set its parameters anyway, so they take any text. */
export function ignored(
  clock: Clock,
  aclr: AsyncClear,
): { clock: Parameter<string>; clears: { aclr: Parameter<string> } } {
  return { clock: text(clock), clears: { aclr: text(aclr) } };
}

/** A register is known by its clock parameter. This names one of its clears: `input_reg_a` has `input_aclr_a`. */
export function clearOf(register: string, kind: string): string {
  return register.replace(/_(register|reg|clock|delay)/, `_${kind}`);
}

function expand(pattern: string): string[] {
  const [, head, list, tail] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  if (list === undefined) return [pattern];
  return list.split(",").flatMap((item) => expand(tail).map((rest) => head + item + rest));
}
