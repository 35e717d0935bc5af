// The few parts of Node-API that the addon uses. Its ABI is stable, and declaring them here spares users Node's headers.
#pragma once
#include <cstddef>
#include <cstdint>
#include <string>

extern "C" {
using Env = struct napi_env__*;
using Value = struct napi_value__*;
using Reference = struct napi_ref__*;
using CallInfo = struct napi_callback_info__*;
using Callback = Value (*)(Env, CallInfo);
int napi_get_cb_info(Env, CallInfo, size_t* count, Value* arguments, Value* self, void** data);
int napi_get_typedarray_info(Env, Value, int* type, size_t* length, void** data, Value* buffer, size_t* offset);
int napi_get_value_int32(Env, Value, int32_t* result);
int napi_get_value_string_utf8(Env, Value, char* text, size_t size, size_t* length);
int napi_get_undefined(Env, Value* result);
int napi_create_function(Env, const char* name, size_t length, Callback, void* data, Value* result);
int napi_create_object(Env, Value* result);
int napi_create_int32(Env, int32_t, Value* result);
int napi_create_string_utf8(Env, const char* text, size_t length, Value* result);
int napi_create_reference(Env, Value, uint32_t count, Reference* result);
int napi_get_reference_value(Env, Reference, Value* result);
int napi_delete_reference(Env, Reference);
int napi_set_named_property(Env, Value object, const char* name, Value);
int napi_call_function(Env, Value self, Value function, size_t count, const Value* arguments, Value* result);
int napi_throw_error(Env, const char* code, const char* message);
}

namespace posedge {

template <size_t kCount>
struct Arguments {
    Value at[kCount];

    Arguments(Env env, CallInfo info) {
        size_t count = kCount;
        napi_get_cb_info(env, info, &count, at, nullptr, nullptr);
    }
};

inline Value numberOf(Env env, int32_t number) {
    Value value;
    napi_create_int32(env, number, &value);
    return value;
}

inline std::string textOf(Env env, Value value) {
    size_t length = 0;
    napi_get_value_string_utf8(env, value, nullptr, 0, &length);
    std::string text(length, '\0');
    napi_get_value_string_utf8(env, value, text.data(), length + 1, nullptr);
    return text;
}

inline void addMethod(Env env, Value object, const char* name, Callback callback, void* data) {
    Value function;
    napi_create_function(env, name, __builtin_strlen(name), callback, data, &function);
    napi_set_named_property(env, object, name, function);
}

inline Value refuse(Env env, const char* message) {
    napi_throw_error(env, nullptr, message);
    return nullptr;
}

}  // namespace posedge
