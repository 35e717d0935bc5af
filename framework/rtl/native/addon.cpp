// Node's end of the shared-memory transport. bridge/shared-transport.ts loads it.
#include <cstddef>
#include <cstdlib>

#include "ring.h"

// The few parts of Node-API that are used. Its ABI is stable, and declaring them here spares users Node's headers.
extern "C" {
using Env = struct napi_env__*;
using Value = struct napi_value__*;
using CallInfo = struct napi_callback_info__*;
using Callback = Value (*)(Env, CallInfo);
int napi_get_cb_info(Env, CallInfo, size_t* count, Value* arguments, Value* self, void** data);
int napi_get_typedarray_info(Env, Value, int* type, size_t* length, void** data, Value* buffer, size_t* offset);
int napi_create_function(Env, const char* name, size_t length, Callback, void* data, Value* result);
int napi_create_object(Env, Value* result);
int napi_create_int32(Env, int32_t, Value* result);
int napi_set_named_property(Env, Value object, const char* name, Value);
}

namespace {

using posedge::Message;

// How long `wait` may keep Node's event loop.
constexpr long kWaitMicroseconds = 2000;

// The two messages are typed arrays that JavaScript owns. Their length words stand in for arguments and results.
struct Link {
    posedge::RingPair rings;
    Message* outgoing;
    Message* incoming;
    int file;
};

Link& linkOf(Env env, CallInfo info) {
    void* data;
    napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
    return *static_cast<Link*>(data);
}

Value send(Env env, CallInfo info) {
    Link& link = linkOf(env, info);
    if (link.rings.send(*link.outgoing, 0)) link.outgoing->length = 0;
    return nullptr;
}

template <long kMicroseconds>
Value receive(Env env, CallInfo info) {
    Link& link = linkOf(env, info);
    if (!link.rings.receive(*link.incoming, kMicroseconds)) link.incoming->length = 0;
    return nullptr;
}

Value release(Env env, CallInfo info) {
    Link& link = linkOf(env, info);
    link.rings.unmap();
    close(link.file);
    free(&link);
    return nullptr;
}

Message* messageOf(Env env, Value array) {
    size_t words = 0;
    void* data = nullptr;
    napi_get_typedarray_info(env, array, nullptr, &words, &data, nullptr, nullptr);
    return words * sizeof(uint32_t) >= sizeof(Message) ? static_cast<Message*>(data) : nullptr;
}

void addMethod(Env env, Value object, const char* name, Callback callback, void* data) {
    Value function;
    napi_create_function(env, name, __builtin_strlen(name), callback, data, &function);
    napi_set_named_property(env, object, name, function);
}

// open(outgoing, incoming) gives { file, send, poll, wait, release }, or undefined if the system refuses.
Value openLink(Env env, CallInfo info) {
    size_t count = 2;
    Value arguments[2];
    napi_get_cb_info(env, info, &count, arguments, nullptr, nullptr);
    Link made{{}, messageOf(env, arguments[0]), messageOf(env, arguments[1]), memfd_create("posedge", MFD_CLOEXEC)};
    const bool usable = made.outgoing && made.incoming && ftruncate(made.file, posedge::RingPair::kBytes) == 0;
    if (!usable || !made.rings.map(made.file, true)) {
        close(made.file);
        return nullptr;
    }
    Link* const link = static_cast<Link*>(malloc(sizeof(Link)));
    *link = made;
    Value object, file;
    napi_create_object(env, &object);
    napi_create_int32(env, link->file, &file);
    napi_set_named_property(env, object, "file", file);
    addMethod(env, object, "send", send, link);
    addMethod(env, object, "poll", receive<0>, link);
    addMethod(env, object, "wait", receive<kWaitMicroseconds>, link);
    addMethod(env, object, "release", release, link);
    return object;
}

}  // namespace

extern "C" Value napi_register_module_v1(Env env, Value exports) {
    addMethod(env, exports, "open", openLink, nullptr);
    return exports;
}
