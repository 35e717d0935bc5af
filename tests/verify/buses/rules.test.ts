import { expect } from "chai";
import { failureOf, warningsOf } from "../../support/outcomes.js";
import { watchRows, X } from "./script.js";

const AW = { awvalid: 1, awready: 1, awsize: 2, awburst: 1 };
const W = { wvalid: 1, wready: 1, wstrb: 15, wlast: 1 };
const B = { bvalid: 1, bready: 1 };
const AR = { arvalid: 1, arready: 1, arsize: 2, arburst: 1 };
const R = { rvalid: 1, rready: 1, rlast: 1 };
const [SETUP, ACCESS] = [{ psel: 1 }, { psel: 1, penable: 1 }];
const PUT = { pwrite: 1, pstrb: 15 };
const READ = { read: 1, burstcount: 1, byteenable: 15 };
const WRITE = { write: 1, burstcount: 1, byteenable: 15 };
const STB = { cyc: 1, stb: 1, sel: 15 };
const CLASSIC = { omit: ["stall"] };

/** An offer that waits, and then has `change`. */
const changing = (offer, change) => [offer, { ...offer, ...change }];

/** Each is a rule, the start of what must be said, and rows of which the last breaks the rule. */
const LITE = [
  ["held", "awvalid was withdrawn while waiting for awready", [{ awvalid: 1, awsize: 2 }, {}]],
  ["held", "wvalid was withdrawn", [{ wvalid: 1 }, {}]],
  ["held", "arvalid was withdrawn", [{ arvalid: 1 }, {}]],
  ["held", "bvalid was withdrawn", [{ ...AW, ...W }, { bvalid: 1 }, {}]],
  ["held", "rvalid was withdrawn", [AR, { ...R, rready: 0 }, {}]],
  ["stable", "awaddr changed from 0 to 0x10 while waiting for awready", changing({ awvalid: 1 }, { awaddr: 16 })],
  ["stable", "araddr changed", changing({ arvalid: 1 }, { araddr: 4, arready: 1 })],
  ["stable", "wdata changed", changing({ wvalid: 1, wstrb: 2 }, { wdata: 0x100 })],
  ["stable", "wstrb changed", changing({ wvalid: 1 }, { wstrb: 1 })],
  ["stable", "bresp changed", [{ ...AW, ...W }, ...changing({ bvalid: 1 }, { bresp: 2 })]],
  ["stable", "rdata changed", [AR, ...changing({ ...R, rready: 0 }, { rdata: 1 })]],
  ["unasked", "bvalid is high", [AW, B]],
  ["unasked", "bvalid is high", [W, B]],
  [
    "unasked",
    "bvalid is high",
    [
      { ...W, ...AW, awready: 0 },
      { ...AW, awready: 0, ...B },
    ],
  ],
  ["unasked", "bvalid is high", [{ ...AW, ...W }, B, B]],
  ["unasked", "rvalid is high", [{ arvalid: 1, ...R }]],
  ["response", "rresp is EXOKAY", [AR, { ...R, rresp: 1 }]],
  [
    "response",
    "bresp is EXOKAY",
    [
      { ...AW, ...W },
      { ...B, bresp: 1 },
    ],
  ],
  ["strobes", "wstrb is 0xf in beat 1 of the write at 0x2", [W, { ...AW, awaddr: 2 }]],
  ["known", "bvalid is x", [{}, { bvalid: X }]],
  ["known", "arready is x", [{ ...AR, arready: X }]],
  ["known", "awaddr is x", [{ ...AW, awaddr: X }]],
  ["known-data", "wdata is x", [{ ...W, wdata: X }]],
  ["known-data", "rdata is x", [AR, { ...R, rdata: X }]],
  ["reset", "arvalid is asserted in reset", [{ rst: 1 }, { rst: 1, arvalid: 1 }]],
];

