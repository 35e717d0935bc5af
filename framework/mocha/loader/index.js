// `posedge/register`: lets Node and mocha run TypeScript as ES modules. It is JavaScript, as this checkout starts with it.
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import "./under-mocha.js";

process.setSourceMapsEnabled(true);
register("./hooks.js", import.meta.url);

// Mocha tries require() first, and if import() then fails too, it reports the first error and hides the real one.
// It awaits what require() gives.
const { extensions } = createRequire(import.meta.url);
for (const extension of [".ts", ".mts"]) {
  extensions[extension] = (module, path) => (module.exports = import(pathToFileURL(path).href));
}
