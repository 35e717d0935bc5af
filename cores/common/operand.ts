import type { Input } from "../../framework/index.js";

/** An input as the integer that it stands for. */
export function integerOf(input: Input, signed: boolean): bigint {
  return signed ? input.toSigned() : input.value;
}
