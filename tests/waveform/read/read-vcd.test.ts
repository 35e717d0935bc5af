import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { readVcd } from "posedge";
import { failureOf, scratchFolder } from "../../support/outcomes.js";
import { fileWith, readQuietly, scratchPath, vcdText } from "../support.js";

const read = (text) => readQuietly(fileWith(text));
const PLAIN = vcdText({ c: 1, q: 4 }, "#0\n0c\nb0 q\n#5\n1c\nb1010 q\n#10\n0c\n#15\n");

describe("readVcd", () => {
  it("gives the timescale, the signals, the end and the values", async () => {
    const waveform = await readVcd(pathToFileURL(fileWith(PLAIN)));
    expect(waveform).to.deep.include({ timescale: "1ns", endTime: 15, warnings: [] });
    expect(waveform.signals).to.deep.equal([
      { name: "top.c", width: 1, type: "wire" },
      { name: "top.q", width: 4, type: "wire" },
    ]);
    expect([-1, 0, 4, 5, 99].map((time) => waveform.valueAt("top.q", time))).to.deep.equal([
      undefined,
      0n,
      0n,
      10n,
      10n,
    ]);
    expect(waveform.changeTimes("top.c")).to.deep.equal([0, 5, 10]);
    expect(() => waveform.valueAt("q", 0)).to.throw('has no signal "q". Did you mean "top.q"?');
    expect(() => waveform.valueAt("top.q", "5ns")).to.throw(`in the file's own unit, not "5ns"`);
  });

  it("reads reals, strings and events, and loses no change that follows them", async () => {
    const waveform = await read(
      "$timescale 1 ps $end $var real 64 ! r $end $var string 0 s text $end $var event 1 $ e $end $var reg 2 # q $end\n" +
        "$enddefinitions $end\n#0\nr-1.5e3 !\nb01 #\nstwo\\040words s\n#7\n1$\nR0.25 !\nb10 #\n#9\n1$\nrinf !\n",
    );
    expect([0, 7, 9].map((time) => waveform.textAt("r", time))).to.deep.equal(["-1500", "0.25", "Infinity"]);
    expect(waveform.valueAt("r", 0)).to.equal(undefined);
    expect(waveform.textAt("text", 0)).to.equal("two words");
    expect(waveform.changeTimes("e")).to.deep.equal([7, 9]);
    expect([0, 7].map((time) => waveform.valueAt("q", time))).to.deep.equal([1n, 2n]);
  });

  it("reads x, z and VHDL's nine values, and extends short vectors as the standard says", async () => {
    const values = ["UX01ZWLH-", "LHLH", "z1", "X0", "10"];
    const waveform = await read(
      vcdText({ q: 9, c: 1 }, `${values.map((bits, time) => `#${time}\nb${bits} q\n`).join("")}Hc\n`),
    );
    const texts = values.map((_, time) => waveform.textAt("top.q", time));
    expect(texts).to.deep.equal(["xx01zx01x", "000000101", "zzzzzzzz1", "xxxxxxxx0", "000000010"]);
    expect(values.map((_, time) => waveform.valueAt("top.q", time))).to.deep.equal([
      undefined,
      5n,
      undefined,
      undefined,
      2n,
    ]);
    expect(waveform.valueAt("top.c", 4)).to.equal(1n);
  });

  it("gives aliases the same values, and joins a bus that is declared bit by bit", async () => {
    const waveform = await read(
      "$timescale 1ns $end $var wire 1 a q [1] $end $var wire 1 b q [0] $end $var wire 1 a other $end " +
        "$var wire 2 m mem[3] [1:0] $end $enddefinitions $end #0 1a 0b b11 m\n",
    );
    expect(waveform.signals.map(({ name }) => name)).to.deep.equal(["q[1]", "q[0]", "other", "mem[3]"]);
    expect(["q", "q[0]", "other", "mem[3]"].map((name) => waveform.valueAt(name, 0))).to.deep.equal([2n, 0n, 1n, 3n]);
  });

  it("knows nothing between $dumpoff and $dumpon, and passes over comments", async () => {
    const body = "$dumpvars b1 q $end #5 $dumpoff bx q $end $comment #1 b0 q $end #9 $dumpon b11 q $end\n";
    const waveform = await read(`$comment $var wire 1 ! ghost $end\n${vcdText({ q: 2 }, body)}`);
    expect([0, 5, 8, 9].map((time) => waveform.valueAt("top.q", time))).to.deep.equal([1n, undefined, undefined, 3n]);
    expect(waveform.signals).to.have.length(1);
  });

  it("takes a range's left index for the top bit, and reads single bits either way round", async () => {
    const waveform = await read(
      "$timescale 1ns $end $var wire 2 h v [0:1] $end $var wire 2 l v [2:3] $end " +
        "$var wire 1 a s [4] $end $var wire 1 b s [5] $end $enddefinitions $end #0 b10 h b0 l 1a 0b\n",
    );
    expect(["v", "s", "s[5:4]", "s[4:5]"].map((name) => waveform.valueAt(name, 0))).to.deep.equal([8n, 1n, 1n, 2n]);
  });

  it("keeps fractions of a time and of a timescale, and adds $timezero", async () => {
    const text = vcdText({ q: 2 }, "b1 q\n#1.25\nb10 q\n#7\n", { timescale: "2.50 ns" });
    const waveform = await read(`$timezero -3 $end\n${text}`);
    expect([waveform.timescale, waveform.changeTimes("top.q"), waveform.endTime]).to.eql(["2.5ns", [-3, -1.75], 4]);
  });

  it("keeps times beyond 32 bits and vectors of any width", async () => {
    const waveform = await read(vcdText({ q: 70_000 }, `#0\nb0 q\n#9007199254740991\nb1${"0".repeat(69_998)}1 q\n`));
    expect(waveform.valueAt("top.q", 2 ** 53 - 2)).to.equal(0n);
    expect(waveform.valueAt("top.q", 2 ** 53 - 1) === (1n << 69_999n) + 1n).to.equal(true);
  });

  for (const [form, content, name] of [
    ["CRLF", PLAIN.replaceAll("\n", "\r\n")],
    ["tabs on one line", `${PLAIN.replace(/\s/g, " \t")}\n`],
    ["a byte-order mark", `\ufeff${PLAIN}`],
    ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
    ["no $enddefinitions", PLAIN.replace("$enddefinitions $end", "")],
    ["$dumpvars in place of $enddefinitions", PLAIN.replace("$enddefinitions", "$dumpvars")],
    ["Python's 0b before its vectors", PLAIN.replace(/^b/gm, "b0b")],
    ["gzip", gzipSync(PLAIN), "file.vcd.gz"],
  ]) {
    it(`reads a file with ${form}`, async () => {
      const waveform = await readVcd(fileWith(content, name));
      expect([waveform.valueAt("top.q", 5), waveform.endTime, waveform.warnings]).to.deep.equal([10n, 15, []]);
    });
  }

  for (const [from, to, message] of [
    ["b1010 q", "b1020 q", 'line 12: the value "1020" is not made of bits'],
    ["b1010 q", "b11010 q", 'line 12: the value "11010" does not fit a signal of width 4'],
    ["1c", "1k", 'line 11: the value "1" is for the code "k", which no $var declares'],
    ["#10", "#3", "line 13: time goes back from #5 to #3"],
    ["#10", "#1e", 'line 13: "#1e" is not a time'],
    ["#10", "\0\0\0", "line 13: expected a time or a value change"],
    ["q q $end", "q q", "line 4: $var has no $end"],
    ["wire 4", "wire four", 'line 4: $var has "four" for a width'],
    ["1ns", "1 parsec", "line 1: $timescale must be a time"],
    ["$enddefinitions $end", "0c", "line 6: expected a declaration or $enddefinitions"],
    ["$scope", "$timezero soon $end $scope", "line 2: $timezero must be a whole number"],
    [PLAIN, "hello\n", "line 1: this is not a VCD file"],
    [PLAIN, "", "line 1: the file ends before it declares a signal"],
  ]) {
    it(`refuses a damaged file: ${message}`, async () => {
      const path = fileWith(PLAIN.replace(from, () => to).replaceAll("\n", "\r\n"));
      expect((await failureOf(readVcd(path))).message).to.include(`${path}, ${message}`);
    });
  }

  it("says so if there is no such file, or it is a folder", async () => {
    expect((await failureOf(readVcd("absent.vcd"))).message).to.equal("Cannot read absent.vcd: there is no such file.");
    expect((await failureOf(readVcd(scratchFolder()))).message).to.include("it is a folder");
  });

  it("reads a file that is cut off at any byte as far as it goes, and warns if that is within a line", async () => {
    const path = scratchPath();
    for (let length = PLAIN.indexOf("#0"); length < PLAIN.length; length++) {
      const text = PLAIN.slice(0, length);
      writeFileSync(path, text);
      const waveform = await readQuietly(path);
      const expected = text.includes("b1010 q") ? 10n : text.includes("b0 q") ? 0n : undefined;
      expect(waveform.valueAt("top.q", 99), text).to.equal(expected);
      expect(waveform.warnings.join(), text).to.match(text.endsWith("\n") ? /^$/ : /cut off at line \d+/);
    }
  });

  it("does not take the start of a code that is cut off for another code", async () => {
    const waveform = await read(vcdText({ a: 1, ab: 1 }, "#0\n0a\n0ab\n#5\n1a"));
    expect(waveform.valueAt("top.a", 5)).to.equal(0n);
  });

  it("emits its warnings on the process", async () => {
    const listeners = process.listeners("warning");
    const emitted = once(process.removeAllListeners("warning"), "warning");
    await readVcd(fileWith(PLAIN.replace("$timescale 1ns $end", "")));
    const [warning] = await emitted;
    for (const listener of listeners) process.on("warning", listener);
    expect(warning.message).to.include("has no $timescale, so 1ns is assumed");
  });
});
