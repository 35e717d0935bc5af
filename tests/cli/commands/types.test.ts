import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import ts from "typescript";
import { POSEDGE, run } from "../../support/commands.js";
import { scratchFolder } from "../../support/outcomes.js";
import { sourceOf } from "../../simulators/verilator/wrap/support.js";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const SHAPES = [sourceOf("shapes.sv"), "--top", "shapes"];

/** A statement about `shapes`, `machine` or `framer`, and what the compiler must say of it, if anything. */
const STATEMENTS = [
  ["shapes.a.value = -1; const square: bigint = shapes.square.value; const width: 16 = shapes.square.width"],
  ["shapes.request.field('body').field('nibbles').at(1).value = 3; shapes.queue.at(0).field('op').value = 1"],
  ["shapes.grid.at(1).at(0).slice(1, 0).value = 1; shapes.bus.value = 1; shapes.bus.release()"],
  ["shapes['a.b[0]'].value = shapes.then.value + shapes.constructor.value + shapes.delete.value"],
  ["simulate(verilog<ShapesDut>({ sources: [], top: '' }), (dut, tb) => tb.clock(dut.clk, '1ns'))"],
  ["machine.ram.at(3).value = 1; machine['lanes[0].lane.count'].value = 1; machine.next.force(1)"],
  ["framer['s.tdata'].value = 1; const width: 12 = framer['s.tdata'].width; framer.state.label = 'BODY'"],
  ["shapes.terms.values = [1, 2n]; const sum: bigint = shapes.grid.values[0][0] + shapes.echo.fields.step"],
  ["for (const term of shapes.terms) term.value = 1; shapes.request.fields = { op: 1 }"],
  ["framer['s.tready'].value = 1n", /read-only property/],
  ["framer.state.label = 'BODDY'", /"BODDY"' is not assignable/],
  ["shapes.request.fields = { po: 1 }", /'po' does not exist/],
  ["shapes.corners.values = []", /read-only property/],
  ["shapes.sqare.value", /Property 'sqare' does not exist.* Did you mean 'square'/],
  ["shapes.square.value = 1n", /'value' because it is a read-only property/],
  ["shapes.square.slice(1, 0).value = 1n", /read-only property/],
  ["shapes.echo.field('step').value = 1n", /read-only property/],
  ["shapes.corners.at(0).value = 1n", /read-only property/],
  ["machine.next.value = 1n", /read-only property/],
  ["shapes.request.field('stpe')", /'"stpe"' is not assignable/],
  ["shapes.terms.value", /Property 'value' does not exist/],
  ["shapes.volts", /Property 'volts' does not exist/],
  ["machine.blocking", /Property 'blocking' does not exist/],
];

describe("posedge types", () => {
  const folder = scratchFolder();
  const posedge = (...args) => run([...POSEDGE, "types", ...args], { cwd: folder });
  let diagnosticsOf;

  before(async () => {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    expect(await posedge(...SHAPES, "-o", "types/shapes.ts")).to.include({ exitCode: 0, stdout: "", stderr: "" });
    const printed = await posedge(sourceOf("machine.sv"), "--top", "machine", "--expose", "ram", "next", "lanes*.**");
    writeFileSync(join(folder, "types/machine.ts"), printed.stdout);
    const framer = [`${ROOT}tests/examples/framer/framer.sv`, "--top", "framer", "--interface", "s.WIDTH=12"];
    await posedge(...framer, "--expose", "state", "-o", "types/framer.ts");
    const head = [
      'import type { FramerDut } from "./types/framer.js";',
      'import { simulate, verilog } from "posedge";',
      'import type { ShapesDut } from "./types/shapes.js";',
      'import type { MachineDut } from "./types/machine.js";',
      "declare const shapes: ShapesDut, machine: MachineDut, framer: FramerDut;",
    ];
    writeFileSync(join(folder, "use.ts"), [head.join(" "), ...STATEMENTS.map(([text]) => `{ ${text}; }`)].join("\n"));
    const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
    const program = ts.createProgram([join(folder, "use.ts")], { ...options, noUnusedLocals: false });
    diagnosticsOf = (file, line) => {
      const source = program.getSourceFile(join(folder, file));
      return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
        .filter(({ start }) => line === undefined || source.getLineAndCharacterOfPosition(start).line === line)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))
        .join(" ");
    };
  });

  it("writes modules that compile", () => {
    expect(
      diagnosticsOf("types/shapes.ts") +
        diagnosticsOf("types/machine.ts") +
        diagnosticsOf("types/framer.ts") +
        diagnosticsOf("use.ts", 0),
    ).to.equal("");
  });

  STATEMENTS.forEach(([text, expected], index) => {
    it(`${expected ? "refuses" : "accepts"} ${text}`, () => {
      expect(diagnosticsOf("use.ts", index + 1)).to.match(expected ?? /^$/);
    });
  });

  it("replaces its own file, and no other", async () => {
    expect(await posedge(...SHAPES, "-P", "Count=5", "-o", "types/shapes.ts")).to.include({ exitCode: 0 });
    expect(readFileSync(join(folder, "types/shapes.ts"), "utf8")).to.include("input signed [31:0] array [0:4]");
    const before = readFileSync(join(folder, "use.ts"), "utf8");
    const { exitCode, stderr } = await posedge(...SHAPES, "-o", "use.ts");
    expect([exitCode, readFileSync(join(folder, "use.ts"), "utf8")]).to.eql([2, before]);
    expect(stderr).to.include("use.ts was not written by posedge types");
  });

  it("exits with 2 on a name that the design lacks", async () => {
    const { exitCode, stderr } = await posedge(...SHAPES, "--connect", "clock");
    expect([exitCode, stderr]).to.eql([2, 'posedge: shapes has no port "clock" to connect. Did you mean "clk"?']);
  });
});
