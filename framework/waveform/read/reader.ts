import { fileURLToPath } from "node:url";
import { show } from "../../kernel/errors.js";
import { Batch, type Changes } from "./batch.js";
import { Body, type Cut } from "./body.js";
import { type Declaration, Header } from "./header.js";
import { Source } from "./source.js";
import type { Timescale } from "./timescale.js";
import { type Decode, loadDecoder } from "./vcd-stream.js";
import { Words } from "./words.js";

const ASSUMED_TIMESCALE: Timescale = { text: "1ns", femtoseconds: 1_000_000n };

/** Opens a VCD for `use`, with its declarations read, and closes it afterwards. */
export async function withVcd<T>(path: string | URL, use: (reader: VcdReader) => Promise<T>): Promise<T> {
  if (!(path instanceof URL) && (typeof path !== "string" || path === "")) {
    throw new TypeError(`Expected the path of a VCD file, not ${show(path)}.`);
  }
  const reader = new VcdReader(path instanceof URL ? fileURLToPath(path) : path, await loadDecoder());
  try {
    await reader.readHeader();
    return await use(reader);
  } finally {
    reader.source.close();
  }
}

/** Reads a VCD from start to end, a piece at a time. Damage is thrown with its line. */
export class VcdReader {
  readonly path: string;
  readonly source: Source;
  readonly warnings: string[] = [];
  /** Whether the end of the file is missing. A cut between two lines looks like any other end. */
  isCutOff = false;
  /** Whether the file breaks off within a change, so that its last time step is incomplete. */
  isLastStepCut = false;
  private readonly words: Words;
  private readonly header: Header;
  private readonly batch: Batch;
  private body: Body | undefined = undefined;

  constructor(path: string, decode: Decode) {
    this.path = path;
    this.source = new Source(path);
    this.words = new Words(path);
    this.header = new Header(this.words);
    this.batch = new Batch(decode);
  }

  get declarations(): readonly Declaration[] {
    return this.header.declarations;
  }

  get timescale(): Timescale {
    return this.header.timescale ?? ASSUMED_TIMESCALE;
  }

  get timeZero(): number {
    return this.header.timeZero;
  }

  /** How far the reading has come. Its `time` ends up as the last timestamp. */
  get position(): Readonly<Pick<Body, "time" | "startTime" | "resumedAt">> {
    return this.body ?? { time: 0, startTime: undefined, resumedAt: undefined };
  }

  async readHeader(): Promise<void> {
    const { header, words } = this;
    while (!header.isComplete && !words.atEnd) {
      words.load(await this.source.next());
      header.read();
    }
    if (!header.isComplete) {
      if (header.declarations.length === 0) throw words.damage("the file ends before it declares a signal");
      this.noteCut({ line: words.line, kind: "other" });
    }
    if (header.timescale === undefined) this.warnings.push(`${this.path} has no $timescale, so 1ns is assumed.`);
  }

  /** Says which slots `read` is to report. Called once, before it. */
  select(slots: Iterable<number>): void {
    this.body = new Body(this.words, this.header, this.batch, slots);
  }

  /** The next changes, which may be none, or `undefined` at the end. */
  async read(): Promise<Changes | undefined> {
    const { words } = this;
    const body = this.body as Body;
    if (words.atEnd) return undefined;
    body.read();
    words.load(await this.source.next());
    const cut = words.atEnd ? body.finish() : undefined;
    if (cut !== undefined) this.noteCut(cut);
    return this.batch.take();
  }

  private noteCut({ line, kind }: Cut): void {
    this.isCutOff = kind !== "line end";
    this.isLastStepCut = kind === "change";
    const verdict = this.isCutOff ? "seems to be cut off" : "lacks its last line end, and may be cut off";
    this.warnings.push(`${this.path} ${verdict} at line ${line}. It was read as far as it goes.`);
  }
}
