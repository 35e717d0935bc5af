// Lets Node run this checkout's TypeScript: `node --import ./scripts/register.js file.ts`.
import { register } from "node:module";
import "../framework/mocha/loader/index.js";

register("./source-hooks.js", import.meta.url);
