import { stripVTControlCharacters } from "node:util";

/** What XML 1.0 cannot hold even as a reference: most control characters, lone surrogates, U+FFFE and U+FFFF. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Makes any text safe as the content of an XML or HTML element. */
export function escapeMarkup(text: string): string {
  return stripVTControlCharacters(text)
    .replace(FORBIDDEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/[&<>"\r]/g, reference);
}

/** The same for a value in double quotes, where a parser would turn tabs and line ends into spaces. */
export function escapeAttribute(text: string): string {
  return escapeMarkup(text).replace(/[\t\n]/g, reference);
}

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
