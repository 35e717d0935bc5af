// Verilator refuses to give a `tri0` or `tri1` input a value of another width, as in `.aclr(0)`, and the wrappers that
// Quartus writes declare such inputs. It does take a wire with a pullup or pulldown, which means the same.
import type { Job } from "../translate/job.js";

const REFUSAL = /Input port connection '(\w+)' to inout signal requires \d+ bits/;
/** A statement of its own, on one line, as in `tri1 [3:0] byteena, rden;`. */
const DECLARATION = /(?<=(?:^|;)[ \t]*)tri([01])([ \t]*\[[^\]\n]*\])?[ \t]*\b(\w+(?:[ \t]*,[ \t]*\w+)*)[ \t]*;/gm;

/** Rewrites the declarations, among `files`, of the inputs that `errors` are about. Returns whether there were any. */
export function mendPullWidths(job: Job, files: readonly string[], errors: readonly string[]): boolean {
  const refused = new Set(errors.flatMap((error) => REFUSAL.exec(error)?.[1] ?? []));
  if (refused.size === 0) return false;
  const edited = files.filter((file) => {
    const before = job.read(file);
    const after = before.replace(DECLARATION, (whole, level: string, range: string | undefined, list: string) => {
      const names = list.split(",").map((name) => name.trim());
      if (!names.some((name) => refused.has(name))) return whole;
      const gates = names.map((name) => `${level === "1" ? "pullup" : "pulldown"} (${name});`);
      return `wire${range ?? ""} ${list}; ${gates.join(" ")}`;
    });
    if (after !== before) job.replace(file, after);
    return after !== before;
  });
  return edited.length > 0;
}
