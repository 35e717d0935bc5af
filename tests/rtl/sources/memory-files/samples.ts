// Memory files with the words that they stand for, worked out from the formats. Both readers are held to them.

/** An Intel HEX record. `data` is hexadecimal digits. */
export function record(address, data, type = 0) {
  const bytes = [data.length / 2, address >> 8, address & 255, type, ...Buffer.from(data, "hex")];
  const checksum = -bytes.reduce((sum, byte) => sum + byte);
  return `:${Buffer.from([...bytes, checksum])
    .toString("hex")
    .toUpperCase()}\n`;
}

export const END = ":00000001FF\n";

const mif = (entries, settings = "WIDTH = 8;") => `DEPTH = 8;\n${settings}\nCONTENT BEGIN\n${entries}\nEND;\n`;
const DECIMAL = "WIDTH = 8; DATA_RADIX = DEC;";
const WIDE = 2n ** 70n - 3n;

/** A title, the extension, the text, the memory's width, and its words. */
export const LEGAL = [
  ["a list", "mif", mif("2 : 4 5 6;"), 8, [0, 0, 4, 5, 6, 0, 0, 0]],
  ["a list that repeats over a range", "mif", mif("[0..4] : 5 6;"), 8, [5, 6, 5, 6, 5, 0, 0, 0]],
  ["a range of one word", "mif", mif("[3..3] : 9;"), 8, [0, 0, 0, 9]],
  ["a negative value on a range", "mif", mif("[0..2] : -3; 3 : 200;", DECIMAL), 8, [253, 253, 253, 200]],
  ["a negative value in a wider memory", "mif", mif("0 : -128;", DECIMAL), 12, [128, 0]],
  ["a value of 70 bits", "mif", mif("1 : -3;", "WIDTH = 70; DATA_RADIX = DEC;"), 70, [0, WIDE]],
  ["a later value for a word", "mif", mif("[0..3] : 7; 2 : 0; 1 : e;"), 8, [7, 14, 0, 7]],
  ["zeros beyond the memory", "mif", mif("[0..7] : 0; 1 : 1;"), 1, [0, 1]],
  ["an entry over several lines", "mif", mif("[ 1\n..\n2 ]\n:\n3 -- x\n4\n;"), 8, [0, 3, 4, 0]],
  ["a % comment over several lines", "mif", mif("% 0 : 1;\nEND; -- % 1 : 2; -- % 2 : 3;\n3 : 4;"), 8, [0, 2, 0, 4]],
  [
    "one line without spaces",
    "mif",
    "width=4;depth=4;data_radix=bin;content begin[1..2]:101;3:1;end;",
    4,
    [0, 5, 5, 1],
  ],
  [
    "octal addresses",
    "mif",
    "DEPTH=9;WIDTH=8;ADDRESS_RADIX=OCT;DATA_RADIX=UNS;CONTENT BEGIN 10:10;END;",
    8,
    [0, 0, 0, 0, 0, 0, 0, 0, 10],
  ],
  [
    "an address that begins like END",
    "mif",
    "DEPTH=16;WIDTH=8;CONTENT BEGIN E:ED;END;",
    8,
    [...Array(14).fill(0), 0xed],
  ],
  ["word addresses", "hex", ":040001001122334451\n:080002000000000A0000000BE1\n" + END, 32, [0, 0x11223344, 10, 11]],
  [
    "byte addresses",
    "hex",
    record(0, "0102") + record(2, "0304") + record(6, "0506") + END,
    16,
    [0x102, 0x304, 0, 0x506],
  ],
  [
    "as many words in a record as bytes in a word",
    "hex",
    record(0, "00010002") + record(2, "00030004") + END,
    16,
    [1, 2, 3, 4],
  ],
  ["a short record, and bits above the width", "hex", record(0, "07") + record(1, "FABC") + END, 12, [7, 0xabc]],
  [
    "base addresses",
    "hex",
    record(0, "0001", 2) + record(1, "09") + record(0, "0000", 4) + record(1, "08") + END,
    8,
    [0, 8, ...Array(15).fill(0), 9],
  ],
  [
    "start addresses and blank lines",
    "hex",
    `\n${record(0, "00000001", 3)}\n${record(1, "0A")}${record(0, "00000001", 5)}${END}`,
    8,
    [0, 10],
  ],
  ["addresses and comments", "dat", "// 9\n1 a_b /* 2\n3 */ @3 F", 8, [1, 0xab, 0, 15]],
];

