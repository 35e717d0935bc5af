import { readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import { checkOptions, show } from "../../../kernel/errors.js";
import { shownPath } from "../../paths.js";
import { decodeText } from "../text.js";
import { readDat } from "./dat.js";
import { readHex } from "./hex.js";
import { Image, type MemoryShape } from "./image.js";
import { locate } from "./locate.js";
import { readMif } from "./mif.js";

export interface MemoryFileOptions extends MemoryShape {
  /** Where a relative path starts. By default, the working directory. */
  readonly cwd?: string;
}

const READERS: Readonly<Record<string, (image: Image) => void>> = { ".mif": readMif, ".hex": readHex, ".dat": readDat };
const LARGEST = { width: 2 ** 16, depth: 2 ** 26 };

/**
 * The `depth` words that a MIF, Intel HEX or `.dat` file gives a memory, with 0 for those that it leaves out.
 * Throws, with the file's name and the line, if the file is missing or damaged, or holds more than fits.
 */
export function readMemoryFile(path: string, options: MemoryFileOptions): bigint[] {
  if (typeof path !== "string") throw new TypeError(`readMemoryFile() needs a path, not ${show(path)}.`);
  checkOptions("readMemoryFile()", options, ["width", "depth", "cwd"]);
  for (const name of ["width", "depth"] as const) {
    const value = options[name];
    if (Number.isInteger(value) && value >= 1 && value <= LARGEST[name]) continue;
    throw new RangeError(
      `In readMemoryFile(), ${name} must be an integer from 1 to ${LARGEST[name]}, not ${show(value)}.`,
    );
  }
  return findAndRead(path, options, resolve(options.cwd ?? "."), []);
}

/** The same, for a file that may also be in one of `folders`. */
export function findAndRead(name: string, shape: MemoryShape, cwd: string, folders: readonly string[]): bigint[] {
  const read = READERS[extname(name).toLowerCase()];
  if (read === undefined) throw new Error(`${name} must end in .mif, .hex or .dat, which tells its format.`);
  const path = locate(name, cwd, folders);
  const image = new Image(shownPath(path, cwd), decodeText(readFileSync(path)), shape);
  read(image);
  return image.words;
}
