import { expect } from "chai";
import { simulate, vhdl } from "posedge";
import { outputOf, project, toolsRunBy, withEnvironment } from "../../rtl/support.js";
import { scratchFolder } from "../../support/outcomes.js";
import { entityOf, ghdl, IEEE, messageOf } from "./support.js";

describe("a build by GHDL", () => {
  it("takes files in any order and encoding, and libraries, and is kept until one changes", async () => {
    const { design, write } = project(
      {
        "-top.vhd": `\ufefflibrary parts; -- ‾ “x”\n${entityOf("inner + work.own.K", { declarations: "signal inner : integer := 0;", statements: "u : entity parts.part port map (inner);" })}`,
        "own.vhd": Buffer.from("\ufeffpackage own is constant K : integer := 1; end;", "utf16le"),
        "lib/part.vhd": entityOf("work.base.K", { name: "part" }),
        "lib/base.vhd": "package base is constant K : integer := 20; end;",
      },
      "é $(dir)",
    );
    const options = { sources: ["-top.vhd", "own.vhd"], libraries: { Parts: ["lib/part.vhd", "lib/base.vhd"] } };
    const output = (more) => outputOf(design({ ...options, ...more }, vhdl));
    expect(await output()).to.equal(21n);
    let started = 0;
    await toolsRunBy(output, () => started++);
    expect(started).to.equal(1);
    write({ "lib/base.vhd": "package base is constant K : integer := 30; end;" });
    expect([await output(), await output({ top: "part" })]).to.eql([31n, 30n]);
  });

  it("reads VHDL-93 with its own names and Synopsys's packages, and VHDL-2008", async () => {
    const old = `library ieee; use ieee.std_logic_1164.all; use ieee.std_logic_arith.all; use ieee.std_logic_unsigned.all;
      entity top is port (a : in signed(3 downto 0) := "0011"; y : out std_logic_vector(7 downto 0)); end;
      architecture rtl of top is signal force : std_logic_vector(7 downto 0) := x"10"; begin y <= force + conv_integer(a); end;`;
    const modern = entityOf("maximum(3, 4)");
    expect([
      await outputOf(ghdl(old)),
      await outputOf(ghdl(old, { standard: "93" })),
      await outputOf(ghdl(modern)),
    ]).to.eql([19n, 19n, 4n]);
    expect(await messageOf(ghdl(old, { standard: "2008" }))).to.include("top.vhd:3: ");
    expect(await messageOf(ghdl(modern, { standard: 93 }))).to.include('no declaration for "maximum"');
  });

  it("runs the architecture that is named, and guesses none", async () => {
    const text = `${entityOf(1)} architecture other of top is begin y <= 2; end;`;
    expect([
      await outputOf(ghdl(text, { architecture: "rtl" })),
      await outputOf(ghdl(text, { architecture: "other" })),
    ]).to.eql([1n, 2n]);
    expect(await messageOf(ghdl(text))).to.include("top has the architectures rtl, other");
  });

  const component = { declarations: "component gone end component;", statements: "u : component gone;" };
  for (const [text, options, message] of [
    [entityOf(1), { top: "tpo" }, 'The top entity "tpo" is not in the sources. Did you mean "top"?'],
    [entityOf(1), { sources: ["tp.vhd"] }, "The source tp.vhd does not exist"],
    [`\n${entityOf("1 +")}`, {}, "top.vhd:2: "],
    [entityOf(1).replace("integer", "intger"), {}, "intger"],
    [entityOf(1, component), {}, /instance "u" of component "gone" is not bound\n.*mix VHDL and Verilog/],
    [`library lpm; ${entityOf(1)}`, {}, "posedge's cores are Verilog"],
    [
      entityOf(1),
      { sources: ["top.vhd", "a.v"] },
      "a.v is Verilog. Designs that mix VHDL and Verilog cannot be simulated",
    ],
    [entityOf(1), { sources: ["top.vhd", "again.vhd"] }, "also defined in"],
    [entityOf(1), { connect: ["z"] }, 'top has no port "z" to connect'],
  ]) {
    it(`fails with: ${message}`, async () => {
      const said = await messageOf(ghdl(text, options, { "a.v": "", "again.vhd": entityOf(2) }));
      expect(said)[typeof message === "string" ? "include" : "match"](message);
    });
  }

  it("refuses at once an option that GHDL cannot honour", () => {
    for (const [options, message] of [
      [{ top: undefined }, "vhdl() needs top"],
      [{ top: "a; b" }, "top must be the name of an entity"],
      [{ parameters: {} }, "Use generics"],
      [{ lineCoverage: true }, "Only Verilator counts lines"],
      [{ plusargs: [] }, 'no option "plusargs"'],
      [{ standard: 2019 }, 'standard must be "93" or "2008"'],
      [{ libraries: { a: "a.vhd" } }, "libraries.a must be an array of paths"],
      [{ flags: ["--std=08"] }, "Use the standard option"],
    ]) {
      expect(() => vhdl({ top: "top", ...options })).to.throw(message);
    }
  });

  it("says how to install GHDL", async () => {
    const message = await withEnvironment({ PATH: scratchFolder() }, () => messageOf(ghdl(entityOf(1))));
    expect(message).to.include("sudo apt install ghdl");
  });
});

