import { execa, type Options, type ResultPromise } from "execa";
import type { Transport } from "./transport.js";

/** The process that runs one instance of the RTL. */
export class Child {
  /** How it ended, in words, once it has. */
  ending: string | undefined = undefined;
  private readonly process: ResultPromise;
  private readonly ended: Promise<void>;

  constructor(executable: string, args: readonly string[], cwd: string, transport: Transport) {
    // The child exits when its standard input closes, and so never outlives us. execa's own cleanup would listen for
    // SIGINT, which then could not end a loop that never awaits.
    const stdio = ["pipe", "inherit", "inherit", transport.childFile] as Options["stdio"];
    this.process = execa(executable, [transport.kind, ...args], {
      cwd,
      stdio,
      buffer: false,
      reject: false,
      cleanup: false,
    });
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
