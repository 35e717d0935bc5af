// Tells the parent what the design does: the time, changed ports, internal signals and printed text.
#pragma once
#include <atomic>
#include <string>
#include <vector>

#include "channel.h"
#include "pin.h"

namespace posedge {

class Reporter {
public:
    // The time in picoseconds that every record is about.
    uint64_t now = 0;
    // Whether the parent wants every change, and not just the values at each stop.
    bool streaming = false;
    // Set by another thread when the parent no longer waits for the end of a run.
    std::atomic<bool> interrupted{false};

    explicit Reporter(Channel& channel) : channel_(channel) {}

    void changed(Pin& pin) {
        if (!pin.unreported) unreported_.push_back(&pin);
        pin.unreported = true;
    }

    void sendValues() {
        for (Pin* const pin : unreported_) {
            stamp();
            const uint32_t words = pin->words << pin->anyUnknown;
            uint32_t* const record = channel_.reserve(2 + words);
            record[0] = recordHead(kValue, pin->anyUnknown * kUnknown | pin->drifted * kDrifted, pin->index);
            record[1] = pin->changes;
            for (uint32_t word = 0; word < words; word++) record[2 + word] = pin->seen[word];
            pin->drifted = false;
            pin->changes = 0;
            pin->unreported = false;
        }
        unreported_.clear();
    }

    // Whole lines go out at once, and the rest of one waits for its end.
    void print(std::string_view text) {
        line_.append(text);
        const size_t end = line_.rfind('\n');
        if (end == line_.npos) return;
        sendText(kPrint, std::string_view(line_).substr(0, end + 1));
        line_.erase(0, end + 1);
    }

    void endLine() {
        if (!line_.empty()) print("\n");
    }

    void sendText(Reply kind, std::string_view text) {
        stamp();
        channel_.putText(kind, text);
    }

    void send(Reply kind, uint32_t flags = 0) {
        stamp();
        channel_.put(kind, flags);
    }

    // A sign of life during a long run.
    void sendProgress() {
        stamped_ = UINT64_MAX;
        stamp();
        sendValues();
        channel_.flush();
    }

private:
    void stamp() {
        if (now == stamped_) return;
        stamped_ = now;
        uint32_t* const record = channel_.reserve(3);
        record[0] = recordHead(kTime);
        std::memcpy(record + 1, &now, 8);
    }

    Channel& channel_;
    std::vector<Pin*> unreported_;
    std::string line_;
    uint64_t stamped_ = 0;
};

}  // namespace posedge
