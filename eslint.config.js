import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { noImportCircles } from "./scripts/checks/no-import-circles.js";

/** For each folder of the framework, the sibling folders that it may import. */
const BELOW_RUNNER = ["kernel", "rtl", "simulators", "model", "waveform", "verify", "cosim"];
const LAYERS = {
  kernel: [],
  rtl: ["kernel"],
  simulators: ["kernel", "rtl"],
  model: ["kernel"],
  waveform: ["kernel"],
  verify: ["kernel"],
  cosim: ["kernel"],
  runner: BELOW_RUNNER,
  replay: [...BELOW_RUNNER, "runner"],
  mocha: [...BELOW_RUNNER, "runner", "replay"],
  regress: [...BELOW_RUNNER, "runner", "mocha"],
  cli: [...BELOW_RUNNER, "runner", "replay", "mocha", "regress"],
};

function restrict(files, regex, message) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] } };
}

const importDirections = Object.entries(LAYERS).map(([layer, allowed]) => {
  const barred = [...Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other)), "cores"];
  return restrict(
    [`framework/${layer}/**`],
    `^(\\.\\./)+((${barred.join("|")})/|index\\.js$)|^posedge($|/)`,
    `framework/${layer} may import only: ${allowed.join(", ") || "its own files"}.`,
  );
});

export default defineConfig(
  { ignores: ["dist/", "waves/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } } },
  {
    files: ["framework/**/*.ts", "cores/**/*.ts", "scripts/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // Chai's assertions may be properties, as in `expect(x).to.be.true`.
  { files: ["tests/**"], rules: { "@typescript-eslint/no-unused-expressions": "off" } },
  {
    files: ["framework/**/*.{ts,js}", "cores/**/*.ts", "scripts/**/*.{ts,js}"],
    plugins: { posedge: { rules: { "no-import-circles": noImportCircles } } },
    rules: { "posedge/no-import-circles": "error" },
  },
  ...importDirections,
  restrict(["cores/**"], "/framework/(?!index\\.js$)|^posedge($|/)", "Cores use only framework/index.js."),
);
