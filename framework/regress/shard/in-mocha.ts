// A part's mocha loads this with --require. It takes the reporter's place, from where it sees the tests before they run.
import { existsSync } from "node:fs";
import type Mocha from "mocha";
import { mochaCommand } from "../../mocha/loader/mocha-command.js";
import { load, type Plan, planPath } from "../plan.js";
import { follow } from "./follow.js";
import { type Brief, BRIEF_VARIABLE } from "./run-shard.js";
import { unmatchedIn } from "./unmatched.js";

const LOOK_MILLISECONDS = 1000;

const brief = JSON.parse(process.env[BRIEF_VARIABLE] ?? "{}") as Brief;
const plan = load<Plan>(planPath(brief.folder ?? "."));
if (plan === undefined || mochaCommand === undefined) throw new Error("This file is only for `posedge regress`.");
if (mochaCommand.options["dry-run"]) throw new Error("A regression cannot be a --dry-run: every test would pass.");
const command = mochaCommand;
const { Mocha: Running } = command;
let unmatched: string[] = [];
// Neither belongs in the command that repeats a failure, or in a process that a test starts.
delete process.env[BRIEF_VARIABLE];
process.argv = process.argv.filter((word) => word !== brief.hook);

class Reporter extends Running.reporters.Spec {
  private readonly conclude: () => void;

  constructor(runner: Mocha.Runner, options: Mocha.MochaOptions) {
    super(runner, options);
    this.conclude = follow(runner, options, plan as Plan, brief.part, unmatched);
  }

  override done(failures: number, finish?: (failures: number) => void): void {
    this.conclude();
    finish?.(failures);
  }
}

// eslint-disable-next-line @typescript-eslint/unbound-method -- It is given its `this` below.
const { reporter } = Running.prototype;
Running.prototype.reporter = function (): Mocha {
  // Mocha is about to look for the files: every --require has run, and no test file has changed the working directory.
  unmatched = unmatchedIn(plan.mocha, command);
  return reporter.call(this, Reporter);
};

// Nobody waits for the results once the parent is dead, or a later regression has cleared the folder away.
setInterval(() => {
  try {
    process.kill(brief.parent, 0);
    if (existsSync(planPath(brief.folder))) return;
  } catch {
    // It is dead.
  }
  process.kill(0, "SIGTERM");
}, LOOK_MILLISECONDS).unref();
