import { MODEL } from "../compile/program.js";
import { ROOT } from "../mend/generated-code.js";
import type { PowerUp } from "../mend/model.js";
import { addressOf, STORAGE_SOURCE, storageOf } from "./storage.js";
import { RELEASE_ASKED, RELEASE_NOW, type Wiring } from "./wiring.js";

/**
 * A release leaves the forced value in a variable, even in one that logic drives continuously. So releases have an
 * evaluation of their own, after which such a variable gets back the value that its driver had given it.
 */
const RELEASE_SOURCE = `struct Release {
    CData* asked;
    char* storage;
    size_t size;
    std::string driven;
};

static std::vector<Release> releases;

static void addRelease(CData* asked, char* storage, size_t size) {
    *asked = 0;
    releases.push_back({asked, storage, size, {}});
}

static void evalAndRelease(${MODEL}& model) {
    model.eval();
    if (!std::exchange(model.${RELEASE_ASKED}, 0)) return;
    for (Release& release : releases) {
        if (*release.asked) release.driven.assign(release.storage, release.storage + release.size);
    }
    model.${RELEASE_NOW} = 1;
    model.eval();
    model.${RELEASE_NOW} = 0;
    for (Release& release : releases) {
        if (std::exchange(*release.asked, 0)) release.driven.copy(release.storage, release.size);
    }
    model.eval();
}
`;

/** Implements native/design.h. */
export function glueSource(
  { visible, extras, releases, shared }: Wiring,
  powerUp: PowerUp,
  hasDelays: boolean,
  traced: boolean,
): string {
  const hasForces = releases.length > 0;
  const setUp = [
    ...[...visible, ...extras].map(([{ width, direction, count }, source]) =>
      typeof source === "string" || "inGlue" in source
        ? `addPort(&${typeof source === "string" ? `model->${source}` : source.inGlue}, ${width}, ${direction === "input"});`
        : `addWords(${storageOf(source, width)}, ${width}, ${source.element ?? 0}, ${count}, ${direction === "input"});`,
    ),
    "addPort(&assertionsHeld, 1, true);",
    "addPort(nullptr, 0, false);",
    ...shared.map((memory, number) => `posedge::SharedMemory::announce(${number}, ${addressOf(memory)});`),
    ...releases.map(
      ({ port, target, width }) =>
        `addRelease(&model->${port}, ${target.variable.isContinuous ? storageOf(target, width) : "nullptr, 0"});`,
    ),
    ...(hasForces ? [`model->${RELEASE_ASKED} = model->${RELEASE_NOW} = 0;`] : []),
  ];
  const nextEvent = "[](void* m) -> uint64_t { return of(m).eventsPending() ? of(m).nextTimeSlot() : UINT64_MAX; }";
  return `#include "${MODEL}.h"
#include "${ROOT}.h"
#include "design.h"
${shared.length > 0 ? '#include "shared-memory.h"' : ""}

static ${MODEL}& of(void* model) { return *static_cast<${MODEL}*>(model); }

static std::vector<posedge::PortData> ports;

__attribute__((noinline, cold)) static void addPort(void* data, uint32_t width, bool input) {
    ports.push_back({data, width, input});
}

${powerUpSource(powerUp)}
${setUp.some((line) => line.includes("storageOf(")) ? STORAGE_SOURCE : ""}
${hasForces ? RELEASE_SOURCE : ""}
static CData assertionsHeld, assertionsWereHeld;

static void evaluate(void* model) {
    const bool isSwitched = std::exchange(assertionsWereHeld, assertionsHeld) != assertionsHeld;
    if (VL_UNLIKELY(isSwitched)) of(model).contextp()->assertOn(!assertionsHeld);
    ${hasForces ? "evalAndRelease(of(model))" : "of(model).eval()"};
    // A check in combinational logic may have begun to fail meanwhile.
    if (VL_UNLIKELY(isSwitched && !assertionsHeld)) repeatLogic(model, false);
    ${shared.length > 0 ? "posedge::SharedMemory::checkWatches();" : ""}
}

posedge::Design posedge::createDesign(VerilatedContext* context) {
    ${MODEL}* const model = new ${MODEL}(context, "");
    ${setUp.join("\n    ")}
    return {
        model,
        ports.data(),
        evaluate,
        [](void* m) { of(m).final(); },
        [](void* m) { delete &of(m); },
        assertResets,
        repeatLogic,
        ${powerUp.isClocked},
        ${hasDelays ? nextEvent : "nullptr"},
        ${traced ? "[](void* m, VerilatedVcdC* writer) { of(m).trace(writer, 99); }" : "nullptr"},
    };
}
`;
}

function powerUpSource({ resetEdges, hasListedBlocks, settlesInOneCall }: PowerUp): string {
  const [declaration, settle] = settlesInOneCall
    ? [`void ${ROOT}___eval_settle(${ROOT}*);`, `${ROOT}___eval_settle(of(model).rootp);`]
    : [
        `bool ${ROOT}___eval_stl(${ROOT}*, CData);`,
        `for (bool first = true; ${ROOT}___eval_stl(of(model).rootp, first);) first = false;`,
      ];
  return `${declaration}

static void assertResets(void* model) {
    ${ROOT}& root = *of(model).rootp;
    ${resetEdges.join("\n    ")}
}

static void repeatLogic(void* model, bool listed) {
    ${settle}
    ${hasListedBlocks ? "if (listed) of(model).rootp->__VactDidInit = 0;" : ""}
    of(model).eval();
}
`;
}
