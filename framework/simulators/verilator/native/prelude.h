// Comes before all else in every file of a build, and is precompiled.
#ifndef POSEDGE_PRELUDE_H
#define POSEDGE_PRELUDE_H

// The harness takes over Verilator's printing and its ways of ending.
int posedgePrintf(const char* format, ...);
#define VL_PRINTF posedgePrintf
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_TIME_CONTEXT

// A library is one instance, in one thread. With variables for each thread it could never be unloaded.
#ifdef POSEDGE_DIRECT
#include <thread>
#define thread_local
#endif

#include "verilated.h"
#include "verilated_vcd_c.h"

#endif
