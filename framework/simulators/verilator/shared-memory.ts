// The parent's half of native/shared-memory.h. The file starts with 64-bit numbers: how many words are watched, and then
// where each memory is. From `WATCHES_START` on, each watch is a word's place, its size, and its bytes as last seen.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Backend } from "../../kernel/backend.js";
import type { MemoryStore } from "../../kernel/hierarchy.js";
import { bytesOf } from "./wrap/storage.js";

const [WATCHES_START, STATE_START] = [1 << 20, 1 << 24];

/** Starts a design that has large memories. `start` takes the argument that tells it of the file. */
export async function sharingMemory(start: (argument: string) => Promise<Backend>): Promise<Backend> {
  const folder = mkdtempSync(join(tmpdir(), "posedge-"));
  const path = join(folder, "state");
  const file = openSync(path, "w+");
  try {
    const backend = await start(`memory=${path}`);
    const close = backend.close.bind(backend);
    let closing: Promise<void> | undefined;
    backend.close = () => (closing ??= close().finally(() => closeSync(file)));
    Object.assign(backend.hierarchy ?? {}, { store: new FileStore(file) });
    return backend;
  } catch (error) {
    closeSync(file);
    throw error;
  } finally {
    // Both sides have it open by now, so nothing is left behind however the run ends.
    rmSync(folder, { recursive: true, force: true });
  }
}

class FileStore implements MemoryStore {
  private readonly starts: number[] = [];
  private readonly watched = new Set<number>();
  private watchesEnd = WATCHES_START;

  constructor(private readonly file: number) {}

  read(memory: number, width: number, first: number, count: number): bigint[] {
    const size = bytesOf(width);
    const bytes = this.bytesAt(this.startOf(memory) + first * size, count * size);
    const words = new Array<bigint>(count);
    for (let index = 0, at = 0; index < count; index++, at += size) {
      if (size <= 4) words[index] = BigInt(bytes.readUIntLE(at, size));
      else if (size === 8) words[index] = bytes.readBigUInt64LE(at);
      else
        words[index] = BigInt(
          `0x${bytes
            .subarray(at, at + size)
            .reverse()
            .toString("hex")}`,
        );
    }
    return words;
  }

  write(memory: number, width: number, first: number, words: readonly bigint[]): void {
    const size = bytesOf(width);
    const bytes = Buffer.allocUnsafe(words.length * size);
    for (let index = 0, at = 0; index < words.length; index++, at += size) {
      if (size <= 4) bytes.writeUIntLE(Number(words[index]), at, size);
      else if (size === 8) bytes.writeBigUInt64LE(words[index], at);
      else
        Buffer.from(words[index].toString(16).padStart(2 * size, "0"), "hex")
          .reverse()
          .copy(bytes, at);
    }
    this.put(this.startOf(memory) + first * size, bytes);
  }

  watch(memory: number, width: number, word: number): void {
    const size = bytesOf(width);
    const place = this.startOf(memory) + word * size;
    if (this.watched.has(place)) return;
    const watch = Buffer.concat([numbers(place, size), this.bytesAt(place, size)], 16 + 8 * Math.ceil(size / 8));
    if (this.watchesEnd + watch.length > STATE_START) {
      throw new RangeError(`Cannot wait on more than ${this.watched.size} words of large memories in one run.`);
    }
    this.put(this.watchesEnd, watch);
    this.watchesEnd += watch.length;
    this.put(0, numbers(this.watched.add(place).size));
  }

  private startOf(memory: number): number {
    return (this.starts[memory] ??= Number(this.bytesAt(8 + 8 * memory, 8).readBigUInt64LE()));
  }

  private bytesAt(place: number, size: number): Buffer {
    const bytes = Buffer.allocUnsafe(size);
    for (let done = 0; done < size;) {
      const count = readSync(this.file, bytes, done, Math.min(size - done, 1 << 30), place + done);
      if (count === 0) throw new Error("The file with the design's memories has been cut short.");
      done += count;
    }
    return bytes;
  }

  private put(place: number, bytes: Buffer): void {
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.file, bytes, done, Math.min(bytes.length - done, 1 << 30), place + done);
  }
}

function numbers(...values: number[]): Buffer {
  return Buffer.from(BigUint64Array.from(values, BigInt).buffer);
}
