/** What a Verilog parameter can be given. */
export type ParameterValue = string | number | bigint;

/** One parameter of a core: its default, and which values are legal. */
export interface Parameter<T extends ParameterValue = ParameterValue> {
  readonly default: T;
  /** Completes the sentence "it must be …". */
  readonly legal: string;
  /** Whether the RTL is given the value as a string, even if it is a number. */
  readonly asText?: boolean;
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

/** Any value, for a parameter that is accepted and ignored. */
export function anyValue(defaultValue: ParameterValue): Parameter {
  return {
    default: defaultValue,
    legal: "a string or an integer",
    accepts: (value) => typeof value === "string" || isInteger(value),
  };
}

/** An integer that may need more bits than a `number` has. The core checks its range. */
export function wideInteger(defaultValue: number): Parameter<number | bigint> {
  return { default: defaultValue, legal: "an integer (a bigint from 2^53 up)", accepts: isInteger };
}

/**
 * A constant of any width: an integer, a decimal string, or the default, `"UNUSED"`. The core checks its range.
 * The RTL gets a string, because it could mistake a wide number whose bytes are all printable for one.
 */
export function constant(): Parameter {
  return {
    default: "UNUSED",
    legal: '"UNUSED", an integer (a bigint from 2^53 up) or a decimal string',
    asText: true,
    accepts: (value) => isInteger(value) || (typeof value === "string" && /^(UNUSED|-?\d+)$/.test(value)),
  };
}

/** The value of a `constant()`, unless it is `"UNUSED"`. */
export function constantValue(value: ParameterValue): bigint | undefined {
  return value === "UNUSED" ? undefined : BigInt(value);
}

function isInteger(value: unknown): boolean {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}
