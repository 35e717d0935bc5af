// A design with a large memory keeps its state in a file that the parent reads and writes while the design stands still.
// ../shared-memory.ts is the other half, and has the layout.
#pragma once
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstring>

#include "settings.h"
#include "verilated.h"

namespace posedge {

class SharedMemory {
public:
    // Counts the changes of the words that the parent has waited on.
    static inline uint32_t alarm = 0;
    // The parent toggles it when it has written, so that the design is evaluated.
    static inline uint8_t bell = 0;

    static void* allocate(size_t size) {
        const std::vector<std::string> paths = settings("memory");
        const int file = paths.empty() ? -1 : open(paths[0].c_str(), O_RDWR);
        size_ = kStateStart + size;
        const bool isSized = file >= 0 && ftruncate(file, size_) == 0;
        void* const start = isSized ? mmap(nullptr, size_, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : MAP_FAILED;
        if (start == MAP_FAILED) vl_fatal("", 0, "", "The design's memories cannot be shared through the temporary folder");
        close(file);
        start_ = static_cast<char*>(start);
        return start_ + kStateStart;
    }

    static void release() { munmap(start_, size_); }

    static void announce(size_t number, const char* storage) {
        if (storage < start_ || storage >= start_ + size_) vl_fatal("", 0, "", "This Verilator keeps a memory where it cannot be shared");
        reinterpret_cast<uint64_t*>(start_)[1 + number] = storage - start_;
    }

    static void checkWatches() {
        uint64_t* watch = reinterpret_cast<uint64_t*>(start_ + kWatchesStart);
        for (uint64_t left = *reinterpret_cast<uint64_t*>(start_); left > 0; left--) {
            const char* const word = start_ + watch[0];
            const size_t size = watch[1];
            if (std::memcmp(watch + 2, word, size) != 0) std::memcpy(watch + 2, word, size), alarm++;
            watch += 2 + (size + 7) / 8;
        }
    }

private:
    static constexpr size_t kWatchesStart = 1 << 20, kStateStart = 1 << 24;
    static inline char* start_ = nullptr;
    static inline size_t size_ = 0;
};

}  // namespace posedge
