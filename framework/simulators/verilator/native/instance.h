// The one instance of the design, and the hooks by which Verilator prints and ends. harness.cpp or direct.cpp includes it.
#pragma once
#include <cstdarg>

#include "request-loop.h"
#include "verilator-engine.h"

using namespace posedge;

namespace {

// Verilator's hooks take no argument of ours.
VerilatedContext* context;
VerilatorEngine* engine;
Simulator<VerilatorEngine>* simulator;
RequestLoop<VerilatorEngine>* loop;

void print(std::string_view text) {
    if (engine) engine->powerUp.print(text);
    else reporter->print(text);
}

// Where the C library allows it, a stream for `stdout` and `stderr` by which `$fdisplay` joins `$display` in the log.
FILE* openLog() {
#ifdef __GLIBC__
    cookie_io_functions_t functions{};
    functions.write = [](void*, const char* bytes, size_t size) -> ssize_t {
        print({bytes, size});
        return size;
    };
    FILE* const log = fopencookie(nullptr, "w", functions);
    setvbuf(log, nullptr, _IONBF, 0);
    return log;
#else
    return nullptr;
#endif
}

void setStandardStreams(FILE* output, FILE* errors) {
#ifdef __GLIBC__
    stdout = output;
    stderr = errors;
#endif
}

// Makes the design, and greets the parent. The channel and the reporter must be there.
void startDesign(int argc, char** argv) {
    commandLine.assign(argv, argv + argc);
    context = new VerilatedContext;
    context->threads(1);
    context->commandArgs(argc, argv);
    // Below a limit that a plusarg has raised, Verilator would print an error and carry on as if there were none.
    context->errorLimit(1);
    context->traceEverOn(true);
    engine = new VerilatorEngine(*context, createDesign(context));
    simulator = new Simulator<VerilatorEngine>(*engine, *reporter);
    reportLastState = [] { simulator->reportLastState(); };
    loop = new RequestLoop<VerilatorEngine>(*simulator, *reporter, *channel);
    loop->greet(std::string_view(argv[2]) == "trace" ? engine->startTracing() : "");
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
