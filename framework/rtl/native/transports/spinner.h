// Decides how long one side of the shared-memory transport spins for the other before it sleeps.
#pragma once
#include <sched.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "patience.h"

namespace posedge {

inline uint32_t peek(const uint32_t& count) { return __atomic_load_n(&count, __ATOMIC_ACQUIRE); }

class Spinner {
public:
    // Whether the last message had to wake the other side.
    bool wokePeer = false;
    // Whether this process is ours to move between cores.
    bool mayMove = false;

    // Returns false if `sequence` has not reached `wanted`, and it is time to sleep.
    bool await(const uint32_t& sequence, uint32_t wanted, int peerCore) {
        // Spinning is of no use while the other side needs this very core.
        if (peerCore == sched_getcpu() && !moveAway(peerCore)) return yielder_.until([&] { return peek(sequence) == wanted; });
        waitsApart_++;
        return spinForReply(sequence, wanted);
    }

private:
    // Long enough for the other side's usual turn, and short enough to waste little when it has lost its core.
    static constexpr long kSpinNanoseconds = 30000;
    // Waking can take longer than that, above all in a virtual machine. Without a longer spin after it, the waker would
    // fall asleep too, and the two would go on waking each other.
    static constexpr long kWakingNanoseconds = 400000;
    static constexpr uint32_t kLongestBackOff = 1024;
    static constexpr long kCreditNanoseconds = 1000;
    static constexpr long kMostCreditNanoseconds = 2000000;
    static constexpr uint64_t kFewestWaitsTogether = 64;
    static constexpr uint64_t kMostWaitsTogether = 1 << 15;

    // Two that take turns on one core look like one busy process, so the system leaves them there beside an idle core.
    // Where no core is idle the move does not last, and it is tried ever more rarely.
    bool moveAway(int core) {
        if (!mayMove || ++waitsTogether_ < patience_) return false;
        const bool lastMovePaid = waitsApart_ > 16 * kFewestWaitsTogether;
        patience_ = lastMovePaid ? std::max(patience_ / 2, kFewestWaitsTogether) : std::min(2 * patience_, kMostWaitsTogether);
        waitsTogether_ = waitsApart_ = 0;
        cpu_set_t allowed;
        if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) return false;
        cpu_set_t others = allowed;
        CPU_CLR(core, &others);
        return sched_setaffinity(0, sizeof others, &others) == 0 && sched_setaffinity(0, sizeof allowed, &allowed) == 0;
    }

    // The longer spin is tried ever more rarely while it fails, as it does when all cores are taken.
    bool spinForReply(const uint32_t& sequence, uint32_t wanted) {
        if (!std::exchange(wokePeer, false) || ++wakes_ < backOff_) return spinOnCredit(sequence, wanted);
        const bool came = spin(sequence, wanted, kWakingNanoseconds);
        backOff_ = came ? backOff_ / 2 : std::min(2 * backOff_ + 1, kLongestBackOff);
        wakes_ = 0;
        return came;
    }

    // A side that has kept pace is waited for through a garbage collection or a write to disk. Each prompt answer earns
    // a little of that patience, which bounds what it can waste.
    bool spinOnCredit(const uint32_t& sequence, uint32_t wanted) {
        if (spin(sequence, wanted, kSpinNanoseconds)) {
            credit_ = std::min(credit_ + kCreditNanoseconds, kMostCreditNanoseconds);
            return true;
        }
        const long start = nanosecondsNow();
        const bool came = spin(sequence, wanted, credit_);
        credit_ = std::max(0L, credit_ - (nanosecondsNow() - start));
        return came;
    }

    static bool spin(const uint32_t& sequence, uint32_t wanted, long nanoseconds) {
        for (long deadline = 0;;) {
            for (int tries = 0; tries < 64; tries++) {
                if (peek(sequence) == wanted) return true;
#if defined(__x86_64__) || defined(__i386__)
                __builtin_ia32_pause();
#endif
            }
            const long now = nanosecondsNow();
            if (deadline == 0) deadline = now + nanoseconds;
            if (now > deadline) return false;
        }
    }

    Yielder yielder_;
    uint32_t wakes_ = 0;
    uint32_t backOff_ = 0;
    long credit_ = 0;
    uint64_t waitsTogether_ = 0;
    uint64_t waitsApart_ = 0;
    uint64_t patience_ = kFewestWaitsTogether;
};

}  // namespace posedge
