// Gives running RTL the contents of its memory files. Only the elaborated design knows their names, and every simulator
// can open a file, so each memory asks as it powers up, through two named pipes. cores/common/posedge_memory_text.v is
// the other end:
//
// 1. It writes a line to `question`: the width, the depth, the file's name in hexadecimal, and its own path.
// 2. It reads a character from `answer`. After "y" it loads `words` with `$readmemh`, and after "n" it stops the run.
import { constants, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { execa } from "execa";
import { onExit } from "signal-exit";
import type { Backend } from "../../../kernel/backend.js";
import type { Program } from "../../bridge/program.js";
import { decodeText } from "../text.js";
import { findAndRead } from "./read.js";

/** The leading underscore keeps a design's own `$test$plusargs`, which matches prefixes, from seeing it. */
const PLUSARG = "+_posedge_memory_files=";
const ASKER = "posedge_memory_text.v";

export interface DesignFiles {
  /** All that the build read, the cores' RTL included. */
  readonly files: readonly string[];
  /** Where to look for a memory file that is not in the program's working directory. */
  readonly folders: readonly string[];
}

/** Has `start` run the program, and answers its memories until the backend is closed. */
export async function servingMemoryFiles(
  program: Program,
  { files, folders }: DesignFiles,
  start: (program: Program) => Promise<Backend>,
): Promise<Backend> {
  if (!files.some((file) => basename(file) === ASKER)) return start(program);
  const server = new Server(program, folders);
  try {
    if (!program.isLibrary) await server.listen();
    const { dialect } = program;
    const backend = await start({
      ...program,
      args: [...program.args, PLUSARG + server.folder],
      beforeOpen: (path) => server.answerInFile(path),
      dialect: { ...dialect, describeFault: (...fault) => server.failure ?? dialect.describeFault(...fault) },
    });
    const close = backend.close.bind(backend);
    backend.close = (): Promise<void> => close().finally(() => server.close());
    return backend;
  } catch (error) {
    server.close();
    throw error;
  }
}

class Server {
  readonly folder = mkdtempSync(join(tmpdir(), "posedge-memories-"));
  /** Why the first file that was refused could not be read. */
  failure: string | undefined = undefined;
  private readonly pipes: Socket[] = [];
  private readonly forgetExit = onExit(() => this.close());

  constructor(
    private readonly program: Program,
    private readonly folders: readonly string[],
  ) {}

  async listen(): Promise<void> {
    await execa("mkfifo", ["question", "answer"], { cwd: this.folder });
    const answers = this.open("answer", false);
    createInterface(this.open("question", true)).on("line", (line) => answers.write(this.answer(line) ? "y" : "n"));
  }

  /** For a design in Node's own thread, which would wait on a pipe for ever. */
  answerInFile(path: string): void {
    if (path !== join(this.folder, "answer")) return;
    writeFileSync(path, this.answer(readFileSync(join(this.folder, "question"), "utf8").trimEnd()) ? "y" : "n");
  }

  close(): void {
    this.forgetExit();
    for (const pipe of this.pipes) pipe.destroy();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Holding both ends of a pipe keeps it open between one memory and the next. */
  private open(name: string, readable: boolean): Socket {
    const fd = openSync(join(this.folder, name), constants.O_RDWR | constants.O_NONBLOCK);
    const pipe = new Socket({ fd, readable, writable: !readable }).unref();
    this.pipes.push(pipe);
    return pipe;
  }

  private answer(question: string): boolean {
    const [width, depth, digits, ...path] = question.split(" ");
    const { cwd, dialect } = this.program;
    try {
      const name = decodeText(Buffer.from(digits.replace(/^(00)+/, ""), "hex"));
      const words = findAndRead(name, { width: Number(width), depth: Number(depth) }, cwd, this.folders);
      writeFileSync(join(this.folder, "words"), forReadmemh(words));
      return true;
    } catch (error) {
      const memory = instanceOf(path.join(" "), dialect.wrapper);
      this.failure ??= `Cannot load the initial contents of ${memory}: ${(error as Error).message}`;
      return false;
    }
  }
}

/** Leaves out the zeros at the end, which the memory holds already. */
function forReadmemh(words: readonly bigint[]): string {
  const used = words.slice(
    0,
    Math.max(
      0,
      words.findLastIndex((word) => word !== 0n),
    ) + 1,
  );
  return `@0\n${used.map((word) => word.toString(16)).join("\n")}\n`;
}

/** The part of an asker's path that is the user's. */
function instanceOf(path: string, wrapper: string): string {
  return path
    .split(`${wrapper}.`)
    .at(-1)!
    .replace(/\.gen_core\.u_memory\..*/, "");
}
