import { readFileSync } from "node:fs";
import { expect } from "chai";
import { cosim, defineModel, readVcd, replay, simulate } from "posedge";
import { failureOf } from "../support/outcomes.js";
import { model, rtl } from "../support/playground.js";
import { fileWith, scratchPath, vcdText } from "../waveform/support.js";

const SIGNALS = { clk: 1, d: 8, q: 8 };
/** `d` changes with each rising edge, and is listed before it. */
const BODY = "#0\n0clk\nb1 d\nb0 q\n#5\nb10 d\n1clk\nb1 q\n#10\n0clk\n#15\nb11 d\n1clk\nb10 q\n#20\n0clk\n#25\n";
const RECORDING = vcdText(SIGNALS, BODY, { scope: "tb.dut" });
const changed = (from, to) => RECORDING.replace(from, () => to);
const play = (text, options, design = model) => replay(design, fileWith(text), { waves: false, ...options });
const messageOf = async (...args) => (await failureOf(play(...args))).message;

describe("replay", () => {
  for (const [kind, design] of [
    ["a model", model],
    ["RTL", rtl],
    ["both", cosim(model, rtl)],
  ]) {
    describe(`on ${kind}`, () => {
      it("captures an input that changes with a clock edge at the next one", async () => {
        const result = await play(RECORDING, {}, design);
        expect(result).to.deep.include({
          comparisons: 5,
          skipped: 0,
          time: 20_000,
          scope: "tb.dut",
          clocks: ["clk"],
          warnings: [],
        });
        expect(result.undriven).to.have.members(["clk2", "rst", "wide"]);
        expect(result.unchecked).to.include("count").and.not.include("q");
      });

      it("fails at a wrong output, and puts the recorded value beside it", async () => {
        const error = await failureOf(play(changed("b10 q", "b11 q"), { waves: scratchPath() }, design));
        expect(error.message).to.include("Mismatch on q at 15ns: the recording has 3, the design has 2.");
        expect(error.message).to.match(/with clk taken for a clock.\nInputs left unconnected: .*rst/);
        expect(error.message).to.match(/\n {2}q .*\|2\n {2}q \(recorded\) .*\|3\n/);
        expect(error.time).to.equal(15_000);
        expect((await readVcd(error.waves)).valueAt("testbench.recorded_q", 15_000)).to.equal(3n);
      });

      it("does not take a clock that starts high for an edge", async () => {
        const text = vcdText({ clk: 1, count: 16 }, "#0\n1clk\nb0 count\n#5\n0clk\n#10\n1clk\nb1 count\n");
        const { comparisons, waves } = await play(text, { waves: scratchPath() }, design);
        expect(comparisons).to.equal(3);
        const waveform = await readVcd(waves);
        expect(waveform.valueAt(waveform.signals.find(({ name }) => name.endsWith(".clk")).name, 0)).to.equal(1n);
      });
    });
  }

  it("replays a long run of our own, from RTL onto the model, and reports its progress", async () => {
    const body = async (dut, tb) => {
      tb.clock(dut.clk, "10ns");
      tb.clock(dut.clk2, "14ns");
      for (let cycle = 0; cycle < 1000; cycle++) {
        dut.d.value = tb.random.bits(8);
        dut.wide.value = tb.random.bits(100);
        dut.rst.value = cycle % 50 === 7;
        await dut.clk.risingEdge();
      }
    };
    const { waves } = await simulate(rtl, body, { waves: scratchPath() });
    const fractions = [];
    const result = await replay(model, waves, { waves: false, onProgress: (fraction) => fractions.push(fraction) });
    expect(result).to.deep.include({ undriven: [], unchecked: [], skipped: 0, time: 9_995_000 });
    expect(fractions).to.deep.equal(fractions.toSorted()).and.include(1);
    expect(fractions[0]).to.be.below(1);
  });

  it("takes a logic analyser's file: other names, single bits, an odd timescale and outputs that lag", async () => {
    const flop = defineModel({
      name: "flop",
      inputs: { phi: 1, d: 1 },
      outputs: { q: 1 },
      build: ({ phi, d }, { register }) => ({ q: register({ clock: phi, initial: 0n, next: () => d.value }) }),
    });
    const body = "#0 0D0 1D1 0D2\n#4 1D0 0D1\n#5 1D2\n#8 0D0\n#12 1D0\n#13 0D2\n#16 0D0\n#20 1D0\n";
    const text = vcdText({ D0: 1, D1: 1, D2: 1 }, body, { timescale: "125 ns" });
    const map = { phi: "D0", d: "top.D1", q: "D2" };
    expect(await play(text, { map, check: "edges" }, flop)).to.deep.include({ comparisons: 3, clocks: ["phi"] });
    expect(await messageOf(text, { map }, flop)).to.include("Mismatch on q at 500ns");
    expect(await messageOf(text.replace("#13 0D2", ""), { map, check: "edges" }, flop)).to.include(
      "q just before 2.5us",
    );
    expect(await messageOf(text, { map, check: "edges", clocks: ["phi", "d"] }, flop)).to.include("Mismatch on q");
  });

  it("finds ports whatever their case, and keeps the order of steps finer than 1ps", async () => {
    const text = vcdText(
      { CLK: 1, D: 8, Q: 8 },
      BODY.replace(/clk|d|q/g, (code) => code.toUpperCase()),
      { timescale: "1fs" },
    );
    expect((await play(text)).comparisons).to.equal(5);
  });

  it("skips unknown bits and counts them, and still checks the known ones", async () => {
    expect(await play(changed("b0 q", "bx q"))).to.deep.include({ comparisons: 4, skipped: 1 });
    expect((await play(changed("b10 q", "b1x q"))).comparisons).to.equal(5);
    expect(await messageOf(changed("b10 q", "b0x q"))).to.include(
      "the recording has 0b0000000x, the design has 0b00000010",
    );
  });

  it("checks nothing before the from time", async () => {
    expect((await play(changed("b1 q", "b111 q"), { from: "15ns" })).comparisons).to.equal(2);
    expect(await messageOf(changed("b1 q", "b111 q"), { from: "10ns" })).to.include("Mismatch on q at 10ns");
  });

  it("replays a file with no timescale directive in nanoseconds, and says so", async () => {
    const { time, warnings } = await play(changed("1ns", "1s"));
    expect([time, warnings.length]).to.deep.equal([20_000, 1]);
  });

  describe("does not pass", () => {
    const withInverse = vcdText({ ...SIGNALS, inverse: 8 }, `bz inverse\n${BODY}`);
    const twice = RECORDING.replace(
      "$upscope $end",
      "$& $scope module other $end $var wire 1 a clk $end $var wire 8 b d $end $var wire 8 c q $end $&",
    );
    for (const [text, options, message] of [
      [vcdText(SIGNALS, ""), {}, "checked nothing: the recording has no values"],
      [RECORDING.replace(/b\d+ q/g, "bx q"), {}, "checked nothing: the outputs were unknown throughout"],
      [RECORDING, { from: "21ns" }, "checked nothing: no port changes after the from time"],
      [RECORDING.replaceAll("1clk", "0clk"), { check: "edges" }, "checked nothing: no clock rises"],
      [vcdText(SIGNALS, "#0\nxclk\nbz d\nb0 q\n#9\n"), {}, "drove nothing"],
      [withInverse, {}, "never checked inverse: unknown throughout"],
      [`${RECORDING}b1`, {}, "The recording is cut off"],
      [`${RECORDING}#1\n`, {}, "line 27: time goes back"],
      [
        changed("#10\n0clk", "#10 $dumpoff $end #12 $dumpon 0clk b0 d b1 q $end"),
        {},
        "has a gap ($dumpoff) until 12ns",
      ],
      [vcdText({ clk: 1, d: 8 }, ""), {}, "has no output of playground"],
      [vcdText({ q: 8 }, "#0\nb0 q\n"), {}, "has no input of playground"],
      [RECORDING, { ignore: ["q"] }, "has no output of playground"],
      [changed("wire 8 q", "wire 9 q"), {}, "q has width 8, and tb.dut.q has width 9"],
      [twice, {}, "more than one scope: tb.dut, tb.other"],
      [RECORDING, { scope: "dut" }, 'no scope "dut". Did you mean "tb.dut"?'],
      [RECORDING, { map: { d: "dd" } }, 'has no signal "dd" for d. Did you mean "d"?'],
      [RECORDING, { ignore: ["qq2"] }, 'has no port "qq2". Did you mean "q2"?'],
      [RECORDING, { clocks: ["d"] }, 'has no recorded one-bit input "d"'],
      [RECORDING, { check: "edge" }, 'check option is "steps" or "edges", not "edge"'],
      [RECORDING, { clock: ["clk"] }, 'no option "clock". Did you mean "clocks"?'],
    ]) {
      it(`with: ${message}`, async () => expect(await messageOf(text, options)).to.include(message));
    }

    it("unless it is told what to leave out", async () => {
      expect((await play(withInverse, { ignore: ["inverse"] })).unchecked).to.include("inverse");
      expect((await play(`${RECORDING}b1`, { allowCutOff: true })).warnings[0]).to.include("cut off at line 27");
      expect((await play(twice, { scope: "tb.dut" })).comparisons).to.equal(5);
    });

    it("a file that is cut off within any line", async () => {
      for (let length = 1; length < RECORDING.length; length++) {
        const text = RECORDING.slice(0, length);
        // Such an end is also that of a whole file.
        if (!/\n(#5|#\d\d)?$/.test(text)) await failureOf(play(text));
      }
    });
  });

  it("never writes over the recording", async () => {
    const path = fileWith(RECORDING);
    expect((await failureOf(replay(model, path, { waves: path }))).message).to.include("over the recording");
    expect(readFileSync(path, "utf8")).to.equal(RECORDING);
  });
});

describe("replay's reading of a recording", () => {
  const pair = (inputs, outputs, build) => defineModel({ name: "pair", inputs, outputs, build });

  it("follows $timezero, and starts a negative one at 0", async () => {
    expect(await play(`$timezero 100 $end ${RECORDING}`)).to.deep.include({ time: 120_000, warnings: [] });
    const { time, warnings } = await play(`$timezero -10 $end ${RECORDING}`);
    expect(time).to.equal(20_000);
    expect(warnings.join()).to.include("starts at -10ns");
  });

  it("says which way round it took bits that are listed from the lowest, and can be told", async () => {
    const text =
      "$timescale 1ns $end $var wire 2 d d $end $var wire 1 a q [0] $end $var wire 1 b q [1] $end " +
      "$enddefinitions $end #0 b10 d 1a 0b #1\n";
    const design = pair({ d: 2 }, { q: 2 }, ({ d }) => ({ q: d }));
    expect(await messageOf(text, {}, design)).to.include("map q to q[0:1]");
    expect((await play(text, { map: { q: "q[0:1]" } }, design)).warnings).to.eql([]);
  });

  it("does not give one signal to two ports that differ in case", async () => {
    const design = pair({ d: 1 }, { q: 1, Q: 1 }, ({ d }) => ({ q: d, Q: d }));
    expect((await play(vcdText({ d: 1, q: 1 }, "#0 1d 1q #1\n"), {}, design)).unchecked).to.eql(["Q"]);
  });

  it("takes its options as they were at the call", async () => {
    const ignore = [];
    const outcome = failureOf(play(changed("b10 q", "b11 q"), { ignore }));
    ignore.push("q");
    expect((await outcome).message).to.include("Mismatch on q");
    expect(await messageOf(RECORDING, { map: new Map([["q", "d"]]) })).to.include("an object of signals' names");
  });
});
