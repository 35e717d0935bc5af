// The parts of IEEE 1364's VPI that are used. Its ABI is fixed, and declaring them here spares users the headers.
#pragma once
#include <cstdint>

namespace posedge {

using Handle = struct VpiObject*;

// Kinds of object, and relations between them.
enum : int32_t {
    kIntegerVar = 25, kMemory = 29, kModule = 32, kNamedBegin = 33, kNet = 36, kPort = 44,
    kReg = 48, kLeftRange = 79, kRightRange = 83, kScope = 84, kSysTfCall = 85, kArgument = 89, kInternalScope = 92,
    kVariables = 100, kNetArray = 114, kRegArray = 116, kGenScope = 134, kStringVar = 616,
};
// Properties.
enum : int32_t {
    kType = 1, kName = 2, kFullName = 3, kSize = 4, kFileName = 5, kLineNo = 6, kTimePrecision = 12,
};
enum Format : int32_t { kBinStrVal = 1, kIntVal = 6, kRealVal = 7, kStringVal = 8, kVectorVal = 9, kObjTypeVal = 12, kSuppressVal = 13 };
enum PutMode : int32_t { kNoDelay = 1, kForce = 5, kRelease = 6 };
enum Reason : int32_t {
    kValueChange = 1, kReadWriteSynch = 6, kNextSimTime = 8, kAfterDelay = 9, kStartOfSimulation = 11, kEndOfSimulation = 12,
};
enum : int32_t { kSysTask = 1, kSimTime = 2, kSuppressTime = 3, kControlFinish = 67 };

struct VpiTime {
    int32_t type;
    uint32_t high, low;
    double real;
};

struct VpiWord {
    uint32_t value, unknown;
};

struct VpiValue {
    Format format;
    union {
        const char* text;
        int32_t integer;
        double real;
        VpiWord* vector;
    };
};

struct VpiCallback {
    Reason reason;
    int32_t (*routine)(VpiCallback*);
    Handle object;
    VpiTime* time;
    VpiValue* value;
    int32_t index;
    void* data;
};

struct VpiTask {
    int32_t type, functionType;
    const char* name;
    int32_t (*call)(char*);
    int32_t (*compile)(char*);
    int32_t (*size)(char*);
    char* data;
};

struct VpiInfo {
    int32_t argc;
    char** argv;
    const char *product, *version;
};

extern "C" {
Handle vpi_handle(int32_t relation, Handle);
Handle vpi_handle_by_index(Handle, int32_t index);
Handle vpi_iterate(int32_t relation, Handle);
Handle vpi_scan(Handle iterator);
int32_t vpi_get(int32_t property, Handle);
const char* vpi_get_str(int32_t property, Handle);
void vpi_get_value(Handle, VpiValue*);
Handle vpi_put_value(Handle, VpiValue*, VpiTime*, int32_t mode);
void vpi_get_time(Handle, VpiTime*);
Handle vpi_register_cb(VpiCallback*);
Handle vpi_register_systf(const VpiTask*);
int32_t vpi_free_object(Handle);
int32_t vpi_get_vlog_info(VpiInfo*);
void vpi_control(int32_t operation, ...);
}

}  // namespace posedge
