import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { expect } from "chai";
import { pathOf, project } from "../support/project.js";

const AWKWARD = 'it\'s <b> & "$(touch planted)" `x` [a-z]+ \\ ]]>\n\u0001 é';
const JUNIT = ["--require", pathOf("tests/mocha/junit.fixture.ts"), "--reporter", "posedge/junit"];

/** An element's attributes and `text`, with a list of its children under each of their tags. */
function plain({ attributes, children, text }) {
  const element = { ...attributes, text };
  for (const child of children.filter(({ type }) => type === "element"))
    (element[child.name] ??= []).push(plain(child));
  return element;
}

function readReport(path) {
  const report = plain(parseXml(readFileSync(path, "utf8")).root);
  return { ...report, cases: report.testsuite.flatMap((suite) => suite.testcase) };
}

const propertiesOf = (test) => Object.fromEntries(test.properties[0].property.map(({ name, value }) => [name, value]));

describe("a regression under mocha --parallel", () => {
  let user, result, report, failed;

  before(async () => {
    user = project({
      "set-up.mjs": "globalThis.limit = 0;",
      "a b.mjs": `
        describe("suite", () => {
          const failing = testbench(wire, async (dut, tb) => {
            await tb.wait("3ns");
            expect(tb.random.bits(64)).to.equal(limit);
          });
          it(${JSON.stringify(AWKWARD)}, failing);
          it(${JSON.stringify(`${AWKWARD} and more`)}, () => {});
          it("is pending");
        });`,
      "c.mjs": `
        sweep("passes", { design: wire, parameters: { d: [1, 2] }, seeds: 2 }, (dut, tb) => tb.settled());
        describe("hooked", () => {
          before(() => { throw new Error("from a hook"); });
          it("never runs", () => {});
        });`,
    });
    const flags = ["--parallel", "--jobs", "2", "--require", "./set-up.mjs", ...JUNIT];
    result = await user.mocha([...flags, "--reporter-option", "output=out/junit.xml", "a b.mjs", "c.mjs"]);
    report = readReport(join(user.folder, "out/junit.xml"));
    failed = report.cases.find(({ name }) => name.endsWith("\\u0001 é"));
  });

  it("reports on the terminal as usual, though an error holds a bigint", () => {
    expect(result.all).to.match(/5 passing[^]*1 pending[^]*2 failing[^]*expected \d+n to equal \+?0/);
    expect(result.exitCode).to.equal(2);
  });

  it("writes JUnit XML with every test, and a hook that failed", () => {
    expect(report).to.include({ tests: "8", failures: "2", skipped: "1" });
    expect(report.testsuite.map(({ name }) => name)).to.have.members(["a b.mjs", "c.mjs"]);
    expect(failed).to.include({ classname: "suite", name: AWKWARD.replace("\u0001", "\\u0001") });
    expect(report.cases.find(({ classname }) => classname === "hooked").failure[0].message).to.equal("from a hook");
  });

  it("puts a failure's seed and waveform in the XML", () => {
    const { seed, waveform, time_ps } = propertiesOf(failed);
    expect(failed.failure[0].text).to.include(`Failed at 3ns with seed ${seed}.`);
    expect(failed.failure[0].type).to.equal("AssertionError");
    expect([time_ps, existsSync(waveform)]).to.eql(["3000", true]);
    expect(failed["system-out"][0].text).to.equal(`[[ATTACHMENT|${waveform}]]`);
  });

  it("prints a command that fails in the same way, and runs nothing else", async () => {
    const { reproduce } = propertiesOf(failed);
    expect(result.all).to.include(`Reproduce: ${reproduce}\n`);
    const again = await user.shell(reproduce);
    expect(again.all).to.match(/0 passing.*\n\s*1 failing/);
    expect(again.all).to.include(failed.failure[0].message);
    expect(existsSync(join(user.folder, "planted"))).to.equal(false);
  });
});

