import type { Use } from "../design/reach.js";
import type { Span } from "../verilog/code.js";
import { rangeOf } from "../verilog/declarations.js";
import type { Unit } from "../verilog/outline.js";
import { areWritten, erase, insertAfter, insertBefore, replace, textOf } from "../verilog/tokens.js";

const ALL_Z = /^(\d*)\s*'(?:s?[bodh]\s*)?[z_]+$/i;
const SOME_Z = /'\w*z/i;

/**
 * A register that a clocked block sets to `z` is two in hardware: a value, and an enable of the buffer that drives the
 * net. Verilator has only the buffer, so the two are written out. Every assignment must be to the whole register.
 */
export function splitTristates({ code, declarations }: Unit): void {
  const { words, tokens } = code;
  const floated = words.flatMap((word, at) =>
    word === "<=" && ALL_Z.test(words[at + 1]) && code.isName(at - 1) ? code.name(at - 1) : [],
  );
  for (const name of new Set(floated)) {
    const own = declarations.filter((each) => each.name === name);
    const variable = own.find(({ keywords }) => /\b(reg|logic)\b/.test(keywords.join(" ")));
    const writes = code.mentionsOf(name).filter((at) => code.isAssigned(at) && !own.some((each) => each.at === at));
    const process = code.processes.find(([from, to]) => writes.every((at) => from < at && at < to));
    if (variable === undefined || process === undefined || code.startsBody(process[0])) continue;
    const range = rangeOf(code, variable);
    const [, left, right] = /^\[(\d+):(\d+)\]$/.exec(range) ?? [];
    const width = range === "" ? 1 : Math.abs(+left - +right) + 1;
    const floats = (at: number): boolean => {
      const size = ALL_Z.exec(words[at + 2])?.[1];
      return words[at + 3] === ";" && size !== undefined && (size === "" || +size >= width);
    };
    const statementOf = (at: number): Span => [at, code.seek(at, ";") + 1];
    const isSimple = (at: number): boolean =>
      words[at + 1] === "<=" &&
      (floats(at) || !words.slice(...statementOf(at)).some((word) => SOME_Z.test(word) || word === "#"));
    const isAlone = declarations.filter(({ type }) => type === variable.type).length === 1;
    const marks = [process[0], ...writes.flatMap((at) => [at, statementOf(at)[1] - 1])].map((at) => tokens[at]);
    if (!isAlone || !writes.every(isSimple) || !areWritten(marks)) continue;
    if (own.some(({ scope, isArray, value }) => scope === "inner" || isArray || value !== undefined)) continue;

    const [value, enable] = [code.freshName(`${name}_value`), code.freshName(`${name}_enable`)];
    const net = textOf([tokens[variable.at]]);
    for (const token of code.slice(variable.type)) if (/^(reg|logic)$/.test(token.text)) replace(token, "wire");
    insertBefore(
      tokens[process[0]],
      `reg ${range} ${value}; reg ${enable} = 0; assign ${net} = ${enable} ? ${value} : 'bz; `,
    );
    for (const at of writes) {
      replace(tokens[at], floats(at) ? enable : `begin ${enable} <= 1; ${value}`);
      if (floats(at)) replace(tokens[at + 2], "0");
      else insertAfter(tokens[statementOf(at)[1] - 1], " end ");
    }
  }
}

/** A bus that is joined to an inout port may hold inputs, registers and expressions. Each gets a net to drive. */
export function bufferInouts({ parent: { code, declarations }, statement, home }: Use): void {
  const first = code.tokens[statement.span[0]];
  if (code.startsBody(statement.span[0]) || first.isExpanded || home.isCore) return;
  const isNet = ([from, to]: Span): boolean =>
    code.isName(from) &&
    (code.pastSelects(from + 1) === to || code.words[code.pastSelects(from + 1)] === ".") &&
    !declarations.some(
      ({ name, keywords, scope }) =>
        name === code.name(from) && scope !== "inner" && /\b(input|reg)\b|param/.test(keywords.join(" ")),
    );
  const partsOf = ([from, to]: Span): Span[] => {
    const isList =
      code.words[from] === "{" && code.after(from) === to && code.words[code.seek(from + 1, "{", ",")] !== "{";
    return isList ? code.items(from).flatMap(partsOf) : from < to ? [[from, to]] : [];
  };
  for (const [index, { port, value }] of statement.instances.flatMap(({ pins }) => [...pins.entries()])) {
    if (code.words[value[0]] !== "{" || home.unit!.directionOf(port ?? index) !== "inout") continue;
    for (const tokens of partsOf(value).flatMap((part) => (isNet(part) ? [] : [code.slice(part)]))) {
      if (!areWritten(tokens)) continue;
      const [net, text] = [code.freshName(`${port ?? "port"}_${tokens[0].text}`), textOf(tokens)];
      insertBefore(first, `wire [$bits(${text})-1:0] ${net} = ${text}; `);
      erase(tokens);
      replace(tokens[0], net);
    }
  }
}
