import { execa, type Options, type ResultPromise } from "execa";
import type { Program } from "./program.js";
import type { Transport } from "./transport.js";

const KEPT_CHARACTERS = 2000;

/** The process that runs one instance of the RTL. */
export class Child {
  /** How it ended, in words, once it has. */
  ending: string | undefined = undefined;
  /** The end of what a simulator printed before it had loaded the harness, which then takes its output over. */
  lastWords = "";
  private readonly process: ResultPromise;
  private readonly ended: Promise<void>;

  constructor({ executable, leading, args, cwd }: Program, waves: boolean, transport: Transport) {
    // The child exits when its standard input closes, and so never outlives us. execa's own cleanup would listen for
    // SIGINT, which then could not end a loop that never awaits.
    const output = leading === undefined ? "inherit" : "pipe";
    const stdio = ["pipe", output, output, transport.childFile] as Options["stdio"];
    this.process = execa(executable, [...(leading ?? []), transport.kind, waves ? "trace" : "notrace", ...args], {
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
    transport.connect(this.process.stdio[3]);
    this.ended = this.process.then(({ signal, exitCode, originalMessage }) => {
      if (signal !== undefined) this.ending = `was killed by ${signal}`;
      else
        this.ending = exitCode === undefined ? `could not start (${originalMessage})` : `exited with code ${exitCode}`;
    });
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
