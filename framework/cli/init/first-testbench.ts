// The files that `init --project` writes for a project's top.
import { isAbsolute, relative } from "node:path";
import { isPort, type Member } from "../../kernel/hierarchy.js";
import type { QuartusOptions } from "../../simulators/quartus.js";
import { declarationOf, typeNameOf } from "../declaration.js";

const CLOCK = /cl(oc)?k|(^|_)(osc|xtal)/i;
const CLOCK_CONTROL = /(^|_|cl(oc)?k)(en|ena|enable|ce|sel|select|locked)(_|\d|$)/i;
const RESET = /reset|(^|_)[nah]?rst|rst_?n?$|(^|_)n?[as]?clrn?$/i;
const ACTIVE_LOW = /(^|_)n_?(rst|reset|clr)|(rst|reset|clr)_?(n|ni|b|l)(_|$)|_n$/i;

/** The files by their names. They are to lie in `folder`. */
export function firstTestbench(
  top: string,
  members: readonly Member[],
  options: QuartusOptions,
  folder: string,
): Map<string, string> {
  const stem = top.replace(/[^\w-]/g, "_");
  const ports = members.filter(isPort).filter(({ dimensions }) => dimensions.length === 0);
  const wires = ports.filter(({ kind, type }) => kind === "input" && type.width === 1).map(({ name }) => name);
  const resets = wires.filter((name) => RESET.test(name));
  const clocks = wires.filter((name) => CLOCK.test(name) && !CLOCK_CONTROL.test(name) && !resets.includes(name));
  const setResets = (isActive: boolean): string[] =>
    resets.map((name) => `${portOf(name)}.value = ${Number(isActive !== ACTIVE_LOW.test(name))};`);
  const body = [
    ...(clocks.length + resets.length > 0
      ? ["// The clocks, their periods and the resets are guessed from the ports' names."]
      : []),
    ...clocks.map((name) => `tb.clock(${portOf(name)}, "${periodOf(name)}");`),
    ...(resets.length > 0 ? [...setResets(true), 'await tb.wait("105ns");', ...setResets(false)] : []),
    'await tb.wait("2us");',
    "// Nothing is checked yet. Drive the inputs above, and turn these into expect(…) from chai.",
    ...ports
      .filter(({ kind }) => kind === "output")
      .map(({ name }) => `tb.log(${JSON.stringify(`${name} = `)} + ${portOf(name)}.bits);`),
  ];
  const test = `import { fileURLToPath } from "node:url";
import { quartus, testbench } from "posedge";
import type { ${typeNameOf(top)} } from "./${stem}-dut.js";

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const design = quartus<${typeNameOf(top)}>({
${settingsOf(options, folder)
  .map((line) => `  ${line},\n`)
  .join("")}});

// Each test leaves a waveform in waves/. \`npx posedge view\` opens it in GTKWave.
describe(${JSON.stringify(top)}, () => {
  it(
    "powers up and runs",
    testbench(design, async (dut, tb) => {
${body.map((line) => `      ${line}\n`).join("")}    }),
  );
});
`;
  return new Map([
    [`${stem}.test.ts`, test],
    [`${stem}-dut.ts`, declarationOf(top, members)],
  ]);
}

function portOf(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? `dut.${name}` : `dut[${JSON.stringify(name)}]`;
}

/** A name such as CLOCK_27 gives megahertz. Most boards have 50. */
function periodOf(clock: string): string {
  const megahertz = Number(/(?<!\d)([1-9]\d|[1-4]\d\d)(?!\d|k)/i.exec(clock.replace(/max10/i, ""))?.[1] ?? 50);
  return `${(2 * Math.round(500_000 / megahertz)) / 1000}ns`;
}

/** The options as TypeScript, with paths that hold in any working directory. */
function settingsOf(options: QuartusOptions, folder: string): string[] {
  const pathOf = (path: string): string =>
    isAbsolute(path) && relative(".", path).startsWith("..")
      ? JSON.stringify(path)
      : `fromHere(${JSON.stringify(relative(folder, path).replace(/[%#?\\:]/g, encodeURIComponent) || ".")})`;
  const literalOf = (value: unknown): string => (typeof value === "bigint" ? `${value}n` : JSON.stringify(value));
  return Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const write = /^(project|sources|fileLists|includeDirs)$/.test(name) ? (pathOf as typeof literalOf) : literalOf;
    if (typeof value === "string") return `${name}: ${write(value)}`;
    const entries = Object.entries(value ?? {});
    if (entries.length === 0) return [];
    if (Array.isArray(value)) return `${name}: [${value.map(write).join(", ")}]`;
    return `${name}: { ${entries.map(([key, item]) => `${JSON.stringify(key)}: ${write(item)}`).join(", ")} }`;
  });
}
