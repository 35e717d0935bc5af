// The parameter sets of scfifo.
import { switches } from "../fifo-traffic.js";

export function drawSingle(random) {
  const lpm_numwords = random.choice([2, 3, 4, 5, 8, 12, 16, 32]);
  const mark = () => random.choice([random.range(0, 3), random.range(0, lpm_numwords + 1), lpm_numwords]);
  return {
    lpm_numwords,
    lpm_widthu: Math.ceil(Math.log2(lpm_numwords)) + random.choice([0, 0, 0, 1, 20]),
    almost_full_value: mark(),
    almost_empty_value: mark(),
    ...switches(random, ["allow_rwcycle_when_full"], 0.4),
  };
}
