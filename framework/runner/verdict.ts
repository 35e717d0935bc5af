import { storeCoverage } from "./coverage-store.js";
import { withoutHits } from "../verify/coverage/tally.js";
import { CheckError, type Kit, NotExercisedError } from "../verify/kit.js";
import type { Settings } from "./options.js";

/** Makes the kit's checks at the end of a run, and if it `counts`, stores its coverage. Throws what they find wrong. */
export function concludeKit(kit: Kit, settings: Settings, counts: boolean): void {
  const failedEarlier = kit.kernel.scheduler.failure !== undefined;
  const problems = failedEarlier ? [] : kit.problemsAtEnd();
  const omissions = failedEarlier ? [] : kit.idleAtEnd();
  // A missed goal casts no doubt on what was hit, so it does not keep the hits out of the merged coverage.
  const passed = !failedEarlier && problems.length + omissions.length === 0;
  if (kit.covergroups.length > 0) {
    const groups = kit.covergroups.map((group) => (passed ? group.tally() : withoutHits(group.tally())));
    const date = new Date().toISOString();
    if (counts) storeCoverage({ test: settings.name, seed: settings.seed, passed, date, groups });
    if (passed) omissions.push(...kit.covergroups.flatMap((group) => group.missedGoal() ?? []));
  }
  if (problems.length > 0) throw new CheckError(problems.join("\n\n"), kit.kernel.now);
  if (omissions.length > 0) throw new NotExercisedError(omissions.join("\n\n"), kit.kernel.now);
}
