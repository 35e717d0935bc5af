import { type Logic, planesOf } from "../../../kernel/logic.js";
import { bitsOfLanes } from "../bytes.js";
import type { Rules } from "./rules.js";
import type { Wire } from "./wire.js";

/** Wires that must keep their values from one edge to the next while an offer waits to be taken. */
export class Steady {
  private readonly rules: Rules;
  private readonly wires: readonly Wire[];
  private readonly levels: Logic[];
  private readonly data: Wire | undefined;
  private dataLevel: Logic = 0n;
  private lanes = 0n;

  /** Of `data`, only the lanes that are given to `keep` count. */
  constructor(rules: Rules, wires: readonly Wire[], data?: Wire) {
    this.rules = rules;
    this.wires = wires.filter(({ present }) => present);
    this.levels = this.wires.map(() => 0n);
    this.data = data;
  }

  keep(lanes = 0n): void {
    const { wires, levels, data } = this;
    for (let index = 0; index < wires.length; index++) levels[index] = wires[index].level;
    this.lanes = lanes;
    if (data !== undefined && lanes !== 0n) this.dataLevel = data.level;
  }

  /** `awaited` is the wire that has yet to take the offer. */
  check(awaited: Wire): void {
    const { wires, levels, data } = this;
    for (let index = 0; index < wires.length; index++) {
      if (wires[index].level !== levels[index]) throw this.changed(wires[index], levels[index], awaited);
    }
    if (data === undefined || this.lanes === 0n || data.level === this.dataLevel) return;
    const [before, after] = [planesOf(this.dataLevel), planesOf(data.level)];
    const changes = (before.value ^ after.value) | (before.unknown ^ after.unknown);
    if ((changes & bitsOfLanes(this.lanes)) !== 0n) throw this.changed(data, this.dataLevel, awaited);
  }

  private changed(wire: Wire, from: Logic, awaited: Wire): Error {
    const change = `${wire.name} changed from ${wire.show(from)} to ${wire.show(wire.level)}`;
    return this.rules.broken("stable", `${change} while waiting for ${awaited.name}`, wire, awaited);
  }
}
