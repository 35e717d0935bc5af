// Linked only into a design that counts its lines. build/line-coverage.ts reads the file.
#include "settings.h"
#include "verilated_cov.h"

namespace {

void writeCounts() {
    for (const std::string& file : posedge::settings("counts")) Verilated::threadContextp()->coveragep()->write(file.c_str());
}

const bool installed = (posedge::afterFinal = writeCounts, true);

}  // namespace
