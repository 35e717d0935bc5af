// The harness as a library that Node loads. A fault jumps out of the design, which then never runs again.
#include <condition_variable>
#include <csetjmp>

#include "instance.h"
#include "readmem.h"
#include "transports/library.h"

namespace {

// How long a run may keep Node's thread.
constexpr std::chrono::milliseconds kSlice{5};
constexpr IData kMostFiles = 1024;

MessageQueue requests;
// The request that is being served, and how much of it has been.
Message request;
uint32_t served = 0;
bool hasFaulted = false;
std::jmp_buf outside;
FILE* logStream;
FileHook fileHook;

std::thread ticker;
std::mutex tickerMutex;
std::condition_variable tickerEnd;
bool isStopping = false;

template <class Action>
void enter(Action action) {
    FILE *const volatile output = stdout, *const volatile errors = stderr;
    setStandardStreams(logStream, logStream);
    if (_setjmp(outside) == 0) action();
    else hasFaulted = true;
    setStandardStreams(output, errors);
}

bool hasWork() { return !hasFaulted && (served < request.length || !requests.isEmpty()); }

void work() {
    enter([] {
        do {
            if (served == request.length) requests.pop(request), served = 0;
            served = loop->serve(request, served);
        } while (served == request.length && hasWork() && !channel->link.isFull());
    });
}

void start(int count, char** arguments, FileHook hook) {
    fileHook = hook;
    beforeOpen = [](const char* path) { fileHook.call(fileHook.data, path); };
    escape = [] { _longjmp(outside, 1); };
    channel = new Channel(false);
    reporter = new Reporter(*channel);
    logStream = openLog();
    enter([=] { startDesign(count, arguments); });
    if (hasFaulted) return;
    simulator->pauses = true;
    channel->link.pauseDue = &simulator->progressDue;
    ticker = std::thread([] {
        std::unique_lock<std::mutex> lock(tickerMutex);
        while (!tickerEnd.wait_for(lock, kSlice, [] { return isStopping; })) simulator->progressDue = true;
    });
}

void send(const Message& message) {
    requests.push(message);
    if (hasWork() && !channel->link.isFull()) work();
}

bool receive(Message& message) {
    MessageQueue& replies = channel->link.replies;
    if (replies.isEmpty() && hasWork()) work();
    if (replies.isEmpty()) return false;
    replies.pop(message);
    return true;
}

void interrupt() {
    reporter->interrupted = true;
    if (simulator) simulator->progressDue = true;
}

// The system would do this for a process.
void closeFiles() {
    for (IData index = 1; index < kMostFiles; index++) {
        const IData file = index < 31 ? 1U << index : 1U << 31 | index;
        if (VL_CVT_I_FP(file)) VL_FCLOSE_I(file);
    }
}

void stop() {
    tickerMutex.lock();
    isStopping = true;
    tickerMutex.unlock();
    tickerEnd.notify_one();
    if (ticker.joinable()) ticker.join();
    reportLastState = nullptr;
    enter([] {
        closeFiles();
        delete loop;
        delete simulator;
        delete std::exchange(engine, nullptr);
        delete context;
    });
    if (logStream) fclose(logStream);
    delete reporter;
    delete channel;
}

}  // namespace

const Library* posedgeLibrary() {
    static const Library library{start, send, receive, interrupt, stop};
    return &library;
}
