// Catches what the simulator prints. Both standard streams go to one file, of which the first byte is mapped, so that
// finding nothing there costs no system call.
#pragma once
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <string>

namespace posedge {

class Printout {
public:
    void capture() {
        fflush(nullptr);
        file_ = newFile();
        first_ = static_cast<volatile char*>(mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_SHARED, file_, 0));
        *first_ = kNothing;
        dup2(file_, STDOUT_FILENO);
        dup2(file_, STDERR_FILENO);
        setvbuf(stdout, nullptr, _IONBF, 0);
    }

    bool isEmpty() const { return *first_ == kNothing; }

    // All that has been printed since the last call.
    std::string take() {
        std::string text(lseek(file_, 0, SEEK_CUR), '\0');
        if (pread(file_, text.data(), text.size(), 0) < 0) text.clear();
        lseek(file_, 0, SEEK_SET);
        *first_ = kNothing;
        if (text.size() + kLongestWrite > kMostBytes) text += "\nWarning: the rest of this instant's output is lost.\n";
        return text;
    }

private:
    // No text starts with it.
    static constexpr char kNothing = '\xff';
    // A loop that prints and takes no time must not fill the machine.
    static constexpr size_t kMostBytes = size_t{256} << 20;
    static constexpr size_t kLongestWrite = 4096;

    static int newFile() {
#ifdef __linux__
        const int file = memfd_create("printout", MFD_CLOEXEC | MFD_ALLOW_SEALING);
        if (ftruncate(file, kMostBytes) == 0) fcntl(file, F_ADD_SEALS, F_SEAL_GROW);
#else
        const int file = fileno(tmpfile());
        ftruncate(file, 1);
#endif
        return file;
    }

    int file_ = -1;
    volatile char* first_ = nullptr;
};

}  // namespace posedge
