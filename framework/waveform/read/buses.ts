import { maskOf } from "../../kernel/bits.js";
import type { Declaration } from "./header.js";
import { asUnknown, type Level, NOT_DUMPED, Unknown } from "./level.js";

/** A signal as its designer sees it. ModelSim and logic analysers declare each bit of a bus on its own. */
export interface Bus {
  /** Its scopes and its leaf, joined by dots. */
  readonly name: string;
  readonly scope: readonly string[];
  readonly leaf: string;
  readonly type: string;
  readonly width: number;
  /** Most significant first. */
  readonly pieces: readonly Declaration[];
}

/** Joins the declarations that are adjoining pieces of one bus. Every other one is a bus by itself. */
export function busesOf(declarations: readonly Declaration[]): Bus[] {
  const groups = new Map<string, Declaration[]>();
  const seen = new Set<string>();
  for (const declaration of declarations) {
    const name = [...declaration.scope, declaration.leaf].join(".");
    const identity = `${name}${declaration.range} ${declaration.slot}`;
    if (seen.has(identity)) continue;
    seen.add(identity);
    if (!groups.get(name)?.push(declaration)) groups.set(name, [declaration]);
  }
  return [...groups.values()].flatMap((group) => {
    const pieces = group.toSorted((a, b) => lowestBit(b) - lowestBit(a));
    const adjoin = pieces.slice(1).every((piece, at) => lowestBit(piece) + piece.width === lowestBit(pieces[at]));
    const isWhole = pieces.length > 1 ? adjoin : !isOneBitOfMore(pieces[0]) || lowestBit(pieces[0]) === 0;
    return isWhole
      ? [busOf(pieces.some(isAscending) ? pieces.reverse() : pieces, "")]
      : group.map((piece) => busOf([piece], piece.range));
  });
}

/** One declaration as a bus. A single bit keeps its index in its name. */
export function busOfDeclaration(declaration: Declaration): Bus {
  return busOf([declaration], isOneBitOfMore(declaration) ? declaration.range : "");
}

/** Whether a bus is declared bit by bit, which does not say which end is the most significant. */
export function isLoose({ pieces }: Bus): boolean {
  return pieces.length > 1 && pieces.every(({ width }) => width === 1);
}

/** Whether the lowest index of a bus is its most significant bit, as in `[0:3]`. */
export function ascends({ pieces }: Bus): boolean {
  return pieces.some(isAscending);
}

/** A loose bus with its lowest index as the most significant bit. */
export function mirrored(bus: Bus): Bus {
  return { ...bus, pieces: bus.pieces.toReversed() };
}

/** The indices of a bus that is in pieces, the most significant first, as in `[3:0]`. */
export function rangeOf({ pieces }: Bus): string {
  return `[${indicesOf(pieces[0])[0]}:${indicesOf(pieces[pieces.length - 1]).at(-1)}]`;
}

/** Both readings of each loose bus, named with their ranges: `q[3:0]` and `q[0:3]`. */
export function withRanges(buses: readonly Bus[]): Bus[] {
  return buses
    .filter(isLoose)
    .flatMap((bus) => [bus, mirrored(bus)])
    .map((bus) => busOf(bus.pieces, rangeOf(bus)));
}

/** The level of a bus, given the level of each slot. */
export function levelOf({ pieces }: Bus, levelOfSlot: (slot: number) => Level): Level {
  if (pieces.length === 1) return levelOfSlot(pieces[0].slot);
  let [bits, mask] = [0n, 0n];
  for (const { slot, width } of pieces) {
    const level = levelOfSlot(slot);
    if (level === NOT_DUMPED) return level;
    const shift = width === 1 ? 1n : BigInt(width);
    if (typeof level === "bigint") {
      bits = (bits << shift) | level;
      if (mask !== 0n) mask <<= shift;
    } else {
      bits = (bits << shift) | asUnknown(level).bits;
      mask = (mask << shift) | (asUnknown(level).mask & maskOf(width));
    }
  }
  return mask === 0n ? bits : new Unknown(bits, mask);
}

function busOf(pieces: readonly Declaration[], suffix: string): Bus {
  const { scope, type } = pieces[0];
  const leaf = pieces[0].leaf + suffix;
  const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
  return { name: [...scope, leaf].join("."), scope, leaf, type, width, pieces };
}

function isOneBitOfMore({ range }: Declaration): boolean {
  return range !== "" && !range.includes(":");
}

/** `NaN` where there is no range, which then adjoins nothing. */
function lowestBit(declaration: Declaration): number {
  return Math.min(...indicesOf(declaration));
}

function isAscending(declaration: Declaration): boolean {
  const [left, right = left] = indicesOf(declaration);
  return left < right;
}

function indicesOf({ range }: Declaration): number[] {
  return range === "" ? [NaN] : range.slice(1, -1).split(":").map(Number);
}
