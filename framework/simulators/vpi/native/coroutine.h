// The simulator owns the process's main loop and calls back. With a stack of its own, the request loop can call and wait.
#pragma once
#include <setjmp.h>
#include <sys/mman.h>
#include <ucontext.h>

#include <cstddef>

namespace posedge {

// `swapcontext` makes a system call each time, so it serves only to get onto the new stack.
class Coroutine {
public:
    // Runs `body`, which never returns, until it first yields.
    void start(void (*body)()) {
        static ucontext_t context;
        getcontext(&context);
        context.uc_stack.ss_sp = mmap(nullptr, kStackBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
        context.uc_stack.ss_size = kStackBytes;
        makecontext(&context, body, 0);
        if (!_setjmp(outside_)) setcontext(&context);
    }

    [[gnu::noinline]] void resume() {
        if (!_setjmp(outside_)) _longjmp(inside_, 1);
    }

    [[gnu::noinline]] void yield() {
        if (!_setjmp(inside_)) _longjmp(outside_, 1);
    }

private:
    // Under Icarus a write spreads through the nets by recursion.
    static constexpr size_t kStackBytes = size_t{256} << 20;

    jmp_buf inside_, outside_;
};

}  // namespace posedge
