import { expect } from "chai";
import { simulate } from "posedge";
import { altecc_decoder, altecc_encoder } from "posedge/cores";
import { DATA_WIDTHS, eccSweep, eccWidths } from "../ecc.js";
import { agreesWithOwnRtl, banked, catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

const FLAGS = ["err_detected", "err_corrected", "err_fatal", "syn_e"];

async function encodeSome(dut, tb, words) {
  for (let count = 0; count < 20; count++) {
    dut.data.value = tb.random.corner(dut.data.width);
    await tb.wait("1ns");
    words.push({ data: dut.data.value, code: dut.q.value });
  }
}

async function tryEveryError(dut, tb, words) {
  const decodes = async (error, expected) => {
    const { data, code } = tb.random.choice(words);
    dut.data.value = code ^ error;
    await tb.wait("1ns");
    const raised = FLAGS.filter((flag) => dut[flag].value === 1n).join(" ");
    expect(raised, `the flags for the error ${error}`).to.equal(expected.flags);
    expect(dut.q.value).to.equal(data ^ BigInt.asUintN(dut.q.width, expected.remaining));
  };
  await decodes(0n, { flags: "", remaining: 0n });
  const bits = Array.from({ length: dut.data.width }, (_, index) => 1n << BigInt(index));
  for (const [index, bit] of bits.entries()) {
    await decodes(bit, { flags: index < dut.q.width ? "err_detected err_corrected syn_e" : "syn_e", remaining: 0n });
    for (const other of bits.slice(0, index))
      await decodes(bit | other, { flags: "err_detected err_fatal", remaining: bit | other });
  }
}

describe("altecc_decoder", () => {
  sweep(altecc_decoder, eccSweep(4));
  agreesWithOwnRtl(altecc_decoder, { parameters: { ...eccWidths(64), lpm_pipeline: 2 } });

  for (const width of DATA_WIDTHS) {
    const parameters = eccWidths(width);
    const encoder = banked(altecc_encoder, { parameters, connect: ["data", "q"] });
    const decoder = banked(altecc_decoder, { parameters, connect: ["data", "q", ...FLAGS] });
    it(`corrects every single error and flags every double one in the encoder's words of ${width} bits`, async () => {
      const words = [];
      await simulate(await encoder(), (dut, tb) => encodeSome(dut, tb, words), { waves: false });
      await simulate(await decoder(), (dut, tb) => tryEveryError(dut, tb, words), { waves: false });
    });
  }

  catchesFault(
    "a double error that is taken for a single one",
    altecc_decoder,
    { parameters: {} },
    { file: "altecc_decoder/altecc_decoder.v", find: "odd && |blamed", replace: "|blamed" },
  );

  judgesAsItsRtl(altecc_decoder);
  refuses(
    altecc_decoder,
    { width_dataword: 65, width_codeword: 73 },
    {
      model: "width_dataword must be an integer from 2 to 64, not 65.",
      rtl: "width_dataword must be 2 to 64",
    },
  );
});
