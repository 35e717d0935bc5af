// Runs the design: its clocks, its delays, and the watch on its edges. `Backend` in the kernel states the contract.
#pragma once
#include <algorithm>
#include <atomic>
#include <vector>

#include "clock.h"
#include "engine.h"
#include "reporter.h"

namespace posedge {

enum Pace {
    // The parent waits for the run to stop.
    kLockstep,
    // It has the clocks from a model, and the run ends settled.
    kTrailing,
    // It has worked out where the run stops, and gone on.
    kBehind,
};

template <class Engine>
class Simulator {
public:
    using Pin = typename Engine::Pin;
    using Clock = posedge::Clock<Pin>;

    // Set by another thread when it is time for a sign of life.
    std::atomic<bool> progressDue{false};
    // Whether a run is also to pause then, as it shares its thread with the parent.
    bool pauses = false;

    Simulator(Engine& engine, Reporter& reporter) : engine_(engine), reporter_(reporter) {}

    // From here on the parent hears of every change, starting with the first value of each output.
    void stream() {
        reporter_.streaming = true;
        for (Pin& pin : engine_.pins) {
            if (!pin.input) reporter_.changed(pin);
        }
    }

    // Returns how many words the value took. For a pin that is no input, a mask follows the value.
    uint32_t write(uint32_t port, const uint32_t* value, bool anyUnknown) {
        if (atEdge_) settle();
        unsettled_ = true;
        Pin& pin = engine_.pins[port];
        const uint32_t words = pin.input ? pin.words : 2 * pin.words;
        if (anyUnknown) pin.setUnknown(value, value + words);
        else if (pin.input) pin.set(value);
        else pin.deposit(value);
        if (pin.sharedWithClock) {
            pin.anyUnknown = anyUnknown;
            std::copy_n(value, words << anyUnknown, pin.seen.begin());
        }
        return words << anyUnknown;
    }

    void setClock(uint32_t port, uint32_t width, uint32_t bit, uint32_t echo, const ClockTiming& timing) {
        Pin& pin = engine_.pins[port];
        const auto isThis = [&](const Clock& clock) { return clock.pin == &pin && clock.bit == bit; };
        clocks_.erase(std::remove_if(clocks_.begin(), clocks_.end(), isThis), clocks_.end());
        if (timing.high == 0) return;
        clocks_.emplace_back(pin, width, bit, engine_.pins[echo], timing);
        pin.sharedWithClock = pin.input && !clocks_.back().isPlain;
    }

    void watch(uint32_t port, uint64_t remaining, bool early) {
        Pin& pin = engine_.pins[port];
        pin.remaining = remaining;
        pin.early = early;
        if (!pin.input && std::find(watched_.begin(), watched_.end(), &pin) == watched_.end()) watched_.push_back(&pin);
    }

    // In lockstep, `flag` says to stop if the design is idle. From behind, it says to stop before the design reacts.
    template <Pace kPace>
    Outcome run(uint64_t until, bool flag) {
        constexpr bool trailing = kPace == kTrailing;
        const bool stopIfIdle = kPace == kLockstep && flag;
        uint64_t& now = reporter_.now;
        // The testbench's first turn is followed by a settling even if it wrote nothing, so that resets can act.
        if (settlings_ == 1 && (!trailing || until > now)) unsettled_ = true;
        for (;;) {
            settle();
            if (checkOutputs() || now == until || engine_.finished) return engine_.finished ? kDesignFinished : kSettled;
            if (progressDue.load(std::memory_order_relaxed)) {
                reportProgress();
                if (reporter_.interrupted) return kSettled;
                if (pauses) return kPaused;
            }

            uint64_t edge = UINT64_MAX;
            for (const Clock& clock : clocks_) edge = std::min(edge, clock.next);
            if (reporter_.streaming) reportInternals();
            const Arrival arrival = engine_.advance(now, std::min(edge, until), stopIfIdle && clocks_.empty());
            if (arrival == Arrival::kIdle) return kIdle;
            if (arrival == Arrival::kQuiet && edge > until) return kSettled;

            unsettled_ = true;
            bool beforeReaction = now == until && (kPace == kLockstep || flag);
            for (Clock& clock : clocks_) {
                if (clock.next != now) continue;
                clock.toggle();
                if (trailing) continue;
                Pin& pin = *clock.echo;
                if (pin.input) reporter_.changed(pin);
                else if (clock.pin->input) reporter_.changed(*clock.pin);
                if (kPace == kBehind || !(pin.input ? pin.count() : look(pin))) continue;
                beforeReaction |= pin.early;
                until = now;
            }
            atEdge_ = beforeReaction;
            if (beforeReaction) return kAtEdge;
        }
    }

    void settle() {
        if (!unsettled_ || engine_.finished) return;
        unsettled_ = atEdge_ = false;
        settlings_++;
        engine_.settle(reporter_.now);
    }

    void finish() {
        settle();
        reportInternals();
        engine_.finish();
    }

    // Brings the parent's copy of every port up to date.
    void reportPorts() {
        if (!reporter_.streaming) lookAtOutputs();
        reporter_.sendValues();
    }

    // Reports the state in which a fault has left the design.
    void reportLastState() {
        lookAtOutputs();
        reporter_.sendValues();
        reportInternals();
    }

private:
    // Returns whether an output has made the change that the parent waits for.
    bool checkOutputs() {
        bool due = false;
        if (reporter_.streaming) {
            due = lookAtOutputs();
            reporter_.sendValues();
        } else {
            for (Pin* const pin : watched_) due |= look(*pin);
        }
        return due;
    }

    bool lookAtOutputs() {
        bool due = false;
        engine_.visitOutputs([&](Pin& pin) { due |= look(pin); });
        return due;
    }

    bool look(Pin& pin) {
        if (!pin.look()) return false;
        reporter_.changed(pin);
        return pin.count();
    }

    // Called as a time step ends.
    void reportInternals() {
        const std::string_view text = engine_.traceChanges();
        if (!text.empty()) reporter_.sendText(kTrace, text);
    }

    void reportProgress() {
        progressDue = false;
        reporter_.sendProgress();
    }

    Engine& engine_;
    Reporter& reporter_;
    // The outputs that have ever been waited on. Without streaming, the others are looked at only at a stop.
    std::vector<Pin*> watched_;
    std::vector<Clock> clocks_;
    bool unsettled_ = true;
    bool atEdge_ = false;
    uint64_t settlings_ = 0;
};

}  // namespace posedge
