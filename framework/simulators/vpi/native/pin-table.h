// The pins of a design, from the file that vpi/pins.ts writes, and a list of those that have changed.
#pragma once
#include <deque>
#include <fstream>
#include <sstream>

#include "process.h"
#include "vpi-pin.h"

namespace posedge {

class PinTable {
public:
    std::vector<VpiPin> pins;

    // A line has the role, the width, the number of words (0 unless it is an array) and the path, between tabs.
    PinTable(const std::string& path, Directory& directory) {
        std::ifstream file(path);
        if (!file) fault("fatal", "", 0, ("The build cache has lost " + path + ". Run `posedge clean`.").c_str(), false);
        for (std::string line; std::getline(file, line);) {
            std::vector<std::string> fields;
            std::istringstream stream(line);
            for (std::string field; std::getline(stream, field, '\t');) fields.push_back(field);
            const Handle handle = directory.find({fields.begin() + 3, fields.end()});
            if (!handle) fault("fatal", "", 0, ("The simulator cannot reach " + fields.back() + ".").c_str(), false);
            add(static_cast<VpiPin::Role>(fields[0][0]), handle, std::stoi(fields[1]), std::stoi(fields[2]));
        }
    }

    template <class Visit>
    void visitStale(Visit visit) {
        for (const uint32_t index : stale_) {
            pins[index].listed = false;
            visit(pins[index]);
        }
        stale_.clear();
    }

    void markStale(uint32_t index) {
        pins[index].stale = true;
        if (!std::exchange(pins[index].listed, true)) stale_.push_back(index);
    }

private:
    // What a callback is about: one pin, or with `isMemory` those of an array from its lowest index on.
    struct Watch {
        PinTable* table;
        uint32_t first;
        bool isMemory;
        int32_t lowest;
    };

    void add(VpiPin::Role role, Handle handle, uint32_t width, int32_t words) {
        const bool isRead = role == VpiPin::kObserved || role == VpiPin::kPort;
        const int32_t lowest = words > 0 ? lowestIndexOf(handle) : 0;
        // Icarus goes through all the callbacks of a memory at each write to it, so it gets just one.
        const bool isMemory = words > 0 && vpi_get(kType, handle) != kNetArray;
        if (isMemory) watch(handle, true, lowest);
        for (int32_t word = 0; word < std::max(words, 1); word++) {
            const Handle bits = words > 0 ? vpi_handle_by_index(handle, lowest + word) : handle;
            if (isRead && !isMemory) watch(bits, false, 0);
            pins.emplace_back(pins.size(), role, bits, width);
            if (isRead) markStale(pins.size() - 1);
        }
    }

    void watch(Handle handle, bool isMemory, int32_t lowest) {
        const auto noteChange = [](VpiCallback* callback) {
            const Watch& watch = *static_cast<Watch*>(callback->data);
            watch.table->markStale(watch.first + (watch.isMemory ? callback->index - watch.lowest : 0));
            return 0;
        };
        onChange(handle, noteChange, &watches_.emplace_back(Watch{this, static_cast<uint32_t>(pins.size()), isMemory, lowest}));
    }

    std::deque<Watch> watches_;
    std::vector<uint32_t> stale_;
};

}  // namespace posedge
