import { cosim, defineModel, simulate } from "posedge";
import { failureOf, scratchFolder } from "../support/outcomes.js";
import * as playground from "../support/playground.js";

export const wire = defineModel({
  name: "wire",
  inputs: { clk: 1, d: 8 },
  outputs: { q: 8 },
  build: ({ d }) => ({ q: d }),
});

export const run = (design, body, options = {}) => simulate(design, body, { waves: false, ...options });

/** Declares the same tests on a model, on its RTL and on both. They get `run` and `failure` for it, and the design. */
export function onEachKind(title, declare, { model, rtl } = playground) {
  describe(title, () => {
    for (const [kind, design] of Object.entries({ "a model": model, RTL: rtl, both: cosim(model, rtl) })) {
      describe(`on ${kind}`, () => declare(run.bind(null, design), failure.bind(null, design), design));
    }
  });
}

/** The message of a run that must fail. */
export const failure = async (design, body, options = {}) => (await failureOf(run(design, body, options))).message;

/** Runs `action` with these environment variables set. */
export async function withEnv(variables, action) {
  const restore = setEnv(variables);
  try {
    return await action();
  } finally {
    restore();
  }
}

/** Keeps the suite's coverage out of the project's own. */
export function useCoverageFolder() {
  let restore;
  before(() => void (restore = setEnv({ POSEDGE_COVERAGE: scratchFolder() })));
  after(() => restore());
}

function setEnv(variables) {
  const before = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return () => setEnv(before);
}
