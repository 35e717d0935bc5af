// One port of the design, in four states.
#pragma once
#include <cstring>
#include <utility>

#include "objects.h"
#include "pin.h"

namespace posedge {

// The bits of a VPI object. GHDL takes and gives only strings, and Icarus is quicker with vectors.
class VpiSignal {
public:
    VpiSignal(Handle handle, uint32_t width) : handle_(handle), width_(width), bits_((width + 31) / 32) {}

    // Valid until the next call.
    std::vector<VpiWord>& read() {
        if (underGhdl) {
            parse(valueOf(handle_, kBinStrVal).text);
        } else {
            std::memcpy(bits_.data(), valueOf(handle_, kVectorVal).vector, bits_.size() * sizeof(VpiWord));
            const uint32_t used = ~0u >> (-width_ & 31);
            bits_.back() = {bits_.back().value & used, bits_.back().unknown & used};
        }
        return bits_;
    }

    const std::vector<VpiWord>& last() const { return bits_; }

    // `unknown` may be null.
    void prepare(const uint32_t* value, const uint32_t* unknown) {
        for (size_t word = 0; word < bits_.size(); word++) bits_[word] = {value[word], unknown ? unknown[word] : 0};
    }

    void write(const uint32_t* value, const uint32_t* unknown, PutMode mode = kNoDelay) {
        prepare(value, unknown);
        writeBack(mode);
    }

    // Writes what has been prepared, or what `read` gave as the caller has changed it.
    void writeBack(PutMode mode = kNoDelay) {
        VpiValue value{underGhdl ? kBinStrVal : kVectorVal, {}};
        if (underGhdl) value.text = spell();
        else value.vector = bits_.data();
        vpi_put_value(handle_, &value, nullptr, mode);
    }

private:
    // VHDL's weak levels count as strong ones, and its other values as x.
    void parse(const char* text) {
        std::fill(bits_.begin(), bits_.end(), VpiWord{0, 0});
        for (uint32_t bit = 0; bit < width_; bit++) {
            const char level = text[width_ - 1 - bit];
            if (level == '0' || level == 'L') continue;
            if (level != 'Z') bits_[bit / 32].value |= 1u << bit % 32;
            if (level != '1' && level != 'H') bits_[bit / 32].unknown |= 1u << bit % 32;
        }
    }

    const char* spell() {
        text_.resize(width_);
        for (uint32_t bit = 0; bit < width_; bit++) {
            const VpiWord word = bits_[bit / 32];
            text_[width_ - 1 - bit] = "01ZX"[(word.value >> bit % 32 & 1) | (word.unknown >> bit % 32 & 1) << 1];
        }
        return text_.c_str();
    }

    const Handle handle_;
    const uint32_t width_;
    std::vector<VpiWord> bits_;
    std::string text_;
};

// A write spreads at once, or in the order of the writes. So a clock's is held until the design is to react to it, and
// until the data that was written with it has gone through the logic.
struct Writes {
    std::vector<VpiSignal*> held;
    // The ports that show the edge of a clock ahead of the design.
    std::vector<uint32_t> foretold;
    bool anyMade = false;
    bool anyRelease = false;
};
inline Writes writes;

class VpiPin : public Pin {
public:
    // The letters of vpi/pins.ts. An order to force is an input: the value, a bit for "on", and one more.
    enum Role : char { kDriven = 'i', kClocking = 'c', kPort = 'p', kObserved = 'o', kForced = 'f' };

    // Whether it may have changed since it was looked at, and whether it is on the engine's list of such pins.
    bool stale = true, listed = false;

    VpiPin(uint32_t index, Role role, Handle handle, uint32_t width)
        : Pin(index, role == kForced ? width + 2 : width, role != kObserved && role != kPort), role_(role), width_(width), signal_(handle, width) {
        seen.resize(2 * words);
    }

    void set(const uint32_t* value) { setUnknown(value, nullptr); }
    void deposit(const uint32_t* value) { setUnknown(value, nullptr); }

    void setUnknown(const uint32_t* value, const uint32_t* unknown) {
        if (role_ == kClocking) return hold(value, unknown);
        writes.anyMade = true;
        if (role_ == kDriven) {
            seen[0] = value[0];
            signal_.write(value, unknown);
        } else if (role_ == kForced) {
            const bool isOn = value[width_ / 32] >> width_ % 32 & 1;
            writes.anyRelease |= !isOn;
            signal_.write(value, unknown, isOn ? kForce : kRelease);
        } else {
            std::vector<VpiWord>& bits = signal_.read();
            for (uint32_t word = 0; word < words; word++) {
                const uint32_t kept = ~value[words + word];
                bits[word] = {(bits[word].value & kept) | value[word], (bits[word].unknown & kept) | (unknown ? unknown[word] : 0)};
            }
            if (role_ == kObserved) return signal_.writeBack();
            // A write would override the drivers of an inout.
            stale = isForetold_ = true;
            writes.foretold.push_back(index);
        }
    }

    uint32_t toggle() {
        const uint32_t level = seen[0] ^ 1;
        hold(&level, nullptr);
        return level;
    }

    void forgetForetold() { isForetold_ = false; }

    bool look() {
        if (!std::exchange(stale, false)) return false;
        const bool wasHigh = isHigh();
        const std::vector<VpiWord>& bits = std::exchange(isForetold_, false) ? signal_.last() : signal_.read();
        uint32_t different = 0, unknown = 0;
        for (uint32_t word = 0; word < words; word++) {
            different |= std::exchange(seen[word], bits[word].value) ^ bits[word].value;
            different |= std::exchange(seen[words + word], bits[word].unknown) ^ bits[word].unknown;
            unknown |= bits[word].unknown;
        }
        anyUnknown = unknown != 0;
        isDrift_ = width_ == 1 && wasHigh == isHigh();
        return different != 0;
    }

    // Whoever waits on a bit that drifts may be waiting for just that, so the parent is asked.
    bool count() {
        if (!isDrift_) return Pin::count();
        drifted = true;
        return remaining != 0;
    }

private:
    void hold(const uint32_t* value, const uint32_t* unknown) {
        seen[0] = value[0];
        signal_.prepare(value, unknown);
        writes.held.push_back(&signal_);
    }

    bool isHigh() const { return seen[0] == 1 && !anyUnknown; }

    const Role role_;
    const uint32_t width_;
    VpiSignal signal_;
    bool isDrift_ = false;
    bool isForetold_ = false;
};

}  // namespace posedge
