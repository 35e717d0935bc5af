import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { project } from "../support/project.js";

describe("mocha --watch", () => {
  it("runs TypeScript tests, and again after an edit to a module or to the RTL", async () => {
    const user = project({
      "a.test.ts": `
        import { readFileSync } from "node:fs";
        import { n } from "./n.js";
        it("sees " + n + readFileSync("top.v", "utf8"), () => {});`,
    });
    const write = (name, text) => writeFileSync(join(user.folder, name), text);
    write("n.ts", "export const n = 1;");
    write("top.v", "a");
    const mocha = user.mocha(["--watch", "a.test.ts"]);
    const edits = [() => write("n.ts", "export const n = 2;"), () => write("top.v", "b"), () => mocha.kill("SIGINT")];
    const seen = new Set();
    for await (const line of mocha.iterable({ from: "all" })) {
      const [, what] = /sees (\w+)/.exec(line) ?? [];
      if (what === undefined || seen.has(what)) continue;
      seen.add(what);
      edits.shift()();
    }
    expect([...seen]).to.eql(["1a", "2a", "2b"]);
  });
});
