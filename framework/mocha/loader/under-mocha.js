// Every entry point imports this, so that it takes effect as early as anything of ours can.
import { dropResultsOnCrash } from "./earlier-results.js";
import { mochaCommand } from "./mocha-command.js";
import { watchWithFreshProcesses } from "./watch.js";

if (mochaCommand?.options.watch) watchWithFreshProcesses(mochaCommand);
else if (mochaCommand !== undefined) dropResultsOnCrash(mochaCommand.options);