const VIOLATIONS = {
  "axi4-lite": LITE,
  axi4: [
    ...LITE,
    ["stable", "awlen changed", changing({ ...AW, awready: 0 }, { awlen: 1 })],
    ["stable", "arprot changed", changing({ arvalid: 1 }, { arprot: 1 })],
    ["burst", "arburst is 3", [{ ...AR, arburst: 3 }]],
    ["burst", "awsize is 3", [{ ...AW, awsize: 3 }]],
    ["burst", "arlen is 2, but a WRAP", [{ ...AR, arburst: 2, arlen: 2 }]],
    ["burst", "araddr is 2, but a WRAP", [{ ...AR, arburst: 2, arlen: 3, araddr: 2 }]],
    ["burst", "awlen is 0x10, but a FIXED", [{ ...AW, awburst: 0, awlen: 16 }]],
    ["boundary", "araddr and arlen give the read of 2 beats at 0xfff", [{ ...AR, araddr: 0xfff, arlen: 1 }]],
    ["last", "wlast is high in beat 1", [{ ...AW, awlen: 1 }, W]],
    ["last", "wlast is low in beat 1", [{ ...W, wlast: 0 }, AW]],
    ["last", "rlast is high in beat 1", [{ ...AR, arlen: 1 }, R]],
    ["last", "rlast is low in beat 1", [AR, { ...R, rlast: 0 }]],
    [
      "unasked",
      "rvalid is high with rid 2",
      [
        { ...AR, arid: 1 },
        { ...R, rid: 2 },
      ],
    ],
    ["unasked", "bvalid is high", [{ ...AW, awlen: 1, ...W, wlast: 0 }, B]],
    [
      "strobes",
      "wstrb is 0x1 in beat 2",
      [
        { ...AW, awsize: 0, awlen: 1, ...W, wstrb: 1, wlast: 0 },
        { ...W, wstrb: 1 },
      ],
    ],
  ],
  apb: [
    ["phases", "penable is high in the first cycle", [ACCESS]],
    ["phases", "penable is low after the setup", [SETUP, SETUP]],
    ["phases", "penable is high in the first cycle", [SETUP, { ...ACCESS, pready: 1 }, ACCESS]],
    ["held", "psel was withdrawn", [SETUP, ACCESS, {}]],
    ["stable", "paddr changed", [SETUP, { ...ACCESS, paddr: 4 }]],
    ["stable", "pwrite changed", [SETUP, { ...ACCESS, pwrite: 1 }]],
    ["stable", "pwdata changed", changing({ ...SETUP, ...PUT }, { penable: 1, pwdata: 1 })],
    ["strobes", "pstrb is 1 in a read", [{ ...SETUP, pstrb: 1 }]],
    ["known", "pslverr is x", [SETUP, { ...ACCESS, pready: 1, pslverr: X }]],
    ["known-data", "prdata is x", [SETUP, { ...ACCESS, pready: 1, prdata: X }]],
  ],
  avalon: [
    ["exclusive", "read and write are both", [{ ...READ, write: 1 }]],
    ["exclusive", "read is asserted in the middle", [{ ...WRITE, burstcount: 2 }, READ]],
    ["exclusive", "readdatavalid and writeresponsevalid", [READ, WRITE, { readdatavalid: 1, writeresponsevalid: 1 }]],
    ["held", "read was withdrawn", [{ ...READ, waitrequest: 1 }, {}]],
    ["held", "write was withdrawn", [{ ...WRITE, burstcount: 2 }, { ...WRITE, waitrequest: 1 }, {}]],
    ["stable", "address changed", changing({ ...READ, waitrequest: 1 }, { address: 4 })],
    ["stable", "burstcount changed", changing({ ...WRITE, waitrequest: 1 }, { burstcount: 2 })],
    [
      "stable",
      "writedata changed",
      [{ ...WRITE, burstcount: 2 }, ...changing({ ...WRITE, waitrequest: 1 }, { writedata: 1 })],
    ],
    ["burst", "burstcount is 0", [{ ...READ, burstcount: 0 }]],
    ["burst", "burstcount is 2 in a read", [{ ...READ, burstcount: 2 }], { omit: ["readdatavalid"] }],
    ["longest", "burstcount is 9", [{ ...READ, burstcount: 9 }]],
    ["aligned", "address is 0x1 for a word of 4 bytes. If it counts words", [{ ...READ, address: 1 }]],
    ["unasked", "readdatavalid is asserted", [READ, { readdatavalid: 1 }, { readdatavalid: 1 }]],
    ["unasked", "writeresponsevalid is asserted", [{ ...WRITE, burstcount: 2 }, { writeresponsevalid: 1 }]],
    ["latency", "readdatavalid is asserted at the edge", [{ ...READ, readdatavalid: 1 }]],
    ["response", "response is 1", [READ, { readdatavalid: 1, response: 1 }]],
    ["known", "waitrequest is x", [{ ...READ, waitrequest: X }]],
    ["known-data", "readdata is x", [READ, { readdatavalid: 1, readdata: X }]],
  ],
  wishbone: [
    ["cycle", "stb is high while cyc is low", [{ stb: 1 }]],
    ["held", "stb was withdrawn while waiting for ack", [STB, { cyc: 1 }], CLASSIC],
    ["held", "stb was withdrawn while waiting for stall", [{ ...STB, stall: 1 }, { cyc: 1 }]],
    ["abort", "cyc fell before the answer to the read at 0x0", [STB, {}], CLASSIC],
    ["stable", "adr changed", changing(STB, { adr: 4 }), CLASSIC],
    ["stable", "dat_w changed", changing({ ...STB, we: 1, stall: 1 }, { dat_w: 1 })],
    ["exclusive", "ack and err are both high", [{ ...STB, ack: 1, err: 1 }]],
    ["unasked", "ack is high", [STB, { ...STB, ack: 1 }, { ack: 1 }], CLASSIC],
    ["unasked", "ack is high", [STB, { cyc: 1, ack: 1 }, { cyc: 1, ack: 1 }]],
    ["unasked", "err is high", [{ ...STB, stall: 1, err: 1 }]],
    ["known", "ack is x", [{ ...STB, ack: X }]],
    ["known-data", "dat_r is x", [{ ...STB, ack: 1, dat_r: X }]],
    ["reset", "cyc is asserted in reset", [{ rst: 1 }, { rst: 1, cyc: 1 }]],
  ],
};

