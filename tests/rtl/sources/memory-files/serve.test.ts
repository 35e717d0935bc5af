import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { altdpram } from "posedge/cores";
import { simulate } from "posedge";
import { failureOf } from "../../../support/outcomes.js";
import { outputOf, project, toolsRunBy } from "../../support.js";
import { END, PLAIN, record, SAVINGS } from "./samples.js";

/** A wrapper in the wizard's style, with pulled inputs and defparam, and an instance in a person's, with unsized ties. */
const SOURCE = `
module font (address, clock, rden, q);
  input [1:0] address;
  input clock, rden;
  output [7:0] q;
  tri1 clock;
  tri1 rden;
  altsyncram rom (.address_a(address), .clock0(clock), .rden_a(rden), .q_a(q), .aclr0(1'b0), .address_b(1'b1),
    .byteena_a(1'b1), .byteena_b(1'b1), .clock1(1'b1), .data_a({8{1'b1}}), .data_b(1'b1), .eccstatus(), .q_b());
  defparam rom.init_file = "./mem/font é.mif", rom.operation_mode = "ROM", rom.width_a = 8, rom.widthad_a = 2,
    rom.numwords_a = 4, rom.intended_device_family = "Cyclone IV E", rom.lpm_hint = "ENABLE_RUNTIME_MOD=NO",
    rom.address_aclr_a = "NONE", rom.clock_enable_input_a = "BYPASS", rom.width_byteena_a = 1;
endmodule

module top #(parameter string FILE = "boot.HEX") (output [15:0] y);
  reg clock = 0;
  initial #0.5 clock = 1;
  font u_font (.address(2'd0), .clock(clock), .rden(clock | !clock), .q(y[7:0]));
  altdpram #(.width(8), .widthad(2), .lpm_file(FILE), .rdaddress_reg("UNREGISTERED"), .intended_device_family("Arria 10"))
    u_boot (.inclock(0), .wren(0), .data(0), .wraddress(0), .rdaddress(2), .rden(1), .aclr(0), .q(y[15:8]));
endmodule
`;
const FONT = "mem/font é.mif";
const FILES = { "rtl/top.sv": SOURCE, [FONT]: SAVINGS["UTF-16"](PLAIN.mif), "rtl/boot.HEX": PLAIN.hex };
const OPTIONS = { sources: ["rtl/top.sv"] };

describe("a memory's initial contents", () => {
  const { folder, write, design, output, refusal } = project(FILES);
  beforeEach(() => write(FILES));

  it("come from the working directory or from beside the sources, and nothing is written there", async () => {
    expect(await output(OPTIONS)).to.equal(0xfe1an);
    expect(readdirSync(folder, { recursive: true })).to.have.members(["mem", "rtl", ...Object.keys(FILES)]);
  });

  it("are read afresh for each run, with no build", async () => {
    const same = design(OPTIONS);
    await outputOf(same);
    write({ [FONT]: PLAIN.mif.replace("1A", "2B"), "rtl/boot.HEX": record(1, "01") + END });
    const tools = await toolsRunBy(async () => expect(await outputOf(same)).to.equal(0x002bn));
    expect(tools).not.to.include("verilator");
  });

  it("fail the test with the instance, the name and the line if they are damaged", async () => {
    write({ [FONT]: PLAIN.mif.replace("FE", "1FF") });
    expect(await refusal(OPTIONS)).to.include(
      `Cannot load the initial contents of top.u_font.rom: ${FONT}:6: the value 1FF does not fit in the WIDTH of 8.`,
    );
  });

  it("fail the test if they are missing", async () => {
    rmSync(join(folder, "rtl/boot.HEX"));
    expect(await refusal(OPTIONS)).to.match(/initial contents of top\.u_boot: boot\.HEX does not exist/);
  });

  it("are read afresh by a model too", async () => {
    const parameters = { width: 8, widthad: 2, rdaddress_reg: "UNREGISTERED", intended_device_family: "Arria 10" };
    const { model } = altdpram({ ...parameters, lpm_file: join(folder, FONT) });
    const expectFirst = (word) =>
      simulate(
        model,
        async (dut, tb) => {
          await tb.settled();
          expect(dut.q.value).to.equal(word);
        },
        { waves: false },
      );
    await expectFirst(0x1an);
    write({ [FONT]: PLAIN.mif.replace("1A", "2B") });
    await expectFirst(0x2bn);
    write({ [FONT]: PLAIN.mif.replace("1A", "?") });
    expect((await failureOf(expectFirst(0n))).message).to.include(`${FONT}:5: expected a hexadecimal value`);
  });
});
