// Outputs that lie side by side in the design's memory. One comparison shows that none of them has changed.
#pragma once
#include <algorithm>
#include <cstring>
#include <vector>

#include "model-pin.h"

namespace posedge {

class PinGroup {
public:
    std::vector<ModelPin*> pins;

    static std::vector<PinGroup> of(std::vector<ModelPin*> pins) {
        std::sort(pins.begin(), pins.end(), [](ModelPin* a, ModelPin* b) { return a->bytes() < b->bytes(); });
        std::vector<PinGroup> groups;
        for (ModelPin* const pin : pins) {
            if (groups.empty() || pin->bytes() - groups.back().pins[0]->bytes() >= kSpan) groups.emplace_back();
            groups.back().pins.push_back(pin);
        }
        return groups;
    }

    // False only if every pin is as it was at the last call.
    bool mayHaveChanged() {
        if (pins.size() <= kFew) return true;
        const uint8_t* const start = pins[0]->bytes();
        if (!seen_.empty() && std::memcmp(seen_.data(), start, seen_.size()) == 0) return false;
        seen_.assign(start, pins.back()->bytes() + pins.back()->size());
        return true;
    }

private:
    static constexpr ptrdiff_t kSpan = 64;
    // So few are as quickly looked at one by one.
    static constexpr size_t kFew = 2;

    std::vector<uint8_t> seen_;
};

}  // namespace posedge
