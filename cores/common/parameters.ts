/** What a Verilog parameter can be given. */
export type ParameterValue = string | number | bigint;

/** One parameter of a core: its default, and which values are legal. */
export interface Parameter<T extends ParameterValue = ParameterValue> {
  readonly default: T;
  /** Completes the sentence "it must be …". */
  readonly legal: string;
  accepts(value: unknown): boolean;
}

export type ParameterTable = Readonly<Record<string, Parameter>>;

/** Every parameter of a table, with its value. */
export type Resolved<Table extends ParameterTable> = { readonly [Name in keyof Table]: Table[Name]["default"] };

/** Refuses a parameter. `legal` completes the sentence "it must be …". */
export type Refuse<Table extends ParameterTable> = (name: keyof Table & string, legal: string) => never;

export function integer(defaultValue: number, min = -(2 ** 31), max = 2 ** 31 - 1): Parameter<number> {
  return {
    default: defaultValue,
    legal: `an integer from ${min} to ${max}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
  };
}

/** One of some strings. The first is the default. */
export function oneOf<const Choices extends readonly [string, ...string[]]>(
  ...choices: Choices
): Parameter<Choices[number]> {
  return {
    default: choices[0],
    legal: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
    accepts: (value) => choices.includes(value as string),
  };
}

/** Any string. */
export function text(defaultValue: string): Parameter<string> {
  return { default: defaultValue, legal: "a string", accepts: (value) => typeof value === "string" };
}
