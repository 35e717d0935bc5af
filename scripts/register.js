// Lets Node run this checkout's TypeScript: `node --import ./scripts/register.js file.ts`.
import { register } from "node:module";

process.setSourceMapsEnabled(true);
register("./source-hooks.js", import.meta.url);
// Mocha then imports test files. Otherwise it tries require() first, and reports that failure in place of the real one.
Object.defineProperty(process.features, "require_module", { value: false });
