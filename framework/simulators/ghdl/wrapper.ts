import { WRAPPER } from "../vpi/pins.js";
import type { Entity, Item } from "./entity.js";
import { supportPackage } from "./support.js";

/** One line of a wrapper, with the generic or port to blame if GHDL objects to it. */
export type Line = readonly [text: string, about?: Item];

/** The root of a simulation. It declares the top's generics as constants, so that the types of the ports can be repeated. */
export class Wrapper {
  private readonly lines: readonly Line[];

  constructor(entity: Entity, standard: string, declarations: readonly Line[], statements: readonly Line[]) {
    this.lines = [
      ...supportPackage(standard)
        .split("\n")
        .map((text): Line => [text]),
      [`library ieee; ${entity.context}`],
      [`entity ${WRAPPER} is end;`],
      [`architecture posedge_body of ${WRAPPER} is`],
      ...entity.generics.map((generic): Line => [
        `constant ${generic.name} : ${generic.subtype} := ${generic.initial};`,
        generic,
      ]),
      ...declarations,
      ["begin"],
      ...statements,
      ["end;\n"],
    ];
  }

  /** With one character a byte. */
  get text(): string {
    return this.lines.map(([text]) => text).join("\n");
  }

  itemAt(line: number): Item | undefined {
    return this.lines[line - 1]?.[1];
  }
}
