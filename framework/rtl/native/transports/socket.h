// The pipe transport: messages over a socket. The harness and the Node addon both use it.
#pragma once
#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "../protocol.h"
#include "patience.h"

namespace posedge {

class Socket {
public:
    // Whether the other side is gone.
    bool isBroken = false;

    void open(int file) {
        file_ = file;
        fcntl(file, F_SETFL, O_NONBLOCK);
    }

    void close() { ::close(file_); }

    // Returns false if an earlier message is still going out after `microseconds`. This one may be when it returns.
    bool send(const Message& message, long microseconds) {
        if (!drain(microseconds)) return false;
        unsentSize_ = bytesOf(message.length);
        unsentFrom_ = 0;
        std::memcpy(unsent_, &message, unsentSize_);
        drain(microseconds);
        return true;
    }

    // Returns whether all has gone out.
    bool drain(long microseconds) {
        while (unsentFrom_ < unsentSize_) {
            const ssize_t done = ::send(file_, unsent_ + unsentFrom_, unsentSize_ - unsentFrom_, kQuietly);
            if (done > 0) unsentFrom_ += done;
            else if (noteFailure(done) || !await(POLLOUT, microseconds)) return false;
        }
        return true;
    }

    // Returns false if nothing has come after `microseconds`.
    bool receive(Message& message, long microseconds) {
        const auto hasCome = [&] { return drain(0), isWhole() || (fill() && isWhole()); };
        if (!(microseconds == 0 ? hasCome() : isWhole() || yielder_.until(hasCome) || (await(POLLIN, microseconds) && hasCome()))) return false;
        const size_t size = bytesOf(firstLength());
        std::memcpy(&message, unread_, size);
        std::memmove(unread_, unread_ + size, unreadSize_ -= size);
        return true;
    }

private:
#ifdef MSG_NOSIGNAL
    static constexpr int kQuietly = MSG_NOSIGNAL;
#else
    static constexpr int kQuietly = 0;
#endif

    static size_t bytesOf(uint32_t length) { return 4 * (1 + std::min(length, kMessageWords)); }

    uint32_t firstLength() const {
        uint32_t length;
        std::memcpy(&length, unread_, 4);
        return length;
    }

    bool isWhole() const { return unreadSize_ >= 4 && unreadSize_ >= bytesOf(firstLength()); }

    bool fill() {
        const ssize_t done = read(file_, unread_ + unreadSize_, sizeof unread_ - unreadSize_);
        if (done > 0) unreadSize_ += done;
        else noteFailure(done);
        return done > 0;
    }

    bool noteFailure(ssize_t result) { return isBroken |= result == 0 || (errno != EAGAIN && errno != EINTR); }

    bool await(short event, long microseconds) {
        pollfd request{file_, static_cast<short>(event | (unsentFrom_ < unsentSize_ ? POLLOUT : 0)), 0};
        return microseconds > 0 && poll(&request, 1, microseconds / 1000) > 0;
    }

    Yielder yielder_;
    int file_ = -1;
    size_t unsentFrom_ = 0, unsentSize_ = 0, unreadSize_ = 0;
    char unsent_[sizeof(Message)];
    char unread_[sizeof(Message)];
};

}  // namespace posedge
