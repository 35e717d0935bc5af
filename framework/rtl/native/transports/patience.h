// How a side waits for an answer that is likely to come sooner than the system could wake it.
#pragma once
#include <sched.h>
#include <time.h>

#include <algorithm>

namespace posedge {

inline long nanosecondsNow() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

// Offers the core to others. Where the other side shares it, that hands it over at half the cost of sleeping and being
// woken. Where a stranger does, it costs a whole time slice, and is then tried ever more rarely.
class Yielder {
public:
    // Returns false if it is time to sleep.
    template <class Test>
    bool until(Test hasCome) {
        if (skips_ > 0) return skips_--, false;
        for (const long start = nanosecondsNow();;) {
            sched_yield();
            const bool came = hasCome();
            const long spent = nanosecondsNow() - start;
            if (spent > kSliceNanoseconds) skips_ = backOff_ = std::min(4 * backOff_ + 1, kLongestBackOff);
            else if (came && backOff_ > 0) backOff_ -= 1 + backOff_ / 256;
            if (came || spent > kNanoseconds) return came;
        }
    }

private:
    static constexpr long kNanoseconds = 100000;
    static constexpr long kSliceNanoseconds = 500000;
    static constexpr long kLongestBackOff = 16384;

    long backOff_ = 0;
    long skips_ = 0;
};

}  // namespace posedge
