// The harness's end of the bridge: puts its records into messages.
#pragma once
#include <algorithm>
#include <cstring>
#include <string_view>

#include "protocol.h"
#ifdef POSEDGE_DIRECT
#include "transports/direct-link.h"
#else
#include "transports/child-link.h"
#endif

namespace posedge {

class Channel {
public:
    Link link;

    explicit Channel(bool shared) : link(shared) {}

#ifndef POSEDGE_DIRECT
    const Message& receive() {
        link.receive(incoming_);
        return incoming_;
    }
#endif

    // Room for a record of this many words in the next message.
    uint32_t* reserve(uint32_t words) {
        if (outgoing_.length + words > kMessageWords) flush();
        outgoing_.length += words;
        return outgoing_.words + outgoing_.length - words;
    }

    void put(Reply kind, uint32_t flags = 0, uint32_t operand = 0) { *reserve(1) = recordHead(kind, flags, operand); }

    // A long text is cut into several records, at line ends where there are any.
    void putText(Reply kind, std::string_view text) {
        constexpr size_t kLongest = 4 * (kMessageWords - 1);
        do {
            size_t size = text.size();
            if (size > kLongest) size = std::min(text.rfind('\n', kLongest - 1), kLongest - 1) + 1;
            uint32_t* const record = reserve(1 + (size + 3) / 4);
            record[0] = recordHead(kind, 0, size);
            std::memcpy(record + 1, text.data(), size);
            text.remove_prefix(size);
        } while (!text.empty());
    }

    void flush() {
        if (outgoing_.length == 0) return;
        link.send(outgoing_);
        outgoing_.length = 0;
    }

private:
    Message incoming_{};
    Message outgoing_{};
};

}  // namespace posedge
