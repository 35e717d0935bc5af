// What a design that is built as a library gives to the addon that loads it. Each load is one instance.
#pragma once
#include "../protocol.h"

namespace posedge {

// Called before the design opens a file.
struct FileHook {
    void (*call)(void* data, const char* path);
    void* data;
};

struct Library {
    // Takes the arguments of the child process.
    void (*start)(int count, char** arguments, FileHook beforeOpen);
    // Each of these two does some of the work that has been asked for.
    void (*send)(const Message& message);
    bool (*receive)(Message& message);
    // Cuts the present run short.
    void (*interrupt)();
    // Frees everything, so that the library can be unloaded.
    void (*stop)();
};

}  // namespace posedge

extern "C" __attribute__((visibility("default"))) const posedge::Library* posedgeLibrary();
