// The harness as a child process: how it ends on a fault, on a crash, and when its parent is gone.
#pragma once
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <thread>
#include <utility>

#include "reporter.h"

namespace posedge {

constexpr int kProgressMilliseconds = 100;

// Simulators' hooks and signal handlers take no argument of ours.
inline Channel* channel;
inline Reporter* reporter;
// Set once there is a design to look at.
inline void (*reportLastState)() = nullptr;
// Where the harness is no process of its own, this leaves the design for good.
inline void (*escape)() = nullptr;

[[noreturn]] inline void giveUp() {
    if (escape) escape();
    _exit(1);
}

// `kind` and `detail` are for the simulator's `Dialect`, which words the message.
[[noreturn]] inline void fault(const char* kind, const char* file, int line, const char* detail, bool stateIsSound) {
    static bool faulted = false;
    if (std::exchange(faulted, true)) giveUp();
    reporter->endLine();
    if (reportLastState && stateIsSound) reportLastState();
    const std::string place = file && *file ? file + (":" + std::to_string(line)) : "";
    reporter->sendText(kFault, std::string(kind) + '\n' + place + '\n' + detail);
    channel->flush();
    // Files that the design wrote may explain the fault.
    if (stateIsSound) fflush(nullptr);
    giveUp();
}

#ifndef POSEDGE_DIRECT

// Without this, the parent would not learn the time of a crash, nor the changes that led up to it.
inline void reportCrashes() {
    static char stack[1 << 16];
    stack_t alternate{};
    alternate.ss_sp = stack;
    alternate.ss_size = sizeof stack;
    sigaltstack(&alternate, nullptr);
    struct sigaction action {};
    action.sa_handler = [](int signal) { fault("crash", "", 0, std::to_string(signal).c_str(), false); };
    action.sa_flags = SA_ONSTACK | SA_RESETHAND;
    for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) sigaction(signal, &action, nullptr);
}

// Standard input is a pipe that closes when the parent dies, however it dies and whatever the design is stuck in.
// A byte on it asks for the present run to be cut short.
inline void watchParent(std::atomic<bool>& progressDue) {
    const int lifeline = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, Link::kFile + 1);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    fcntl(Link::kFile, F_SETFD, FD_CLOEXEC);
    std::thread([lifeline, &progressDue] {
        for (pollfd parent{lifeline, POLLIN, 0};; progressDue = true) {
            if (poll(&parent, 1, kProgressMilliseconds) <= 0) continue;
            if (char byte; read(lifeline, &byte, 1) != 1) _exit(0);
            reporter->interrupted = true;
        }
    }).detach();
}

#endif

}  // namespace posedge
