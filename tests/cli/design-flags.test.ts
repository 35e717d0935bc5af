import { expect } from "chai";
import { Command } from "commander";
import { addDesignFlags, verilogOptionsOf } from "../../framework/cli/design-flags.js";

describe("the flags that describe a design", () => {
  const optionsOf = (...args) =>
    verilogOptionsOf(["a.v"], addDesignFlags(new Command()).parse(args, { from: "user" }).opts());
  const valueOf = (text) => optionsOf("--top", "t", "-P", `P=${text}`).parameters.P;

  it("become the options of verilog()", () => {
    expect(
      optionsOf("--top", "t", "-f", "a.f", "-Iinc", "-I", "b", "-DA", "-D", "B=x=1", "--flag=-Wall"),
    ).to.deep.equal({
      sources: ["a.v"],
      top: "t",
      fileLists: ["a.f"],
      includeDirs: ["inc", "b"],
      defines: { A: true, B: "x=1" },
      parameters: {},
      flags: ["-Wall"],
    });
  });

  it("take a parameter as a number where it is one, and otherwise as a string", () => {
    const texts = ["1_000", "-3", "0xff", "8'hFF", "8'shff", "'b101", "4'd9", "1.5", "ON", '"12"', "a_b"];
    expect(texts.map(valueOf)).to.deep.equal([1000n, -3n, 255n, 255n, -1n, 5n, 9n, 1.5, "ON", "12", "a_b"]);
  });

  it("refuse what cannot be meant", () => {
    expect(() => optionsOf()).to.throw("--top");
    expect(() => optionsOf("--top", "t", "-P", "W")).to.throw("--param W has no value");
    expect(() => valueOf("4'hff")).to.throw("does not fit in 4 bits");
    expect(() => valueOf("4'bx")).to.throw("without x or z");
  });
});
