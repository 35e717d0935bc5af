// A clock that the testbench has started, on an input, on one bit of a vector, or on a signal inside the design.
#pragma once
#include <cmath>
#include <cstdint>
#include <vector>

namespace posedge {

// In picoseconds, as `ClockTiming` in the kernel. A clock that is never high is stopped.
struct ClockTiming {
    uint64_t firstRise, high, low;
    double fraction;
};

template <class Pin>
class Clock {
public:
    Pin* pin;
    // Where the parent reads it.
    Pin* echo;
    uint32_t bit;
    // Whether it is the whole of an input, as nearly all are.
    bool isPlain;
    uint64_t next;

    Clock(Pin& pin, uint32_t width, uint32_t bit, Pin& echo, const ClockTiming& timing)
        : pin(&pin), echo(&echo), bit(bit), isPlain(width == 1 && pin.input && &pin == &echo), next(timing.firstRise), timing_(timing) {}

    void toggle() {
        high_ = !high_;
        next += high_ ? timing_.high : timing_.low;
        if (timing_.fraction != 0 && !high_) {
            const uint64_t before = carried_;
            carried_ = std::llround(++cycles_ * timing_.fraction);
            next += carried_ - before;
        }
        if (isPlain) return void(pin->toggle());
        drive(*pin);
        // The parent must see the edge before the design has reacted, which would bring the echo along.
        if (echo != pin) drive(*echo);
    }

private:
    // An input's `seen` is kept up to date by `Simulator::write`.
    void drive(Pin& target) {
        const uint32_t word = bit / 32, mask = 1u << bit % 32;
        if (target.input) {
            target.seen[word] = (target.seen[word] & ~mask) | (high_ ? mask : 0);
            if (target.anyUnknown) target.setUnknown(target.seen.data(), target.seen.data() + target.words);
            else target.set(target.seen.data());
        } else {
            deposit_.assign(2 * target.words, 0);
            deposit_[word] = high_ ? mask : 0;
            deposit_[target.words + word] = mask;
            target.deposit(deposit_.data());
        }
    }

    ClockTiming timing_;
    bool high_ = false;
    uint64_t cycles_ = 0, carried_ = 0;
    std::vector<uint32_t> deposit_;
};

}  // namespace posedge
