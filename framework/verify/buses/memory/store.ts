import { toHalves } from "../../../kernel/bits.js";
import { gather, isEnabled, lanes, spread } from "../bytes.js";

const PAGE_BITS = 12n;
const PAGE = 1 << Number(PAGE_BITS);
const BLANK = new Uint8Array(PAGE);

/** Bytes over 64 bits of address, 0 until they are written. A word is aligned, so it lies within one page. */
export class Store {
  private readonly pages = new Map<bigint, Uint8Array>();

  readWord(address: bigint, width: number): bigint {
    const page = this.pages.get(address >> PAGE_BITS) ?? BLANK;
    const offset = offsetOf(address);
    for (let lane = 0; lane < width; lane++) lanes[lane] = page[offset + lane];
    return gather(width);
  }

  /** With no `strobes`, all of it. */
  writeWord(address: bigint, width: number, word: bigint, strobes: bigint | undefined): void {
    const page = this.pageAt(address);
    const offset = offsetOf(address);
    spread(word, width);
    for (let lane = 0; lane < width; lane++) {
      if (strobes === undefined || isEnabled(strobes, lane)) page[offset + lane] = lanes[lane];
    }
  }

  load(address: bigint, bytes: Uint8Array): void {
    eachPage(address, bytes, (at, part) => this.pageAt(at).set(part, offsetOf(at)));
  }

  peek(address: bigint, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    eachPage(address, bytes, (at, part) => {
      const offset = offsetOf(at);
      part.set((this.pages.get(at >> PAGE_BITS) ?? BLANK).subarray(offset, offset + part.length));
    });
    return bytes;
  }

  private pageAt(address: bigint): Uint8Array {
    const number = address >> PAGE_BITS;
    let page = this.pages.get(number);
    if (page === undefined) this.pages.set(number, (page = new Uint8Array(PAGE)));
    return page;
  }
}

function offsetOf(address: bigint): number {
  return toHalves(address)[0] & (PAGE - 1);
}

/** Calls `visit` with the part of `bytes` that falls in each page, were they at `address`. */
function eachPage(address: bigint, bytes: Uint8Array, visit: (at: bigint, part: Uint8Array) => void): void {
  for (let done = 0; done < bytes.length;) {
    const at = address + BigInt(done);
    const part = bytes.subarray(done, done + PAGE - offsetOf(at));
    visit(at, part);
    done += part.length;
  }
}
