import type { Hierarchy } from "../kernel/hierarchy.js";
import { labelOf } from "../kernel/labels.js";

const MOST_SHOWN = 8;

/** For a failure message: a line with the label that each exposed enum has now, if there are any. */
export function exposedStates({ members, ports }: Hierarchy = { members: [] }): string[] {
  const states = members.flatMap((member) => {
    if (member.kind !== "internal" || member.type.labels === undefined || member.dimensions.length > 0) return [];
    const value = ports?.[member.read ?? -1]?.value;
    return value === undefined ? [] : `${member.name} = ${labelOf(member.type.labels, value) ?? value}`;
  });
  return states.length === 0
    ? []
    : [`States: ${states.slice(0, MOST_SHOWN).join(", ")}${states.length > MOST_SHOWN ? ", …" : ""}`];
}
