// The harness's end of the bridge, over shared memory or a pipe.
#pragma once
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <string_view>

#include "protocol.h"
#ifdef __linux__
#include "ring.h"
#endif

namespace posedge {

class Channel {
public:
    // The parent passes its socket or its shared memory as this file descriptor.
    static constexpr int kFile = 3;

    explicit Channel(bool shared) : shared_(shared) {
#ifdef __linux__
        if (shared && !rings_.map(kFile, false)) _exit(3);
#endif
    }

    const Message& receive() {
#ifdef __linux__
        if (shared_) {
            while (!rings_.receive(incoming_, kPatience)) {}
            return incoming_;
        }
#endif
        transfer(::read, &incoming_.length, 1);
        transfer(::read, incoming_.words, std::min(incoming_.length, kMessageWords));
        return incoming_;
    }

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
#ifdef __linux__
        while (shared_ && !rings_.send(outgoing_, kPatience)) {}
#endif
        if (!shared_) transfer(::write, &outgoing_.length, outgoing_.length + 1);
        outgoing_.length = 0;
    }

private:
    static constexpr long kPatience = 500000;

    // The socket fails only when the parent is gone, and then there is nobody left to tell.
    template <class Call>
    static void transfer(Call call, void* words, size_t count) {
        char* at = static_cast<char*>(words);
        for (const char* const end = at + 4 * count; at < end;) {
            const ssize_t done = call(kFile, at, end - at);
            if (done > 0) at += done;
            else if (done == 0 || errno != EINTR) _exit(0);
        }
    }

    const bool shared_;
#ifdef __linux__
    RingPair rings_;
#endif
    Message incoming_{};
    Message outgoing_{};
};

}  // namespace posedge
