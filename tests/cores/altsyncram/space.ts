// The legal parameter sets of altsyncram. The memories are small, so that the ports often meet.
import { numbered, pick } from "../dsp-sweep.js";
import { drawAddressWidth, drawFile, FAMILIES, MIXED_PORT_MODES } from "../memory-sweep.js";

const MODES = ["BIDIR_DUAL_PORT", "DUAL_PORT", "SINGLE_PORT", "DUAL_PORT", "BIDIR_DUAL_PORT", "ROM"];
const ENABLES = ["NORMAL", "BYPASS", "ALTERNATE"];
const SAME_PORT_MODES = ["NEW_DATA_NO_NBE_READ", "NEW_DATA_WITH_NBE_READ", "OLD_DATA", "DONT_CARE"];
const bothPorts = (...stems) => stems.flatMap((stem) => numbered(stem, ["_a", "_b"]));

export function drawAltsyncram(random, index) {
  const operation_mode = MODES[index % MODES.length];
  const byte = random.choice([1, 5, 8, 9, 10]);
  const bytes = random.choice([
    [1, 1],
    [2, 2],
    [4, 4],
    [9, 9],
    [1, 4],
    [4, 2],
    [8, 1],
    [2, 3],
  ]);
  const rows = random.choice([1, 2, 2, 3, 4]) * (bytes[0] === bytes[1] ? 2 : Math.min(...bytes));
  const [a, b] = bytes.map((count) => ({
    width: byte * count,
    words: (rows * Math.max(...bytes)) / count,
    enables: random.choice([1, count, count]),
  }));
  const layout = random.choice(["UNUSED", "PORT_A", "PORT_B"]);
  const fileIsB =
    operation_mode.endsWith("DUAL_PORT") &&
    (layout === "PORT_B" || (layout === "UNUSED" && operation_mode === "DUAL_PORT"));
  const { width, words } = fileIsB ? b : a;
  return {
    operation_mode,
    ...{
      width_a: a.width,
      numwords_a: a.words,
      widthad_a: drawAddressWidth(random, a.words),
      width_byteena_a: a.enables,
    },
    ...{
      width_b: b.width,
      numwords_b: b.words,
      widthad_b: drawAddressWidth(random, b.words),
      width_byteena_b: b.enables,
    },
    byte_size: a.enables > 1 ? random.choice([0, byte]) : byte,
    init_file: operation_mode === "ROM" || random.chance(0.3) ? drawFile(random, width, words) : "UNUSED",
    init_file_layout: layout,
    intended_device_family: random.choice(FAMILIES),
    ram_block_type: random.choice(["AUTO", "AUTO", "M9K", "M-RAM", "MLAB", "lutram"]),
    address_reg_b: random.choice(["CLOCK0", "CLOCK1"]),
    read_during_write_mode_mixed_ports: random.choice(MIXED_PORT_MODES),
    ...pick(random, ["ecc_pipeline_stage_enabled", "power_up_uninitialized"], ["FALSE", "FALSE", "FALSE", "TRUE"]),
    ...pick(random, bothPorts("outdata_reg"), ["UNREGISTERED", "UNUSED", "CLOCK0", "CLOCK1"]),
    ...pick(random, bothPorts("clock_enable_input", "clock_enable_output"), ENABLES),
    ...pick(random, bothPorts("clock_enable_core"), ["USE_INPUT_CLKEN", ...ENABLES]),
    ...pick(random, bothPorts("read_during_write_mode_port"), SAME_PORT_MODES),
    ...pick(
      random,
      [
        ...bothPorts("address_aclr", "outdata_aclr", "indata_aclr", "wrcontrol_aclr", "byteena_aclr"),
        "rdcontrol_aclr_b",
      ],
      ["NONE", "UNUSED", "CLEAR0", "CLEAR1"],
    ),
  };
}
