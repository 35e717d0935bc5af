// Mocha loads a reporter with require(), which cannot compile TypeScript. This makes ours a built-in one.
import Mocha from "mocha";
import JUnitReporter from "../../framework/mocha/junit-reporter.js";

Mocha.reporters["posedge/junit"] = JUnitReporter;
