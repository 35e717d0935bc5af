// How the messages of a harness that is a child process travel: over shared memory, or a socket.
#pragma once
#include "socket.h"
#ifdef __linux__
#include "ring.h"
#endif

namespace posedge {

class Link {
public:
    // The parent passes its socket or its shared memory as this file descriptor.
    static constexpr int kFile = 3;

    explicit Link(bool shared) : shared_(shared) {
#ifdef __linux__
        if (shared && !rings_.map(kFile, false)) _exit(3);
#endif
        if (!shared) socket_.open(kFile);
    }

    void receive(Message& message) {
#ifdef __linux__
        while (shared_ && !rings_.receive(message, kPatience)) {}
#endif
        while (!shared_ && !socket_.receive(message, kPatience)) checkParent();
    }

    void send(const Message& message) {
#ifdef __linux__
        while (shared_ && !rings_.send(message, kPatience)) {}
#endif
        if (shared_) return;
        socket_.send(message, kPatience);
        while (!socket_.drain(kPatience)) checkParent();
    }

private:
    static constexpr long kPatience = 500000;

    // The socket fails only when the parent is gone, and then there is nobody left to tell.
    void checkParent() const {
        if (socket_.isBroken) _exit(0);
    }

    const bool shared_;
    Socket socket_;
#ifdef __linux__
    RingPair rings_;
#endif
};

}  // namespace posedge
