// Icarus or GHDL as an engine of the request loop. engine.h states the contract.
#pragma once
#include <set>

#include "coroutine.h"
#include "engine.h"
#include "pin-table.h"
#include "printout.h"
#include "settings.h"
#include "vpi-tracer.h"

namespace posedge {

// The request loop runs in it, and is resumed by the simulator's callbacks.
inline Coroutine coroutine;
inline Printout printout;

inline void reportPrintout() {
    if (!printout.isEmpty()) reporter->print(printout.take());
}

class VpiEngine {
    Directory directory_;
    PinTable table_{settings("pins").at(0), directory_};

public:
    using Pin = VpiPin;
    std::vector<Pin>& pins = table_.pins;
    bool finished = false;

    VpiEngine() {
        for (int precision = vpi_get(kTimePrecision, nullptr); precision < -12; precision++) ticksPerPicosecond_ *= 10;
    }

    std::string startTracing(int levels) { return tracer_.start(directory_.top(), levels); }

    // Lets the simulator get going. A write any earlier would leave the gates behind it stuck for good under Icarus.
    void begin() {
        evaluate();
        // By now Icarus has taken these over. An end by one must not look like an end that the design asked for.
        for (const int ending : {SIGINT, SIGTERM, SIGHUP}) signal(ending, SIG_DFL);
    }

    // Whether a check that fails in combinational logic counts. It does not until the testbench has had its first turn.
    bool countsCheck() {
        anyExcused_ |= !checking_;
        return checking_;
    }

    void settle(uint64_t) {
        if (std::exchange(writes.anyRelease, false)) raise("posedge_released");
        if (std::exchange(writes.anyMade, false) && !writes.held.empty()) evaluate();
        for (VpiSignal* const signal : writes.held) signal->writeBack();
        writes.held.clear();
        for (const uint32_t index : writes.foretold) {
            pins[index].forgetForetold();
            table_.markStale(index);
        }
        writes.foretold.clear();
        evaluate();
        if (settlings_ < 2) powerUp(++settlings_);
    }

    Arrival advance(uint64_t& now, uint64_t limit, bool stopIfIdle) {
        // The simulator stops at no time that has no event, and ends when it has none left.
        const uint64_t target = limit * ticksPerPicosecond_;
        if (alarms_.empty() || *alarms_.begin() > target) {
            alarms_.insert(target);
            after(kAfterDelay, target - ticks_, [](VpiCallback*) { return 0; });
        }
        after(kNextSimTime, 0, resume);
        wait();
        VpiTime time{kSimTime, 0, 0, 0};
        vpi_get_time(nullptr, &time);
        ticks_ = uint64_t{time.high} << 32 | time.low;
        if (*alarms_.begin() == ticks_) alarms_.erase(alarms_.begin());
        // It cannot be asked whether it has events left. The run ends on this answer, so going too far does no harm.
        if (stopIfIdle && ticks_ == target) return Arrival::kIdle;
        now = ticks_ / ticksPerPicosecond_;
        return Arrival::kEvent;
    }

    template <class Visit>
    void visitOutputs(Visit visit) {
        table_.visitStale(visit);
    }

    std::string_view traceChanges() { return tracer_.changes(); }

    void finish() {
        if (settlings_ == 1) settle(0);
        if (ended_) return;
        finishing_ = true;
        vpi_control(kControlFinish, 0);
        while (!ended_) wait();
    }

    void noteFinish(const std::string& place) {
        if (!std::exchange(finished, true)) reporter->sendText(kFinished, place);
    }

    // Under GHDL only the printed text tells why the simulation has ended.
    void noteEnd() {
        ended_ = true;
        const std::string text = printout.take();
        const size_t farewell = underGhdl ? text.rfind("simulation finished @") : text.npos;
        const bool isFinish = farewell != text.npos && isSuccess(text.substr(farewell));
        reporter->print(isFinish ? text.substr(0, farewell) : text);
        const bool failed = underGhdl && text.find(":error: ") != text.npos;
        if (failed || !(isFinish || finishing_)) fault("ended", "", 0, "", true);
        if (!finishing_) noteFinish("the VHDL, by std.env.finish");
        coroutine.resume();
    }

private:
    static bool isSuccess(const std::string& farewell) {
        return farewell.find("with status") == farewell.npos || farewell.find("with status 0") != farewell.npos;
    }

    static int32_t resume(VpiCallback*) {
        coroutine.resume();
        return 0;
    }

    static void after(Reason reason, uint64_t ticks, int32_t (*routine)(VpiCallback*)) {
        VpiTime delay{kSimTime, static_cast<uint32_t>(ticks >> 32), static_cast<uint32_t>(ticks), 0};
        VpiCallback callback{reason, routine, nullptr, &delay, nullptr, 0, nullptr};
        const Handle handle = vpi_register_cb(&callback);
        if (underGhdl) vpi_free_object(handle);
    }

    void wait() {
        coroutine.yield();
        reportPrintout();
    }

    void evaluate() {
        if (ended_) return;
        const auto whenSettled = [](VpiCallback*) { return after(kReadWriteSynch, 0, resume), 0; };
        // GHDL starts no new cycle for a callback alone.
        if (underGhdl) after(kAfterDelay, 0, whenSettled);
        else whenSettled(nullptr);
        wait();
    }

    // The start of a run, as under Verilator. icarus/mend.ts has made the design wait for these signals.
    void powerUp(int settlings) {
        if (settlings == 1) {
            raise("posedge_wired");
            raise("posedge_started");
        }
        if (settlings == (settings("compared").empty() ? 2 : 1)) raise("posedge_resetting");
        checking_ = settlings == 2;
        if (checking_ && anyExcused_) raise("posedge_checking");
    }

    void raise(const char* name) {
        const Handle signal = directory_.find({name});
        if (!signal || finished) return;
        for (const uint32_t level : {0, 1}) VpiSignal(signal, 1).write(&level, nullptr);
        evaluate();
    }

    VpiTracer tracer_;
    uint64_t ticksPerPicosecond_ = 1;
    uint64_t ticks_ = 0;
    // The times to come for which the simulator has been given an event.
    std::set<uint64_t> alarms_;
    int settlings_ = 0;
    bool checking_ = false;
    bool anyExcused_ = false;
    bool finishing_ = false;
    bool ended_ = false;
};

inline VpiEngine* engine;

}  // namespace posedge
