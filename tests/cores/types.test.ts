import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import ts from "typescript";
import * as cores from "posedge/cores";
import { scratchFolder } from "../support/outcomes.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const IMPORTS = `import { cosim, simulate } from "posedge"; import * as cores from "posedge/cores";`;
const onDivider = (statement, options = "{}") =>
  `{ const { model, rtl } = cores.lpm_divide({}, ${options}); simulate(cosim(model, rtl), (dut) => { ${statement}; }); }`;

/** A title, a line of code, and what the compiler must say of it, if anything. */
const LINES = [
  ["right parameters", `cores.lpm_mult({ lpm_widtha: 8, lpm_representation: "SIGNED" });`],
  ["a register and its clear", `cores.altmult_add({ input_register_a3: "CLOCK2", input_aclr_a3: "NONE" });`],
  ["right ports", onDivider("dut.numer.value = -1; const q: bigint = dut.quotient.value")],
  ...Object.keys(cores).map((name) => [
    `a misspelt parameter of ${name}`,
    `cores.${name}({ lpm_hnit: "UNUSED" });`,
    /'lpm_hnit' does not exist/,
  ]),
  ["a misspelt value", `cores.lpm_mult({ lpm_representation: "signed" });`, /Did you mean '"SIGNED"'/],
  ["text for a width", `cores.altsqrt({ width: "8" });`, /'string' is not assignable to type 'number'/],
  ["a register that does not exist", `cores.altmult_add({ input_register_a4: "CLOCK0" });`, /does not exist/],
  ["a clock for a clear", `cores.altera_mult_add({ output_sclr: "CLOCK0" });`, /'"CLOCK0"' is not assignable/],
  ["a misspelt port", onDivider("dut.numr.value = 1"), /Property 'numr' does not exist/],
  ["a misspelt port to connect", `cores.lpm_divide({}, { connect: ["numr"] });`, /'"numr"' is not assignable/],
  ["a port that is not connected", onDivider("dut.aclr.value = 1", `{ connect: ["numer"] }`), /'aclr' does not exist/],
  ["a write to an output", onDivider("dut.quotient.value = 1n"), /'value' because it is a read-only property/],
  [
    "a write to an output of the RTL",
    `simulate(cores.altmult_add().rtl, (dut) => { dut.mult2_is_saturated.value = 1n; });`,
    /'value' because it is a read-only property/,
  ],
];

/** The compiler's messages for each of `lines`, under the project's own settings. */
function compile(lines) {
  const file = join(scratchFolder(), "lines.mts");
  writeFileSync(file, [IMPORTS, ...lines].join("\n"));
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);
  const messages = [IMPORTS, ...lines].map(() => "");
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]) {
    messages[source.getLineAndCharacterOfPosition(start).line] += ts.flattenDiagnosticMessageText(messageText, "\n");
  }
  expect(messages.shift(), "the imports").to.equal("");
  return messages;
}

describe("the cores' types", () => {
  let messages;
  before(() => (messages = compile(LINES.map(([, line]) => line))));

  LINES.forEach(([title, , expected], index) => {
    it(`${expected ? "refuse" : "accept"} ${title}`, () => void expect(messages[index]).to.match(expected ?? /^$/));
  });
});
