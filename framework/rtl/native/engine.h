// What the request loop asks of a simulator. It is a template argument and no base class, so that the calls are inlined.
//
//   class Engine {
//       // A `Pin` that can also:
//       //   void set(const uint32_t* value)       drive an input
//       //   void deposit(const uint32_t* value)   change those bits of another signal that the mask after `value` names
//       //   void setUnknown(value, unknown)       either of those with x or z, if the engine has four states
//       //   uint32_t toggle()                     invert a clock, and return its level
//       //   bool look()                           bring `seen` up to date, and return whether that is a change
//       using Pin = …;
//       // In the order of the parent's port table. Inputs start at 0.
//       std::vector<Pin> pins;
//       // Set by `$finish`.
//       bool finished;
//
//       // Lets the design react to its inputs, and to any delay that ends within the picosecond `now`.
//       void settle(uint64_t now);
//       // Moves `now` on to `limit`, or to an earlier time at which an output may change.
//       Arrival advance(uint64_t& now, uint64_t limit, bool stopIfIdle);
//       // Calls `visit(pin)` for at least the outputs that have changed since the last call.
//       template <class Visit> void visitOutputs(Visit visit);
//       // VCD text, without a timestamp, of the internal signals that have changed since the last call.
//       std::string_view traceChanges();
//       // Runs the `final` blocks.
//       void finish();
//   };
#pragma once

namespace posedge {

enum class Arrival {
    // At the limit, where the design has nothing to do.
    kQuiet,
    // The design may have something to do here, and has not done it yet.
    kEvent,
    // Only with `stopIfIdle`: it will never do anything by itself again.
    kIdle,
};

}  // namespace posedge
