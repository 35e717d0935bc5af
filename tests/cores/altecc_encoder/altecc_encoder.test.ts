import { expect } from "chai";
import { altecc_encoder } from "posedge/cores";
import { eccSweep, eccWidths } from "../ecc.js";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { law } from "../laws.js";
import { judgesAsItsRtl, refuses } from "../refusals.js";

/** The bits of a code word but its last, moved to where a textbook Hamming code has them. Position 0 is empty. */
function interleave(word, { width_dataword, width_codeword }) {
  const bits = [...word.toString(2).padStart(width_codeword, "0")].reverse().map(Number);
  const [data, check] = [bits.slice(0, width_dataword), bits.slice(width_dataword)];
  const at = (position) => (Number.isInteger(Math.log2(position)) ? check : data).shift();
  return Array.from({ length: width_codeword }, (_, position) => (position === 0 ? 0 : at(position)));
}

describe("altecc_encoder", () => {
  sweep(altecc_encoder, eccSweep(2));
  agreesWithOwnRtl(altecc_encoder, { parameters: { ...eccWidths(32), lpm_pipeline: 1 } });

  law(
    "gives a Hamming code word of even parity",
    altecc_encoder,
    ["data"],
    [2, 4, 5, 11, 26, 58, 64].map(eccWidths),
    ({ data, q }, p) => {
      expect(BigInt.asUintN(p.width_dataword, q.value)).to.equal(data.value);
      expect(interleave(q.value, p).reduce((syndrome, bit, position) => syndrome ^ (bit * position))).to.equal(0);
      expect([...q.value.toString(2)].filter((digit) => digit === "1").length % 2).to.equal(0);
    },
  );

  catchesFault(
    "a parity bit over the data alone",
    altecc_encoder,
    { parameters: {} },
    { file: "altecc_encoder/altecc_encoder.v", find: "^{check, data}", replace: "^data" },
  );

  judgesAsItsRtl(altecc_encoder);
  refuses(
    altecc_encoder,
    { width_dataword: 32 },
    {
      model: "width_codeword must be 39 when width_dataword is 32, not 13.",
      rtl: "width_codeword must be width_dataword plus its Hamming check bits plus 1",
    },
  );
  refuses(altecc_encoder, { lpm_pipeline: 3 }, { model: "lpm_pipeline must be an integer from 0 to 2, not 3." });
});
