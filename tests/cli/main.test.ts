import { expect } from "chai";
import { POSEDGE, run } from "../support/commands.js";

const posedge = (args, options = {}) => run([...POSEDGE, ...args], options);

describe("posedge", () => {
  it("gives an example in the help of every command", async () => {
    const names = (await posedge(["--help"])).stdout.split("Commands:")[1].match(/(?<=^ {2})(?!help)[a-z]+/gm);
    expect(names).to.include.members([
      "init",
      "doctor",
      "view",
      "diff",
      "replay",
      "types",
      "cores",
      "clean",
      "coverage",
    ]);
    for (const name of new Set(names.filter((word) => word !== "npx"))) {
      const { stdout, exitCode } = await posedge([name, "--help"]);
      expect(stdout, name).to.match(new RegExp(`Examples?:[^]*posedge ${name}`));
      expect(exitCode).to.equal(0);
    }
  });

  it("exits with 2 on a command that it does not have", async () => {
    expect(await posedge(["docter"]))
      .to.include({ exitCode: 2 })
      .and.to.have.property("stderr")
      .that.includes("doctor");
  });
});
