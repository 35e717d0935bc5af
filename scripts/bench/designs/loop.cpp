// The yardstick: the benchmark's work as a hand-written loop. Prints the seconds taken, and the last result read.
#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "Vmac.h"

int main(int, char** argv) {
    const long cycles = std::atol(argv[1]);
    Vmac mac;
    volatile unsigned long long last = 0;
    const auto start = std::chrono::steady_clock::now();
    for (long cycle = 0; cycle < cycles; cycle++) {
        mac.dataa = cycle * 31 & 0xffff;
        mac.datab = cycle * 17 & 0xffff;
        mac.clock = 0;
        mac.eval();
        last = mac.result;
        mac.clock = 1;
        mac.eval();
    }
    std::printf("%.9f %llu\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), last);
}
