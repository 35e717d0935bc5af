// The text that Verilog's `$readmemh` reads.
import type { Image } from "./image.js";

/** A comment, or else a word. */
const TOKEN = /\/\/[^\n]*|\/\*[^]*?\*\/|(\/\*|@?[^\s/@]+|\S)/g;

export function readDat(image: Image): void {
  let address = 0;
  let isEmpty = true;
  for (const { 1: token, index } of image.text.matchAll(TOKEN)) {
    if (token === undefined) continue;
    image.offset = index;
    if (token === "/*") image.fail("this comment is not closed.");
    if (!/^@?[\da-f][\da-f_]*$/i.test(token)) image.expected("a hexadecimal word, or @ and an address", token);
    const value = BigInt(`0x${token.replace(/[@_]/g, "")}`);
    if (token.startsWith("@")) {
      address = Number(value);
    } else {
      image.store(address++, value);
      isEmpty = false;
    }
  }
  if (isEmpty) image.expected("a hexadecimal word", "");
}
