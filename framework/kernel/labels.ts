/** One name of an enum, and its bits in hexadecimal. */
export type Label = readonly [name: string, hex: string];

/** The name that an enum has for these bits, if any. */
export function labelOf(labels: readonly Label[] | undefined, bits: bigint): string | undefined {
  const wanted = labels && bits.toString(16);
  return labels?.find(([, hex]) => hex === wanted)?.[0];
}

/** The bits that `name` stands for, if any. It may have its package in front. */
export function bitsOfLabel(labels: readonly Label[], name: string): bigint | undefined {
  const wanted = name.replace(/^[\w$]+::/, "");
  const hex = labels.find((label) => label[0] === wanted)?.[1];
  return hex === undefined ? undefined : BigInt(`0x${hex}`);
}
