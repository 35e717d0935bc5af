// Runs the design: its clocks, its delays, and the watch on its edges. `Backend` in the kernel states the contract.
#pragma once
#include <algorithm>
#include <atomic>
#include <vector>

#include "pin-group.h"
#include "reporter.h"
#include "verilated.h"

namespace posedge {

class Simulator {
public:
    // Set by `$finish`.
    bool finished = false;
    // Set by another thread when it is time for a sign of life.
    std::atomic<bool> progressDue{false};

    Simulator(VerilatedContext& context, const Design& design, Reporter& reporter)
        : context_(context), design_(design), reporter_(reporter) {
        for (const PortData* port = design.ports; port->data; port++) pins_.emplace_back(*port, pins_.size());
        for (Pin& pin : pins_) {
            if (pin.input) pin.set(pin.seen.data());
            else outputs_.push_back(&pin);
        }
        groups_ = PinGroup::of(outputs_);
        for (int precision = context.timeprecision(); precision < -12; precision++) ticksPerPicosecond_ *= 10;
    }

    // From here on the parent hears of every change, starting with the first value of each output.
    void stream() {
        reporter_.streaming = true;
        for (Pin* const pin : outputs_) reporter_.changed(*pin);
    }

    // Returns how many words the value took. For a pin that is no input, a mask follows the value.
    uint32_t write(uint32_t port, const uint32_t* value) {
        unsettled_ = true;
        if (!pins_[port].input) return pins_[port].deposit(value);
        pins_[port].set(value);
        return pins_[port].words;
    }

    // A clock that is never high is stopped.
    void setClock(uint32_t port, uint64_t firstRise, uint64_t high, uint64_t low) {
        Pin* const pin = &pins_[port];
        clocks_.erase(std::remove_if(clocks_.begin(), clocks_.end(), [&](Clock& c) { return c.pin == pin; }), clocks_.end());
        if (high != 0) clocks_.push_back({pin, firstRise, {low, high}});
    }

    void watch(uint32_t port, uint64_t remaining, bool early) {
        Pin& pin = pins_[port];
        pin.remaining = remaining;
        pin.early = early;
        if (!pin.input && std::find(watched_.begin(), watched_.end(), &pin) == watched_.end()) watched_.push_back(&pin);
    }

    // A trailing run always ends settled, and does not report the clocks, which the parent has from the model.
    Outcome run(uint64_t until, bool stopIfIdle, bool trailing) {
        uint64_t& now = reporter_.now;
        for (;;) {
            settle();
            if (checkOutputs() || now == until || finished) return finished ? kDesignFinished : kSettled;
            if (progressDue.load(std::memory_order_relaxed)) reportProgress();

            uint64_t next = design_.nextEvent ? nextEvent() : UINT64_MAX;
            for (const Clock& clock : clocks_) next = std::min(next, clock.next);
            if (next == UINT64_MAX && stopIfIdle) return kIdle;
            if (reporter_.streaming) reporter_.sendInternals();
            now = std::min(next, until);
            context_.time(now * ticksPerPicosecond_);
            if (next > until) return kSettled;

            unsettled_ = true;
            bool beforeReaction = now == until;
            for (Clock& clock : clocks_) {
                if (clock.next != now) continue;
                Pin& pin = *clock.pin;
                clock.next += clock.stay[pin.toggle()];
                if (trailing) continue;
                reporter_.changed(pin);
                if (!pin.count()) continue;
                beforeReaction |= pin.early;
                until = now;
            }
            if (beforeReaction && !trailing) return kAtEdge;
        }
    }

    // Lets the design react to its inputs, and to any delay that ends within this picosecond.
    void settle() {
        if (!unsettled_ || finished) return;
        unsettled_ = false;
        design_.eval(design_.model);
        while (design_.nextEvent && !finished && nextEvent() <= reporter_.now) {
            context_.time(std::max(context_.time(), design_.nextEvent(design_.model)));
            design_.eval(design_.model);
        }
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
        reporter_.sendInternals();
    }

private:
    struct Clock {
        Pin* pin;
        uint64_t next;
        // How long it stays low, and high.
        uint64_t stay[2];
    };

    uint64_t nextEvent() const {
        const uint64_t ticks = design_.nextEvent(design_.model);
        return ticks == UINT64_MAX ? ticks : ticks / ticksPerPicosecond_;
    }

    // Returns whether an output has made the change that the parent waits for.
    bool checkOutputs() {
        if (!reporter_.streaming) return !watched_.empty() && look(watched_);
        const bool due = lookAtOutputs();
        reporter_.sendValues();
        return due;
    }

    bool lookAtOutputs() {
        bool due = false;
        for (PinGroup& group : groups_) due |= group.mayHaveChanged() && look(group.pins);
        return due;
    }

    bool look(const std::vector<Pin*>& pins) {
        bool due = false;
        for (Pin* const pin : pins) {
            if (!pin->look()) continue;
            reporter_.changed(*pin);
            due |= pin->count();
        }
        return due;
    }

    void reportProgress() {
        progressDue = false;
        reporter_.sendProgress();
    }

    VerilatedContext& context_;
    const Design design_;
    Reporter& reporter_;
    std::vector<Pin> pins_;
    std::vector<Pin*> outputs_;
    std::vector<PinGroup> groups_;
    // The outputs that have ever been waited on. Without streaming, the others are looked at only at a stop.
    std::vector<Pin*> watched_;
    std::vector<Clock> clocks_;
    uint64_t ticksPerPicosecond_ = 1;
    bool unsettled_ = true;
};

}  // namespace posedge
