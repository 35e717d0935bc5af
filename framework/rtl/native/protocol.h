// The bridge's wire format. bridge/protocol.ts is its other half, and docs/architecture.md describes it.
#pragma once
#include <cstdint>

namespace posedge {

constexpr uint32_t kProtocolVersion = 1;
// A message is its length in 32-bit words, then whole records.
constexpr uint32_t kMessageWords = 8192;

// A record starts with one word: the kind in bits 0-3, flags in bits 4-7, and a port or a byte count above them.
enum Request : uint32_t { kWrite = 1, kClock, kWatch, kRun, kFollow, kObserve, kSync, kFinish, kCatchUp, kReport };
enum Reply : uint32_t { kHello = 1, kHeader, kTime, kValue, kTrace, kPrint, kMark, kSynced, kFinished, kFault, kStop };
// Of a `kValue`. The first says of a `kWrite` too that as many words again follow, with a mask of the unknown bits.
enum ValueFlag : uint32_t { kUnknown = 1, kDrifted = 2 };
// The last is never sent: the run is to be taken up again.
enum Outcome : uint32_t { kAtEdge, kSettled, kIdle, kDesignFinished, kPaused };

constexpr uint32_t recordHead(uint32_t kind, uint32_t flags = 0, uint32_t operand = 0) {
    return kind | flags << 4 | operand << 8;
}

struct Message {
    uint32_t length;
    uint32_t words[kMessageWords];
};

}  // namespace posedge
