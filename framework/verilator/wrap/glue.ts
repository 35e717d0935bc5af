import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MODEL } from "../build/compiler.js";
import { formatPath } from "./ast/netlist.js";
import type { Found } from "./expose.js";
import { RELEASED, type Wiring } from "./wiring.js";
import { WRAPPER } from "./wrapper.js";

/** Verilator keeps each value in 1, 2, 4 or 8 bytes or in 32-bit words, and an array from its lowest index up. */
const ADD_STORAGE = `#include "verilated_syms.h"

// Some versions keep an escaped name's backslash and space.
static std::string unescaped(std::string name) {
    name.erase(std::remove_if(name.begin(), name.end(), [](char c) { return c == '\\\\' || c == ' '; }), name.end());
    return name;
}

static void addStorage(VerilatedContext* context, const char* scope, const char* name, uint32_t width, size_t count) {
    const VerilatedScope* owner = context->scopeFind(scope);
    for (const auto& [spelt, candidate] : *context->scopeNameMap()) {
        if (!owner && unescaped(spelt) == unescaped(scope)) owner = candidate;
    }
    const VerilatedVar* variable = owner ? owner->varFind(name) : nullptr;
    if (owner && !variable) variable = owner->varFind((std::string("\\\\") + name + " ").c_str());
    if (!variable) vl_fatal("", 0, "", (std::string("Verilator cannot expose ") + scope + "." + name).c_str());
    const size_t size = width <= 8 ? 1 : width <= 16 ? 2 : (width + 31) / 32 * 4;
    for (size_t at = 0; at < count; at++) ports.push_back({static_cast<char*>(variable->datap()) + at * size, width, false});
}
`;

/** Implements native/design.h. */
export function glueSource({ visible, extras, hasForces }: Wiring, hasDelays: boolean, traced: boolean): string {
  const pins = [...visible, ...extras];
  const again = hasForces ? ` if (of(m).${RELEASED}) { of(m).${RELEASED} = 0; of(m).eval(); }` : "";
  const table = pins.map(([pin, source]) =>
    typeof source === "string"
      ? `    addPort(&model->${source}, ${pin.width}, ${pin.direction === "input"});\n`
      : `    addStorage(context, ${namesOf(source)}, ${pin.width}, ${pin.count});\n`,
  );
  const nextEvent = "[](void* m) -> uint64_t { return of(m).eventsPending() ? of(m).nextTimeSlot() : UINT64_MAX; }";
  return `#include "${MODEL}.h"
#include "design.h"

static ${MODEL}& of(void* model) { return *static_cast<${MODEL}*>(model); }

static std::vector<posedge::PortData> ports;

__attribute__((noinline, cold)) static void addPort(void* data, uint32_t width, bool input) {
    ports.push_back({data, width, input});
}

${pins.some(([, source]) => typeof source !== "string") ? ADD_STORAGE : ""}
posedge::Design posedge::createDesign(VerilatedContext* context) {
    ${MODEL}* const model = new ${MODEL}(context, "");
${table.join("")}    addPort(nullptr, 0, false);
    return {
        model,
        ports.data(),
        [](void* m) { of(m).eval();${again} },
        [](void* m) { of(m).final(); },
        ${hasDelays ? nextEvent : "nullptr"},
        ${traced ? "[](void* m, VerilatedVcdC* writer) { of(m).trace(writer, 99); }" : "nullptr"},
    };
}
`;
}

/**
 * Older versions of Verilator comment an array of several dimensions out of the table that `addStorage` looks in,
 * though its address there is right. This puts it back, in the C++ that a run has left in a folder of `scratch`.
 */
export function listAllStorage(scratch: string): void {
  for (const path of readdirSync(scratch).map((name) => join(scratch, name, `${MODEL}__Syms.cpp`))) {
    if (!existsSync(path)) continue;
    writeFileSync(path, readFileSync(path, "latin1").replace(/\/\/UNSUP (?=.*\.varInsert\()/g, ""), "latin1");
  }
}

/** Names are printable ASCII, so JSON's strings are also those of C++. */
function namesOf({ path, variable }: Found): string {
  const scope = formatPath([{ name: WRAPPER }, ...path.slice(0, -1)]);
  return [scope, variable.name].map((name) => JSON.stringify(name)).join(", ");
}
