import { expect } from "chai";
import { simulate } from "posedge";
import { designFrom, refusalOf } from "./support.js";

const SOURCE = `package codec;
  typedef enum logic [2:0] {COPY = 1, INVERT = 5} action_e;
endpackage
module top import codec::*; #(
    parameter action_e ACTION = COPY,
    parameter [11:0] KEY = 0, LIMIT = 0,
    parameter signed [3:0] BIAS = 0,
    parameter [79:0] ONES = 0,
    parameter bit ON = 0,
    parameter int COUNT = 0,
    parameter real SCALE = 1,
    parameter string TITLE = "",
    parameter [31:0] TAG = "none",
    parameter VERSION = "1",
    parameter SEED = 0,
    parameter GAIN = 0.5,
    localparam real QUARTER = GAIN / 4
) (output y);
  if (ACTION != COPY && ACTION != INVERT) $error("no such action");
endmodule`;

describe("a parameter of the top", () => {
  it("gets what was meant, with a warning where the sign changes", async () => {
    const texts = { ACTION: "INVERT", KEY: "12'h0_a5", SEED: "8'b101", TAG: "1234", VERSION: "8'h2", TITLE: "7" };
    const parameters = { ...texts, LIMIT: 4095, BIAS: 15, ONES: -1, ON: true, COUNT: -5, SCALE: 3, GAIN: 2 };
    const [warn, warnings] = [console.warn, []];
    const body = (_, tb) => {
      const numbers = { ACTION: 5, KEY: 0xa5, SEED: 5, LIMIT: 4095, BIAS: -1, COUNT: -5, SCALE: 3, QUARTER: 0.5 };
      for (const [name, value] of Object.entries(numbers)) expect(tb.parameter(name).toNumber(), name).to.equal(value);
      for (const name of ["TAG", "VERSION", "TITLE"]) expect(tb.parameter(name).toText()).to.equal(texts[name]);
      expect(tb.parameter("ONES").value).to.equal(2n ** 80n - 1n);
    };
    console.warn = (text) => warnings.push(text);
    await simulate(designFrom(SOURCE, { parameters }), body, { waves: false }).finally(() => (console.warn = warn));
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.contain("BIAS of top is signed, so 15 has become -1");
    expect(warnings[1]).to.contain("ONES of top is unsigned");
  });

  for (const [name, value, reason] of [
    ["ACTION", "INVRT", 'no such label. Did you mean "INVERT"'],
    ["KEY", 4096, "does not fit its 12 bits"],
    ["KEY", -2049, "does not fit its 12 bits"],
    ["KEY", "16'h1000", "does not fit its 12 bits"],
    ["KEY", "4'h1f", "do not fit its own size"],
    ["LIMIT", "8", "codes of these characters"],
    ["SEED", "0x10", "codes of these characters"],
    ["ON", 2, "does not fit its 1 bit"],
    ["ON", "true", "that text takes 32"],
    ["COUNT", 2n ** 32n, "does not fit its 32 bits"],
    ["COUNT", 2.5, "holds an integer"],
    ["COUNT", "many", "codes of these characters"],
    ["SCALE", "1.5", "codes of these characters"],
    ["TITLE", 65, "it is a string"],
    ["TAG", "longer", "that text takes 48"],
  ]) {
    it(`refuses ${typeof value} ${value} for ${name}`, async () => {
      const message = await refusalOf(designFrom(SOURCE, { parameters: { [name]: value } }));
      expect(message).to.contain(`Parameter ${name} cannot be`).and.contain(reason);
    });
  }
});
