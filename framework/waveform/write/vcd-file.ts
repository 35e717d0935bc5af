import * as fs from "node:fs";
import { dirname } from "node:path";

const END_OF_HEADER = "$enddefinitions $end\n";
const REMEDY = "Make room or allow writing there, or set the waves option to another path or to false.";

/** The file under a `VcdWriter`. Whatever fails, it is left as a VCD that ends with a whole line. */
export class VcdFile {
  readonly path: string;
  /** False for a device or a pipe, which can only be appended to. */
  readonly isRegular: boolean;
  /** Why writing has stopped. Every later write throws it again. */
  fault: Error | undefined = undefined;
  private readonly limit: number;
  private descriptor: number;
  private size = 0;
  private hasDraft = false;
  /** The stretch at the end of the header that `declare` rewrites. */
  private readonly roomAt: number;
  private room = END_OF_HEADER.length;

  constructor(path: string, declarations: string, limit: number) {
    this.path = path;
    this.limit = limit;
    this.roomAt = Buffer.byteLength(declarations);
    this.descriptor = this.attempt(() => {
      fs.mkdirSync(dirname(path), { recursive: true });
      return fs.openSync(path, "w");
    });
    try {
      this.isRegular = fs.fstatSync(this.descriptor).isFile();
      this.attempt(() => this.extend(Buffer.from(declarations + END_OF_HEADER)));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Adds whole lines. Past the size limit, it keeps the time steps that fit and throws. */
  append(lines: Uint8Array): void {
    const room = Math.max(0, Math.floor(this.limit - this.size));
    if (lines.length <= room) return this.attempt(() => this.extend(lines));
    const fitting = Buffer.from(lines.subarray(0, room));
    this.attempt(() => this.extend(fitting.subarray(0, fitting.lastIndexOf("\n#") + 1)));
    const problem = `The waveform ${this.path} reached its size limit of ${formatSize(this.limit)}, and ends there.`;
    throw (this.fault = new Error(
      `${problem}\nIf the run is meant to be so long, raise wavesLimit or set waves to false.`,
    ));
  }

  /** Ends the file with `lines` until the next `append`, which takes their place. */
  draft(lines: string): void {
    if (!this.isRegular) return;
    this.attempt(() => {
      this.dropDraft();
      this.hasDraft = true;
      this.writeAt(this.size, Buffer.from(lines));
    });
  }

  /** Adds `declarations` to the header, with their values at time 0, in place of those of the last call. ASCII only. */
  declare(declarations: string, firstValues: string): void {
    if (!this.isRegular) return;
    const text = `${declarations}${END_OF_HEADER}#0\n${firstValues}`;
    const paddedTo = (room: number): Buffer => Buffer.from(`${text.padEnd(room - 1)}\n`);
    this.attempt(() => {
      if (text.length < this.room) this.writeAt(this.roomAt, paddedTo(this.room));
      else this.makeRoom(paddedTo(2 * text.length + 1000));
    });
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }

  private extend(bytes: Uint8Array): void {
    this.dropDraft();
    // Until it is whole, it is no more than a draft.
    this.hasDraft = this.isRegular;
    this.writeAt(this.size, bytes);
    this.hasDraft = false;
    this.size += bytes.length;
  }

  private dropDraft(): void {
    if (this.hasDraft) fs.ftruncateSync(this.descriptor, this.size);
    this.hasDraft = false;
  }

  private writeAt(position: number, bytes: Uint8Array, descriptor = this.descriptor): void {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, this.isRegular ? position + done : null);
    }
  }

  /** Moves the body in a copy, so that a crash on the way leaves the file as it was. */
  private makeRoom(content: Buffer): void {
    const room = content.length;
    this.dropDraft();
    const path = fs.realpathSync(this.path);
    const copyPath = `${path}~`;
    const copy = fs.openSync(copyPath, "w");
    try {
      this.copy(0, this.roomAt, copy, 0);
      this.writeAt(this.roomAt, content, copy);
      this.copy(this.roomAt + this.room, this.size, copy, room - this.room);
      fs.renameSync(copyPath, path);
    } catch (error) {
      fs.closeSync(copy);
      fs.rmSync(copyPath);
      throw error;
    }
    this.close();
    this.descriptor = copy;
    this.size += room - this.room;
    this.room = room;
  }

  private copy(start: number, end: number, target: number, shift: number): void {
    const buffer = Buffer.allocUnsafe(Math.min(1 << 20, end - start));
    const source = fs.openSync(this.path, "r");
    try {
      for (let at = start; at < end;) {
        const count = fs.readSync(source, buffer, 0, Math.min(buffer.length, end - at), at);
        if (count === 0) throw new Error("another program has changed it");
        this.writeAt(at + shift, buffer.subarray(0, count), target);
        at += count;
      }
    } finally {
      fs.closeSync(source);
    }
  }

  private attempt<T>(action: () => T): T {
    if (this.fault !== undefined) throw this.fault;
    try {
      return action();
    } catch (cause) {
      this.fault = new Error(`Cannot write the waveform ${this.path}: ${(cause as Error).message}.\n${REMEDY}`, {
        cause,
      });
      try {
        this.dropDraft();
      } catch {
        // The first cause is the one to tell, and readers cope with a last line that is cut off.
      }
      throw this.fault;
    }
  }
}

function formatSize(bytes: number): string {
  const [size, unit] = bytes >= 1e9 ? [1e9, "GB"] : bytes >= 1e6 ? [1e6, "MB"] : [1, "bytes"];
  return `${bytes / size} ${unit}`;
}
