import { type Net, readMemoryFile } from "../../framework/index.js";
import { defineCore } from "../common/core.js";
import { memoryFamilyOf } from "../common/memory-families.js";
import { namesFile, wordsOf } from "../common/memory-parameters.js";
import { byteMask, Memory, outputOf, UNKNOWN, type Word, ZERO } from "../common/memory.js";
import type { Resolved } from "../common/parameters.js";
import { PULLED_UP } from "../common/pipeline.js";
import { PARAMETERS } from "./parameters.js";

type Parameters = Resolved<typeof PARAMETERS>;

/** A RAM with a write port, and a read port that needs no clock. */
export const altdpram = defineCore({
  name: "altdpram",
  parameters: PARAMETERS,
  check(p, refuse) {
    if (p.numwords > 2 ** p.widthad) refuse("numwords", `from 0 to 2^widthad (${2 ** p.widthad})`);
    if (p.width_byteena > 1 && p.width_byteena * byteSizeOf(p) < p.width) {
      refuse("width_byteena", `1, or enough for every byte of ${byteSizeOf(p)} bits in width`);
    }
  },
  ports: (p) => ({
    inputs: {
      wren: 1,
      data: p.width,
      wraddress: p.widthad,
      inclock: 1,
      inclocken: PULLED_UP,
      rden: PULLED_UP,
      rdaddress: p.widthad,
      wraddressstall: 1,
      rdaddressstall: 1,
      byteena: { width: p.width_byteena, default: -1 },
      outclock: 1,
      outclocken: PULLED_UP,
      aclr: 1,
      sclr: 1,
    },
    outputs: { q: p.width },
  }),
  build(p, inputs, { register, pipeline, onEdge }, cwd) {
    const { wren, data, wraddress, inclock, inclocken, rden, rdaddress, byteena, outclock, outclocken, aclr } = inputs;
    const { width } = p;
    const depth = wordsOf(p.numwords, p.widthad);
    const initial = namesFile(p.lpm_file) ? readMemoryFile(p.lpm_file, { width, depth, cwd }) : ZERO;
    const memory = new Memory(width, depth, initial);
    const wordAt = (address: bigint): Word => memory.read({ address: Number(address), width });
    const { hasMlabs } = memoryFamilyOf(p.intended_device_family);

    const cleared = (setting: string): boolean => setting === "ON" && aclr.high;
    const stage = <T>(clock: string, clear: string, zero: T, input: () => T): Net<T> =>
      pipeline({
        ...(clock === "INCLOCK" ? { clock: inclock, enable: inclocken } : { clock: outclock, enable: outclocken }),
        stages: clock === "UNREGISTERED" ? 0 : 1,
        initial: zero,
        asyncClear: () => cleared(clear),
        input,
      });

    const nextWriteAddress = (): bigint =>
      cleared(p.wraddress_aclr) ? 0n : inputs.wraddressstall.high ? writeAddress.value : wraddress.value;
    const writeAddress = stage("INCLOCK", p.wraddress_aclr, 0n, nextWriteAddress);
    const writes = (): boolean => inclocken.high && wren.high && !cleared(p.wrcontrol_aclr);
    onEdge({ clock: inclock }, () => {
      if (!writes()) return;
      const mask = hasMlabs ? byteMask(byteena.value, p.width_byteena, byteSizeOf(p), width) : -1n;
      const value = cleared(p.indata_aclr) ? 0n : data.value;
      memory.write({ address: Number(nextWriteAddress()), width }, { value, unknown: 0n }, mask);
    });

    const nextReadAddress = (): bigint => {
      if (p.rdaddress_reg === "UNREGISTERED") return rdaddress.value;
      return cleared(p.rdaddress_aclr) ? 0n : inputs.rdaddressstall.high ? readAddress.value : rdaddress.value;
    };
    const readAddress = stage(p.rdaddress_reg, p.rdaddress_aclr, 0n, nextReadAddress);

    const mode = p.rdaddress_reg === "INCLOCK" && p.outdata_reg === "INCLOCK" && p.read_during_write_mode_mixed_ports;
    // What takes the place of the word that is now at the read address, if anything does.
    const substitute = stage<Word | undefined>("INCLOCK", "OFF", mode === "OLD_DATA" ? ZERO : undefined, () => {
      if (mode === "OLD_DATA") return wordAt(nextReadAddress());
      return mode === "DONT_CARE" && writes() && nextWriteAddress() === nextReadAddress() ? UNKNOWN : undefined;
    });
    const addressed = (): Word => substitute.value ?? wordAt(readAddress.value);

    const reads = stage(p.rdcontrol_reg, p.rdcontrol_aclr, false, () => rden.high);
    const follows = (): boolean => hasMlabs || reads.value;
    const held = register<Word>({
      clock: inclock,
      initial: ZERO,
      asyncLoad: { when: follows, value: addressed },
      next: (word) => word,
    });
    const readWord = (): Word => (follows() ? addressed() : held.value);
    const syncClears = p.outdata_reg === "OUTCLOCK" && p.outdata_sclr === "ON";
    const output = stage(p.outdata_reg, p.outdata_aclr, ZERO, () =>
      syncClears && inputs.sclr.high ? ZERO : readWord(),
    );
    return { q: () => (cleared(p.outdata_aclr) ? 0n : outputOf(output.value, width)) };
  },
});

function byteSizeOf(p: Parameters): number {
  return p.byte_size || Math.floor(p.width / p.width_byteena);
}
