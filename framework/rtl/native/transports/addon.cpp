// Node's end of the transports. bridge/transports/addon.ts loads it, and states what its functions do.
#include <dlfcn.h>
#include <sys/wait.h>

#include <vector>

#include "library.h"
#include "node-api.h"
#include "socket.h"
#ifdef __linux__
#include "ring.h"
#endif

using namespace posedge;

namespace {

// How long `wait` may keep Node's event loop.
constexpr long kWaitMicroseconds = 2000;

// The two messages are typed arrays that JavaScript owns. Their length words stand in for arguments and results.
template <class End>
struct Link {
    End end;
    Message* outgoing;
    Message* incoming;
    // What the child gets.
    int file = -1;

    static Link& of(Env env, CallInfo info) {
        void* data;
        napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
        return *static_cast<Link*>(data);
    }

    static Value send(Env env, CallInfo info) {
        Link& link = of(env, info);
        if (link.end.send(*link.outgoing, 0)) link.outgoing->length = 0;
        return nullptr;
    }

    template <long kMicroseconds>
    static Value receive(Env env, CallInfo info) {
        Link& link = of(env, info);
        if (!link.end.receive(*link.incoming, kMicroseconds)) link.incoming->length = 0;
        return nullptr;
    }

    static Value release(Env env, CallInfo info) {
        Link& link = of(env, info);
        link.end.close();
        if (link.file >= 0) close(link.file);
        delete &link;
        return nullptr;
    }

    Value toObject(Env env, const Value* messages) {
        napi_get_typedarray_info(env, messages[0], nullptr, nullptr, reinterpret_cast<void**>(&outgoing), nullptr, nullptr);
        napi_get_typedarray_info(env, messages[1], nullptr, nullptr, reinterpret_cast<void**>(&incoming), nullptr, nullptr);
        Value object;
        napi_create_object(env, &object);
        napi_set_named_property(env, object, "file", numberOf(env, file));
        addMethod(env, object, "send", send, this);
        addMethod(env, object, "poll", receive<0>, this);
        addMethod(env, object, "wait", receive<kWaitMicroseconds>, this);
        addMethod(env, object, "release", release, this);
        return object;
    }
};

// A design that is loaded into this process.
struct Loaded {
    void* handle;
    const Library* library;
    std::string words;
    std::vector<char*> arguments;
    Env env;
    Reference beforeOpen;

    bool send(const Message& message, long) { return library->send(message), true; }
    bool receive(Message& message, long) { return library->receive(message); }

    void close() {
        library->stop();
        dlclose(handle);
        napi_delete_reference(env, beforeOpen);
    }

    static void callBeforeOpen(void* data, const char* path) {
        const Loaded& loaded = *static_cast<Loaded*>(data);
        Value self, function, argument;
        napi_get_undefined(loaded.env, &self);
        napi_get_reference_value(loaded.env, loaded.beforeOpen, &function);
        napi_create_string_utf8(loaded.env, path, __builtin_strlen(path), &argument);
        napi_call_function(loaded.env, self, function, 1, &argument, nullptr);
    }
};

Value openShared(Env env, CallInfo info) {
#ifdef __linux__
    const int file = memfd_create("posedge", MFD_CLOEXEC);
    RingPair rings;
    if (ftruncate(file, RingPair::kBytes) == 0 && rings.map(file, true)) {
        return (new Link<RingPair>{rings, nullptr, nullptr, file})->toObject(env, Arguments<2>(env, info).at);
    }
    close(file);
#endif
    return refuse(env, "The system refused to share memory.");
}

Value openPipe(Env env, CallInfo info) {
    int files[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, files) != 0) return refuse(env, "The system refused to make a socket.");
    for (const int file : files) fcntl(file, F_SETFD, FD_CLOEXEC);
    Link<Socket>* const link = new Link<Socket>;
    link->end.open(files[0]);
    link->file = files[1];
    return link->toObject(env, Arguments<2>(env, info).at);
}

Value openDirect(Env env, CallInfo info) {
    const Arguments<5> given(env, info);
    void* const handle = dlopen(textOf(env, given.at[2]).c_str(), RTLD_NOW | RTLD_LOCAL);
    void* const entry = handle ? dlsym(handle, "posedgeLibrary") : nullptr;
    if (!entry) return refuse(env, dlerror());
    Link<Loaded>* const link = new Link<Loaded>{{handle, reinterpret_cast<decltype(&posedgeLibrary)>(entry)(), textOf(env, given.at[3])}};
    Loaded& loaded = link->end;
    for (size_t at = 0; at < loaded.words.size(); at = loaded.words.find('\0', at) + 1) loaded.arguments.push_back(&loaded.words[at]);
    loaded.env = env;
    napi_create_reference(env, given.at[4], 1, &loaded.beforeOpen);
    const Value object = link->toObject(env, given.at);
    const Callback interrupt = [](Env env, CallInfo info) -> Value { return Link<Loaded>::of(env, info).end.library->interrupt(), nullptr; };
    addMethod(env, object, "interrupt", interrupt, link);
    loaded.library->start(loaded.arguments.size(), loaded.arguments.data(), {Loaded::callBeforeOpen, &loaded});
    return object;
}

Value endingOf(Env env, CallInfo info) {
    int32_t process = 0;
    napi_get_value_int32(env, Arguments<1>(env, info).at[0], &process);
    siginfo_t ending{};
    if (waitid(P_PID, process, &ending, WEXITED | WNOHANG | WNOWAIT) != 0 || ending.si_pid == 0) return nullptr;
    return numberOf(env, ending.si_code == CLD_EXITED ? ending.si_status : -ending.si_status);
}

}  // namespace

extern "C" Value napi_register_module_v1(Env env, Value exports) {
    addMethod(env, exports, "shared", openShared, nullptr);
    addMethod(env, exports, "pipe", openPipe, nullptr);
    addMethod(env, exports, "direct", openDirect, nullptr);
    addMethod(env, exports, "endingOf", endingOf, nullptr);
    return exports;
}
