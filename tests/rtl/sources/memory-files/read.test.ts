import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { readMemoryFile } from "posedge";
import { scratchFolder } from "../../../support/outcomes.js";
import { project } from "../../support.js";
import { datFiles, hexFiles, mifFiles } from "./arbitraries.js";
import { DAMAGED, LEGAL, PLAIN, PLAIN_WORDS, SAVINGS } from "./samples.js";

describe("readMemoryFile", () => {
  const cwd = scratchFolder();
  const read = (extension, content, width = 8, depth = 4) => {
    writeFileSync(join(cwd, `m.${extension}`), content);
    return readMemoryFile(`m.${extension}`, { width, depth, cwd });
  };

  for (const [title, extension, text, width, words] of LEGAL) {
    it(`reads a .${extension} with ${title}`, () => {
      expect(read(extension, text, width, words.length)).to.eql(words.map(BigInt));
    });
  }

  for (const [title, save] of Object.entries(SAVINGS)) {
    it(`reads each format saved with ${title}, and counts its lines`, () => {
      for (const [extension, text] of Object.entries(PLAIN)) {
        expect(read(extension.toUpperCase(), save(text)), extension).to.eql(PLAIN_WORDS.map(BigInt));
      }
      expect(() => read("mif", save(PLAIN.mif.replace("FE", "FG")))).to.throw(/^m\.mif:6: /);
    });
  }

  for (const [title, extension, text, line, message] of DAMAGED) {
    it(`refuses ${title}`, () => {
      expect(() => read(extension, text))
        .to.throw()
        .with.property("message", `m.${extension}:${line}: ${message}`);
    });
  }

  const check = (...property) => fc.assert(fc.property(...property), { numRuns: 200, includeErrorInReport: true });

  for (const [format, files] of Object.entries({ MIF: mifFiles, HEX: hexFiles, DAT: datFiles })) {
    it(`gives back the words of any ${format} file`, () => {
      check(files, ({ extension, text, width, words }) => {
        expect(read(extension, text, width, words.length)).to.eql(words);
      });
    });
  }

  it("refuses a MIF or HEX file that is cut anywhere before its end", () => {
    check(fc.oneof(mifFiles, hexFiles), fc.nat(), ({ extension, text, width, words }, cut) => {
      const end =
        extension === "hex"
          ? text.length - 1
          : text.replaceAll(/--.*|%[^%]*%/g, (comment) => " ".repeat(comment.length)).search(/end/i) + 3;
      expect(() => read(extension, text.slice(0, cut % end), width, words.length)).to.throw(/^m\.\w+:\d+: /);
    });
  });

  it("refuses a HEX file with any one digit changed", () => {
    check(hexFiles, fc.nat(), fc.integer({ min: 1, max: 15 }), ({ text, width, words }, place, change) => {
      const digits = [...text.matchAll(/\w/g)];
      const { 0: digit, index } = digits[place % digits.length];
      const damaged = text.slice(0, index) + (parseInt(digit, 16) ^ change).toString(16) + text.slice(index + 1);
      expect(() => read("hex", damaged, width, words.length)).to.throw(/^m\.hex:\d+: /);
    });
  });

  it("forgives the slashes and letter case of Windows, unless that is ambiguous", () => {
    const { folder } = project({ "Mem/Font.dat": "7", "a.dat": "1", "A.dat": "2" });
    const word = (name) => readMemoryFile(name, { width: 8, depth: 1, cwd: folder })[0];
    expect([word(".\\mem\\FONT.DAT"), word("A.dat")]).to.eql([7n, 2n]);
    expect(() => word("a.DAT")).to.throw(/could be .* which differ/);
  });

  it("refuses a missing file, an unknown format and a wrong shape", () => {
    expect(() => readMemoryFile("none.mif", { width: 8, depth: 1, cwd })).to.throw("none.mif does not exist");
    expect(() => read("txt", "1")).to.throw("m.txt must end in .mif, .hex or .dat");
    expect(() => read("dat", "1", 0)).to.throw(RangeError, "width must be an integer from 1");
  });
});
