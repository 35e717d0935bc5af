import { expect } from "chai";
import fc from "fast-check";
import { reportDiff } from "../../../framework/cli/commands/diff.js";
import { diffVcd } from "../../../framework/waveform/diff/diff.js";
import { logOf } from "../../support/outcomes.js";
import { fileWith, vcdText } from "../support.js";

const SIGNALS = { c: 1, q: 8 };
const BODY = "#0\n0c\nb0 q\n#5\n1c\nb101 q\n#10\n0c\n#15\n1c\nb110 q\n#20\n";
const BASE = vcdText(SIGNALS, BODY);
const changed = (from, to) => BASE.replace(from, () => to);

/** The verdict is `true` for the same, `false` for different, and `"trouble"`. The files are called A and B. */
async function diff(a, b, flags = {}) {
  const paths = [fileWith(a), fileWith(b)];
  const { warn } = console;
  let verdict;
  const lines = await logOf(async () => {
    console.warn = console.log;
    verdict = await reportDiff(...paths, flags).catch((error) => (console.log(error.message), "trouble"));
  }).finally(() => (console.warn = warn));
  return { verdict, text: lines.join("\n").replaceAll(paths[0], "A").replaceAll(paths[1], "B") };
}

async function expectDiff(a, b, flags, verdict, part) {
  const result = await diff(a, b, flags);
  expect(result.verdict, result.text).to.equal(verdict);
  expect(result.text).to.include(part);
}

