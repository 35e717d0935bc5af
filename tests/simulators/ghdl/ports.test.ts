import { readFileSync } from "node:fs";
import { expect } from "chai";
import { cosim, readVcd, simulate, testbench, verilog } from "posedge";
import { failureOf } from "../../support/outcomes.js";
import { model, source } from "../../support/playground.js";
import { ghdl, IEEE, messageOf } from "./support.js";

const text = `${IEEE}
  package types is
    subtype word_t is signed(11 downto 0);
    type pair_t is record low, high : std_logic; end record;
    type ram_t is array (0 to 3) of std_logic_vector(7 downto 0);
  end;
  ${IEEE} use work.types.all;
  entity Top is
    generic (W : positive := 4); -- A comment with ( and ;
    port (
      Clk, DriveIt : in std_logic;  /* ) */
      Enable : in std_logic := '1';
      Up : in std_logic_vector(0 to W - 1) := (0 => '1', others => '0');
      A : in word_t;
      N : in integer; Small : in integer range 3 to 9; Flag : in boolean; B : in bit; Bits : in bit_vector(2 downto 0);
      Sum : out integer; Level : out natural range 0 to 255; Negative : out boolean; NotB : out bit; NotBits : out bit_vector(2 downto 0);
      Echo : out std_logic_vector(0 to W - 1); Count : buffer unsigned(3 downto 0) := "0000";
      Floating, Weak, Unset : out std_ulogic; Late : out signed(11 downto 0);
      Pad : inout std_logic_vector(1 downto 0); Sda : inout std_logic);
  end entity;
  architecture rtl of Top is
    signal Doubled, Deep : signed(11 downto 0);
    signal pair : pair_t;
    signal ram : ram_t;
    signal volts : real;
    signal Steps : integer := 0;
  begin
    Sum <= N + to_integer(A); Level <= Small * 10; Negative <= Flag and N < 0; NotB <= not B; NotBits <= not Bits;
    Echo <= Up; Floating <= 'Z'; Weak <= 'H'; Sda <= 'H';
    Pad <= "01" when DriveIt = '1' else "ZZ";
    Doubled <= A + A; Deep <= Doubled + 1;
    lanes : for i in 0 to 1 generate signal lane : std_logic; begin lane <= Count(i); end generate;
    process (Clk) begin
      if rising_edge(Clk) and Enable = '1' then Count <= Count + 1; Late <= Deep; Steps <= Steps + 1; end if;
    end process;
  end;`;
const design = ghdl(text, { generics: { w: 6 }, expose: ["Doubled", "st*", "lanes[1].lane"] });

