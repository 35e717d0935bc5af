import { altdpram, altsyncram } from "posedge/cores";
import { drawAltdpram } from "./altdpram/space.js";
import { drawAltsyncram } from "./altsyncram/space.js";
import { sweepMemories } from "./memory-sweep.js";

describe("altsyncram, on many parameter sets", () => sweepMemories(altsyncram, drawAltsyncram, 60, 2));
describe("altdpram, on many parameter sets", () => sweepMemories(altdpram, drawAltdpram, 40, 2));
