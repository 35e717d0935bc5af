// VCD text of the signals inside the design. The simulators' own writers would want a file, and a clock, of their own.
#pragma once
#include <deque>
#include <set>
#include <string_view>

#include "objects.h"
#include "settings.h"

namespace posedge {

class VpiTracer {
public:
    // Returns the declarations. The parent has the top's ports already.
    std::string start(Handle top, int levels) {
        // GHDL does not tell every port from a signal.
        std::vector<std::string> ports = settings("port");
        for (const Handle port : underGhdl ? std::vector<Handle>() : related(kPort, top)) ports.push_back(textOf(kName, port));
        return declare(top, levels, {ports.begin(), ports.end()});
    }

    // The changes since the last call. Valid until the next.
    std::string_view changes() {
        text_.clear();
        for (Trace* const trace : stale_) {
            trace->stale = false;
            const std::string_view value = spell(*trace);
            if (value == trace->written) continue;
            trace->written = value;
            text_.append(value).append(trace->code);
        }
        stale_.clear();
        return text_;
    }

private:
    // As under Verilator.
    static constexpr int32_t kLongestArray = 32;

    struct Trace {
        VpiTracer* tracer;
        Handle handle;
        // 0 for a real.
        int32_t width;
        // With the end of its line.
        std::string code;
        std::string written;
        bool stale;
    };

    std::string declare(Handle scope, int levels, const std::set<std::string>& leftOut) {
        std::string text;
        if (levels == 0) return text;
        for (const Handle signal : signalsIn(scope)) {
            const std::string name = textOf(kName, signal);
            if (leftOut.count(name)) continue;
            if (!isArray(signal)) text += add(signal, wordOf(name));
            else if (!underGhdl && vpi_get(kSize, signal) <= kLongestArray) text += addWords(signal, wordOf(name));
        }
        for (const Handle inner : scopesIn(scope)) {
            const std::string body = declare(inner, levels - (vpi_get(kType, inner) == kModule), {});
            if (!body.empty()) text += "$scope module " + wordOf(textOf(kName, inner)) + " $end\n" + body + "$upscope $end\n";
        }
        return text;
    }

    std::string addWords(Handle array, const std::string& name) {
        std::string text;
        for (int32_t index = lowestIndexOf(array), left = vpi_get(kSize, array); left > 0; index++, left--) {
            text += add(vpi_handle_by_index(array, index), name + '[' + std::to_string(index) + ']');
        }
        return text;
    }

    std::string add(Handle signal, const std::string& name) {
        if (!signal || vpi_get(kType, signal) == kStringVar) return "";
        const bool isReal = !underGhdl && valueOf(signal, kObjTypeVal).format == kRealVal;
        const int32_t width = isReal ? 0 : vpi_get(kSize, signal);
        if (!isReal && width <= 0) return "";
        const std::string code = codeOf(traces_.size());
        Trace& trace = traces_.emplace_back(Trace{this, signal, width, code + '\n', "", true});
        stale_.push_back(&trace);
        onChange(signal, noteChange, &trace);
        if (isReal) return "$var real 64 " + code + ' ' + name + " $end\n";
        return "$var wire " + std::to_string(width) + ' ' + code + ' ' + name + rangeOf(signal, width) + " $end\n";
    }

    static int32_t noteChange(VpiCallback* callback) {
        Trace* const trace = static_cast<Trace*>(callback->data);
        if (!std::exchange(trace->stale, true)) trace->tracer->stale_.push_back(trace);
        return 0;
    }

    std::string_view spell(const Trace& trace) {
        if (trace.width == 0) {
            char number[40];
            snprintf(number, sizeof number, "r%.17g ", valueOf(trace.handle, kRealVal).real);
            return value_ = number;
        }
        value_ = valueOf(trace.handle, kBinStrVal).text;
        if (underGhdl) {
            for (char& level : value_) level = level == '0' || level == 'L' ? '0' : level == '1' || level == 'H' ? '1' : level == 'Z' ? 'z' : 'x';
        }
        if (trace.width > 1) value_.insert(0, 1, 'b').push_back(' ');
        return value_;
    }

    static std::string rangeOf(Handle signal, int32_t width) {
        if (width == 1) return "";
        int32_t left = boundOf(kLeftRange, signal), right = boundOf(kRightRange, signal);
        if (std::abs(left - right) + 1 != width) left = width - 1, right = 0;
        return " [" + std::to_string(left) + ':' + std::to_string(right) + ']';
    }

    // One word, which no reader takes for a keyword or an escape.
    static std::string wordOf(std::string name) {
        for (char& letter : name) letter = letter <= ' ' || letter > '~' || letter == '\\' ? '_' : letter;
        for (size_t at; (at = name.find("$end")) != name.npos || name[at = 0] == '$';) name[at] = '_';
        return name;
    }

    static std::string codeOf(size_t index) {
        std::string code = "_";
        do code += static_cast<char>('a' + index % 26);
        while ((index /= 26) > 0);
        return code;
    }

    std::deque<Trace> traces_;
    std::vector<Trace*> stale_;
    std::string text_, value_;
};

}  // namespace posedge
