// The glue's way to the variables inside the design.
import { formatPath } from "../ast/netlist.js";
import type { Found } from "./expose.js";
import { WRAPPER } from "./wrapper.js";

export const STORAGE_SOURCE = String.raw`#include "verilated_syms.h"

// Some versions keep an escaped name's backslash and space.
static std::string unescaped(std::string name) {
    name.erase(std::remove_if(name.begin(), name.end(), [](char c) { return c == '\\' || c == ' '; }), name.end());
    return name;
}

static char* storageOf(VerilatedContext* context, const char* scope, const char* name) {
    const VerilatedScope* owner = context->scopeFind(scope);
    for (const auto& [spelt, candidate] : *context->scopeNameMap()) {
        if (!owner && unescaped(spelt) == unescaped(scope)) owner = candidate;
    }
    const VerilatedVar* variable = owner ? owner->varFind(name) : nullptr;
    if (owner && !variable) variable = owner->varFind((std::string("\\") + name + " ").c_str());
    if (!variable) vl_fatal("", 0, "", (std::string("Verilator cannot expose ") + scope + "." + name).c_str());
    return static_cast<char*>(variable->datap());
}

// An array is stored from its lowest index up.
static void addWords(char* first, size_t size, uint32_t width, size_t from, size_t count, bool input) {
    for (size_t word = from; word < from + count; word++) addPort(first + word * size, width, input);
}
`;

/** The arguments that stand for a variable's address and for the bytes that one value of `width` bits takes there. */
export function storageOf(found: Found, width: number): string {
  return `${addressOf(found)}, ${bytesOf(width)}`;
}

export function bytesOf(width: number): number {
  return width <= 16 ? Math.ceil(width / 8) : 4 * Math.ceil(width / 32);
}

export function addressOf({ path, variable }: Found): string {
  const scope = formatPath([{ name: WRAPPER }, ...path.slice(0, -1)]);
  // Names are printable ASCII, so JSON's strings are also those of C++.
  return `storageOf(context, ${JSON.stringify(scope)}, ${JSON.stringify(variable.name)})`;
}
