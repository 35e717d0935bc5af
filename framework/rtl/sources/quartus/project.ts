import { readFileSync } from "node:fs";
import { basename, dirname, parse } from "node:path";
import type { ParameterValue } from "../../literals.js";
import { describeAbsence, isFolder, namesIn, resolvePath } from "../../paths.js";
import { decodeText } from "../text.js";
import { findFile } from "./find-file.js";
import { SettingsReader } from "./reader.js";
import { emptySettings, isForeign, type Settings } from "./settings.js";

export const isProjectFile = (path: string): boolean => /\.q[ps]f$/i.test(path);

export interface QuartusProject {
  readonly folder: string;
  readonly settings: Settings;
  /** As its source spells it. */
  readonly top: string;
  /** Those that the project sets, and that the top has. */
  readonly parameters: Readonly<Record<string, ParameterValue>>;
}

/** Reads a `.qpf` or a `.qsf`. With `chosenTop`, that module takes the place of the project's own top. */
export function readProject(name: string, cwd: string, chosenTop?: string): QuartusProject {
  const settings = emptySettings();
  const path = settingsFileOf(name, cwd, settings);
  const folder = dirname(path);
  new SettingsReader(settings, folder).readAll(path);
  const own = settings.top ?? parse(path).name;
  const { top, text } = findTop(chosenTop ?? own, folder, settings);
  const isOwn = same(top, own);
  const parameters: Record<string, ParameterValue> = {};
  const declared = [...text.matchAll(/\bparameter\b[^;]*/g)].flatMap(
    ([list]) => list.match(/[\w$]+(?=\s*[=,)]|\s*$)/g) ?? [],
  );
  for (const { name, value, entity, place } of settings.parameters) {
    if (entity === undefined ? !isOwn : !same(entity, top)) continue;
    const spelling = declared.find((other) => other === name) ?? declared.find((other) => same(other, name));
    if (spelling !== undefined) parameters[spelling] = parameterOf(value);
    else settings.doubts.push(`${place}: ${name} is not set, since ${top} has no such parameter.`);
  }
  return { folder, settings, top, parameters };
}

const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** A `.qpf` lists its revisions, the current one first, and each has a `.qsf`. */
function settingsFileOf(name: string, cwd: string, { doubts }: Settings): string {
  const path = findFile(name, [cwd]);
  const wanted = resolvePath(cwd, name);
  if (!isProjectFile(name)) {
    const inside = isFolder(wanted) ? namesIn(wanted).filter(isProjectFile) : [];
    const advice =
      inside.length > 0 ? `That folder has ${inside.join(", ")}.` : "A .qip goes in the sources of verilog().";
    throw new Error(`The project must be a .qpf or a .qsf file, not ${name}. ${advice}`);
  }
  if (path === undefined) throw new Error(`The project ${name} ${describeAbsence(wanted, cwd)}`);
  if (/\.qsf$/i.test(path)) return path;
  const lines = decodeText(readFileSync(path)).matchAll(/^\s*PROJECT_REVISION\s*=\s*"?([^"\r\n]*[^"\s])/gim);
  const [revision = parse(path).name, ...others] = [...lines].map(([, each]) => each);
  const file = findFile(`${revision}.qsf`, [dirname(path)]);
  if (file === undefined)
    throw new Error(`${name} has the revision ${revision}, but ${revision}.qsf is not beside it.`);
  if (others.length > 0) {
    doubts.push(
      `${basename(path)}: Its current revision, ${revision}, is used. For ${others.join(" or ")}, name that .qsf.`,
    );
  }
  return file;
}

/** Quartus takes the name of its top in any letter case. `text` is the module, without comments. */
function findTop(name: string, folder: string, { files, searchPaths }: Settings): { top: string; text: string } {
  const named = [".v", ".sv"].flatMap((extension) => findFile(name + extension, [folder, ...searchPaths]) ?? []);
  const listed = files.flatMap(({ path, language }) => (isForeign(language) ? [] : path));
  const pattern = new RegExp(`\\bmodule\\s+(${name.replace(/\W/g, "\\$&")})(?![\\w$])[^]*?(\\bendmodule\\b|$)`, "gi");
  let found = { top: name, text: "" };
  for (const path of [...listed.filter((path) => named.includes(path)), ...listed, ...named]) {
    const code = decodeText(readFileSync(path)).replace(/\/\/.*|\/\*[^]*?\*\/|".*?"/g, " ");
    for (const [text, top] of code.matchAll(pattern)) {
      if (top === name) return { top, text };
      if (found.text === "") found = { top, text };
    }
  }
  return found;
}

/** Quartus has numbers such as `B"1010"` beside Verilog's, and takes anything else for a string. */
function parameterOf(text: string): ParameterValue {
  const [, base, digits] = /^([bohx])"([\da-f]+)"$/i.exec(text) ?? [];
  if (base !== undefined) {
    const letter = base.toLowerCase().replace("x", "h");
    return `${digits.length * { b: 1, o: 3, h: 4 }[letter]!}'${letter}${digits}`;
  }
  if (/^[-+]?\d+$/.test(text)) return BigInt(text);
  return /^-?\d+\.\d+(e[-+]?\d+)?$/i.test(text) ? Number(text) : text.replace(/^"(.*)"$/, "$1");
}