describe("a test that fails under mocha's short flags", () => {
  it("prints a command that has them too", async () => {
    const user = project({
      "set-up.mjs": "globalThis.word = 'loaded';",
      "a.mjs": `test("fails", function () { return testbench(wire, () => expect.fail(word + this.timeout())).call(this); });`,
    });
    const { stdout } = await user.mocha(["-r", "./set-up.mjs", "-u", "tdd", "-t0", "a.mjs"]);
    const [, command] = /Reproduce: (.*)/.exec(stdout);
    expect(command).to.include(" --require=./set-up.mjs --ui=tdd --timeout=0 a.mjs ");
    expect((await user.shell(command)).stdout).to.include("AssertionError: loaded0");
  });
});

describe("a script that fails", () => {
  it("prints the command that repeats it", async () => {
    const user = project({
      "bench.mjs": `
        await simulate(wire, (dut, tb) => expect.fail(process.argv[2] + tb.random.bits(64)))
          .catch((error) => console.log(error.message));`,
    });
    const { stdout } = await user.node(["bench.mjs", "two words"]);
    const [, command] = /^Reproduce: (POSEDGE_SEED=\d+ node .* bench.mjs 'two words')$/m.exec(stdout);
    expect((await user.shell(command)).stdout).to.equal(stdout);
  });
});

describe("shards", () => {
  it("run each test exactly once between them, and every hook", async () => {
    const user = project({
      "all.mjs": `
        const body = (dut, tb) => tb.settled();
        describe("suite", () => {
          before(testbench(wire, body, { waves: false }));
          sweep("swept", { design: wire, parameters: { d: [1, 2, 3, 4] }, seeds: 4, waves: false }, body);
          for (let n = 0; n < 16; n++) it("single " + n, testbench(wire, body, { waves: false }));
        });`,
    });
    const names = [];
    for (const index of [1, 2]) {
      const { exitCode } = await user.mocha([...JUNIT, "all.mjs"], { POSEDGE_SHARD: `${index}/2` });
      const report = readReport(join(user.folder, `waves/junit-${index}-of-2.xml`));
      expect([exitCode, report.skipped]).to.eql([0, "0"]);
      expect(report.cases.length).to.be.within(8, 24);
      names.push(...report.cases.map(({ name }) => name));
    }
    expect([names.length, new Set(names).size]).to.eql([32, 32]);
  });
});

describe("a run that is cut short", () => {
  it("leaves a JUnit report that fails", async () => {
    const user = project({ "dies.mjs": `it("dies", () => process.kill(process.pid, "SIGKILL"));` });
    await user.mocha([...JUNIT, "dies.mjs"]);
    expect(readReport(join(user.folder, "waves/junit.xml")).failures).to.equal("1");
  });

  it("leaves no report or coverage of the run before if a file does not load", async () => {
    const user = project({
      "good.mjs": `it("covers", testbench(wire, (dut, tb) => tb.coverage("c", { points: { a: [1] } }).sample({ a: 1 })));`,
      "broken.mjs": "this is no JavaScript",
    });
    const flags = [...JUNIT, "--reporter-option", "output=out.xml"];
    const [report, latest] = ["out.xml", "waves/coverage/latest"].map((name) => join(user.folder, name));
    await user.mocha([...flags, "good.mjs"]);
    expect([readReport(report).failures, existsSync(latest)]).to.eql(["0", true]);
    await user.mocha([...flags, "broken.mjs"]);
    expect([readReport(report).failures, existsSync(latest)]).to.eql(["1", false]);
    // Mocha gives up on this one before it has loaded the reporter.
    writeFileSync(report, "green");
    await user.mocha(["--require", "./broken.mjs", ...flags, "good.mjs"]);
    expect(existsSync(report)).to.equal(false);
  });

  it("leaves a JUnit report that fails if only the teardown does", async () => {
    const user = project({
      "a.mjs": `it("passes", () => {});`,
      "fixture.mjs": `export function mochaGlobalTeardown() { throw new Error("late"); }`,
    });
    await user.mocha([...JUNIT, "--require", "./fixture.mjs", "a.mjs"]);
    expect(readReport(join(user.folder, "waves/junit.xml"))).to.include({ tests: "2", failures: "1" });
  });
});
