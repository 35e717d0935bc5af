// The legal parameter sets of altdpram. The memories are small, so that the ports often meet.
import { pick } from "../dsp-sweep.js";
import { drawAddressWidth, drawFile, FAMILIES, MIXED_PORT_MODES } from "../memory-sweep.js";

const CLEARED = ["indata", "wraddress", "wrcontrol", "rdaddress", "rdcontrol", "outdata"];

export function drawAltdpram(random) {
  const [byte, bytes] = [random.choice([1, 5, 8, 10]), random.choice([1, 2, 4, 9])];
  const [width, numwords] = [byte * bytes, random.choice([1, 2, 4, 4, 7, 8])];
  const clocks = random.chance(0.3) ? ["INCLOCK"] : ["INCLOCK", "OUTCLOCK", "UNREGISTERED"];
  return {
    ...{ width, numwords, widthad: drawAddressWidth(random, numwords) },
    width_byteena: random.choice([1, bytes, bytes]),
    byte_size: random.choice([0, byte]),
    lpm_file: random.chance(0.3) ? drawFile(random, width, numwords) : "UNUSED",
    intended_device_family: random.choice([random.choice(FAMILIES), "Cyclone V"]),
    read_during_write_mode_mixed_ports: random.choice(MIXED_PORT_MODES),
    ...pick(random, ["rdaddress_reg", "rdcontrol_reg", "outdata_reg"], clocks),
    ...pick(random, [...CLEARED.map((name) => `${name}_aclr`), "outdata_sclr"], ["ON", "OFF"]),
  };
}
