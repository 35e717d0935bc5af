// Lets Node run this checkout's TypeScript: `node --import ./scripts/register.js file.ts`.
import { register } from "node:module";
import { fileURLToPath } from "node:url";

// Tests start child processes in other folders, where ts-node would not find this project's settings.
process.env.TS_NODE_PROJECT = fileURLToPath(new URL("../tsconfig.json", import.meta.url));
process.setSourceMapsEnabled(true);
register("ts-node/esm", import.meta.url);
register("./source-hooks.js", import.meta.url);
// Mocha then imports test files. Otherwise it tries require() first, and reports that failure in place of the real one.
Object.defineProperty(process.features, "require_module", { value: false });
