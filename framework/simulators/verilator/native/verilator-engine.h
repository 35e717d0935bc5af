// A Verilated model as an engine of the request loop. engine.h states the contract.
#pragma once
#include <memory>

#include "engine.h"
#include "pin-group.h"
#include "power-up.h"
#include "settings.h"
#include "tracer.h"
#include "verilated.h"

namespace posedge {

class VerilatorEngine {
public:
    using Pin = ModelPin;
    std::vector<Pin> pins;
    bool finished = false;
    PowerUp powerUp;

    VerilatorEngine(VerilatedContext& context, const Design& design) : powerUp(design), context_(context), design_(design) {
        for (const PortData* port = design.ports; port->data; port++) pins.emplace_back(*port, pins.size());
        std::vector<Pin*> outputs;
        for (Pin& pin : pins) {
            if (pin.input) pin.set(pin.seen.data());
            else outputs.push_back(&pin);
        }
        groups_ = PinGroup::of(outputs);
        for (int precision = context.timeprecision(); precision < -12; precision++) ticksPerPicosecond_ *= 10;
    }

    ~VerilatorEngine() {
        tracer_.reset();
        design_.destroy(design_.model);
    }

    // Returns the declarations, or nothing if the design was built without tracing.
    std::string startTracing() {
        if (!design_.trace) return "";
        tracer_ = std::make_unique<Tracer>();
        return tracer_->start(design_);
    }

    void settle(uint64_t now) {
        if (VL_LIKELY(powerUp.isOver())) evaluate(now);
        else powerUp.settle([&] { evaluate(now); });
    }

    Arrival advance(uint64_t& now, uint64_t limit, bool stopIfIdle) {
        const uint64_t next = design_.nextEvent ? nextEvent() : UINT64_MAX;
        if (next == UINT64_MAX && stopIfIdle) return Arrival::kIdle;
        now = std::min(next, limit);
        context_.time(now * ticksPerPicosecond_);
        return next > limit ? Arrival::kQuiet : Arrival::kEvent;
    }

    template <class Visit>
    void visitOutputs(Visit visit) {
        for (PinGroup& group : groups_) {
            if (!group.mayHaveChanged()) continue;
            for (Pin* const pin : group.pins) visit(*pin);
        }
    }

    std::string_view traceChanges() { return tracer_ ? tracer_->changes() : ""; }

    void finish() {
        powerUp.finish([&] { evaluate(0); });
        design_.final(design_.model);
        if (afterFinal) afterFinal();
    }

private:
    void evaluate(uint64_t now) {
        if (finished) return;
        design_.eval(design_.model);
        while (design_.nextEvent && !finished && nextEvent() <= now) {
            context_.time(std::max(context_.time(), design_.nextEvent(design_.model)));
            design_.eval(design_.model);
        }
    }

    uint64_t nextEvent() const {
        const uint64_t ticks = design_.nextEvent(design_.model);
        return ticks == UINT64_MAX ? ticks : ticks / ticksPerPicosecond_;
    }

    VerilatedContext& context_;
    const Design design_;
    std::vector<PinGroup> groups_;
    std::unique_ptr<Tracer> tracer_;
    uint64_t ticksPerPicosecond_ = 1;
};

}  // namespace posedge
