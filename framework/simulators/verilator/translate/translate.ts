// From the user's sources to C++.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { PortTable } from "../../../rtl/bridge/port-table.js";
import { wrapDesign } from "../wrap/wrap.js";
import { generatedFiles, MODEL, readClasses } from "../compile/program.js";
import type { Search } from "../../../rtl/cache/dependencies.js";
import { formatDiagnostic } from "./diagnostics.js";
import { withoutWrapper } from "./explain.js";
import { roundDelays } from "../mend/delay-precision.js";
import { mendDelays } from "../mend/old-delays.js";
import { DELAYS_ARE_RIGHT } from "../requirements.js";
import type { VerilogOptions } from "../../../rtl/options.js";
import { coreFolders } from "../../../rtl/package-files.js";
import { isFile, isInside, shownPath } from "../../../rtl/paths.js";
import { endingsOf, type Stage } from "./stage.js";
import { misleadsVerilator } from "../../../rtl/sources/text.js";
import type { VerilatorJob } from "./verilator-job.js";

export interface Translation {
  readonly table: PortTable;
  readonly glue: string;
  readonly warnings: readonly string[];
  /** The user's files and our cores' that went into it. */
  readonly read: readonly string[];
  readonly search: Search;
}

/** Wraps the design, and has Verilator write its C++ into `folder`. */
export async function translate(job: VerilatorJob, folder: string): Promise<Translation> {
  const { stage, options } = job;
  const wrapped = await wrapDesign(job);
  const args = ["--cc", ...modelFlags(options), ...wrapped.args];
  await wrapped.verilate(folder, args);
  const hasDelays = readClasses(folder)("VM_TIMING")[0] === "1";
  const diagnostics = job.warnings;
  if (hasDelays && job.tools.version < DELAYS_ARE_RIGHT) await mendDelays(job, folder, args);
  if (hasDelays) await roundDelays(job, folder);
  restoreNames(folder, stage);

  const names = namesReadFor(folder).filter(
    (name) => !/verilator_bin[^/]*$/.test(name) && !isInside(job.tools.include, name),
  );
  checkOverlay(names, stage);
  const isUsers = (path: string): boolean => !isInside(stage.scratch, path);
  const byVerilator = names.map((name) => stage.pathOf(name));
  const read = [...new Set([...byVerilator, ...stage.consulted])].filter(isUsers);
  const listed = [...stage.inputs.sources, ...stage.inputs.libraries];
  for (const path of read)
    if (![...listed, ...stage.sources].includes(path) && byVerilator.includes(path) && !stage.overlaid.has(path))
      checkEncoding(path, stage);

  const isCore = (path: string): boolean => coreFolders().includes(dirname(path));
  const searchedFor = names.flatMap((name) => {
    const path = stage.pathOf(name);
    if (!isUsers(path) || (listed.includes(path) && /\.s?v$/.test(path))) return [];
    return isCore(path) ? basename(path) : endingsOf(stage.names.restore(name).replace(/^.*\/overlay(\/\d)+\//, ""));
  });
  const { search } = stage.prepared;
  const warnings = diagnostics.filter(
    ({ file }) => isUsers(resolve(stage.cwd, file)) && !isCore(resolve(stage.cwd, file)),
  );
  return {
    table: wrapped.table,
    glue: wrapped.glue(folder, hasDelays, options.traceDepth !== 0),
    warnings: warnings.map((warning) =>
      withoutWrapper(formatDiagnostic({ ...warning, message: `warning ${warning.code}: ${warning.message}` })),
    ),
    read,
    search: { ...search, names: [...new Set([...searchedFor, ...search.names])] },
  };
}

function modelFlags({ traceDepth, lineCoverage }: VerilogOptions): string[] {
  return [...(traceDepth === 0 ? [] : ["--trace", "--no-trace-params"]), ...(lineCoverage ? ["--coverage-line"] : [])];
}

/** Verilator also lists the names in `line directives, which need not be files. */
function namesReadFor(folder: string): string[] {
  const record = readFileSync(join(folder, `${MODEL}__verFiles.dat`), "utf8");
  return [...record.matchAll(/^S +\d+ +(\d+)[\d ]+(?:"[\w+/]+" )?"(.*)"$/gm)].flatMap(([, inode, name]) =>
    inode === "0" ? [] : name,
  );
}

/** The model's messages name files. They should be the user's, and the same for every build of the same sources. */
function restoreNames(folder: string, stage: Stage): void {
  const inString = (name: string): string =>
    [...Buffer.from(name)]
      .map((byte) =>
        /[\w./-]/.test(String.fromCharCode(byte))
          ? String.fromCharCode(byte)
          : `\\${byte.toString(8).padStart(3, "0")}`,
      )
      .join("");
  for (const path of generatedFiles(folder)) {
    const text = readFileSync(path, "latin1");
    if (!text.includes(stage.scratch) && stage.names.restore(text) === text) continue;
    const lines = text.split("\n").map((line) => {
      const isFormat = /VL_\w*(WRITEF|SFORMAT)/.test(line);
      return stage.names.restore(line, (name) => inString(isFormat ? name.replaceAll("%", "%%") : name));
    });
    writeFileSync(path, lines.join("\n").replaceAll(stage.scratch, "posedge"), "latin1");
  }
}

/** A file that was mended must not have been read as it stands. */
function checkOverlay(names: readonly string[], stage: Stage): void {
  const read = new Set(names.map((name) => resolve(stage.cwd, name)));
  for (const [path, copies] of stage.overlaid) {
    const isRead = names.some((name) => stage.pathOf(name) === path);
    if (!isRead || stage.sources.includes(path) || copies.some((copy) => read.has(copy))) continue;
    const remedy = "Include it by a name that is relative to one of includeDirs, and that no other file has.";
    throw new Error(`Verilator must be given a mended copy of ${shownPath(path, stage.cwd)}, and cannot be. ${remedy}`);
  }
}

function checkEncoding(path: string, stage: Stage): void {
  if (!isFile(path) || !misleadsVerilator(readFileSync(path))) return;
  const problem =
    "is in UTF-16, or ends its lines with CR alone, which Verilator misreads in a file that it finds itself";
  throw new Error(`${shownPath(path, stage.cwd)} ${problem}. Save it as UTF-8, with LF or CRLF.`);
}
