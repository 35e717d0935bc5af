#include "readmem.h"

#include "readmem-loader.h"

namespace posedge {
namespace {

struct Target : Memory {
    // The model has two states, so x and z are 0.
    void store(uint64_t offset, const uint32_t* value, const uint32_t* unknown) const {
        const size_t bytes = bits <= 8 ? 1 : bits <= 16 ? 2 : (bits + 31) / 32 * 4;
        uint8_t* const word = wordAt ? static_cast<uint8_t*>(wordAt(data, offset)) : static_cast<uint8_t*>(data) + offset * bytes;
        for (size_t byte = 0; byte < bytes; byte++) word[byte] = (value[byte / 4] & ~unknown[byte / 4]) >> 8 * (byte % 4);
    }

    void fail(const char* file, int line, const std::string& text) const { VL_FATAL_MT(file, line, "", text.c_str()); }
    void print(const std::string& text) const { VL_PRINTF("%s", text.c_str()); }
};

}  // namespace

void loadMemory(const Memory& memory, bool hex, const std::string& file, uint64_t start, uint64_t end) {
    const Target target{memory};
    ReadmemLoader<Target>(target, hex, file).load(start, end);
}

}  // namespace posedge
