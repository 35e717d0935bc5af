// Mocha loads a reporter with require(), which cannot compile TypeScript. This gives ours the name "junit" instead.
import Mocha from "mocha";
import JUnitReporter from "../../framework/mocha/junit-reporter.js";

Mocha.reporters.junit = JUnitReporter;
