// Random Verilog expressions that never give `x`: divisors are odd, and indices stay in range.

/** On both sides of each size at which Verilator changes how it stores a value. */
export const WIDTHS = [1, 2, 3, 7, 8, 9, 16, 17, 31, 32, 33, 63, 64, 65, 96, 130];

const BINARY = ["+", "-", "*", "&", "|", "^", "~^", "<", "<=", ">", ">=", "==", "!=", "&&", "||"];
const UNARY = ["~", "-", "!", "&", "|", "^", "~&", "~^"];

/** An expression of `signals`, which are `{ name, width }`. */
export function expressionOf(random, signals, depth = 3) {
  const any = () => random.choice(signals);
  const inner = () => expressionOf(random, signals, depth - 1 - random.range(0, 1));
  // Icarus 11 leaves a slice signed if it is the whole of a signed vector, unless it is in braces.
  const slice = (most) => `{${sliceOf(random, any(), most)}}`;
  const cast = (text) => `${random.choice(["$signed", "$unsigned"])}(${text})`;
  if (depth <= 0) return random.choice([() => any().name, () => any().name, slice, () => constantOf(random)])();
  const binary = () => `(${inner()} ${random.choice(BINARY)} ${inner()})`;
  return random.choice([
    binary,
    binary,
    binary,
    () => `(${random.choice(UNARY)}${inner()})`,
    () => `(${inner()} ${random.choice(["<<", ">>", "<<<"])} ${random.choice([slice(7), random.range(0, 70)])})`,
    // A larger constant is wrong on Verilator 5.050 and 5.052, as docs/verilator.md says.
    () => `(${inner()} >>> ${random.choice([slice(7), random.range(0, 31)])})`,
    () => `(${inner()} ? ${inner()} : ${inner()})`,
    () => `{${inner()}, ${inner()}}`,
    () => `{${random.range(2, 4)}{${slice(20)}}}`,
    () => cast(inner()),
    () => {
      // Icarus 11 divides wrongly above 64 bits, so the braces keep the context from widening the operands.
      const sign = random.choice(["$signed", "$unsigned"]);
      return cast(`{${sign}(${slice(64)}) ${random.choice(["/", "%"])} ${sign}({${slice(20)}, 1'b1})}`);
    },
    () => {
      const { name, width } = any();
      return width < 16 ? name : `${name}[${slice(3)} +: ${random.range(1, width - 8)}]`;
    },
  ])();
}

export function sliceOf(random, { name, width }, most = width) {
  const size = random.range(1, Math.min(most, width));
  const low = random.range(0, width - size);
  return `${name}[${low + size - 1}:${low}]`;
}

export function constantOf(random, width = random.choice(WIDTHS)) {
  return `${width}'${random.choice(["", "s"])}h${random.corner(width).toString(16)}`;
}
