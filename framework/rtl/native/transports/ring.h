// The shared-memory transport: a ring of messages each way. The harness and the Node addon both use it.
#pragma once
#include <linux/futex.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "../protocol.h"
#include "spinner.h"

namespace posedge {

// A count that one side raises and the other can wait on. The flag is apart, so that reading it costs no transfer.
// Returns whether the other side had to be woken.
inline bool publish(uint32_t& count, uint32_t value, const uint32_t& asleep) {
    __atomic_store_n(&count, value, __ATOMIC_SEQ_CST);
    if (!__atomic_load_n(&asleep, __ATOMIC_SEQ_CST)) return false;
    syscall(SYS_futex, &count, FUTEX_WAKE, 1, nullptr, nullptr, 0);
    return true;
}

inline void sleepWhile(uint32_t& count, uint32_t value, uint32_t& asleep, long microseconds) {
    const timespec limit{0, microseconds * 1000};
    __atomic_store_n(&asleep, 1, __ATOMIC_SEQ_CST);
    syscall(SYS_futex, &count, FUTEX_WAIT, value, &limit, nullptr, 0);
    __atomic_store_n(&asleep, 0, __ATOMIC_RELAXED);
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
        spinner_.mayMove = !isParent;
        rings_ = static_cast<Ring*>(memory);
        out_ = &rings_[isParent ? 0 : 1];
        in_ = &rings_[isParent ? 1 : 0];
        return true;
    }

    void close() { munmap(rings_, kBytes); }

    // Returns false if the ring is still full after `microseconds`.
    bool send(const Message& message, long microseconds) {
        if (sent_ - knownConsumed_ == Ring::kSlots && !awaitRoom(microseconds)) return false;
        const int core = sched_getcpu();
        if (core != out_->writerCore) out_->writerCore = core;
        Ring::Slot& slot = out_->slots[sent_ % Ring::kSlots];
        copy(message, slot.message);
        spinner_.wokePeer = publish(slot.sequence, ++sent_, out_->readerAsleep);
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
        if (spinner_.await(slot.sequence, wanted, in_->writerCore)) return true;
        const uint32_t seen = peek(slot.sequence);
        if (seen != wanted) sleepWhile(slot.sequence, seen, in_->readerAsleep, microseconds);
        return peek(slot.sequence) == wanted;
    }

    Ring* rings_ = nullptr;
    Ring* in_ = nullptr;
    Ring* out_ = nullptr;
    uint32_t sent_ = 0;
    uint32_t knownConsumed_ = 0;
    uint32_t received_ = 0;
    Spinner spinner_;
};

}  // namespace posedge
