/** The value of `key` in an `lpm_hint`, which is a comma-separated list of `KEY=VALUE`. */
export function hintValue(hint: string, key: string): string | undefined {
  const settings = hint.split(",").map((setting) => setting.split("=").map((part) => part.trim()));
  return settings.find(([name]) => name === key)?.[1];
}
