// The child process: `design <shared|pipe> <trace|notrace> [+plusargs]`. It serves requests until its parent lets go.
#include <cstdarg>

#include "request-loop.h"
#include "verilator-engine.h"

using namespace posedge;

namespace {

// Verilator's hooks take no argument of ours.
VerilatorEngine* engine;
Simulator<VerilatorEngine>* simulator;

void print(std::string_view text) {
    if (engine) engine->powerUp.print(text);
    else reporter->print(text);
}

// Where the C library allows it, `$fdisplay` to the standard streams joins `$display` in the log.
void captureStandardStreams() {
#ifdef __GLIBC__
    cookie_io_functions_t functions{};
    functions.write = [](void*, const char* bytes, size_t size) -> ssize_t {
        print({bytes, size});
        return size;
    };
    stdout = stderr = fopencookie(nullptr, "w", functions);
    setvbuf(stdout, nullptr, _IONBF, 0);
#endif
}

}  // namespace

int posedgePrintf(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char* text = nullptr;
    const int size = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (size > 0) print({text, static_cast<size_t>(size)});
    free(text);
    return size;
}

void vl_finish(const char* file, int line, const char*) {
    if (std::exchange(engine->finished, true)) return;
    Verilated::threadContextp()->gotFinish(true);
    reporter->sendText(kFinished, file + (":" + std::to_string(line)));
}

void vl_stop(const char* file, int line, const char*) {
    engine->powerUp.release();
    fault("stop", file, line, "", true);
}

void posedge::checkFailed(const char* file, int line, bool isListed) { engine->powerUp.checkFailed(file, line, isListed); }

// Verilator may have been built for a design that has no `#0`, so a delay that rounds to nothing takes one tick.
uint64_t posedge::rounded(uint64_t ticks, int exponent) {
    uint64_t step = 1;
    for (int power = Verilated::threadContextp()->timeprecision(); power < exponent; power++) step *= 10;
    return ticks == 0 ? 0 : std::max<uint64_t>(1, (ticks + step / 2) / step * step);
}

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
    // Below a limit that a plusarg has raised, Verilator would print an error and carry on as if there were none.
    context->errorLimit(1);
    context->traceEverOn(true);
    engine = new VerilatorEngine(*context, createDesign(context));
    simulator = new Simulator<VerilatorEngine>(*engine, *reporter);
    reportLastState = [] { simulator->reportLastState(); };
    watchParent(simulator->progressDue);

    RequestLoop<VerilatorEngine> loop(*simulator, *reporter, *channel);
    loop.greet(std::string_view(argv[2]) == "trace" ? engine->startTracing() : "");
    for (;;) loop.serve(channel->receive());
}
