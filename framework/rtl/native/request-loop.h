// Carries out the parent's requests.
#pragma once
#include <utility>

#include "process.h"
#include "settings.h"
#include "simulator.h"

namespace posedge {

template <class Engine>
class RequestLoop {
public:
    RequestLoop(Simulator<Engine>& simulator, Reporter& reporter, Channel& channel)
        : simulator_(simulator), reporter_(reporter), channel_(channel) {}

    // `header` has the VCD declarations of the internal signals, or is empty.
    void greet(std::string_view header) {
        channel_.put(kHello, 0, kProtocolVersion);
        if (!header.empty()) channel_.putText(kHeader, header);
        sync();
    }

    // Starts `from` that many words in, and returns how far it has got. Only a simulator that pauses stops short of the end.
    uint32_t serve(const Message& message, uint32_t from = 0) {
        if (std::exchange(owesSettling_, false)) simulator_.settle();
        for (const uint32_t *at = message.words + from, *const end = message.words + message.length; at < end;) {
            const uint32_t start = at - message.words;
            const uint32_t head = *at++;
            const bool flag = head >> 4 & 1;
            const uint32_t port = head >> 8;
            switch (head & 15) {
            case kWrite: at += simulator_.write(port, at, flag); break;
            case kClock: {
                const uint32_t width = *at++, bit = *at++, echo = *at++;
                const ClockTiming timing{take64(at), take64(at), take64(at), std::ldexp(take64(at), -53)};
                simulator_.setClock(port, width, bit, echo, timing);
                break;
            }
            case kWatch: simulator_.watch(port, take64(at), flag); break;
            case kRun: {
                const Outcome outcome = simulator_.template run<kLockstep>(take64(at), flag);
                if (outcome == kPaused) return start;
                stop(outcome);
                break;
            }
            case kFollow:
                if (simulator_.template run<kTrailing>(take64(at), false) == kPaused) return start;
                if (flag) reporter_.send(kMark);
                break;
            case kCatchUp:
                if (simulator_.template run<kBehind>(take64(at), flag) == kPaused) return start;
                break;
            case kReport: stop(kSettled); break;
            case kObserve: simulator_.stream(); break;
            case kSync: sync(); break;
            case kFinish: finish(); break;
            default: fault("fatal", "", 0, "The harness got a request that it does not know.", false);
            }
        }
        return message.length;
    }

private:
    static uint64_t take64(const uint32_t*& at) {
        at += 2;
        return at[-2] | uint64_t{at[-1]} << 32;
    }

    void stop(Outcome outcome) {
        simulator_.reportPorts();
        reporter_.send(kStop, outcome);
        channel_.flush();
        // The reaction to an edge does not depend on the answer, so it overlaps with the testbench's turn.
        if (sharesMemory_) owesSettling_ = true;
        else simulator_.settle();
    }

    void sync() {
        reporter_.send(kSynced);
        channel_.flush();
    }

    void finish() {
        simulator_.finish();
        reporter_.endLine();
        fflush(nullptr);
        sync();
    }

    Simulator<Engine>& simulator_;
    Reporter& reporter_;
    Channel& channel_;
    // The parent then reads the design's own state during its turn, and must find it as it was before the edge.
    const bool sharesMemory_ = !settings("memory").empty();
    bool owesSettling_ = false;
};

}  // namespace posedge