/** A title, the extension, the text, and the line and message for a memory of four bytes. */
export const DAMAGED = [
  ["an empty MIF", "mif", "", 1, "expected WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT, but the file ends."],
  ["no WIDTH", "mif", mif("0 : 1;", ""), 3, "WIDTH and DEPTH must be set before CONTENT."],
  [
    "an unknown radix",
    "mif",
    mif("", "WIDTH = 8; DATA_RADIX = ASCII;"),
    2,
    'expected BIN, OCT, HEX, DEC or UNS, but found "ASCII".',
  ],
  ["a bad digit", "mif", mif("0 : 1;\n1 : 1g;"), 5, 'expected a hexadecimal value, but found "1g".'],
  ["a minus sign in hexadecimal", "mif", mif("0 : -1;"), 4, 'expected a hexadecimal value, but found "-1".'],
  ["a missing semicolon", "mif", mif("0 : 1\n1 : 2;"), 4, 'this entry does not end with ";".'],
  [
    "a missing END",
    "mif",
    mif("0 : 1;").replace("END;", ""),
    4,
    "expected a hexadecimal address or END, but the file ends.",
  ],
  ["an entry after END", "mif", `${mif("")}0 : 1;`, 6, 'expected nothing after END, but found "0".'],
  ["an open comment", "mif", mif("% 0 : 1;"), 4, "this % comment is not closed."],
  ["a value beyond the WIDTH", "mif", mif("0 : 1FF;"), 4, "the value 1FF does not fit in the WIDTH of 8."],
  ["a value below the WIDTH", "mif", mif("0 : -129;", DECIMAL), 4, "the value -129 does not fit in the WIDTH of 8."],
  [
    "a value beyond the memory's width",
    "mif",
    mif("0 : 100;", "WIDTH = 9;"),
    4,
    "the value 0x100 does not fit in the memory's 8 bits.",
  ],
  ["a word beyond the memory", "mif", mif("[0..7] : 1;"), 4, "word 4 is beyond the memory, which has 4 words."],
  ["a word beyond the DEPTH", "mif", mif("8 : 1;"), 4, "word 8 is beyond the DEPTH of 8."],
  ["a backward range", "mif", mif("[3..1] : 1;"), 4, "the range runs backwards."],
  ["too long a list", "mif", mif("[0..1] : 1 2 3;"), 4, "there are more values than words in the range."],
  [
    "a wrong checksum",
    "hex",
    `${record(0, "01")}:0100010002FD\n${END}`,
    2,
    "the checksum is FD, but the record's bytes give FC.",
  ],
  ["a record cut short", "hex", `:02000000FE\n${END}`, 1, "the record has 10 digits, but should have 14."],
  ["no end record", "hex", record(0, "01"), 1, "expected the end record, :00000001FF, but the file ends."],
  ["an unknown record", "hex", record(0, "", 6) + END, 1, "there is no record type 06."],
  [
    "plain words in a .hex",
    "hex",
    "12\n34\n",
    1,
    'an Intel HEX record starts with ":". If this file is for $readmemh, give it the extension .dat.',
  ],
  ["a record beyond the memory", "hex", record(3, "0102") + END, 1, "word 4 is beyond the memory, which has 4 words."],
  ["an unknown digit", "dat", "1\n2x\n", 2, 'expected a hexadecimal word, or @ and an address, but found "2x".'],
  ["an open comment in a .dat", "dat", "1 /* 2", 1, "this comment is not closed."],
  ["too wide a word", "dat", "1\n100", 2, "the value 0x100 does not fit in the memory's 8 bits."],
  ["no words", "dat", "// none\n", 1, "expected a hexadecimal word, but the file ends."],
];

/** The same four bytes in each format. */
export const PLAIN = {
  mif: "-- Größe, café\nWIDTH = 8;\nDEPTH = 4; % à ÿ %\nCONTENT BEGIN\n  0 : 1A; -- naïve\n  [2..3] : FE;\nEND;\n",
  hex: record(0, "1A") + record(2, "FEFE") + END,
  dat: "// café\n1A\n@2\nFE FE\n",
};
export const PLAIN_WORDS = [0x1a, 0, 0xfe, 0xfe];

const windows = (text) => text.replaceAll("\n", "\r\n");
/** How editors save a text. */
export const SAVINGS = {
  "CR LF": windows,
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  "a byte-order mark": (text) => `\uFEFF${windows(text)}`,
  "UTF-16": (text) => Buffer.from(`\uFEFF${windows(text)}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "small letters and tabs": (text) => text.toLowerCase().replaceAll(/ |$/gm, "\t"),
  "a DOS end mark": (text) => `${windows(text)}\x1a`,
};
