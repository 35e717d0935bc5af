import type { Job } from "../translate/job.js";
import { dropFirstEdges } from "./first-edges.js";
import { GeneratedCode, ROOT } from "./generated-code.js";
import { divertLevelChecks } from "./level-checks.js";
import { dropRepeatedCopies } from "./repeated-copies.js";
import { resetEdges } from "./reset-edges.js";
import { LOOPS_ARE_RIGHT, mendStaleLogic } from "./stale-logic.js";

/** What the glue needs to know for native/power-up.h. */
export interface PowerUp {
  /** C++ statements on the model's `root`. */
  readonly resetEdges: readonly string[];
  /** Whether any block has a list of signals, as in `always @(a or b)`. */
  readonly hasListedBlocks: boolean;
  readonly isClocked: boolean;
  /** From Verilator 5.052 on, the loop that settles the design is in its runtime, and the model has only one turn of it. */
  readonly settlesInOneCall: boolean;
}

const DUMP_NOTE = String.raw`VL_PRINTF("$dumpvars is ignored: posedge writes the waveform.\n");`;

/** Members for the class that holds all of the design's state. */
const SHARED_STATE = `
  public:
    static void* operator new(size_t size) { return posedge::SharedMemory::allocate(size); }
    static void operator delete(void*) { posedge::SharedMemory::release(); }`;

/** Edits the C++ in `folder` wherever it would not behave as the hardware does. docs/verilator.md has the reasons. */
export function mendModel({ tools, options }: Job, folder: string, sharesMemory: boolean): PowerUp {
  const code = new GeneratedCode(folder);
  const powerUp = {
    resetEdges: resetEdges(code),
    hasListedBlocks: code.find(/__VactDidInit;/g).length > 0,
    isClocked: [...code.events().values()].some((event) => event.includes("edge ")),
    settlesInOneCall: code.pieces.some(({ name }) => name === `${ROOT}___eval_settle`),
  };
  divertLevelChecks(code);
  dropRepeatedCopies(code);
  if (tools.version < LOOPS_ARE_RIGHT) mendStaleLogic(code, options.top);
  dropFirstEdges(code);
  // Two writers share the flags that say what has changed, and the first to look clears them.
  code.replace(/\bvlSymsp->_traceDumpOpen\(\);/g, () => DUMP_NOTE);
  code.replace(/\bVL_DIVS_(III|QQQ)\(/g, (_, sizes) => `posedge::quotient${sizes}(`);
  // Older versions comment an array of several dimensions out of the table in which the glue finds exposed signals.
  code.replace(/\/\/UNSUP (?=.*\.varInsert\()/g, () => "");
  if (sharesMemory) {
    code.replace(/^class [^;{]*__Syms\b[^;{]*\{/gm, (head) => `#include "shared-memory.h"\n${head}${SHARED_STATE}`);
  }
  code.save();
  return powerUp;
}
