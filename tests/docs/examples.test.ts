import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "chai";
import { execa } from "execa";
import ts from "typescript";
import { scratchFolder } from "../support/outcomes.js";
import { blocksOf, PAGES } from "./pages.js";

/** Makes the page's folder the working directory, while its examples load and while they run. */
const ENTER = `import { dirname } from "node:path";
process.chdir(new URL(".", import.meta.url).pathname);
beforeEach(function () { process.chdir(dirname(this.currentTest.file)); });
`;

/** Writes each page's files and examples into a folder of its own. Returns the examples' paths. */
function layOut(root) {
  symlinkSync(resolve("node_modules"), join(root, "node_modules"));
  const write = (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  };
  write(join(root, "package.json"), '{ "type": "module" }');
  return PAGES.filter((page) => page.includes(process.env.PAGE ?? "")).flatMap((page) => {
    const folder = join(root, page);
    write(join(folder, "enter.js"), ENTER);
    return blocksOf(page).flatMap(({ language, code, line, file }) => {
      if (file !== undefined) write(join(folder, file), code);
      // tutorial.test.ts runs these, as it plants bugs between them.
      if (file?.endsWith(".test.ts")) return join(folder, file);
      if (file !== undefined || language !== "ts") return [];
      // The padding makes an error's line the page's own.
      return write(join(folder, `line-${line}.ts`), `import "./enter.js";${"\n".repeat(line)}${code}`);
    });
  });
}

const isExample = (path) => /line-\d+\.ts$/.test(path);

function typeErrorsOf(files) {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    resolve("."),
  );
  const program = ts.createProgram(files, { ...options, types: ["node", "mocha"], allowJs: false, checkJs: false });
  const diagnostics = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  return ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options));
}

// `PAGE=timing npx mocha tests/docs/examples.test.ts` checks one page.
describe("the examples in the manual", function () {
  this.timeout(600_000);
  let root, examples;
  before(() => (examples = layOut((root = scratchFolder()))));

  it("compile under strict, where a wrong one does not", () => {
    const wrong = join(root, "wrong.ts");
    writeFileSync(wrong, 'import { verilog } from "posedge";\nverilog({ sources: [], top: 1 });');
    expect(typeErrorsOf([...examples, wrong])).to.match(/^\S*wrong\.ts\(2,24\): error .*\n$/);
  });

  it("run", async () => {
    expect(examples).to.not.be.empty;
    const args = ["node_modules/mocha/bin/mocha.js", "--reporter", "dot", ...examples.filter(isExample)];
    const { all, exitCode } = await execa(process.execPath, args, {
      all: true,
      reject: false,
      env: { MOCHA_WORKER_ID: undefined },
    });
    expect(exitCode, all).to.equal(0);
    expect(all).to.match(/ \d+ passing/);
  });
});
