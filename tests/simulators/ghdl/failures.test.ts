import { expect } from "chai";
import { readVcd, simulate } from "posedge";
import { failureOf, logOf, simulatorsOf } from "../../support/outcomes.js";
import { entityOf, ghdl, IEEE, messageOf } from "./support.js";

const design = ghdl(`${IEEE} use std.textio.all;
  entity top is port (clk : in std_logic; trouble : in natural; count : buffer natural := 0; slow : out std_logic := '0'); end;
  architecture rtl of top is signal ring : boolean; signal small : natural range 0 to 2; begin
    process (clk) variable row : line; begin if rising_edge(clk) then
      count <= count + 1;
      assert trouble /= 1 report "count is " & integer'image(count);
      if trouble = 2 then report "cannot go on" severity failure; end if;
      if trouble = 3 then small <= count; end if;
      if trouble = 4 then std.env.finish; end if;
      if trouble = 5 then std.env.stop; end if;
      while trouble = 6 loop end loop;
      if trouble = 7 then report "a note"; report "a:error: b" severity warning; write(row, count); writeline(output, row); end if;
      if trouble = 8 then std.env.finish(3); end if;
    end if; end process;
    ring <= not ring when trouble = 9;
    slow <= '1' after 12.5 ns;
  end;`);
const cause = (trouble, then = (dut) => dut.clk.cycles(5)) =>
  async function (dut, tb) {
    tb.clock(dut.clk, "10ns");
    await dut.clk.cycles(3);
    dut.trouble.value = trouble;
    await then(dut, tb);
  };

describe("VHDL that misbehaves", () => {
  for (const [name, body, message] of [
    ["an assertion", cause(1), "The RTL reported an error at 35ns in top.vhd:6: count is 3\n"],
    ["one at the last edge", cause(1, (dut) => dut.clk.risingEdge()), "count is 3"],
    ["a report of a failure", cause(2), "The RTL reported an error at 35ns in top.vhd:7: cannot go on\n"],
    ["a value out of range", cause(3), "The RTL failed at 35ns: bound check failure at top.vhd:8"],
    ["finish", cause(4), "std.env.finish"],
    ["stop", cause(5), "The RTL called std.env.stop at 35ns"],
    ["an endless loop", cause(6), "The RTL has stopped answering"],
    ["finish with a status", cause(8, (dut, tb) => tb.finished()), "std.env.finish with status 3 at 35ns"],
    ["a combinational loop", cause(9), "The RTL does not settle at 25ns"],
    [
      "a kill",
      cause(0, (dut) => [process.kill(simulatorsOf()[0], "SIGKILL"), dut.clk.cycles(1e7)][1]),
      "was killed by SIGKILL",
    ],
  ]) {
    it(`fails on ${name}, keeps the waveform and leaves no process`, async () => {
      let error;
      const lines = await logOf(
        async () =>
          (error = await failureOf(simulate(design, body, { timeout: name.includes("endless") ? 2000 : undefined }))),
      );
      expect(error.message).to.include(message);
      expect(lines.join("\n")).not.to.include("posedge_wrapper");
      expect((await readVcd(error.waves)).valueAt("top.count", 20_000)).to.equal(2n);
      expect(simulatorsOf()).to.eql([]);
    });
  }

  it("prints notes, warnings and text with the time, and passes", async () => {
    const lines = await logOf(() =>
      simulate(
        design,
        cause(7, (dut) => dut.clk.tick()),
      ),
    );
    expect(lines.join("\n")).to.match(/^\[35ns\] top\.vhd:12.*a note\n\[35ns\] .*warning.*a:error: b\n\[35ns\] 3$/);
  });

  it("lets finish be awaited, and wakes the testbench after a delay", () =>
    simulate(design, async (dut, tb) => {
      await dut.slow.risingEdge();
      expect(tb.now).to.equal(12_500);
      await cause(4, () => tb.finished())(dut, tb);
      expect(tb.now).to.equal(47_500);
    }));

  it("fails on an assertion at time 0, or during elaboration", async () => {
    const check = 'assert false report "bad generic" severity error;';
    expect(await messageOf(ghdl(entityOf(1, { statements: check })), () => {})).to.include(
      "at 0ns in top.vhd:1: bad generic",
    );
    const declarations = `function f return integer is begin ${check} return 1; end; constant c : integer := f;`;
    expect(await messageOf(ghdl(entityOf("c", { declarations })))).to.match(/^Cannot build top[^]*bad generic/);
  });
});
