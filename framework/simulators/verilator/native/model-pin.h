// One port of the Verilated model.
#pragma once
#include <cstring>
#include <utility>
#include <vector>

#include "design.h"
#include "pin.h"

namespace posedge {

class ModelPin : public Pin {
public:
    ModelPin(const PortData& port, uint32_t index) : Pin(index, port.width, port.input), data_(port.data), width_(port.width) {}

    const uint8_t* bytes() const { return static_cast<const uint8_t*>(data_); }
    size_t size() const { return width_ <= 8 ? 1 : width_ <= 16 ? 2 : 4 * words; }

    void set(const uint32_t* value) {
        if (width_ <= 8) *static_cast<uint8_t*>(data_) = value[0];
        else if (width_ <= 16) *static_cast<uint16_t*>(data_) = value[0];
        else if (width_ <= 32) *static_cast<uint32_t*>(data_) = value[0];
        else std::memcpy(data_, value, 4 * words);
    }

    // Changes only the bits in the mask that follows `value`.
    void deposit(const uint32_t* value) {
        std::vector<uint32_t> merged(words);
        std::memcpy(merged.data(), data_, width_ <= 8 ? 1 : width_ <= 16 ? 2 : 4 * words);
        for (uint32_t word = 0; word < words; word++) merged[word] = (merged[word] & ~value[words + word]) | value[word];
        set(merged.data());
    }

    // For a clock. Returns the new level.
    uint32_t toggle() { return seen[0] = *static_cast<uint8_t*>(data_) ^= 1; }

    // Brings `seen` up to date, and returns whether it differed.
    bool look() {
        if (width_ > 32) {
            const uint32_t* const now = static_cast<uint32_t*>(data_);
            uint32_t different = 0;
            for (uint32_t word = 0; word < words; word++) {
                uint32_t bits;
                std::memcpy(&bits, now + word, 4);
                different |= bits ^ seen[word];
                seen[word] = bits;
            }
            return different != 0;
        }
        const uint32_t now = width_ <= 8    ? *static_cast<uint8_t*>(data_)
                             : width_ <= 16 ? *static_cast<uint16_t*>(data_)
                                            : *static_cast<uint32_t*>(data_);
        return std::exchange(seen[0], now) != now;
    }

private:
    void* const data_;
    const uint32_t width_;
};

}  // namespace posedge
