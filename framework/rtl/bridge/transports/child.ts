import { constants } from "node:os";
import type { Duplex } from "node:stream";
import { execa, type Options, type ResultPromise } from "execa";
import type { Program } from "../program.js";
import { argumentsOf, type Transport } from "./transport.js";

const KEPT_CHARACTERS = 2000;

/** The process that runs one instance of the RTL. */
export class Child {
  private how: string | undefined = undefined;
  /** The end of what a simulator printed before it had loaded the harness, which then takes its output over. */
  private lastWords = "";
  private readonly process: ResultPromise;
  private readonly ended: Promise<void>;

  /** `file` is what it gets as its file descriptor 3. */
  constructor(program: Program, waves: boolean, kind: "shared" | "pipe", file: number | "pipe") {
    const { executable, leading, cwd } = program;
    // The child exits when its standard input closes, and so never outlives us. execa's own cleanup would listen for
    // SIGINT, which then could not end a loop that never awaits.
    const output = leading === undefined ? "inherit" : "pipe";
    const stdio = ["pipe", output, output, file] as Options["stdio"];
    this.process = execa(executable, argumentsOf(program, kind, waves), {
      cwd,
      stdio,
      buffer: false,
      reject: false,
      cleanup: false,
    });
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream?.on(
        "data",
        (text: Buffer) => (this.lastWords = (this.lastWords + text.toString()).slice(-KEPT_CHARACTERS)),
      );
    }
    this.ended = this.process.then(({ signal, exitCode, originalMessage }) => {
      this.how =
        (signal ?? exitCode) === undefined ? `could not start (${originalMessage})` : describe(signal, exitCode);
    });
  }

  /** The parent's end of the descriptor, if it is a pipe. */
  get socket(): Duplex | undefined {
    return this.process.stdio[3] ?? undefined;
  }

  /** Node learns of the end only in its event loop, so `ask` may ask the system. */
  ending(ask?: (process: number) => number | undefined): ReturnType<Transport["ending"]> {
    const status = this.how === undefined && this.process.pid !== undefined ? ask?.(this.process.pid) : undefined;
    if (status !== undefined) {
      this.how = describe(Object.entries(constants.signals).find(([, number]) => number === -status)?.[0], status);
    }
    return this.how === undefined ? undefined : { how: this.how, lastWords: this.lastWords };
  }

  /** Cuts the present `run` short. The child reads no request while it runs, so this goes down the lifeline. */
  interrupt(): void {
    this.process.stdin?.write("!");
  }

  async kill(): Promise<void> {
    this.process.kill("SIGKILL");
    await this.ended;
  }
}

function describe(signal: string | undefined, exitCode: number | undefined): string {
  return signal === undefined ? `exited with code ${exitCode}` : `was killed by ${signal}`;
}
