// Lists the signals of a design that GHDL has elaborated, for ghdl/internals.ts.
#pragma once
#include <fstream>

#include "objects.h"

namespace posedge {

// Each line has the width (0 for a memory), the two bounds and the path, between tabs.
inline void survey(std::ofstream& file, Handle scope, std::string path) {
    path += '\t' + textOf(kName, scope);
    for (const Handle signal : signalsIn(scope)) {
        const int32_t width = isArray(signal) ? 0 : vpi_get(kSize, signal);
        if (width <= 0 && !isArray(signal)) continue;
        const bool isVector = width > 1;
        file << width << '\t' << (isVector ? boundOf(kLeftRange, signal) : 0) << '\t' << (isVector ? boundOf(kRightRange, signal) : 0);
        file << path << '\t' << textOf(kName, signal) << '\n';
    }
    for (const Handle inner : scopesIn(scope)) survey(file, inner, path);
}

}  // namespace posedge
