// An instance of a black box is taken out of its parent, and the nets that it drove are tied to 0. So the box needs
// no declaration, and each instance may have widths of its own.
import type { Code, Span } from "../verilog/code.js";
import { defparamsOf, type Pin } from "../verilog/instances.js";
import { GATES } from "../verilog/keywords.js";
import type { Unit } from "../verilog/outline.js";
import { erase, replace, textOf } from "../verilog/tokens.js";
import type { Use } from "./reach.js";

/** Takes `boxes` out of `parent`, whose instances are `uses`. Returns those that cannot be, since a macro makes them. */
export function leaveOut(parent: Unit, boxes: readonly Use[], uses: readonly Use[]): Use[] {
  const { code } = parent;
  const drivers = new Drivers(parent, boxes, uses);
  const stuck = boxes.filter((use) => {
    const { span, instances } = use.statement;
    const outputs = instances.flatMap(({ pins }) => pins.flatMap((pin, index) => drivers.outputsOn(use, pin, index)));
    const ties = outputs.map((net) => `${net} = 0`).join(", ");
    return !replaceItem(code, span, ties && `assign ${ties};`);
  });
  removeDefparams(parent, boxes);
  return stuck;
}

export function removeDefparams({ code }: Unit, uses: readonly Use[]): void {
  const names = uses.flatMap(({ statement }) =>
    statement.instances.flatMap(({ at }) => (at === undefined ? [] : code.name(at))),
  );
  for (const { keyword, assignments } of defparamsOf(code)) {
    // The instance is the last name but one of the path.
    const kept = assignments.filter(([from]) => {
      const path = code.words
        .slice(from, code.seek(from, "="))
        .join("")
        .replace(/\[.*?\]|\\/g, "")
        .split(".");
      return !names.includes(path.at(-2) ?? "");
    });
    if (kept.length === assignments.length) continue;
    const text = kept.map((span) => textOf(code.slice(span))).join(", ");
    replaceItem(code, [keyword, assignments.at(-1)![1] + 1], text && `defparam ${text};`);
  }
}

/** Returns false if the item shares a macro's call with other code. */
export function replaceItem(code: Code, [from, to]: Span, text: string): boolean {
  const { tokens } = code;
  const isJoined = (at: number): boolean =>
    tokens[at]?.isExpanded === true && tokens[at].start === tokens[at - 1]?.start;
  if (isJoined(from) || isJoined(to)) return false;
  erase(code.slice([from, to]));
  replace(tokens[from], text || (code.startsBody(from) ? "begin end" : " "));
  return true;
}

/** Tells which nets of a module only its black boxes can be driving. In doubt, a net is left alone. */
class Drivers {
  private readonly code: Code;
  private readonly tied = new Set<string>();

  constructor(
    private readonly parent: Unit,
    private readonly boxes: readonly Use[],
    private readonly uses: readonly Use[],
  ) {
    this.code = parent.code;
  }

  outputsOn(use: Use, pin: Pin, index: number): string[] {
    const direction = directionOf(use, pin, index);
    return this.netsIn(pin.value).flatMap((span) => {
      const name = this.code.name(span[0]);
      const isOutput = direction === undefined ? !this.mayBeDriven(name) : direction === "output";
      const text = textOf(this.code.slice(span));
      if (!isOutput || !this.isPlainNet(name) || this.tied.has(text)) return [];
      if (!use.statement.isConditional) this.tied.add(text);
      return text;
    });
  }

  /** The parts of an expression that could stand on the left of an assignment. */
  private netsIn([from, to]: Span): Span[] {
    const { code } = this;
    if (code.words[from] === "{" && code.after(from) === to)
      return code.items(from).flatMap((item) => this.netsIn(item));
    return from < to && code.isName(from) && code.pastSelects(from + 1) === to ? [[from, to]] : [];
  }

  private isPlainNet(name: string): boolean {
    const { code } = this;
    const declarations = this.parent.declarations.filter((each) => each.name === name);
    const isImplicit =
      /^[a-z_]\w*$/i.test(name) && !code.words.includes("::") && this.parent.root.loose.words.length === 0;
    if (declarations.length === 0) {
      return (
        isImplicit &&
        code.mentionsOf(name).every((at) => code.parent(at) >= 0 || !/^[\w\\\]},]/.test(code.words[at - 1]))
      );
    }
    return declarations.every(
      ({ keywords, isArray, value, type: [from, to] }) =>
        !isArray &&
        value === undefined &&
        keywords.every(
          (word) =>
            /^(output|wire|tri|logic|bit|var|(un)?signed)$/.test(word) || (word === "reg" && code.isSystemVerilog),
        ) &&
        code.words
          .slice(from, to)
          .every((_, at) => code.parent(from + at) !== code.parent(from) || !code.isName(from + at)),
    );
  }

  private mayBeDriven(name: string): boolean {
    const { code } = this;
    const others = this.uses.filter((use) => !this.boxes.includes(use));
    const holds = ([from, to]: Span, at: number): boolean => from <= at && at < to;
    for (const use of others) {
      for (const [index, pin] of use.statement.instances.flatMap(({ pins }) => [...pins.entries()])) {
        const isHere = code.slice(pin.value).some(({ text }) => text.replace(/^\\/, "") === name);
        if (isHere && directionOf(use, pin, index) !== "input") return true;
        if (pin.port === "*" && (!use.home.unit || /out/.test(use.home.unit.directionOf(name) ?? ""))) return true;
      }
    }
    return code.mentionsOf(name).some((at) => {
      if (this.uses.some(({ statement }) => holds(statement.span, at))) return false;
      let open = code.parent(at);
      while (code.words[open] === "{") open = code.parent(open);
      const before = code.words[open - 1];
      const isCall =
        code.words[open] === "(" &&
        open !== this.parent.portList &&
        (/^[$\],)]/.test(before) || GATES.has(before) || code.isName(open - 1));
      return isCall || code.isAssigned(at);
    });
  }
}

/** Undefined where no Verilog declares the port. */
function directionOf({ home }: Use, { port }: Pin, index: number): string | undefined {
  return (home.unit ?? home.rivals?.[0])?.directionOf(port ?? index);
}
