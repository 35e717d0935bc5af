import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "chai";
import { findProgram } from "../../framework/verilator/build/tools.js";
import { POSEDGE, run } from "../support/commands.js";
import { scratchFolder } from "../support/outcomes.js";

// scripts/check-package.ts goes on from here: it installs the real package, and runs the tests that init writes.
const posedge = (args, options = {}) => run([...POSEDGE, ...args], options);

function projectWith(files) {
  const cwd = scratchFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  return { cwd, read, init: (...args) => posedge(["init", ...args], { cwd }) };
}

describe("posedge init", () => {
  it("sets up an empty folder, and changes nothing the second time", async () => {
    const { cwd, read, init } = projectWith({});
    expect((await init()).stdout).to.match(/npm install\n {2}npm test$/);
    const manifest = read("package.json");
    expect(JSON.parse(manifest).scripts).to.eql({ test: "mocha" });
    expect(JSON.parse(manifest).devDependencies)
      .to.include({ posedge: `file:${resolve(".")}` })
      .and.to.have.property("chai");
    expect(readdirSync(join(cwd, "testbench"))).to.include.members(["accumulator.v", "accumulator.test.ts"]);
    expect((await init()).stdout).to.not.match(/created|updated/);
    expect(read("package.json")).to.equal(manifest);
  });

  it("keeps the user's files, scripts, versions and formatting", async () => {
    const own = { type: "commonjs", scripts: { test: "mocha unit" }, dependencies: { chai: "4", posedge: "1" } };
    const files = { ".mocharc.yml": "spec: unit", "testbench/accumulator.v": "mine", "tsconfig.json": "{}" };
    const text = `\uFEFF${JSON.stringify(own, null, "\t").replaceAll("\n", "\r\n")}`;
    const { cwd, read, init } = projectWith({ ...files, "package.json": text, ".gitignore": "/node_modules" });
    expect((await init()).exitCode).to.equal(0);
    for (const [path, content] of Object.entries(files)) expect(read(path)).to.equal(content);
    expect(existsSync(join(cwd, ".mocharc.json"))).to.equal(false);
    expect(read(".gitignore")).to.equal("/node_modules\nwaves/\n");
    expect(read("package.json")).to.include('{\r\n\t"type": "commonjs",\r\n');
    const { scripts, dependencies, devDependencies } = JSON.parse(read("package.json"));
    expect(dependencies).to.eql(own.dependencies);
    expect(devDependencies).to.not.have.any.keys("chai", "posedge");
    expect(scripts).to.eql({
      test: "mocha unit",
      "test:posedge": "mocha --no-package --config testbench/mocharc.json",
      posttest: "npm run test:posedge",
    });
  });

  it("writes nothing if package.json is damaged or the folder is outside", async () => {
    const { cwd, init } = projectWith({ "package.json": "{ name" });
    expect(await init())
      .to.include({ exitCode: 2 })
      .and.to.have.property("stderr")
      .that.includes("Cannot read package.json");
    expect((await init("../up")).stderr).to.include('"../up" must be a folder inside this project');
    expect(readdirSync(cwd)).to.eql(["package.json"]);
  });
});

describe("posedge doctor", () => {
  it("finds the real tools, with no colour in a pipe", async () => {
    const { stdout, exitCode } = await posedge(["doctor"]);
    expect(stdout).to.match(/^ok {4}Node .*\nok {4}Verilator +5\.\d{3}.*\nok {4}C\+\+ compiler .*\nok {4}GTKWave .*$/);
    expect(exitCode).to.equal(0);
  });

  it("says what is too old and what is missing, and how to install that", async () => {
    const PATH = scratchFolder();
    symlinkSync(findProgram("true"), join(PATH, "apt-get"));
    writeFileSync(join(PATH, "verilator"), "#!/bin/sh\necho Verilator 4.228\n", { mode: 0o755 });
    const { stdout, exitCode } = await posedge(["doctor"], { env: { PATH, CXX: "" } });
    expect(stdout).to.match(/FAIL {2}Verilator .*needs Verilator 5\.006 or later/);
    expect(stdout).to.match(/FAIL {2}GTKWave +not found[^]*apt-get install .* g\+\+ gtkwave$/);
    expect(exitCode).to.equal(1);
  });
});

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
