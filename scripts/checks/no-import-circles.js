// An ESLint rule. It counts imports of types too, which eslint-plugin-import's no-cycle passes over.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** @param {string} from @param {string} specifier @returns {string | undefined} */
function fileOf(from, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(from), specifier);
  return [path.replace(/\.js$/, ".ts"), path].find((candidate) => existsSync(candidate));
}

/** @type {Map<string, { text: string, imports: string[] }>} */
const known = new Map();

/** @param {string} path @returns {string[]} */
function importsOf(path) {
  const text = readFileSync(path, "utf8");
  const entry = known.get(path);
  if (entry?.text === text) return entry.imports;
  const imports = ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => fileOf(path, fileName) ?? []);
  known.set(path, { text, imports });
  return imports;
}

/** @param {string} from @param {string} to @param {Set<string>} seen @returns {string[] | undefined} */
function routeOf(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const route = routeOf(next, to, seen);
    if (route !== undefined) return [from, ...route];
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noImportCircles = {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{route}}." } },
  create(context) {
    /** @type {Set<string>} */
    const seen = new Set();
    /** @param {import("eslint").Rule.Node & { source?: { value?: unknown } | null }} node */
    const check = (node) => {
      const target = node.source ? fileOf(context.filename, String(node.source.value)) : undefined;
      const route = target && routeOf(target, context.filename, seen);
      if (!route) return;
      context.report({
        node,
        messageId: "circle",
        data: { route: route.map((path) => relative(".", path)).join(" → ") },
      });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
