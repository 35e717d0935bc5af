// The system tasks that icarus/mend.ts puts in the place of Icarus's own, which would print and carry on.
#pragma once
#include "readmem-loader.h"
#include "vpi-engine.h"

namespace posedge {

inline Handle thisCall() { return vpi_handle(kSysTfCall, nullptr); }

[[noreturn]] inline void faultInCall(const char* kind, const std::string& detail) {
    reportPrintout();
    fault(kind, textOf(kFileName, thisCall()).c_str(), vpi_get(kLineNo, thisCall()), detail.c_str(), true);
}

// The message has just been printed, and nothing else since `$posedge_flush`.
inline void reportError(bool counts) {
    const std::string message = printout.take();
    if (counts) faultInCall("error", textOf(kFullName, vpi_handle(kScope, thisCall())) + '\n' + message);
}

struct VpiMemory {
    Handle array;
    int bits;
    uint64_t first, last;

    void store(uint64_t offset, const uint32_t* value, const uint32_t* unknown) const {
        VpiSignal(vpi_handle_by_index(array, first + offset), bits).write(value, unknown);
    }

    void fail(const char* file, int line, const std::string& text) const { fault("fatal", file, line, text.c_str(), true); }
    void print(const std::string& text) const { reporter->print(text); }
};

inline void readMemory(bool hex) {
    reportPrintout();
    const std::vector<Handle> arguments = related(kArgument, thisCall());
    if (arguments.size() < 2 || !isArray(arguments[1])) faultInCall("fatal", "$readmem takes a file's name and a memory.");
    const Handle array = arguments[1];
    const int64_t first = lowestIndexOf(array);
    const VpiMemory memory{array, vpi_get(kSize, vpi_handle_by_index(array, first)), static_cast<uint64_t>(first),
                           static_cast<uint64_t>(first + vpi_get(kSize, array) - 1)};
    const auto address = [&](size_t at, uint64_t absent) -> uint64_t {
        return at < arguments.size() ? static_cast<uint32_t>(valueOf(arguments[at], kIntVal).integer) : absent;
    };
    // A name in a vector that is wider than it comes with blanks in front.
    std::string file = valueOf(arguments[0], kStringVal).text;
    file.erase(0, file.find_first_not_of(' '));
    ReadmemLoader<VpiMemory>(memory, hex, file).load(address(2, 0), address(3, kNoEnd));
}

inline void registerSystemTasks() {
    const std::pair<const char*, void (*)()> tasks[] = {
        {"$posedge_flush", reportPrintout},
        {"$posedge_error", [] { reportError(true); }},
        {"$posedge_check", [] { reportError(engine->countsCheck()); }},
        {"$posedge_remark", [] { engine->countsCheck() ? reportPrintout() : void(printout.take()); }},
        {"$posedge_stop_check", [] { engine->countsCheck() ? faultInCall("stop", "") : void(); }},
        {"$posedge_stop", [] { faultInCall("stop", ""); }},
        {"$posedge_finish",
         [] {
             reportPrintout();
             engine->noteFinish(textOf(kFileName, thisCall()) + ':' + std::to_string(vpi_get(kLineNo, thisCall())));
         }},
        {"$posedge_readmemh", [] { readMemory(true); }},
        {"$posedge_readmemb", [] { readMemory(false); }},
        {"$posedge_ignore", [] {}},
    };
    const auto call = [](char* action) { return reinterpret_cast<void (*)()>(action)(), 0; };
    for (const auto& [name, action] : tasks) {
        const VpiTask task{kSysTask, 0, name, call, nullptr, nullptr, reinterpret_cast<char*>(action)};
        vpi_register_systf(&task);
    }
}

}  // namespace posedge