describe("the ports of VHDL", () => {
  it(
    "are spelt as in the entity, with their widths, signs and defaults",
    testbench(design, (dut) => {
      const shapes = ["Up", "A", "N", "Small", "Level", "Flag", "Count"].map((name) => [
        dut[name].width,
        dut[name].signed,
      ]);
      expect(shapes).to.eql([
        [6, false],
        [12, true],
        [32, true],
        [4, false],
        [8, false],
        [1, false],
        [4, false],
      ]);
      expect([dut.Enable.value, dut.Echo.bits, dut.Echo.at(0).value, dut.Small.value, dut.Level.value]).to.eql([
        1n,
        "100000",
        1n,
        3n,
        30n,
      ]);
      expect(() => dut.clk).to.throw('Did you mean "Clk"?');
    }),
  );

  it(
    "carry integers, booleans and bits",
    testbench(design, async (dut, tb) => {
      [dut.N.value, dut.A.value, dut.Small.value, dut.Flag.value, dut.B.value, dut.Bits.value] = [
        -(2 ** 31) + 7,
        -5,
        9,
        1,
        1,
        6,
      ];
      await tb.settled();
      const values = ["Level", "Negative", "NotB", "NotBits"].map((name) => dut[name].toNumber());
      expect([dut.Sum.toSigned(), ...values]).to.eql([-(2n ** 31n) + 2n, 90, 1, 0, 1]);
    }),
  );

  it("refuse a value that their type lacks", async () => {
    const write = (action) => messageOf(design, (dut, tb) => [action(dut), tb.wait("1ns")][1]);
    expect(await write((dut) => (dut.Small.value = 10))).to.include("Small must be 3 to 9, not 10");
    expect(await write((dut) => (dut.Flag.bits = "x"))).to.include("Flag has a type without x and z");
  });

  it(
    "have four states, and resolve on an inout",
    testbench(design, async (dut, tb) => {
      expect(["Floating", "Weak", "Unset", "Pad", "Sda"].map((name) => dut[name].bits)).to.eql([
        "z",
        "1",
        "x",
        "zz",
        "1",
      ]);
      [dut.Up.bits, dut.Pad.value, dut.DriveIt.value, dut.Sda.value] = ["01xz10", 3, 1, 0];
      await tb.settled();
      expect([dut.Echo.bits, dut.Pad.bits, dut.Sda.bits]).to.eql(["01xz10", "x1", "0"]);
      dut.Pad.release();
      dut.Sda.release();
      await tb.settled();
      expect([dut.Pad.bits, dut.Sda.bits]).to.eql(["01", "1"]);
    }),
  );

  it(
    "take a clock on an inout, and let go of it afterwards",
    testbench(design, async (dut, tb) => {
      const clock = tb.clock(dut.Sda, "10ns");
      await dut.Sda.cycles(2);
      await dut.Sda.fallingEdge();
      clock.stop();
      dut.Sda.release();
      await dut.Sda.risingEdge();
      expect(tb.now).to.equal(20_000);
    }),
  );

  it(
    "take data through the logic before a clock that is written with it",
    testbench(design, async (dut, tb) => {
      [dut.Clk.value, dut.A.value] = [1, 4];
      await tb.settled();
      expect(dut.Late.value).to.equal(9n);
    }),
  );

  it(
    "allow many waits in one instant",
    testbench(design, async (dut, tb) => {
      for (let n = 0; n < 3000; n++) [(dut.N.value = n), await tb.settled()];
      expect(dut.Sum.value).to.equal(2999n);
    }),
  );

  it("are refused by name where GHDL cannot reach them, unless they are left out", async () => {
    for (const type of ["pair_t", "ram_t", "real", "std_logic_vector", "severity_level"]) {
      const odd = text.replace("Sda : inout std_logic", `$&; Odd : in ${type}`);
      expect(await messageOf(ghdl(odd))).to.include(`The port Odd of Top is a ${type}, which GHDL does not let`);
    }
    const open = ghdl(text.replace("Sda : inout std_logic", "$&; Odd : in pair_t"), { connect: ["small", "Level"] });
    await simulate(open, (dut) => {
      expect([Object.keys(dut), dut.Level.value]).to.eql([["Small", "Level"], 30n]);
      expect(() => dut.Odd).to.throw("the connect option leaves it out");
    });
  });
});

describe("the signals inside VHDL", () => {
  it(
    "can be read and waited on, and nothing more",
    testbench(design, async (dut, tb) => {
      tb.clock(dut.Clk, "10ns");
      dut.A.value = 21;
      await dut["lanes[1].lane"].risingEdge();
      expect([tb.now, dut.Doubled.value, dut.steps.value]).to.eql([15_000, 42n, 2n]);
      expect(() => (dut.Doubled.value = 1)).to.throw(
        "Cannot write to Doubled: under GHDL, a signal inside the design can only be read",
      );
      expect(() => dut.Doubled.force(1)).to.throw("Cannot force Doubled: under GHDL");
    }),
  );

  it("must be ones that GHDL shows", async () => {
    for (const name of ["pair", "ram"])
      expect(await messageOf(ghdl(text, { expose: [name] }))).to.include(`nothing to expose as "${name}"`);
  });

  it("go into the one waveform, beside one copy of each port", async () => {
    const { waves } = await simulate(design, async (dut, tb) => {
      tb.clock(dut.Clk, "10ns");
      dut.A.value = 21;
      await dut.Clk.cycles(3);
    });
    const wave = await readVcd(waves);
    expect(["doubled", "steps", "Count"].map((name) => wave.valueAt(`top.${name}`, 16_000))).to.eql([42n, 2n, 2n]);
    expect(readFileSync(waves, "latin1").match(/\$var .* count /gi)).to.have.length(1);
  });
});

describe("VHDL under cosim", () => {
  const twin = readFileSync(source.replace(/v$/, "vhd"), "utf8");
  const body = async (dut, tb) => {
    tb.clock(dut.clk, "10ns");
    tb.clock(dut.clk2, "14ns");
    for (let cycle = 0; cycle < 50; cycle++) {
      [dut.d.value, dut.wide.value, dut.rst.value] = [tb.random.bits(8), tb.random.bits(100), cycle % 9 === 0];
      await dut.clk.risingEdge();
    }
  };

  it("matches a model and a Verilog twin, and not when it is broken", async () => {
    for (const reference of [model, verilog({ sources: [source], top: "playground" })]) {
      const run = (code) => simulate(cosim(reference, ghdl(code, { top: "playground" })), body, { waves: false });
      expect((await run(twin)).comparisons).to.be.above(500);
      expect((await failureOf(run(twin.replace("half_count + 1", "half_count + 2")))).message).to.match(
        /^Mismatch on half_count at 5ns/,
      );
    }
  });
});
