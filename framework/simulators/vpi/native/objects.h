// Finds the objects of the design, and asks about them.
#pragma once
#include <algorithm>
#include <map>
#include <string>
#include <unordered_set>
#include <vector>

#include "vpi.h"

namespace posedge {

// Otherwise the simulator is Icarus.
inline bool underGhdl = false;

inline std::string textOf(int32_t property, Handle object) {
    const char* const text = vpi_get_str(property, object);
    return text ? text : "";
}

// Text in it lasts until the next call into the simulator.
inline VpiValue valueOf(Handle object, Format format) {
    VpiValue value{format, {}};
    vpi_get_value(object, &value);
    return value;
}

inline std::vector<Handle> related(int32_t relation, Handle owner) {
    std::vector<Handle> found;
    if (const Handle iterator = vpi_iterate(relation, owner)) {
        while (const Handle object = vpi_scan(iterator)) found.push_back(object);
    }
    return found;
}

// Nets, variables and arrays.
inline std::vector<Handle> signalsIn(Handle scope) {
    if (underGhdl) return related(kNet, scope);
    std::vector<Handle> signals;
    std::unordered_set<Handle> known;
    for (const int32_t kind : {kNet, kReg, kVariables, kMemory, kNetArray}) {
        for (const Handle signal : related(kind, scope)) {
            if (known.insert(signal).second) signals.push_back(signal);
        }
    }
    return signals;
}

// Instances, generate blocks and the named blocks that the user wrote.
inline std::vector<Handle> scopesIn(Handle scope) {
    std::vector<Handle> scopes;
    for (const Handle inner : related(kInternalScope, scope)) {
        const int32_t kind = vpi_get(kType, inner);
        if ((kind == kModule || kind == kGenScope || kind == kNamedBegin) && textOf(kName, inner)[0] != '$') scopes.push_back(inner);
    }
    return scopes;
}

inline bool isArray(Handle signal) {
    const int32_t kind = vpi_get(kType, signal);
    return kind == kMemory || kind == kNetArray || kind == kRegArray;
}

inline int32_t boundOf(int32_t side, Handle signal) {
    const Handle bound = vpi_handle(side, signal);
    return bound ? valueOf(bound, kIntVal).integer : 0;
}

inline int32_t lowestIndexOf(Handle array) { return std::min(boundOf(kLeftRange, array), boundOf(kRightRange, array)); }

// Calls `routine` at every change of `object`.
inline void onChange(Handle object, int32_t (*routine)(VpiCallback*), void* data) {
    static VpiTime noTime{kSuppressTime, 0, 0, 0};
    static VpiValue noValue{kSuppressVal, {}};
    VpiCallback callback{kValueChange, routine, object, &noTime, &noValue, 0, data};
    vpi_register_cb(&callback);
}

// Looks names up level by level, since a simulator's own search stumbles over escaped names.
class Directory {
public:
    Directory() {
        for (const Handle root : related(kModule, nullptr)) {
            if (textOf(kName, root) == "posedge_wrapper") wrapper = root;
        }
    }

    Handle wrapper = nullptr;

    // `path` starts inside the wrapper. Null if there is nothing there.
    Handle find(const std::vector<std::string>& path) {
        Handle object = wrapper;
        for (const std::string& name : path) object = object ? namesIn(object)[name] : nullptr;
        return object;
    }

    // The one instance in the wrapper.
    Handle top() const { return scopesIn(wrapper).at(0); }

private:
    std::map<std::string, Handle>& namesIn(Handle scope) {
        const auto [entry, isNew] = names_.try_emplace(scope);
        if (isNew) {
            for (const auto& objects : {signalsIn(scope), scopesIn(scope)}) {
                for (const Handle object : objects) entry->second[textOf(kName, object)] = object;
            }
        }
        return entry->second;
    }

    std::map<Handle, std::map<std::string, Handle>> names_;
};

}  // namespace posedge
