import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { runStep } from "../../framework/rtl/steps.js";
import { failureOf } from "../support/outcomes.js";
import { moduleOf, project, withEnvironment } from "./support.js";

describe("the time limit of a build", () => {
  it("stops a tool that hangs, with the processes that it started", async () => {
    const { folder, refusal, write } = project({ "top.v": moduleOf(1) });
    write({ slow: `#!/bin/sh\nsleep 600 &\necho $! > "${folder}/pid"\nwait` });
    chmodSync(join(folder, "slow"), 0o755);
    const variables = { CXX: join(folder, "slow"), POSEDGE_BUILD_SECONDS: "1", POSEDGE_CACHE: join(folder, "cache") };
    expect(await withEnvironment(variables, () => refusal({ sources: ["top.v"] }))).to.match(
      /^slow was stopped after 1 s.*POSEDGE_BUILD_SECONDS/,
    );
    const read = (path) => (existsSync(path) ? readFileSync(path, "utf8").trim() : "");
    while (read(`/proc/${read(join(folder, "pid"))}/cmdline`).startsWith("sleep")) await setTimeout(20);
  });

  it("must be a number", async () => {
    const error = await withEnvironment({ POSEDGE_BUILD_SECONDS: "1h" }, () => failureOf(runStep("true", [])));
    expect(error.message).to.equal('POSEDGE_BUILD_SECONDS must be a number above 0, not "1h".');
  });
});