describe("generics", () => {
  const header = `generic (Depth : positive := 4; Twice : integer := 2 * Depth; Gain : real := 1.0; Fast : boolean := false;
    Title : string := ""; Level : std_logic := '0'; Mask : mask_t := x"00"; Bias : signed(Depth - 1 downto 0) := (others => '0');
    Mode : mode_t := idle; Delay : time := 1 ns; Taps : std_logic_vector := "1");`;
  const text = `${IEEE} package p is subtype mask_t is std_logic_vector(7 downto 0); type mode_t is (idle, busy); end;
    ${IEEE} use work.p.all; ${entityOf("mode_t'pos(Mode) + Delay / 1 ps", { header })}`;

  it("take each kind of value, and can be read", () => {
    const title = 'é "b" -- c\n';
    const generics = {
      DEPTH: 70,
      Gain: 2,
      Fast: true,
      Title: title,
      Level: 1,
      Mask: 0xf0,
      Bias: -(2n ** 69n),
      Mode: "busy",
      Delay: "2.5ns",
      Taps: "0110",
    };
    return simulate(ghdl(text, { generics }), (dut, tb) => {
      const values = ["Twice", "Fast", "Level", "Mask", "Bias", "Taps"].map((name) => tb.parameter(name).value);
      expect(values).to.eql([140n, 1n, 1n, 0xf0n, -(2n ** 69n), 6n]);
      expect([tb.parameter("Gain").toNumber(), tb.parameter("Title").toText(), dut.y.value]).to.eql([2, title, 2501n]);
      expect(() => tb.parameter("Delay")).to.throw("it is a generic of the type time");
    });
  });

  for (const [generics, message] of [
    [{ Dept: 1 }, 'top has no generic "Dept". Did you mean "Depth"?'],
    [{ Depth: 0 }, "The generic Depth of top, a positive, cannot be 0"],
    [{ Twice: 2n ** 40n }, "The generic Twice of top"],
    [{ Depth: "8" }, 'Generic Depth cannot be "8"'],
    [{ Depth: 2.5 }, "Generic Depth cannot be 2.5"],
    [{ Fast: 1 }, "Give true or false"],
    [{ Mask: 256 }, "cannot be 256: that does not fit its 8 bits"],
    [{ Mask: -129 }, "cannot be -129: that does not fit its 8 bits"],
    [{ Mask: "101" }, "The generic Mask of top"],
    [{ Mode: "bsy" }, "The generic Mode of top"],
  ]) {
    it(`are refused with: ${message}`, async () =>
      expect(await messageOf(ghdl(text, { generics }))).to.include(message));
  }

  it("are named where one out of its range sizes a port", async () => {
    const sized = `${IEEE} entity top is generic (W : natural := 4); port (q : out unsigned(W - 1 downto 0)); end;
      architecture rtl of top is begin q <= (others => '0'); end;`;
    const message = await messageOf(ghdl(sized, { generics: { W: -3 } }));
    expect(message).to.include("The generic W of top, a natural, cannot be -3");
  });

  it("must be given where they have no default", async () => {
    const bare = entityOf("N", { header: "generic (N : integer);" });
    expect(await messageOf(ghdl(bare))).to.include("The generic N of top has no default");
    expect(await outputOf(ghdl(bare, { generics: { n: 5 } }))).to.equal(5n);
  });
});
