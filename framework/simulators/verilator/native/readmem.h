// Takes the place of Verilator's `$readmemh` and `$readmemb`, which carry on without a file that is missing, cut words
// that are too wide, ignore the final address, and in some versions drop the last word of a file. It comes before the
// generated code in every file of a model.
#pragma once
#include <string>

#include "verilated.h"

namespace posedge {

struct Memory {
    int bits;
    // The lowest and highest address.
    uint64_t first, last;
    void* data;
    // The storage of one word, or null if `data` is a plain array.
    void* (*wordAt)(void* data, uint64_t address);
};

// `end` has all its bits set if the design gave none.
void loadMemory(const Memory& memory, bool hex, const std::string& file, uint64_t start, uint64_t end);

inline void readMemory(bool hex, int bits, QData depth, int first, const std::string& file, void* data, QData start,
                       QData end) {
    const uint64_t lowest = static_cast<uint64_t>(first);
    loadMemory({bits, lowest, lowest + depth - 1, data, nullptr}, hex, file, start, end);
}

// Verilator 5.052 has renamed the `at` that makes an element.
template <typename Array>
auto elementOf(Array& array, uint64_t address, int) -> decltype(&array.atWrite(address)) { return &array.atWrite(address); }
template <typename Array>
void* elementOf(Array& array, uint64_t address, long) { return &array.at(address); }

template <typename Key, typename Word>
void readMemory(bool hex, int bits, const std::string& file, VlAssocArray<Key, Word>& array, QData start, QData end) {
    const auto wordAt = [](void* data, uint64_t address) -> void* {
        return elementOf(*static_cast<VlAssocArray<Key, Word>*>(data), address, 0);
    };
    loadMemory({bits, 0, static_cast<Key>(~0ULL), &array, wordAt}, hex, file, start, end);
}

// Where the design runs in Node's own thread, this lets Node write a file that the design is about to read.
inline void (*beforeOpen)(const char* path) = nullptr;

inline IData openFile(const std::string& path, const std::string& mode) {
    if (beforeOpen) beforeOpen(path.c_str());
    return VL_FOPEN_NN(path, mode);
}

}  // namespace posedge

#define VL_READMEM_N posedge::readMemory
#define VL_FOPEN_NN posedge::openFile
