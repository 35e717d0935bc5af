// The VPI module that Icarus and GHDL load. Among the simulator's arguments it finds those of Verilator's harness.
#include "power-up.h"
#include "request-loop.h"
#include "survey.h"
#include "system-tasks.h"

using namespace posedge;

namespace {

Simulator<VpiEngine>* simulator;

bool hasWord(std::string_view word) { return std::count(commandLine.begin(), commandLine.end(), word) > 0; }

[[noreturn]] void serve() {
    RequestLoop<VpiEngine> loop(*simulator, *reporter, *channel);
    loop.greet(hasWord("trace") ? engine->startTracing(std::stoi(settings("levels").at(0))) : "");
    engine->begin();
    fillUnknowns();
    for (;;) loop.serve(channel->receive());
}

int32_t start(VpiCallback*) {
    for (const std::string& path : settings("survey")) {
        std::ofstream file(path);
        survey(file, Directory().top(), "");
        file.close();
        _exit(0);
    }
    channel = new Channel(hasWord("shared"));
    reporter = new Reporter(*channel);
    // GHDL turns these signals into errors of its own, with the line.
    if (!underGhdl) reportCrashes();
    printout.capture();
    engine = new VpiEngine;
    simulator = new Simulator<VpiEngine>(*engine, *reporter);
    reportLastState = [] { simulator->reportLastState(); };
    watchParent(simulator->progressDue);
    coroutine.start(serve);
    return 0;
}

int32_t end(VpiCallback*) {
    if (engine) engine->noteEnd();
    return 0;
}

void load() {
    VpiInfo info{};
    vpi_get_vlog_info(&info);
    underGhdl = std::string_view(info.product).find("GHDL") != std::string_view::npos;
    commandLine.assign(info.argv, info.argv + info.argc);
    if (!underGhdl) registerSystemTasks();
    for (VpiCallback callback : {VpiCallback{kStartOfSimulation, start}, VpiCallback{kEndOfSimulation, end}}) vpi_register_cb(&callback);
}

}  // namespace

extern "C" {
[[gnu::visibility("default")]] void (*vlog_startup_routines[])() = {load, nullptr};
}
