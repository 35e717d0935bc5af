import { execa, type Options, type ResultPromise } from "execa";
import type { Transport } from "./transport.js";

/** The process that runs one instance of the RTL. */
export class Child {
  /** How it ended, in words, once it has. */
  ending: string | undefined = undefined;
  private readonly process: ResultPromise;
  private readonly ended: Promise<void>;

  constructor(executable: string, args: readonly string[], cwd: string, transport: Transport) {
    // Nothing is written to its standard input: the child exits when that closes, and so never outlives us.
    const stdio = ["pipe", "inherit", "inherit", transport.childFile] as Options["stdio"];
    this.process = execa(executable, [transport.kind, ...args], { cwd, stdio, buffer: false, reject: false });
    transport.connect(this.process.stdio[3]);
    this.ended = this.process.then(({ signal, exitCode, originalMessage }) => {
      if (signal !== undefined) this.ending = `was killed by ${signal}`;
      else
        this.ending = exitCode === undefined ? `could not start (${originalMessage})` : `exited with code ${exitCode}`;
    });
  }

  async kill(): Promise<void> {
    this.process.kill("SIGKILL");
    await this.ended;
  }
}
