import { expect } from "chai";
import { simulate } from "posedge";
import { failureOf, logOf } from "../../../support/outcomes.js";
import { project } from "../../../rtl/support.js";

const { write, design, folder } = project({
  "rtl/top.sv": `module top(output [39:0] words, output [99:0] wide_word, output [7:0] sparse_word, output [15:0] low_words);
      string file;
      reg [9:0] memory[4:7];
      reg [99:0] wide[2];
      reg [7:0] sparse[bit [31:0]];
      reg [7:0] low[-1:0];
      reg [7:0] sparse_q;
      initial begin
        if ($value$plusargs("hex=%s", file)) $readmemh(file, memory);
        if ($value$plusargs("binary=%s", file)) $readmemb(file, memory);
        if ($value$plusargs("middle=%s", file)) $readmemh(file, memory, 5, 6);
        if ($value$plusargs("down=%s", file)) $readmemh(file, memory, 7, 4);
        if ($value$plusargs("wide=%s", file)) $readmemh(file, wide);
        if ($value$plusargs("low=%s", file)) $readmemh(file, low);
        if ($value$plusargs("sparse=%s", file)) $readmemh(file, sparse);
        sparse_q = sparse['h8000_0001];
      end
      assign words = {memory[4], memory[5], memory[6], memory[7]};
      assign {wide_word, sparse_word, low_words} = {wide[1], sparse_q, low[-1], low[0]};
    endmodule`,
  "other/unused.v": "module unused; endmodule",
});

async function load(how, file, port = "words") {
  let value;
  const body = async (dut, tb) => {
    await tb.wait("1ns");
    value = dut[port].value;
  };
  const rtl = design({ sources: ["rtl/top.sv", "other/unused.v"], plusargs: [`+${how}=${file}`] });
  await simulate(rtl, body, { waves: false });
  return port === "words" ? [30n, 20n, 10n, 0n].map((shift) => Number((value >> shift) & 1023n)) : value;
}

function loadText(how, content, port) {
  write({ "data.mem": content });
  return load(how, "data.mem", port);
}

describe("a memory file", () => {
  const text = "// words\n001 2_a /* a\nb */ 3ff\n004";
  const forms = {
    "no line end after its last word": text,
    "a byte-order mark and CRLF": `\ufeff${text.replaceAll("\n", "\r\n")}\r\n`,
    "CR alone": text.replaceAll("\n", "\r"),
    "comments in Latin-1 and GBK": Buffer.from(`# caf\xe9\n// \xd6\xd0\x95\\\n${text}\n\x1a`, "latin1"),
    "UTF-16": Buffer.from(`\ufeff// 上 a\n${text}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "addresses, out of order": "@6 3ff 4 @0004 1 2A\n",
    "C's prefix": "0x1 0x2a 0x3ff 0x4\n",
  };
  for (const [form, content] of Object.entries(forms)) {
    it(`is read with ${form}`, async () => expect(await loadText("hex", content)).to.deep.equal([1, 0x2a, 0x3ff, 4]));
  }

  it("may be binary, with x and z as 0", async () => {
    expect(await loadText("binary", "1 1_0 1x1z 1111111111")).to.deep.equal([1, 2, 10, 1023]);
  });

  it("fills a range of addresses, in either direction", async () => {
    expect(await loadText("middle", "1 2")).to.deep.equal([0, 1, 2, 0]);
    expect(await loadText("down", "1 2 3 4")).to.deep.equal([4, 3, 2, 1]);
  });

  it("fills wide words, negative addresses and associative arrays", async () => {
    expect(await loadText("wide", "0 f0123456789abcdef01234567", "wide_word")).to.equal(0xf0123456789abcdef01234567n);
    expect(await loadText("low", "12 34", "low_words")).to.equal(0x1234n);
    expect(await loadText("sparse", "@80000000 11 22", "sparse_word")).to.equal(0x22n);
  });

  it("is looked for in the working directory, and then beside the sources", async () => {
    write({ "rtl/a.hex": "1", "rtl/b.hex": "2", "b.hex": "3" });
    expect((await load("hex", "a.hex"))[0]).to.equal(1);
    expect((await load("hex", "b.hex"))[0]).to.equal(3);
  });

  it("fails the test if it is missing, or could be either of two", async () => {
    write({ "rtl/c.hex": "1", "other/c.hex": "2" });
    expect((await failureOf(load("hex", "no.hex"))).message).to.include(`$readmemh cannot find no.hex in ${folder}`);
    expect((await failureOf(load("hex", "c.hex"))).message).to.match(
      /cannot tell whether c\.hex is .*other\/c\.hex or .*rtl\/c\.hex/,
    );
    expect((await failureOf(load("hex", "rtl"))).message).to.include("cannot read rtl: Is a directory");
  });

  for (const [how, content, complaint] of [
    ["hex", "1\n400", `data.mem:2: $readmemh cannot take "400": the memory's words have 10 bits`],
    ["hex", "1 2 3 4\r\n\r\n5", "data.mem:3: $readmemh has a word for address 'h8, but may load only 'h4 to 'h7"],
    ["hex", "@0 1", "has a word for address 'h0"],
    ["middle", "1 2 3", "may load only 'h5 to 'h6"],
    ["hex", "1, 2", `cannot take "1,": it is not a hexadecimal number`],
    ["hex", "-1", `cannot take "-1"`],
    ["hex", "@ 5", "an address is a hexadecimal number"],
    ["hex", "1 /* 2", "a comment that is not closed"],
    ["binary", "12", `$readmemb cannot take "12": it is not a binary number`],
    ["hex", ":0100000001FE\n:00000001FF", "Intel HEX and MIF files must first be converted"],
    ["hex", "WIDTH=10;\nDEPTH=4;", "Intel HEX and MIF files must first be converted"],
  ]) {
    it(`fails the test on ${JSON.stringify(content)}`, async () => {
      expect((await failureOf(loadText(how, content))).message).to.include(complaint);
    });
  }

  it("brings a warning if it is empty or short of a given range, but may fill part of a memory", async () => {
    expect((await logOf(() => loadText("hex", "// nothing"))).join()).to.include("found no words in data.mem");
    expect((await logOf(() => loadText("middle", "1"))).join()).to.include("found only 1 of 2 words in data.mem");
    expect(await logOf(() => loadText("hex", "1"))).to.be.empty;
  });
});
