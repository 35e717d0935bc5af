import { expect } from "chai";
import { BusError } from "posedge";
import { failureOf, warningsOf } from "../../support/outcomes.js";
import { run } from "../support.js";
import { bench, join, portsOf, throughOf } from "./designs.js";

/** Where each byte of a transfer goes, worked out byte by byte. */
function addressesOf(address, length, { burst, size }) {
  return Array.from({ length }, (_, at) => {
    if (burst === "FIXED") return address + (at % (size - (address % size)));
    if (burst === "WRAP") return address - (address % length) + ((address + at) % length);
    return address + at;
  });
}

/** Four tasks read and write 1,500 bytes each, at any alignment and with every kind of burst. Gives what must be left. */
async function exercise(host, tb, { count, width = 4, base = 0n }) {
  const { random } = tb;
  const shadow = new Uint8Array(8192);
  const sizes = [1, 2, 4, 8, 16, 32, 64].filter((size) => size <= width);
  const work = async (first) => {
    for (let done = 0; done < count; done++) {
      const options = {
        burst: random.choice(["INCR", "INCR", "FIXED", "WRAP"]),
        size: random.choice([width, ...sizes]),
      };
      let length = random.range(1, random.chance(0.1) ? 1100 : 24);
      let address = first + random.range(0, 1500 - length);
      if (options.burst === "WRAP") {
        length = Math.min(options.size * random.choice([2, 4, 8, 16]), 256);
        address = (first + random.range(320, 1200)) & -options.size;
      }
      const places = addressesOf(address, length, options);
      if (random.chance(0.5)) {
        const bytes = random.bytes(length);
        const strobes = random.chance(0.2) ? places.map(() => random.chance(0.5)) : undefined;
        await host.write(base + BigInt(address), bytes, { ...options, strobes });
        places.forEach((place, at) => strobes?.[at] !== false && (shadow[place] = bytes[at]));
      } else {
        const bytes = await host.read(base + BigInt(address), length, options);
        expect(bytes).to.eql(Uint8Array.from(places, (place) => shadow[place]));
      }
    }
  };
  // The third straddles 4 KB.
  await tb.all(...[0, 1600, 3400, 5000].map((first) => tb.fork(() => work(first))));
  expect(await host.read(base, shadow.length)).to.eql(shadow);
  return shadow;
}

const PACES = [{}, { gaps: 0.3, backPressure: 0.4 }, { waitForValid: true, backPressure: 0.2 }];

/** Declares the tests of one of the designs in rtl/. */
export function testAgainstRtl(variant, design, count) {
  const runQuietly = async (options, body) => {
    const whole = async (dut, tb) => body(await bench(variant, dut, tb, options), dut, tb);
    expect(await warningsOf(() => run(design, whole))).to.eql([]);
  };

  it("has a host whose random traffic matches a byte array", async () => {
    for (const pace of PACES) await runQuietly({ host: pace }, ({ host }, dut, tb) => exercise(host, tb, { count }));
  });

  it("has a memory in which the design's copies match a byte array", async () => {
    for (const pace of PACES) {
      const latency = { min: 0, max: pace.gaps ? 6 : 0 };
      await runQuietly({ memory: { ...pace, latency } }, async ({ memory, copy }, dut, { random }) => {
        const shadow = random.bytes(512);
        memory.load(0, shadow);
        for (let done = 0; done < count; done++) {
          const [from, to, length] = [random.range(0, 440), random.range(0, 440), random.range(1, 64)];
          await copy(from, to, length);
          expect(memory.peek(0, 512)).to.eql(shadow.copyWithin(to, from, from + length));
        }
        expect(dut.failed.value).to.equal(0n);
      });
    }
  });

  it("goes on after a reset at any point of a transfer", () =>
    runQuietly({ host: PACES[1], memory: PACES[1] }, async ({ host, memory, copy }, dut, tb) => {
      for (let cycles = 6; cycles < 40; cycles += 3) {
        const cut = [host.write(0, tb.random.bytes(400)), host.read(1024, 400)].map((call) =>
          tb.fork(() =>
            call.then(
              () => "done",
              (error) => error.response,
            ),
          ),
        );
        tb.fork(() => copy(3, 0x102, 30));
        await dut.clk.cycles(cycles + 10);
        await tb.reset(dut.rst, dut.clk);
        // A call that the design had not seen starts afresh.
        expect((await tb.all(...cut)).join()).to.match(/^RESET,(RESET|done)$/);
        const bytes = tb.random.bytes(9);
        memory.load(1, bytes);
        await tb.all(
          host.write(5, bytes),
          tb.fork(() => copy(1, 0x203, 9)),
        );
        expect([await host.read(5, 9), memory.peek(0x203, 9)]).to.eql([bytes, bytes]);
      }
    }));

  if (variant.error === undefined) return;

  it("passes errors both ways, and goes on", () =>
    runQuietly({}, async ({ host, memory, copy }, dut, tb) => {
      const beside = host.writeWord(8, 0x11223344);
      for (const call of [() => host.write(0x8000, new Uint8Array(70)), () => host.read(0x8001, 70)]) {
        const error = await failureOf(call());
        expect(error).to.be.instanceOf(BusError).and.include({ response: variant.error });
        expect(error.message).to.match(new RegExp(`of 70 bytes at 0x800. on .* was answered with ${variant.error}`));
      }
      await beside;
      expect(await host.read(9, 2)).to.eql(Uint8Array.of(0x33, 0x22));
      memory.refuse(0x105, 1);
      for (const [from, to, failed] of [
        [0x100, 0, 1n],
        [0, 0x100, 1n],
        [0, 0x106, 0n],
      ]) {
        await copy(from, to, 16);
        expect(dut.failed.value).to.equal(failed);
      }
      await tb.wait("1us");
    }));
}

/** Declares tests of a host and a memory on the two sides of a model, for these widths in bytes. */
export function testJoined(widths) {
  for (const protocol of ["axi4", "axi4-lite", "avalon", "apb", "wishbone"]) {
    for (const width of widths) {
      it(`matches a byte array on ${protocol} of ${8 * width} bits, at the top of 64 bits of address`, () =>
        run(throughOf(portsOf(protocol, 8 * width, 64)), async (dut, tb) => {
          const memory = { latency: { min: 0, max: 3 }, interleave: true };
          const ends = join(protocol, dut, tb, { gaps: 0.1, backPressure: 0.1, memory });
          const base = 2n ** 64n - 8192n;
          const shadow = await exercise(ends.host, tb, { count: 15, width, base });
          expect(ends.memory.peek(base, 8192)).to.eql(shadow);
        }));
    }
  }
}
