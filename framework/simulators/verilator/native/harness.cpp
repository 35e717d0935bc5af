// The child process: `design <shared|pipe> <trace|notrace> [+plusargs]`. It serves requests until its parent lets go.
#include <fcntl.h>
#include <poll.h>
#include <signal.h>

#include <cstdarg>
#include <thread>

#include "settings.h"
#include "simulator.h"

using namespace posedge;

namespace {

constexpr int kProgressMilliseconds = 100;

// Verilator's hooks and signal handlers take no argument of ours.
Channel* channel;
Reporter* reporter;
Simulator* simulator;

// `kind` and `detail` are for bridge/faults.ts, which words the message.
[[noreturn]] void fault(const char* kind, const char* file, int line, const char* detail, bool stateIsSound) {
    static bool faulted = false;
    if (std::exchange(faulted, true)) _exit(1);
    reporter->endLine();
    if (simulator && stateIsSound) simulator->reportLastState();
    const std::string place = file && *file ? file + (":" + std::to_string(line)) : "";
    reporter->sendText(kFault, std::string(kind) + '\n' + place + '\n' + detail);
    channel->flush();
    // Files that the design wrote may explain the fault.
    if (stateIsSound) fflush(nullptr);
    _exit(1);
}

// Without this, the parent would not learn the time of a crash, nor the changes that led up to it.
void reportCrashes() {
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
void watchParent(std::atomic<bool>& progressDue) {
    const int lifeline = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, Channel::kFile + 1);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    fcntl(Channel::kFile, F_SETFD, FD_CLOEXEC);
    std::thread([lifeline, &progressDue] {
        for (pollfd parent{lifeline, POLLIN, 0}; poll(&parent, 1, kProgressMilliseconds) <= 0;) progressDue = true;
        _exit(0);
    }).detach();
}

// Where the C library allows it, `$fdisplay` to the standard streams joins `$display` in the log.
void captureStandardStreams() {
#ifdef __GLIBC__
    cookie_io_functions_t functions{};
    functions.write = [](void*, const char* bytes, size_t size) -> ssize_t {
        reporter->print({bytes, size});
        return size;
    };
    stdout = stderr = fopencookie(nullptr, "w", functions);
    setvbuf(stdout, nullptr, _IONBF, 0);
#endif
}

uint64_t take64(const uint32_t*& at) {
    at += 2;
    return at[-2] | uint64_t{at[-1]} << 32;
}

void stop(Outcome outcome) {
    simulator->reportPorts();
    reporter->send(kStop, outcome);
    channel->flush();
    // The reaction to an edge does not depend on the answer, so it overlaps with the testbench's turn.
    simulator->settle();
}

void finish(const Design& design) {
    reporter->sendInternals();
    design.final(design.model);
    if (afterFinal) afterFinal();
    reporter->endLine();
    fflush(nullptr);
    reporter->send(kSynced);
    channel->flush();
}

void serve(const Message& message, const Design& design) {
    for (const uint32_t *at = message.words, *const end = at + message.length; at < end;) {
        const uint32_t head = *at++;
        const bool flag = head >> 4 & 1;
        const uint32_t port = head >> 8;
        switch (head & 15) {
        case kWrite: at += simulator->write(port, at); break;
        case kClock: {
            const uint64_t firstRise = take64(at), high = take64(at), low = take64(at);
            simulator->setClock(port, firstRise, high, low);
            break;
        }
        case kWatch: simulator->watch(port, take64(at), flag); break;
        case kRun: stop(simulator->run(take64(at), flag, false)); break;
        case kFollow:
            simulator->run(take64(at), false, true);
            if (flag) reporter->send(kMark);
            break;
        case kObserve: simulator->stream(); break;
        case kSync: reporter->send(kSynced); channel->flush(); break;
        case kFinish: finish(design); break;
        default: fault("fatal", "", 0, "The harness got a request that it does not know.", false);
        }
    }
}

}  // namespace

int posedgePrintf(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char* text = nullptr;
    const int size = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (size > 0) reporter->print({text, static_cast<size_t>(size)});
    free(text);
    return size;
}

void vl_finish(const char* file, int line, const char*) {
    if (std::exchange(simulator->finished, true)) return;
    Verilated::threadContextp()->gotFinish(true);
    reporter->sendText(kFinished, file + (":" + std::to_string(line)));
}

void vl_stop(const char* file, int line, const char*) { fault("stop", file, line, "", true); }

void vl_fatal(const char* file, int line, const char*, const char* text) { fault("fatal", file, line, text, true); }

int main(int argc, char** argv) {
    if (argc < 3) return 2;
    commandLine.assign(argv, argv + argc);
    channel = new Channel(std::string_view(argv[1]) == "shared");
    reporter = new Reporter(*channel);
    reportCrashes();
    captureStandardStreams();

    VerilatedContext* const context = new VerilatedContext;
    context->threads(1);
    context->commandArgs(argc, argv);
    context->traceEverOn(true);
    const Design design = createDesign(context);
    simulator = new Simulator(*context, design, *reporter);
    watchParent(simulator->progressDue);

    channel->put(kHello, 0, kProtocolVersion);
    if (design.trace && std::string_view(argv[2]) == "trace") reporter->startTracing(design);
    reporter->send(kSynced);
    channel->flush();
    for (;;) serve(channel->receive(), design);
}
