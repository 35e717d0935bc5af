// The words for what a design lacks.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { shownPath } from "../../paths.js";
import { howToSupply } from "../advice.js";
import { FOREIGN } from "../quartus/settings.js";
import type { Include } from "../verilog/preprocessor.js";
import { placeOf } from "../verilog/tokens.js";
import type { Catalog } from "./catalog.js";
import { type ForeignFile, remedyFor } from "./foreign.js";
import type { Use } from "./reach.js";

const SHOWN_PLACES = 8;

/** `uses` are all of one module. With `isDoubtful`, the design's parameters may leave each of them out. */
export function describeMissing(uses: readonly Use[], isDoubtful: boolean, catalog: Catalog): string {
  const { cwd } = catalog;
  const [first, ...others] = new Set(
    uses.map(({ parent, statement }) => placeOf(parent.code.tokens[statement.span[0]], cwd)),
  );
  const [{ home, statement }] = uses;
  const { module } = statement;
  const twin = home.rivals?.[0]?.root.file.path;
  const more = others.length > SHOWN_PLACES ? ` and ${others.length - SHOWN_PLACES} more places` : "";
  const lines = [
    home.foreign === undefined
      ? `${first}: The module ${module} is not in the sources.`
      : `${first}: The module ${module} is in ${shownPath(home.foreign.path, cwd)}, which is ${FOREIGN[home.foreign.language]}.`,
    others.length > 0 && `It is also used at ${others.slice(0, SHOWN_PLACES).join(", ")}${more}.`,
    isDoubtful && "It is in a generate branch, which the parameters may not select.",
    twin !== undefined && `${shownPath(twin, cwd)} has only its ports.`,
    home.foreign === undefined ? howToSupply(module, catalog.inputs.sources) : `${remedyFor(home.foreign)}.`,
  ];
  return lines.filter(Boolean).join("\n  ");
}

export function describeForeign(file: ForeignFile, cwd: string): string {
  return `${shownPath(file.path, cwd)} is ${FOREIGN[file.language]}. ${remedyFor(file)}`;
}

export function describeMissingInclude({ name, tokens }: Include, { inputs, cwd }: Catalog): string {
  const maker = inputs.quartus?.scripts.find((path) => readFileSync(path, "latin1").includes(basename(name)));
  const remedy =
    maker === undefined
      ? "Add its folder to includeDirs. If a script of the project makes it, run that first."
      : `${shownPath(maker, cwd)} makes it when Quartus compiles, and posedge runs no script. Compile once, or write ` +
        "the file yourself, in the project's folder or in one of includeDirs.";
  return `${placeOf(tokens[0], cwd)}: Cannot find include file ${name}.\n  ${remedy}`;
}

export function offerBlackBoxes(modules: readonly string[]): string {
  const flags = modules.map((name) => `--black-box ${/^\w+$/.test(name) ? name : `'${name}'`}`).join(" ");
  const list = modules.map((name) => JSON.stringify(name)).join(", ");
  return `To leave ${modules.length > 1 ? "these" : "it"} out, with outputs at 0, add blackBoxes: [${list}], or to a command ${flags}`;
}
