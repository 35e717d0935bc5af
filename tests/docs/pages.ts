import { readdirSync, readFileSync } from "node:fs";

/** Every page of the manual, by its path from the project's root. */
export const PAGES = [
  "README.md",
  ...["docs", "cores"].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".md"))
      .map((name) => `${folder}/${name}`),
  ),
];

/** A page's fenced blocks. One that starts with `// file: path` or `-- file: path` is a file that the page's examples use. */
export function blocksOf(page) {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split("\n").length,
    file: /^(?:\/\/|--) file: (.+)/.exec(code)?.[1],
  }));
}

export function proseOf(page) {
  return readFileSync(page, "utf8").replace(/^```[^]*?^```$/gm, "");
}
