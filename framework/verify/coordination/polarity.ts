/** `either` is for a mark that people use both ways, and `unnamed` for a name that is not a reset's at all. */
export type Polarity = "low" | "high" | "either" | "unnamed";

const RESET = "(?:rst|reset|clr|clear)";
/** What may follow a mark and leave it one: a direction, a number, a stage. */
const TAIL = "(?:_?(?:in?|o|out|sync|async|sys|pad|pin|reg|int|ext|[dqr]|\\d+))*";

/** Each is matched against the name in lower case, with `_` between its words. */
const LOW = [
  `${RESET}_?n${TAIL}(?:_|$)`,
  `(?:^|_)n(?:_|[ast]|sys|hw|sw|por|cpu|ext)?${RESET}`,
  `(?:^|_)n(?:i|\\d+)?(?:_|$)`,
  `(?:^|_)(?:npor|por_?n|resn|nres)${TAIL}(?:_|$)`,
  `(?:${RESET}_?|_)(?:low?|bar|neg|negated|not|inv|inverted)(?:_(?:in?|sync|\\d+))*$`,
].map((pattern) => new RegExp(pattern));
/** `b` and `l` are "bar" and "low" to some, port B and the left side to others. */
const EITHER = [
  `${RESET}_?[blxz]${TAIL}(?:_|$)`,
  `(?:^|_)(?:not|inv|x)_?${RESET}`,
  `${RESET}_?(?:low|bar|neg|inv)_`,
].map((pattern) => new RegExp(pattern));
const UNSURE = new RegExp(`perst|${RESET}n`);

/** Which level of a reset its name says is the active one. */
export function polarityOf(name: string): Polarity {
  const last = name
    .replace(/\[[^\]]*\]/g, "")
    .split(".")
    .at(-1) as string;
  const spellings = [last, last.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_")].map((text) => text.toLowerCase());
  const fits = (pattern: RegExp): boolean => spellings.some((text) => pattern.test(text));
  if (LOW.some(fits)) return "low";
  if (EITHER.some(fits)) return "either";
  return new RegExp(RESET, "i").test(name) && !fits(UNSURE) ? "high" : "unnamed";
}
