/** The value of `key` in an `lpm_hint`: a comma-separated list of `KEY=VALUE`, in which spaces do not count and the last one wins. */
export function hintValue(hint: string, key: string): string | undefined {
  const settings = hint.replaceAll(" ", "").split(",");
  return settings.findLast((setting) => setting.startsWith(`${key}=`))?.slice(key.length + 1);
}
