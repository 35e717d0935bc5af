/** `lines` as an indented list for a message, cut short after `limit` of them. */
export function listing(lines: readonly string[], limit: number): string {
  const rest = lines.length > limit ? [`and ${lines.length - limit} more`] : [];
  return [...lines.slice(0, limit), ...rest].map((line) => `  ${line}`).join("\n");
}

/** Such as "1 item" or "3 items". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
