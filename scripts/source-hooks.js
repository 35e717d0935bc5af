// Resolves the package's own name to its source, so that tests import it as users do and need no build.
const ENTRY_POINTS = new Map([
  ["posedge", "../framework/index.ts"],
  ["posedge/cores", "../cores/index.ts"],
]);

export function resolve(specifier, context, next) {
  const source = ENTRY_POINTS.get(specifier);
  return next(source === undefined ? specifier : new URL(source, import.meta.url).href, context);
}
