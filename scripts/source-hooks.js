// Resolves the package's own name to its source, so that tests import it as users do and need no build.
const ENTRY_POINTS = new Map([
  ["posedge", "../framework/index.ts"],
  ["posedge/cores", "../cores/index.ts"],
]);

export function resolve(specifier, context, next) {
  const entry = ENTRY_POINTS.get(specifier);
  if (entry === undefined) return next(specifier, context);
  return { url: new URL(entry, import.meta.url).href, shortCircuit: true };
}
