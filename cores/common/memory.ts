// The contents of a memory, for the models. Any bit may be unknown.

export interface Word {
  readonly value: bigint;
  /** The bits that the vendor leaves undefined. */
  readonly unknown: bigint;
}

/** Where a word lies in the memory's one row of bits. */
export interface Place {
  readonly address: number;
  readonly width: number;
}

export const ZERO: Word = { value: 0n, unknown: 0n };
export const UNKNOWN: Word = { value: 0n, unknown: -1n };

/** Keeps only the words that have been written, so its size costs nothing. */
export class Memory {
  private readonly written = new Map<number, Word>();

  /** `initial` is the words at power-up, or the one that all of them are. */
  constructor(
    private readonly width: number,
    private readonly depth: number,
    private readonly initial: readonly bigint[] | Word,
  ) {}

  has({ address, width }: Place): boolean {
    return address * width < this.depth * this.width;
  }

  /** A word beyond the memory is unknown. */
  read(place: Place): Word {
    if (!this.has(place)) return UNKNOWN;
    if (place.width === this.width) return this.at(place.address);
    return this.under(place).reduce((word, own) => {
      return merge(word, moveWord(this.at(own.address), own, place), move(-1n, own, place));
    }, ZERO);
  }

  /** Stores the bits of `word` that are set in `mask`. */
  write(place: Place, word: Word, mask: bigint): void {
    if (!this.has(place)) return;
    for (const own of this.under(place)) {
      this.written.set(own.address, merge(this.at(own.address), moveWord(word, place, own), move(mask, place, own)));
    }
  }

  private at(address: number): Word {
    const { initial } = this;
    return this.written.get(address) ?? ("value" in initial ? initial : { value: initial[address], unknown: 0n });
  }

  /** The memory's own words that share a bit with `place`. */
  private under({ address, width }: Place): Place[] {
    const places: Place[] = [];
    for (let own = Math.floor((address * width) / this.width); own * this.width < (address + 1) * width; own++) {
      places.push({ address: own, width: this.width });
    }
    return places;
  }
}

/** Those `bits` of the word at `from` that also belong to the word at `to`, in their positions there. */
export function move(bits: bigint, from: Place, to: Place): bigint {
  const shift = from.address * from.width - to.address * to.width;
  if (shift >= to.width || -shift >= from.width) return 0n;
  return BigInt.asUintN(to.width, BigInt.asUintN(from.width, bits) << BigInt(shift));
}

/** `fresh` where `mask` is set, and `old` elsewhere. */
export function merge(old: Word, fresh: Word, mask: bigint): Word {
  return { value: (old.value & ~mask) | (fresh.value & mask), unknown: (old.unknown & ~mask) | (fresh.unknown & mask) };
}

/** One unknown bit leaves the whole output undefined. */
export function outputOf({ value, unknown }: Word, width: number): bigint | undefined {
  return BigInt.asUintN(width, unknown) === 0n ? value : undefined;
}

/** The bits of a word that byte enables select. A lone enable governs the whole word. */
export function byteMask(enables: bigint, count: number, byteSize: number, width: number): bigint {
  const size = count === 1 ? width : byteSize;
  const byte = (1n << BigInt(Math.min(size, width))) - 1n;
  let mask = 0n;
  for (let index = 0; index * size < width; index++) {
    if ((enables >> BigInt(index)) & 1n) mask |= byte << BigInt(index * size);
  }
  return BigInt.asUintN(width, mask);
}

function moveWord({ value, unknown }: Word, from: Place, to: Place): Word {
  return { value: move(value, from, to), unknown: move(unknown, from, to) };
}
