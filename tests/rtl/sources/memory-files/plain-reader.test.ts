// Outside posedge the RTL reads memory files by itself. It must take and refuse what posedge's parser does.
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import fc from "fast-check";
import { run } from "../../../support/commands.js";
import { project } from "../../support.js";
import { datFiles, hexFiles, mifFiles } from "./arbitraries.js";
import { DAMAGED, LEGAL, PLAIN, PLAIN_WORDS, SAVINGS } from "./samples.js";

const COMMON = fileURLToPath(new URL("../../../../cores/common", import.meta.url));

/** Loads each file into a memory under plain Icarus, which prints its words on a line. */
async function load(files) {
  const memories = files.map(({ extension, width, words }, index) => {
    const cells = words.map((_, address) => `m${index}.cells[${address}]`);
    return `posedge_memory #(.WidthA(${width}), .WidthB(${width}), .WordsA(${words.length}), .File("${index}.${extension}"))
      m${index} (); initial #${index + 1} $display("${cells.map(() => "%0d").join(" ")}", ${cells});`;
  });
  const { folder: cwd } = project({
    ...Object.fromEntries(files.map(({ extension, text }, index) => [`${index}.${extension}`, text])),
    "bench.v": `module bench;\n${memories.join("\n")}\nendmodule\n`,
  });
  await run(["iverilog", "-g2005", "-y", COMMON, "bench.v"], { cwd, reject: true });
  return run(["vvp", "-n", "a.out"], { cwd, timeout: 60_000 });
}

async function expectWords(files) {
  const { stdout } = await load(files);
  expect(stdout.split("\n")).to.eql(files.map(({ words }) => words.join(" ")));
}

describe("the RTL's own reader of memory files", () => {
  it("reads every legal form", () =>
    expectWords(LEGAL.map(([, extension, text, width, words]) => ({ extension, text, width, words }))));

  it("reads files however they are saved", () =>
    expectWords(
      Object.values(SAVINGS).flatMap((save) =>
        Object.keys(PLAIN).map((extension) => ({
          extension,
          text: save(PLAIN[extension]),
          width: 8,
          words: PLAIN_WORDS,
        })),
      ),
    ));

  it("reads random files", () =>
    expectWords(fc.sample(fc.oneof(mifFiles, hexFiles, datFiles), { numRuns: 60, seed: 1 })));

  for (const [title, extension, text] of DAMAGED) {
    it(`stops at ${title}`, async () => {
      const { exitCode, stdout } = await load([{ extension, text, width: 8, words: PLAIN_WORDS }]);
      expect(stdout).to.match(/^Error: 0\.\w+:\d+: /);
      expect(exitCode).to.equal(1);
    });
  }
});
