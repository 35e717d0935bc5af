// The shared-memory transport: a ring of messages each way. The harness and the Node addon both use it.
#pragma once
#include <linux/futex.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include <algorithm>
#include <utility>

#include "protocol.h"

namespace posedge {

// A count that one side raises and the other can wait on. The flag is apart, so that reading it costs no transfer.
// Returns whether the other side had to be woken.
inline bool publish(uint32_t& count, uint32_t value, const uint32_t& asleep) {
    __atomic_store_n(&count, value, __ATOMIC_SEQ_CST);
    if (!__atomic_load_n(&asleep, __ATOMIC_SEQ_CST)) return false;
    syscall(SYS_futex, &count, FUTEX_WAKE, 1, nullptr, nullptr, 0);
    return true;
}

inline uint32_t peek(const uint32_t& count) { return __atomic_load_n(&count, __ATOMIC_ACQUIRE); }

inline void sleepWhile(uint32_t& count, uint32_t value, uint32_t& asleep, long microseconds) {
    const timespec limit{0, microseconds * 1000};
    __atomic_store_n(&asleep, 1, __ATOMIC_SEQ_CST);
    syscall(SYS_futex, &count, FUTEX_WAIT, value, &limit, nullptr, 0);
    __atomic_store_n(&asleep, 0, __ATOMIC_RELAXED);
}

inline long nanosecondsNow() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

struct Ring {
    static constexpr uint32_t kSlots = 16;
    // The sequence number sits in the same cache line as the message, so a short one crosses cores in one transfer.
    struct alignas(128) Slot {
        uint32_t sequence;
        Message message;
    };
    alignas(128) uint32_t consumed;
    alignas(128) uint32_t readerAsleep;
    uint32_t writerAsleep;
    int writerCore;
    Slot slots[kSlots];
};

// One side's end of both rings.
class RingPair {
public:
    static constexpr size_t kBytes = 2 * sizeof(Ring);

    bool map(int file, bool isParent) {
        void* const memory = mmap(nullptr, kBytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
        if (memory == MAP_FAILED) return false;
        rings_ = static_cast<Ring*>(memory);
        out_ = &rings_[isParent ? 0 : 1];
        in_ = &rings_[isParent ? 1 : 0];
        return true;
    }

    void unmap() { munmap(rings_, kBytes); }

    // Returns false if the ring is still full after `microseconds`.
    bool send(const Message& message, long microseconds) {
        if (sent_ - knownConsumed_ == Ring::kSlots && !awaitRoom(microseconds)) return false;
        const int core = sched_getcpu();
        if (core != out_->writerCore) out_->writerCore = core;
        Ring::Slot& slot = out_->slots[sent_ % Ring::kSlots];
        copy(message, slot.message);
        wokeReader_ = publish(slot.sequence, ++sent_, out_->readerAsleep);
        return true;
    }

    // Returns false if nothing has come after `microseconds`.
    bool receive(Message& message, long microseconds) {
        Ring::Slot& slot = in_->slots[received_ % Ring::kSlots];
        const uint32_t wanted = received_ + 1;
        if (peek(slot.sequence) != wanted && (microseconds == 0 || !awaitMessage(slot, wanted, microseconds))) return false;
        copy(slot.message, message);
        // The writer looks at this only when the ring seems full, and then frees half of it at once.
        if (++received_ % (Ring::kSlots / 2) == 0) publish(in_->consumed, received_, in_->writerAsleep);
        return true;
    }

private:
    // Long enough for the other side's usual turn, and short enough to waste little when it has lost its core.
    static constexpr long kSpinNanoseconds = 30000;
    // Waking can take longer than that, above all in a virtual machine. Without a longer spin after it, the waker would
    // fall asleep too, and the two would go on waking each other.
    static constexpr long kWakingNanoseconds = 400000;
    static constexpr uint32_t kLongestBackOff = 1024;

    static void copy(const Message& from, Message& to) {
        const uint32_t length = from.length < kMessageWords ? from.length : kMessageWords;
        __builtin_memcpy(&to, &from, (length + 1) * sizeof(uint32_t));
    }

    bool awaitRoom(long microseconds) {
        if (peek(out_->consumed) == knownConsumed_ && microseconds > 0) {
            sleepWhile(out_->consumed, knownConsumed_, out_->writerAsleep, microseconds);
        }
        knownConsumed_ = peek(out_->consumed);
        return sent_ - knownConsumed_ < Ring::kSlots;
    }

    bool awaitMessage(Ring::Slot& slot, uint32_t wanted, long microseconds) {
        // Spinning is of no use while the other side needs this very core.
        if (in_->writerCore != sched_getcpu() && spinForReply(slot.sequence, wanted)) return true;
        const uint32_t seen = peek(slot.sequence);
        if (seen != wanted) sleepWhile(slot.sequence, seen, in_->readerAsleep, microseconds);
        return peek(slot.sequence) == wanted;
    }

    // The longer spin is tried ever more rarely while it fails, as it does when all cores are taken.
    bool spinForReply(const uint32_t& sequence, uint32_t wanted) {
        if (!std::exchange(wokeReader_, false) || ++wakes_ < backOff_) return spin(sequence, wanted, kSpinNanoseconds);
        const bool came = spin(sequence, wanted, kWakingNanoseconds);
        backOff_ = came ? backOff_ / 2 : std::min(2 * backOff_ + 1, kLongestBackOff);
        wakes_ = 0;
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

    Ring* rings_ = nullptr;
    Ring* in_ = nullptr;
    Ring* out_ = nullptr;
    uint32_t sent_ = 0;
    uint32_t knownConsumed_ = 0;
    uint32_t received_ = 0;
    bool wokeReader_ = false;
    uint32_t wakes_ = 0;
    uint32_t backOff_ = 0;
};

}  // namespace posedge
