/** The warnings that this process has printed, since many tests share a design. */
const printed = new Set<string>();

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) {
    if (!printed.has(warning)) console.warn(warning);
    printed.add(warning);
  }
}
