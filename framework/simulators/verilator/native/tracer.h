// Verilator's own VCD writer, turned into a source of text for the parent's one file.
#pragma once
#include <string>
#include <string_view>

#include "design.h"
#include "verilated_vcd_c.h"

namespace posedge {

class Tracer final : public VerilatedVcdFile {
public:
    // Returns the declarations.
    std::string start(const Design& design) {
        design.trace(design.model, &writer_);
        writer_.open("");
        writer_.flush();
        return std::move(text_);
    }

    // The changes since the last call, without their timestamp. Valid until the next call.
    std::string_view changes() {
        text_.clear();
        writer_.dump(steps_++);
        writer_.flush();
        const size_t stamp = text_.find_first_not_of('\n');
        return stamp == text_.npos ? "" : std::string_view(text_).substr(text_.find('\n', stamp) + 1);
    }

    bool open(const std::string&) override { return true; }
    void close() override {}
    ssize_t write(const char* bytes, ssize_t size) override {
        text_.append(bytes, size);
        return size;
    }

private:
    std::string text_;
    uint64_t steps_ = 0;
    VerilatedVcdC writer_{this};
};

}  // namespace posedge
