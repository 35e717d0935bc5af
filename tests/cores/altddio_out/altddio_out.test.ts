import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { altddio_out } from "posedge/cores";
import { underIcarus } from "../icarus.js";
import { agreesWithOwnRtl, catchesFault, sweep } from "../kit.js";
import { judgesAsItsRtl } from "../refusals.js";

const often = (chance) => (random) => random.chance(chance);
const BUSY = { oe: often(0.8), sclr: often(0.08), sset: often(0.08), aclr: often(0.04), aset: often(0.04) };
const EXTENDED = { width: 4, extend_oe_disable: "ON" };

describe("altddio_out", () => {
  sweep(altddio_out, [
    ...[
      {},
      EXTENDED,
      { ...EXTENDED, power_up_high: "ON", oe_reg: "UNREGISTERED" },
      { width: 65, oe_reg: "REGISTERED", invert_output: "ON", intended_device_family: "max10" },
      ...["Cyclone", "Cyclone II", "Cyclone V"].map((intended_device_family) => ({
        width: 3,
        invert_output: "ON",
        intended_device_family,
      })),
    ].map((parameters) => ({ parameters, draw: BUSY, cycles: 1000, crosses: [["aclr", "aset"]] })),
    { parameters: EXTENDED, connect: ["datain_h", "datain_l", "outclock", "dataout"] },
  ]);
  agreesWithOwnRtl(altddio_out, { parameters: { width: 8 }, draw: BUSY });

  catchesFault(
    "a late enable that sset does not reach",
    altddio_out,
    { parameters: EXTENDED, draw: BUSY },
    { file: "altddio_out/altddio_out.v", find: "mark != falling_q[1] ? forced : ", replace: "" },
  );

  it("changes a pin at most once an edge, and lets it float, under Icarus", async () => {
    const { stdout } = await underIcarus(["altddio_out"], [fileURLToPath(new URL("pins.v", import.meta.url))]);
    const changes = (pin) => [...stdout.matchAll(new RegExp(`^${pin} (\\d+) (\\w+)$`, "gm"))];
    const inverted = Array.from({ length: 199 }, (_, edge) => `clock ${10 + 5 * edge} ${1 - (edge % 2)}`);
    expect(changes("clock").map(([line]) => line)).to.eql(inverted);
    const data = changes("data");
    expect(new Set(data.map(([, time]) => time)).size).to.equal(data.length);
    expect(new Set(data.map(([, , bits]) => bits.replace(/[01]{4}/, "driven")))).to.have.keys("driven", "zzzz");
  });

  judgesAsItsRtl(altddio_out);
});
