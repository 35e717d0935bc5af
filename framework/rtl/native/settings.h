// What the harness shares with the parts of it that are compiled apart.
#pragma once
#include <string>
#include <string_view>
#include <vector>

namespace posedge {

inline std::vector<std::string_view> commandLine;

// Called when a simulation has run to its end, if it is set.
inline void (*afterFinal)() = nullptr;

// The value of each `name=value` on the command line.
inline std::vector<std::string> settings(const std::string& name) {
    std::vector<std::string> values;
    for (const std::string_view word : commandLine) {
        if (word.substr(0, name.size() + 1) == name + '=') values.emplace_back(word.substr(name.size() + 1));
    }
    return values;
}

}  // namespace posedge
