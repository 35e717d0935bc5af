// What the harness keeps of one port. Each engine derives from it a class that reaches the design's own value.
#pragma once
#include <cstdint>
#include <vector>

namespace posedge {

class Pin {
public:
    const uint32_t index;
    const uint32_t words;
    // The value as last looked at, and how often it has changed since the parent was told.
    std::vector<uint32_t> seen;
    uint32_t changes = 0;
    bool unreported = false;
    // After how many more changes the parent wants to wake, or 0; and whether before the design reacts to a clock.
    uint64_t remaining = 0;
    bool early = false;
    const bool input;

    Pin(uint32_t index, uint32_t width, bool input) : index(index), words((width + 31) / 32), seen(words), input(input) {}

    // Counts a change, and returns whether it is the one that the parent waits for.
    bool count() {
        changes++;
        return remaining != 0 && --remaining == 0;
    }
};

}  // namespace posedge
