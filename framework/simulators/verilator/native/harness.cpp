// The child process: `design <shared|pipe> <trace|notrace> [+plusargs]`. It serves requests until its parent lets go.
#include "instance.h"

int main(int argc, char** argv) {
    if (argc < 3) return 2;
    channel = new Channel(std::string_view(argv[1]) == "shared");
    reporter = new Reporter(*channel);
    reportCrashes();
    FILE* const log = openLog();
    setStandardStreams(log, log);
    startDesign(argc, argv);
    watchParent(simulator->progressDue);
    for (;;) loop->serve(channel->receive());
}
