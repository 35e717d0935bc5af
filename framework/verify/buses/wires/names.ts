import { PortSignal } from "../../../kernel/signals/signal.js";
import type { Kernel } from "../../../kernel/kernel.js";

/** A signal whose name starts with a bus's prefix. */
export interface Candidate {
  readonly signal: PortSignal;
  /** What follows the prefix, in lower case, without underscores or a mark of direction. */
  readonly stem: string;
  /** "i" or "o", if the name says which way it runs. */
  readonly mark: string | undefined;
  /** Whether it fits only with the other mark than the prefix has, as `o_wb_ack` fits "i_wb". */
  readonly borrowed: boolean;
}

const LEADING_MARK = /^([io])_(?=.)/;
const TRAILING_MARK = /(?:_|(?<=_n))(i|o|in|out)$/;

/** The signals of `dut`, exposed ones too, that may belong to the bus. Of an unpacked array, only element `index`. */
export function candidatesOf(kernel: Kernel, dut: object, prefix: string, index: number | undefined): Candidate[] {
  const start = prefix.toLowerCase();
  const unmarked = start.replace(LEADING_MARK, "");
  return Object.getOwnPropertyNames(dut).flatMap((key) => {
    const signal: unknown = dut[key as keyof object];
    if (!(signal instanceof PortSignal) || signal.kernel !== kernel) return [];
    const name = key.toLowerCase().replace(new RegExp(`\\[${index}\\]$`), "");
    const leading = LEADING_MARK.exec(name)?.[1];
    const isMarked = leading === signal.state.port.direction[0];
    let rest: string;
    const fits = name.startsWith(start) && !(start === "" && isMarked);
    if (fits) rest = name.slice(start.length);
    else if (isMarked && name.startsWith(unmarked, 2)) rest = name.slice(2 + unmarked.length);
    else return [];
    const stem = rest.replace(TRAILING_MARK, "").replace(/^\.|_(bits|payload)_|_/g, "");
    const mark = TRAILING_MARK.exec(rest)?.[1][0] ?? (isMarked ? leading : undefined);
    return { signal, stem, mark, borrowed: !fits && unmarked !== start };
  });
}

/** Whether two signals come from the same end of the bus. Inside a design, only their names can tell. */
export function runTogether(a: Candidate, b: Candidate): boolean {
  const sameDirection = a.signal.state.port.direction === b.signal.state.port.direction;
  return sameDirection && (a.mark === undefined || b.mark === undefined || a.mark === b.mark);
}

/** A port that the user has named, whatever it is called. */
export function candidateOf(signal: PortSignal): Candidate {
  return { signal, stem: "", mark: undefined, borrowed: false };
}

/** Such as `write_n` and `waitrequest_ni`. */
export function isActiveLow({ name }: PortSignal): boolean {
  return /_n(_?[io]|_in|_out)?(\[[\d:]+\])?$/i.test(name);
}
