import type { Use } from "../design/reach.js";
import { type Declaration, DIRECTIONS, rangeOf } from "../verilog/declarations.js";
import { defparamsOf } from "../verilog/instances.js";
import type { Unit } from "../verilog/outline.js";
import { areWritten, erase, insertAfter, insertBefore, replace, textOf } from "../verilog/tokens.js";

/** A signal that is declared again in the same shape, and an array of nets that is assigned where it is declared. */
export function mendDeclarations({ code, declarations }: Unit): void {
  const { tokens } = code;
  const isSignal = ({ keywords }: Declaration): boolean => /^(wire|reg|logic)$/.test(keywords[0]);
  const shapeOf = (each: Declaration): string =>
    `${each.name} ${each.keywords.includes("signed")} ${rangeOf(code, each)}`;
  const shapes = new Set<string>();
  const repeats = new Set<Declaration>();
  for (const each of declarations) {
    if (each.scope === "inner" || each.isArray || code.startsBody(each.type[0])) continue;
    if (each.scope === "module" && isSignal(each) && shapes.has(shapeOf(each))) repeats.add(each);
    if (isSignal(each) || (each.scope === "header" && DIRECTIONS.has(each.keywords[0]))) shapes.add(shapeOf(each));
  }
  const isFilledArray = ({ keywords, isArray, value, type }: Declaration): boolean =>
    keywords[0] === "wire" && isArray && value !== undefined && code.startsItem(type[0]);

  for (const type of new Set(
    declarations.filter((each) => repeats.has(each) || isFilledArray(each)).map(({ type }) => type),
  )) {
    const list = declarations.filter((each) => each.type === type);
    if (!areWritten([tokens[type[0]], ...list.flatMap(({ at, end }) => [tokens[at], tokens[end]])])) continue;
    // Each name gets a statement of its own.
    const typeText = textOf(code.slice(type));
    erase(code.slice(type));
    for (const each of list) {
      const { at, end, value, keywords } = each;
      replace(tokens[end], ";");
      if (isFilledArray(each)) {
        insertBefore(tokens[at], `${typeText} ${textOf(code.slice([at, value![0] - 1]))}; assign `);
        erase(code.slice([at + 1, value![0] - 1]));
      } else if (!repeats.has(each)) insertBefore(tokens[at], `${typeText} `);
      else if (value === undefined) erase([tokens[at], tokens[end]]);
      else insertBefore(tokens[at], keywords[0] === "wire" ? "assign " : "initial ");
    }
  }
}

/**
 * A parameter with no default gets one if it can never count: each of `uses` sets the parameter, or nothing reads it.
 * For the top, `given` are the names that are set.
 */
export function giveDefaults({ code, declarations }: Unit, uses: readonly Use[], given?: readonly string[]): void {
  const parameters = declarations.filter(({ keywords, scope }) => keywords[0] === "parameter" && scope !== "inner");
  for (const [index, { name, at, value, isArray }] of parameters.entries()) {
    if (value !== undefined || isArray || code.tokens[at].isExpanded || code.words[at - 1] === "type") continue;
    const sets = ({ parent, statement }: Use): boolean => {
      const targets = defparamsOf(parent.code).flatMap(({ assignments }) =>
        assignments.map(([from]) => parent.code.words.slice(from, from + 3).join("")),
      );
      return (
        statement.parameters.some(
          ({ port, value: [from, to] }, place) => from < to && (port ?? place) === (port ? name : index),
        ) ||
        statement.instances.every((instance) => targets.includes(`${parent.code.words[instance.at ?? -1]}.${name}`))
      );
    };
    if (code.mentionsOf(name).length === 1 || (given?.includes(name) ?? uses.every(sets)))
      insertAfter(code.tokens[at], " = 0");
  }
}
