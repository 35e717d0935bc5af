// The parameter sets of both two-clock FIFOs.
import { switches } from "../fifo-traffic.js";

export function drawEqual(random) {
  const addressBits = random.choice([1, 2, 3, 4, 4, 5]);
  const msb = random.chance(0.3);
  return {
    lpm_widthu: addressBits + Number(msb),
    add_usedw_msb_bit: msb ? "ON" : "OFF",
    lpm_numwords: random.chance(0.8) ? 2 ** addressBits : random.range(1, 2 ** addressBits),
    rdsync_delaypipe: random.range(0, 6),
    wrsync_delaypipe: random.range(0, 6),
    delay_rdusedw: random.range(0, 3),
    delay_wrusedw: random.range(0, 3),
    clocks_are_synchronized: random.chance(0.2) ? "TRUE" : "FALSE",
    lpm_hint: random.choice(["UNUSED", "MAXIMIZE_SPEED=5,", "RAM_BLOCK_TYPE=M4K, MAXIMIZE_SPEED=7"]),
    ...switches(random, ["read_aclr_synch", "write_aclr_synch"], 0.3),
  };
}

export function drawMixed(random) {
  const equal = drawEqual(random);
  const narrow = random.choice([1, 4, 9, 33]);
  const bits = random.choice([-4, -3, -2, -1, -1, 0, 1, 1, 2, 3]);
  const [lpm_width, lpm_width_r] = [bits, -bits].map((shift) => narrow << Math.max(shift, 0));
  return { ...equal, lpm_width, lpm_width_r, lpm_widthu_r: equal.lpm_widthu + bits || 99 };
}
