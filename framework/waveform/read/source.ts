import { createReadStream, type ReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";

/** The bytes of a text file as UTF-8 with no byte-order mark, whether it is plain, gzipped or UTF-16. */
export class Source {
  private readonly path: string;
  private readonly chunks: AsyncGenerator<Buffer, undefined>;
  private file: ReadStream | undefined = undefined;
  private size = 0;

  constructor(path: string) {
    this.path = path;
    this.chunks = this.read();
  }

  /** How much of the file has been read, from 0 to 1. */
  get progress(): number {
    return this.size > 0 ? Math.min(1, (this.file?.bytesRead ?? 0) / this.size) : 0;
  }

  /** The next piece, or `undefined` at the end. */
  async next(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      const reason = code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : message;
      throw new Error(`Cannot read ${this.path}: ${reason}.`, { cause });
    }
  }

  close(): void {
    this.file?.destroy();
  }

  private async *read(): AsyncGenerator<Buffer, undefined> {
    this.size = (await stat(this.path)).size;
    this.file = createReadStream(this.path);
    // A failure of either stream reaches the loop that reads the last one.
    yield* toUtf8(/\.gz$/i.test(this.path) ? pipeline(this.file, createGunzip(), () => undefined) : this.file);
  }
}

async function* toUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let convert: ((chunk: Buffer) => Buffer) | undefined;
  for await (let chunk of chunks) {
    if (convert === undefined) {
      const mark = chunk.toString("hex", 0, 3);
      if (mark === "efbbbf") chunk = chunk.subarray(3);
      const encoding = mark.startsWith("fffe") ? "utf-16le" : mark.startsWith("feff") ? "utf-16be" : undefined;
      const decoder = encoding && new TextDecoder(encoding);
      convert = (bytes) => (decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes);
    }
    yield convert(chunk);
  }
}
