import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type Mocha from "mocha";

/**
 * Removes the waveforms of each test that passes, once its hooks have run too. Those of a `before` hook may be read by
 * any test, so they stay until the end.
 */
export function dropPassingWaves(runner: Mocha.Runner, folder: string): void {
  const known = new Set<string>();
  let [ofTest, ofHooks]: string[][] = [[], []];
  const takeNew = (): string[] => {
    const names = readdirSync(folder).filter((name) => /\.(vcd|gtkw)$/.test(name) && !known.has(name));
    for (const name of names) known.add(name);
    return names;
  };
  const remove = (names: string[]): void => {
    for (const name of names.splice(0)) rmSync(join(folder, name), { force: true });
  };
  runner.on("test", () => {
    remove(ofTest);
    ofHooks.push(...takeNew());
  });
  runner.on("test end", () => ofTest.push(...takeNew()));
  runner.on("fail", (_test, error: { waves?: unknown }) => {
    takeNew();
    ofTest = [];
    // The failure may be that of a simulation which an earlier hook began.
    ofHooks = ofHooks.filter((name) => !String(error.waves).includes(name.replace(/\.\w+$/, ".")));
  });
  runner.once("end", () => remove([...ofTest, ...ofHooks, ...takeNew()]));
}
