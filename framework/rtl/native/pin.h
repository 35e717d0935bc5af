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
    // Whether `seen` goes on with a mask of unknown bits that is not empty. Such a bit is x where the value has a 1.
    bool anyUnknown = false;
    // Whether a single bit has moved between 0, x and z, which `changes` does not count.
    bool drifted = false;
    bool unreported = false;
    // After how many more changes the parent wants to wake, or 0; and whether before the design reacts to a clock.
    uint64_t remaining = 0;
    bool early = false;
    const bool input;
    // Whether a clock toggles one of its bits, so that `seen` must follow what is written.
    bool sharedWithClock = false;

    Pin(uint32_t index, uint32_t width, bool input) : index(index), words((width + 31) / 32), seen(words), input(input) {}

    // Only an engine with four states is asked for this, and has its own.
    void setUnknown(const uint32_t*, const uint32_t*) {}

    // Counts a change, and returns whether it is the one that the parent waits for.
    bool count() {
        changes++;
        return remaining != 0 && --remaining == 0;
    }
};

}  // namespace posedge
