import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { shownPath } from "../paths.js";

export function readSource(path: string, cwd: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw new Error(`Cannot read ${shownPath(path, cwd)}: ${(cause as Error).message}`, { cause });
  }
}

/**
 * Evens out how editors save text: no byte-order mark or DOS end mark, UTF-16 as UTF-8, and a lone CR as a line feed.
 * The result has one character a byte, so that text in any other encoding passes through unharmed.
 */
export function plainBytes(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  const text = (utf16 === undefined ? bytes : Buffer.from(new TextDecoder(utf16).decode(bytes))).toString("latin1");
  const body = text.replace(/^\xef\xbb\xbf/, "").replace(/\r(?!\r*\n)/g, "\n");
  return body.endsWith("\x1a") ? body.slice(0, -1) : body;
}

/** Text that is not Unicode is taken for Latin-1. */
export function decodeText(bytes: Buffer): string {
  const plain = Buffer.from(plainBytes(bytes), "latin1");
  return plain.toString(isUtf8(plain) ? "utf8" : "latin1");
}

/** Verilator drops every CR and NUL, which joins the lines of the one form and garbles the comments of the other. */
export function misleadsVerilator(bytes: Buffer): boolean {
  return utf16Of(bytes) !== undefined || (bytes.includes("\r") && /\r[^\r\n]/.test(bytes.toString("latin1")));
}

function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? "utf-16be" : undefined;
}
