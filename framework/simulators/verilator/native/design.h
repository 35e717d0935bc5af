// All that the harness, which is compiled once, knows of a design. Each build adds a few lines that implement it.
#pragma once
#include <cstdint>

#include "verilated.h"

class VerilatedVcdC;

namespace posedge {

struct PortData {
    void* data;
    uint32_t width;
    bool input;
};

struct Design {
    void* model;
    // Ends with an entry whose data is null.
    const PortData* ports;
    void (*eval)(void* model);
    void (*final)(void* model);
    void (*destroy)(void* model);
    // Has the next `eval` see an edge on each asynchronous reset that is asserted then.
    void (*assertResets)(void* model);
    // Runs all combinational logic again, and with `listed` also the blocks such as `always @(a or b)`.
    void (*repeatLogic)(void* model, bool listed);
    // Whether anything in the design waits for an edge.
    bool isClocked;
    // When the next `#` delay ends, in the design's precision, or UINT64_MAX. Null if the design has no delays.
    uint64_t (*nextEvent)(void* model);
    // Null if the design was built without tracing.
    void (*trace)(void* model, VerilatedVcdC* writer);
};

Design createDesign(VerilatedContext* context);

// Called in place of `$stop` by a check in combinational logic, or with `isListed` by one in `always @(a or b)`.
void checkFailed(const char* file, int line, bool isListed);

// Rounds a delay, in the design's precision, to a multiple of ten to the `exponent` of a second.
uint64_t rounded(uint64_t ticks, int exponent);

// Signed division. Verilator's own gives 0 for the most negative value of a whole word by -1, where hardware wraps.
inline IData quotientIII(int bits, IData lhs, IData rhs) { return rhs == ~IData{0} ? -lhs : VL_DIVS_III(bits, lhs, rhs); }
inline QData quotientQQQ(int bits, QData lhs, QData rhs) { return rhs == ~QData{0} ? -lhs : VL_DIVS_QQQ(bits, lhs, rhs); }

}  // namespace posedge
