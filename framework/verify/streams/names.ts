// Which of a design's signals make up the stream with a given prefix.
import type { PortSignal } from "../../kernel/signals/signal.js";

export type Direction = "input" | "output";

export interface Search {
  readonly label: string;
  readonly prefix: string;
  /** The direction that `valid` should have, where the names leave a choice. */
  readonly flow: Direction | undefined;
  /** The roles that the user has settled. */
  readonly given: ReadonlyMap<string, PortSignal | undefined>;
  /** Of an unpacked array, the element to take. */
  readonly index: number | undefined;
}

interface Candidate {
  readonly signal: PortSignal;
  /** Its name less the prefix and any mark of direction. */
  readonly stem: string;
  /** Whether that mark is one of those that count only where the plain names do not make a stream. */
  readonly isMarked: boolean;
}

/** What may follow the prefix, for each role: AXI4-Stream's name, Avalon-ST's, and common short forms. */
const STEMS = new Map(
  Object.entries({
    valid: "t?valid|vld",
    ready: "t?ready|rdy",
    data: "t?data",
    first: "startofpacket|sop",
    last: "t?last|endofpacket|eop",
    keep: "t?keep",
    strb: "t?strb",
    user: "t?user",
    id: "t?id",
    dest: "t?dest",
    empty: "empty",
    error: "error",
    channel: "channel",
  }).map(([role, names]) => [role, new RegExp(`^(${names})$`, "i")]),
);
/** Chisel's and SpinalHDL's names for the data, or for a field of it. */
const BUNDLE = /^(?:bits|payload)(?:[._]fragment)?(?:[._](.+))?$/i;
const LEADING_MARK = /^([io])(?:_|$)/i;

/** The signals found, by role. Exposed ones are looked at only if no port is the stream's `valid`. */
export function findRoles(signals: readonly PortSignal[], search: Search): Map<string, PortSignal> {
  const { given, prefix } = search;
  const all = signals.flatMap((signal) => candidateOf(signal, search) ?? []);
  const isInside = given.get("valid")?.isInternal ?? !withRole(all, "valid").some(({ signal }) => !signal.isInternal);
  const marked = all.filter(({ signal }) => signal.isInternal === isInside);
  const plain = marked.filter(({ isMarked }) => !isMarked);

  const mark = LEADING_MARK.exec(prefix)?.[1].toLowerCase();
  const flow = search.flow ?? (mark === undefined ? undefined : mark === "i" ? "input" : "output");
  const choices = [plain, marked].map((pool) => withRole(pool, "valid"));
  const own = mark === undefined ? choices : [choices[0], running(choices[1], mark === "i" ? "input" : "output")];
  const valids = [...own.map((found) => running(found, flow)), ...own].find((found) => found.length > 0) ?? [];
  const valid = given.get("valid") ?? only(valids, "valid", search);
  if (valid === undefined) return new Map();

  const along = directionOf(valid);
  const against = along && (along === "input" ? "output" : "input");
  const readies = (pool: readonly Candidate[]): number => running(withRole(pool, "ready"), against).length;
  const needsMarks =
    (!given.has("valid") && valids[0].isMarked) || (!given.has("ready") && readies(plain) === 0 && readies(marked) > 0);
  const pool = needsMarks ? marked : plain;
  const roles = new Map([["valid", valid]]);
  for (const role of STEMS.keys()) {
    if (role === "valid" || given.has(role)) continue;
    const found = withRole(pool, role);
    const directed = running(found, role === "ready" ? against : along);
    // A port that runs the wrong way, such as a FIFO's `in_empty` flag, is no part of a beat. But a checker's ports
    // are all inputs.
    const isLenient = directed.length === 0 && (role === "ready" || role === "data") && choices[0].length <= 1;
    const signal = only(isLenient && !needsMarks ? found : directed, role, search);
    if (signal !== undefined) roles.set(role, signal);
  }
  if (!roles.has("data") && !given.has("data")) addBundle(roles, running(pool, along), search);
  return roles;
}

function candidateOf(signal: PortSignal, { prefix, index }: Search): Candidate | undefined {
  const element = `[${index}]`;
  const name = signal.name.endsWith(element) ? signal.name.slice(0, -element.length) : signal.name;
  const [bare, start] = [name, prefix].map((text) => text.replace(LEADING_MARK, ""));
  const isLed = bare !== name && bare.startsWith(start) && (prefix === "" || !name.startsWith(prefix));
  if (!isLed && !name.startsWith(prefix) && !(start === "" && prefix !== "")) return undefined;
  const fits = !isLed && name.startsWith(prefix);
  const rest = isLed ? bare.slice(start.length) : fits ? name.slice(prefix.length) : name;
  const plain = rest.replace(/^[._]|_[io]$/gi, "");
  const stem = plain.replace(/^[io]_|_(in|out)$/gi, "");
  return { signal, stem, isMarked: !fits || stem !== plain };
}

function addBundle(roles: Map<string, PortSignal>, candidates: readonly Candidate[], { given }: Search): void {
  const taken = new Set(given.values());
  for (const { signal, stem } of candidates) {
    const match = BUNDLE.exec(stem);
    if (match === null || taken.has(signal)) continue;
    const field = match[1] ?? "data";
    const known = [...STEMS].find(([, pattern]) => pattern.test(field))?.[0];
    // A bundle may have a field that is called as the handshake is, or a `last` or `first` that frames nothing.
    const isMisread =
      known === "valid" || known === "ready" || (/^(first|last)$/.test(known ?? field) && signal.width > 1);
    const role = isMisread || roles.has(known ?? field) ? stem : (known ?? field);
    if (!given.has(role)) roles.set(role, signal);
  }
}

function withRole(candidates: readonly Candidate[], role: string): Candidate[] {
  return candidates.filter(({ stem }) => STEMS.get(role)?.test(stem));
}

/** Those that run in `direction`, or may. */
function running(candidates: readonly Candidate[], direction: Direction | undefined): Candidate[] {
  return candidates.filter(({ signal }) => direction === undefined || (directionOf(signal) ?? direction) === direction);
}

function directionOf(signal: PortSignal): Direction | undefined {
  return signal.isInternal ? undefined : signal.state.port.direction;
}

function only(found: readonly Candidate[], role: string, { label, prefix }: Search): PortSignal | undefined {
  if (found.length <= 1) return found[0]?.signal;
  const [a, b] = found.map(({ signal }) => signal);
  const [input, output] = ["i", "o"].map((mark) => `"${prefix === "" ? mark : `${mark}_${prefix}`}"`);
  const byPrefix = directionOf(a) === directionOf(b) ? "" : `, or by the prefix ${input} or ${output}`;
  throw new TypeError(
    `Both ${a.name} and ${b.name} could be the ${role} of ${label}. Choose with the ports option${byPrefix}.`,
  );
}
