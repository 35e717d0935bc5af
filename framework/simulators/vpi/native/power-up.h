// The `powerUp` option: every variable that is unknown as the run starts gets 0, or bits drawn from the run's seed.
#pragma once
#include <random>

#include "settings.h"
#include "vpi-pin.h"

namespace posedge {

template <class Draw>
void fillUnknowns(Handle scope, Draw& draw) {
    const auto fill = [&](Handle object) {
        const Format format = valueOf(object, kObjTypeVal).format;
        if (format == kRealVal || format == kStringVal) return;
        VpiSignal signal(object, vpi_get(kSize, object));
        for (VpiWord& word : signal.read()) word = {(word.value & ~word.unknown) | (static_cast<uint32_t>(draw()) & word.unknown), 0};
        signal.writeBack();
    };
    for (const Handle signal : signalsIn(scope)) {
        const int32_t kind = vpi_get(kType, signal);
        if (kind == kReg || kind == kIntegerVar) fill(signal);
        if (kind != kMemory) continue;
        for (int32_t index = lowestIndexOf(signal), left = vpi_get(kSize, signal); left > 0; index++, left--) {
            fill(vpi_handle_by_index(signal, index));
        }
    }
    for (const Handle inner : scopesIn(scope)) fillUnknowns(inner, draw);
}

inline void fillUnknowns() {
    const auto zero = [] { return 0u; };
    if (!settings("zero").empty()) fillUnknowns(Directory().top(), zero);
    for (const std::string& seed : settings("random")) {
        std::mt19937_64 random(std::stoull(seed));
        fillUnknowns(Directory().top(), random);
    }
}

}  // namespace posedge
