import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { cosim, simulate } from "posedge";
import { failureOf, logOf, simulatorsOf } from "../../support/outcomes.js";
import { project, withEnvironment } from "../support.js";

const { design, folder, write } = project({
  "top.sv": `module top(input clk, die, output int calls, output reg slow = 0, output [7:0] word);
    import "DPI-C" function int next_call();
    int file;
    byte large_memory[8 << 20];
    initial file = $fopen("written.txt", "w");
    always @(posedge clk) begin
      calls <= next_call();
      large_memory[calls] <= 1;
      $fwrite(file, "%0d", large_memory[0]);
    end
    always #7 begin
      slow = !slow;
      if (die) $fatal(1, "%s", "in a delayed block");
    end
    altsyncram #(.operation_mode("ROM"), .width_a(8), .widthad_a(1), .init_file("rom.mif")) rom (
        .clock0(clk), .address_a(1'b1), .q_a(word));
  endmodule`,
  "count.c": 'extern "C" int next_call() { static int calls; return ++calls; }',
});
const rtl = design({ sources: ["top.sv", "count.c"], simulator: "verilator" });
const rom = (word) => write({ "rom.mif": `WIDTH=8; DEPTH=2; CONTENT BEGIN 0:0; 1:${word}; END;` });
const directly = (action) => () => withEnvironment({ POSEDGE_TRANSPORT: "direct" }, action);
const run = (body, subject = rtl) =>
  simulate(subject, (dut, tb) => (tb.clock(dut.clk, "10ns"), body(dut, tb)), { waves: false });

describe("POSEDGE_TRANSPORT=direct", () => {
  beforeEach(() => rom("5A"));

  it(
    "gives every run a fresh instance with no process, also side by side",
    directly(async () => {
      const body = async (dut, tb) => {
        await dut.clk.cycles(3);
        await sleep(5);
        await tb.settled();
        expect([dut.calls.value, dut.word.value, simulatorsOf()]).to.eql([3n, 0x5an, []]);
      };
      await run(body);
      expect(readFileSync(join(folder, "written.txt"), "utf8")).to.equal("011");
      await Promise.all([run(body), run(body), run(body, cosim(rtl, rtl))]);
    }),
  );

  it(
    "fails only the test that has a fault, and keeps no memory, file or library of any",
    directly(async () => {
      const held = () => [
        readdirSync("/proc/self/fd").length,
        readFileSync("/proc/self/maps", "utf8").split("deleted").length,
      ];
      const outsideJavaScript = ({ rss, heapTotal, external } = process.memoryUsage()) => rss - heapTotal - external;
      const round = async () => {
        await run((dut) => dut.clk.cycles(3));
        let error;
        await logOf(async () => (error = await failureOf(run((dut) => ((dut.die.value = 1), dut.clk.cycles(3))))));
        expect(error.message).to.match(/^The RTL reported an error at 7ns .*in a delayed block/);
      };
      await round();
      const [before, memory] = [held(), outsideJavaScript()];
      for (let count = 0; count < 40; count++) await round();
      expect(held()).to.eql(before);
      // Eighty instances would hold 670 MB. The allocator keeps some of what has been freed.
      expect(outsideJavaScript() - memory).to.be.below(400e6);
    }),
  );

  it(
    "names a damaged memory file",
    directly(async () => {
      rom("5Q");
      expect((await failureOf(run((dut) => dut.clk.cycles(3)))).message).to.match(/Cannot load .*rom\.mif:1/);
    }),
  );

  it(
    "lets the timeout end a long run",
    directly(async () => {
      const body = (dut, tb) => tb.wait("0.9s");
      const error = await failureOf(simulate(rtl, body, { waves: false, timeout: 100 }));
      expect(error.message).to.include("Timeout of 100ms exceeded");
    }),
  );

  it(
    "is refused by another simulator",
    directly(async () => {
      write({ "wire.v": "module top(input clk); endmodule" });
      const error = await failureOf(
        run(() => undefined, design({ sources: ["wire.v"], simulator: "icarus", optimize: undefined })),
      );
      expect(error.message).to.include("is for Verilator only. Icarus cannot be loaded into Node.");
    }),
  );
});