describe("diff", () => {
  it("finds files the same across timescales and scope names", async () => {
    const other = vcdText(SIGNALS, BODY.replace(/#\d+/g, "$&00"), { timescale: "10ps", scope: "tb.dut" });
    expect(await diff(BASE, other)).to.deep.equal({
      verdict: true,
      text: 'Scope "top" of A is taken for "tb.dut" of B.\nCompared 2 signals from 0ns to 20ns: no difference.',
    });
  });

  it("gives the first difference of each signal, in order of time", async () => {
    const other = changed("b101 q", "b11111111 q").replace("b110 q", "b1 q").replace("#10", "#11");
    expect(await diff(BASE, other)).to.deep.equal({
      verdict: false,
      text: "5ns: top.q is 5 against 255 (0xff)\n10ns: top.c is 0 against 1\nCompared 2 signals from 0ns to 20ns: 2 differ.",
    });
  });

  it("looks only at the end of each time step, and not before --from", async () => {
    await expectDiff(BASE, changed("b101 q", "b1 q\nb101 q"), {}, true, "no difference");
    await expectDiff(BASE, changed("b101 q", "b1 q"), { from: "15ns" }, true, "from 15ns to 20ns");
    await expectDiff(BASE, changed("b101 q", "b1 q"), { from: "14ns" }, false, "14ns: top.q is 5 against 1");
  });

  it("compares reals, strings, events, and a bus with its bits", async () => {
    const head = "$timescale 1ns $end $var real 64 r r $end $var string 1 s s $end $var event 1 e e $end";
    const a = `${head} $var wire 2 q q [1:0] $end $enddefinitions $end #0 r1.0 r sidle s b10 q #1 1e #2 1e #3\n`;
    const b = `${head} $var wire 1 h q [1] $end $var wire 1 l q [0] $end $enddefinitions $end #0 r1 r sidle s 1h 0l #1 1e #2 1e #3\n`;
    await expectDiff(a, b, {}, true, "Compared 4 signals");
    const { text } = await diff(a, b.replace("#2 1e", "#2 r1.5 r sbusy s 1l"));
    expect(text.split("\n")).to.include.members([
      "2ns: r is 1 against 1.5",
      '2ns: s is "idle" against "busy"',
      "2ns: e has fired 2 times against 1",
      "2ns: q is 2 against 3",
    ]);
  });

  it("compares the scopes that it is given, and suggests one for a slip", async () => {
    const nested = vcdText(SIGNALS, BODY, { scope: "tb.dut" }).replace("$scope module dut", "$var wire 1 n n $end $&");
    await expectDiff(nested, BASE, { scopeA: "tb.dut", scopeB: "top" }, true, "no difference");
    await expectDiff(nested, BASE, { scopeA: "dut" }, "trouble", 'Did you mean "tb.dut"?');
  });

  it("finds a change planted anywhere in a file of many pieces", () => {
    const steps = 12_000;
    const text = (wrong, scale) => {
      const lines = Array.from(
        { length: steps },
        (_, at) => `#${at * scale}\n${at % 2}c\nb${((at % 251) + Number(at === wrong)).toString(2)} q\n`,
      );
      return vcdText(SIGNALS, lines.join(""), { timescale: scale === 1 ? "1ns" : "1ps" });
    };
    const a = fileWith(text(-1, 1));
    const property = fc.asyncProperty(fc.integer({ min: 0, max: steps - 1 }), async (wrong) => {
      const { differences } = await diffVcd(a, fileWith(text(wrong, 1000)));
      expect(differences.map(({ time }) => time)).to.deep.equal([wrong < 1000 ? `${wrong}ns` : `${wrong / 1000}us`]);
    });
    return fc.assert(property, { seed: 1, numRuns: 6, examples: [[0], [steps - 1]] });
  });

  describe("does not call files the same", () => {
    it("if no signal pairs, or no time or known value is in common", async () => {
      const unknown = vcdText(SIGNALS, "#0\nxc\nbz q\n#20\n");
      await expectDiff(BASE, vcdText({ k: 1 }, "#0\n0k\n"), { common: true }, "trouble", "no signal's name in common");
      for (const [a, b, flags] of [
        [BASE, vcdText(SIGNALS, "")],
        [BASE, vcdText(SIGNALS, "#30\n1c\nb110 q\n#40\n")],
        [BASE, BASE, { from: "21ns" }],
        [unknown, unknown],
        [BASE, unknown, { ignoreUnknown: true }],
      ]) {
        await expectDiff(a, b, { common: true, ...flags }, "trouble", "Nothing was compared");
      }
    });

    it("if one has x where the other has a value, unless told to", async () => {
      const other = changed("b101 q", "b1x1 q");
      await expectDiff(BASE, other, {}, false, "5ns: top.q is 0b00000101 against 0b000001x1");
      await expectDiff(other, changed("b101 q", "b1z1 q"), {}, false, "5ns: top.q");
      await expectDiff(BASE, other, { ignoreUnknown: true }, true, "no difference");
      await expectDiff(BASE, changed("b101 q", "b1x0 q"), { ignoreUnknown: true }, false, "5ns: top.q");
    });

    for (const [what, other, part, verdict = false, flags = {}] of [
      ["lacks a signal", vcdText({ c: 1 }, BODY.replace(/b\d+ q\n/g, "")), "Only in A: top.q."],
      ["ends early", BASE.slice(0, BASE.indexOf("#15")), "A goes on changing after the other file ends, at 10ns."],
      ["starts late", changed("#0\n0c\nb0 q\n", ""), "B does not start until 5ns."],
      [
        "has a gap",
        changed("#10\n0c\n#15\n1c\nb110 q", "#10 $dumpoff $end #15 $dumpon 1c b110 q $end"),
        "B has a gap ($dumpoff) at 10ns.",
      ],
      ["has a wider signal", changed("wire 8", "wire 9"), "top.q has width 8 in A and 9 in B."],
      ["is cut off", `${BASE}b11`, "A file is cut off", "trouble"],
      [
        "never knows a signal",
        BASE.replace(/b\d+ q/g, "bx q"),
        "Never known in both files at once: top.q.",
        false,
        { ignoreUnknown: true },
      ],
    ]) {
      it(`if one ${what}, unless with --common`, async () => {
        await expectDiff(BASE, other, flags, verdict, part);
        await expectDiff(other, BASE, flags, verdict, "pass --common");
        await expectDiff(BASE, other, { ...flags, common: true }, true, "no difference");
      });
    }

    it("if one is cut at any byte before its last change", async () => {
      for (let length = 0; length < BASE.indexOf("\n#20"); length++) {
        expect((await diff(BASE, BASE.slice(0, length))).verdict, `at ${length}`).to.not.equal(true);
      }
    });

    it("if one is damaged, however late", () =>
      expectDiff(BASE, `${BASE}#30\n?\n#40\n`, { common: true }, "trouble", "B, line 20: expected a time"));
  });

  it("does not count a signal that both files leave unknown, nor miss a second name of one", async () => {
    const unknown = BASE.replace(/b\d+ q/g, "bx q");
    await expectDiff(unknown, unknown, {}, true, "Unknown throughout in both files: top.q.\nCompared 1 signal ");
    await expectDiff(BASE, changed("$upscope", "$var wire 1 c clock $end $upscope"), {}, true, "Compared 2 signals");
  });

  it("compares single bits with those of a vector that have their indices", async () => {
    const head = (vars) => `$timescale 1ns $end ${vars} $enddefinitions $end #0 `;
    const bits = `${head("$var wire 1 a q [1] $end $var wire 1 b q [2] $end")} 1a 0b #1\n`;
    const vector = (range, value) => `${head(`$var wire 2 v q ${range} $end`)} b${value} v #1\n`;
    await expectDiff(bits, vector("[1:2]", "10"), {}, true, "no difference");
    await expectDiff(vector("[2:1]", "01"), bits, {}, true, "no difference");
    await expectDiff(vector("[1:2]", "01"), bits, {}, false, "q is 1 against 2");
  });

  it("adds $timezero, and compares what lies before 0", async () => {
    const later = vcdText(
      SIGNALS,
      BODY.replace(/#(\d+)/g, (_, time) => `#${Number(time) + 10}`),
    );
    await expectDiff(`$timezero 10 $end ${BASE}`, later, {}, true, "from 10ns to 30ns");
    await expectDiff(`$timezero 10 $end ${BASE}`, BASE, { common: true }, false, "A has a $timezero");
    const early = (text) => `$timezero -6 $end ${text}`;
    await expectDiff(early(BASE), early(changed("b101 q", "b1 q")), {}, false, "-1ns: top.q is 5 against 1");
  });

  it("matches a fractional time with the same instant in a finer unit", async () => {
    const fine = (time) => vcdText({ c: 1 }, `#0 0c #${time} 1c #9000\n`, { timescale: "1ps" });
    const coarse = vcdText({ c: 1 }, "#0 0c #1.005 1c #9\n");
    await expectDiff(coarse, fine(1005), {}, true, "no difference");
    await expectDiff(coarse, fine(1006), {}, false, "1.005ns: top.c");
  });
});