describe("a bus monitor", () => {
  for (const [protocol, cases] of Object.entries(VIOLATIONS)) {
    for (const [rule, words, rows, options] of cases) {
      it(`fails ${protocol} under "${rule}" when ${words}`, async () => {
        const { message } = await failureOf(watchRows(protocol, rows, options));
        expect(message).to.include(`bus "" at ${10 * rows.length - 5}ns: ${words}`);
        expect(message).to.include(`Rule "${rule}"`);
        if (!message.includes("To allow it")) return;
        // The rows stop short, which may break another rule.
        const waived = watchRows(protocol, rows, { ...options, waive: [rule], allowOpen: true });
        await warningsOf(() => waived.catch((error) => expect(error.message).to.not.include(`Rule "${rule}"`)));
      });
    }
  }

  /** What looks odd and is sound, and how many transactions it makes. */
  const SOUND = [
    ["axi4", "data two bursts ahead of its address", 2, [W, W, AW, AW, B, B]],
    ["axi4", "a burst that ends at 4 KB", 1, [{ ...AR, araddr: 0xff9, arlen: 1 }, { ...R, rlast: 0 }, R]],
    [
      "axi4",
      "EXOKAY to an exclusive read",
      1,
      [
        { ...AR, arlock: 1 },
        { ...R, rresp: 1 },
      ],
    ],
    [
      "axi4",
      "a change in a lane that is off",
      1,
      [{ ...W, wstrb: 1, wready: 0 }, { ...AW, ...W, wstrb: 1, wdata: 256 }, B],
    ],
    ["axi4-lite", "unknown data with an error", 1, [AR, { ...R, rresp: 2, rdata: X }]],
    ["axi4-lite", "unknowns before the first reset", 0, [{ awvalid: X }, { rst: 1, awvalid: X }, { awaddr: X }]],
    ["axi4-lite", "an offer cut by a reset", 0, [{ arvalid: 1 }, { rst: 1, arvalid: 1 }, { rst: 1 }]],
    ["apb", "the penable of another device", 0, [{ penable: 1, pready: X }]],
    ["apb", "pwdata changing in a read", 1, [SETUP, { ...ACCESS, pwdata: 1, pready: 1 }]],
    [
      "avalon",
      "a pause in a burst",
      1,
      [{ ...WRITE, burstcount: 2 }, {}, { ...WRITE, address: X }, { writeresponsevalid: 1 }],
    ],
    ["wishbone", "an ack that is tied high", 1, [{ ack: 1 }, { ...STB, ack: 1 }, { ack: 1 }], CLASSIC],
    [
      "wishbone",
      "an ack through a pause in a burst",
      2,
      [{}, { ...STB, cti: 2, ack: 1 }, { cyc: 1, ack: 1 }, { ...STB, cti: 7, ack: 1 }],
      CLASSIC,
    ],
    ["wishbone", "giving up after an error", 1, [STB, STB, { cyc: 1, err: 1 }, { ack: 1 }]],
  ];
  for (const [protocol, title, count, rows, options] of SOUND) {
    it(`lets ${protocol} have ${title}`, async () => {
      const watch = async () => expect(await watchRows(protocol, rows, options)).to.have.length(count);
      expect(await warningsOf(watch)).to.eql([]);
    });
  }

  for (const [protocol, rule, rows] of [
    [
      "axi4-lite",
      "latency",
      [
        { ...AW, ...W, ...B },
        { ...AR, ...R },
      ],
    ],
    ["wishbone", "abort", [STB, {}, STB, {}]],
    ["apb", "aligned", changing({ ...SETUP, ...PUT, paddr: 1 }, { penable: 1, pready: 1 })],
  ]) {
    it(`only warns of "${rule}" on ${protocol}, and once`, async () => {
      const warnings = await warningsOf(() => watchRows(protocol, rows));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`Rule "${rule}"`);
      expect(await warningsOf(() => watchRows(protocol, rows, { waive: [rule] }))).to.eql([]);
    });
  }

  it("puts bytes in the order of transfer, and tells ids apart", async () => {
    const seen = await watchRows("axi4", [
      { ...AR, arid: 1, araddr: 0x16, arsize: 1, arlen: 1, arburst: 2 },
      { ...AR, arid: 2, araddr: 0x21, ...AW, awaddr: 0x30, ...W, wstrb: 0b1010, wdata: 0x44332211 },
      { ...R, rid: 1, rlast: 0, rdata: 0x04030201 },
      { ...R, rid: 2, rdata: 0x14131211, rresp: 3 },
      { ...R, rid: 1, rdata: 0x08070605, ...B },
    ]);
    expect(seen).to.eql([
      { kind: "read", address: 0x21n, bytes: Uint8Array.of(0x12, 0x13, 0x14), response: "DECERR" },
      {
        kind: "write",
        address: 0x31n,
        bytes: Uint8Array.of(0x22, 0, 0x44),
        strobes: [true, false, true],
        response: "OKAY",
      },
      { kind: "read", address: 0x16n, bytes: Uint8Array.of(3, 4, 5, 6), burst: "WRAP", response: "OKAY" },
    ]);
    expect(seen.map(({ id }) => id)).to.eql([2n, 0n, 1n]);
  });

  for (const [protocol, rows, words] of [
    ["axi4", [{ ...AW, awaddr: 64, awlen: 3, awid: 1 }], "the write of 4 beats at 0x40 with id 1 waits for wvalid"],
    ["axi4", [W], "write data with no address waits for awvalid"],
    ["axi4-lite", [{ ...AW, ...W }], "the write at 0x0 waits for bvalid"],
    ["avalon", [{ ...READ, address: 8 }], "the read at 0x8 waits for readdatavalid"],
    ["avalon", [{ ...WRITE, burstcount: 2 }], "the write of 2 beats at 0x0 waits for write"],
  ]) {
    it(`fails a test that ends, or stands still, while ${words}`, async () => {
      expect((await failureOf(watchRows(protocol, rows))).message)
        .to.include("1 transfer open")
        .and.include(words);
      const stuck = watchRows(protocol, [...rows, ...Array(20).fill({})], { timeout: "100ns" });
      expect((await failureOf(stuck)).message)
        .to.include("has not moved for 100ns")
        .and.include(words);
      expect(await watchRows(protocol, rows, { allowOpen: true })).to.eql([]);
    });
  }
});
