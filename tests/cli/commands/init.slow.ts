import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "chai";
import { NODE, POSEDGE, run } from "../../support/commands.js";
import { scratchFolder } from "../../support/outcomes.js";

// scripts/checks/package.ts goes on from here: it installs the real package, and runs the tests that init writes.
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

describe("posedge init --project", () => {
  const project = ["--project", resolve("tests/examples/quartus-project/tone.qpf")];

  it("writes nothing for a design that does not elaborate", async () => {
    const { cwd, init } = projectWith({});
    expect((await init(...project)).stderr).to.match(/--black-box altsource_probe\nNothing was written\.$/);
    expect((await init("board.qsf")).stderr).to.include("write --project board.qsf");
    expect(readdirSync(cwd)).to.eql([]);
  });

  it("writes a testbench that passes in any folder, and leaves a waveform", async () => {
    const { cwd, read, init } = projectWith({
      "my #1/b.qsf": "set_global_assignment -name VERILOG_FILE b.v",
      "my #1/b.v": `module b #(parameter N = 0) (input CLOCK_25, clk_en, rst_n, output reg [7:0] \\n+ );
        always @(posedge CLOCK_25) \\n+ <= rst_n ? \\n+ + N : 0;
        hps hps ();
      endmodule`,
    });
    expect((await init("--project", "my #1/b.qsf", "--black-box", "hps", "-P", "N=2")).exitCode).to.equal(0);
    expect(readdirSync(join(cwd, "testbench"))).to.eql(["b-dut.ts", "b.test.ts", "tsconfig.json"]);
    expect(read("testbench/b-dut.ts")).to.include('readonly "n+": ReadonlySignal<8>;');
    symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
    const elsewhere = join(cwd, "testbench");
    const { all } = await run(
      [...NODE, resolve("node_modules/mocha/bin/mocha.js"), "--no-config", "-t", "300s", "b.test.ts"],
      { cwd: elsewhere },
    );
    // Fifty edges, 40 ns apart, come after the reset.
    expect(all)
      .to.include(`n+ = ${(100).toString(2).padStart(8, "0")}`)
      .and.include("1 passing");
    expect(readdirSync(join(elsewhere, "waves"), { recursive: true }).join()).to.include(".vcd");
  });
});
