import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineModel, simulate } from "posedge";

export const wire = defineModel({
  name: "wire",
  inputs: { clk: 1, d: 8 },
  outputs: { q: 8 },
  build: ({ d }) => ({ q: d }),
});

export const run = (design, body, options = {}) => simulate(design, body, { waves: false, ...options });

/** The error of a run that must fail. */
export async function rejection(promise) {
  const error = await promise.then(
    () => undefined,
    (thrown) => thrown,
  );
  if (error === undefined) throw new Error("The run passed, and should have failed.");
  return error;
}

/** The message of a run that must fail. */
export const failure = async (design, body, options = {}) => (await rejection(run(design, body, options))).message;

/** A folder that lasts as long as the suite that calls this. */
export function useFolder() {
  const folder = { path: "" };
  before(() => void (folder.path = mkdtempSync(join(tmpdir(), "posedge-kit-"))));
  after(() => rmSync(folder.path, { recursive: true, force: true }));
  return folder;
}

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
  const folder = useFolder();
  let restore;
  before(() => void (restore = setEnv({ POSEDGE_COVERAGE: folder.path })));
  after(() => restore());
  return folder;
}

function setEnv(variables) {
  const before = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return () => setEnv(before);
}
