import { symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isFile, namesIn, resolvePath, shownPath } from "../../../rtl/paths.js";

/** Verilator cuts a name at a space, expands a `$` in it, and blanks out what is not ASCII. */
export function isPlain(name: string): boolean {
  return /^[\w./][\w./@=,~+-]*$/.test(name);
}

/** The names by which Verilator knows the user's files. One that it would mangle gets an alias. */
export class FileNames {
  /** The user's own name for each alias. */
  private readonly aliases = new Map<string, string>();
  private readonly links = new Map<string, string>();

  constructor(
    readonly cwd: string,
    private readonly scratch: string,
  ) {}

  ofFolder(path: string): string {
    const shown = shownPath(path, this.cwd);
    if (isPlain(shown)) return shown;
    let link = this.links.get(path);
    if (link === undefined) {
      link = join(this.scratch, `folder${this.links.size}_`);
      symlinkSync(path, link);
      this.links.set(path, link);
      this.aliases.set(link, shown);
    }
    return link;
  }

  /** If the file's own name is not plain, nothing exists under the alias: it is for the `line directive of a copy. */
  ofFile(path: string): string {
    const folder = this.ofFolder(dirname(path));
    if (isPlain(basename(path))) return join(folder, basename(path));
    const alias = join(
      folder,
      basename(path).replace(/[^\w.]/g, (character) => `=${character.charCodeAt(0)}=`),
    );
    // Some of Verilator's messages leave out the folder.
    this.aliases.set(basename(alias), basename(path)).set(alias, shownPath(path, this.cwd));
    return alias;
  }

  /** The absolute path of the file that Verilator calls `name`. */
  pathOf(name: string): string {
    const path = resolvePath(this.cwd, this.restore(name));
    if (isFile(path)) return path;
    // An included file has no alias, so a space in its own name may have cut it short.
    const whole = namesIn(dirname(path)).filter((other) => other.startsWith(`${basename(path)} `));
    return whole.length === 1 ? join(dirname(path), whole[0]) : path;
  }

  /** Puts the user's own names back into `text`, each as `quote` writes it. */
  restore(text: string, quote: (name: string) => string = (name) => name): string {
    return [...this.aliases]
      .sort(([a], [b]) => b.length - a.length)
      .reduce((result, [alias, name]) => result.replaceAll(alias, () => quote(name)), text);
  }
}
