// `$readmemh` and `$readmemb` for every simulator. Their own carry on without a file that is missing, or does not fit.
#pragma once
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>

#include "settings.h"

namespace posedge {

constexpr uint64_t kNoEnd = ~0ULL;
constexpr size_t kQuoted = 40;

inline std::string inHex(uint64_t value) {
    char text[20];
    snprintf(text, sizeof text, "'h%llx", static_cast<unsigned long long>(value));
    return text;
}

// A `Target` has `bits`, its lowest and highest address as `first` and `last`, and:
//   void store(uint64_t offset, const uint32_t* value, const uint32_t* unknown)   x is 1 in both, z only in the second
//   void fail(const char* file, int line, const std::string& text)
//   void print(const std::string& text)
template <class Target>
class ReadmemLoader {
public:
    ReadmemLoader(const Target& memory, bool hex, const std::string& file)
        : memory_(memory), hex_(hex), task_(hex ? "$readmemh" : "$readmemb"), path_(file) {}

    // `end` is `kNoEnd` if the design gave none.
    void load(uint64_t start, uint64_t end) {
        if (path_.empty()) return warn("was given no file name, and loads nothing.");
        const bool bounded = end != kNoEnd;
        // Offsets from the first address keep their order where that address is negative.
        const uint64_t size = memory_.last - memory_.first;
        if (static_cast<int64_t>(memory_.first) < 0) {
            start = static_cast<int32_t>(start);
            end = static_cast<int32_t>(end);
        }
        if (!bounded && start == 0 && start - memory_.first > size) start = memory_.first;
        const uint64_t from = start - memory_.first, to = !bounded ? size : end - memory_.first;
        const uint64_t low = std::min(from, to), high = std::min(std::max(from, to), size);
        if (from > size) fail("was told to start at " + inHex(start) + ", outside the memory.");
        locate();
        read();

        uint64_t offset = from, count = 0;
        bool jumped = false;
        for (std::string word; !(word = nextWord()).empty();) {
            if (word[0] == '@') {
                offset = addressOf(word) - memory_.first;
                jumped = true;
                continue;
            }
            if (offset < low || offset > high) {
                fail("has a word for address " + inHex(offset + memory_.first) + ", but may load only " +
                     inHex(low + memory_.first) + " to " + inHex(high + memory_.first) + ".");
            }
            store(word, offset);
            offset += from <= to ? 1 : -1;
            count++;
        }
        if (count == 0) warn("found no words in " + path_ + ".");
        else if (bounded && !jumped && count <= high - low) {
            warn("found only " + std::to_string(count) + " of " + std::to_string(high - low + 1) + " words in " + path_ + ".");
        }
    }

private:
    [[noreturn]] void fail(const std::string& text) const {
        memory_.fail(line_ == 0 ? "" : path_.c_str(), line_, task_ + " " + text);
        _exit(1);
    }

    void warn(const std::string& text) const { memory_.print("Warning: " + task_ + " " + text + "\n"); }

    // In the working directory, or else beside the sources, where it must be the only file of its name.
    void locate() {
        struct stat status, first;
        if (stat(path_.c_str(), &status) == 0) return;
        std::string found;
        for (const std::string& folder : path_[0] == '/' ? std::vector<std::string>() : settings("folder")) {
            const std::string path = folder + '/' + path_;
            if (stat(path.c_str(), &status) != 0) continue;
            if (found.empty()) {
                found = path;
                first = status;
            } else if (status.st_ino != first.st_ino || status.st_dev != first.st_dev) {
                fail("cannot tell whether " + path_ + " is " + found + " or " + path + ". Give its path from the working directory.");
            }
        }
        if (found.empty()) {
            char cwd[4096] = "";
            const bool relative = path_[0] != '/' && getcwd(cwd, sizeof cwd);
            fail("cannot find " + path_ + (relative ? std::string(" in ") + cwd + ", nor beside the sources." : "."));
        }
        path_ = found;
    }

    void read() {
        FILE* const file = fopen(path_.c_str(), "rb");
        char block[1 << 14];
        for (size_t size; file && (size = fread(block, 1, sizeof block, file)) > 0;) text_.append(block, size);
        if (!file || ferror(file)) fail("cannot read " + path_ + ": " + strerror(errno) + ".");
        fclose(file);
        if (startsWith("\xef\xbb\xbf")) text_.erase(0, 3);
        else if (text_.size() >= 2 && text_.size() % 2 == 0) narrowUtf16();
        if (!text_.empty() && text_.back() == '\x1a') text_.pop_back();
        line_ = 1;
    }

    // Only ASCII means anything outside a comment.
    void narrowUtf16() {
        const bool marked = startsWith("\xff\xfe") || startsWith("\xfe\xff");
        if (!marked && (text_[0] == 0) == (text_[1] == 0)) return;
        const bool bigEndian = text_[0] == '\xfe' || text_[0] == 0;
        std::string narrow;
        for (size_t at = marked ? 2 : 0; at < text_.size(); at += 2) narrow += text_[at + !bigEndian] ? '?' : text_[at + bigEndian];
        text_ = narrow;
    }

    bool startsWith(const char* start) const { return text_.compare(at_, strlen(start), start) == 0; }
    bool atSpace() const { return isspace(static_cast<unsigned char>(text_[at_])); }
    bool atComment() const { return text_[at_] == '#' || (text_[at_] == '/' && (startsWith("//") || startsWith("/*"))); }

    void advance() {
        if (text_[at_] == '\n' || (text_[at_] == '\r' && text_[at_ + 1] != '\n')) line_++;
        at_++;
    }

    // Empty at the end of the file.
    std::string nextWord() {
        while (at_ < text_.size() && (atSpace() || atComment())) {
            size_t end = at_ + 1;
            if (startsWith("/*")) {
                end = text_.find("*/", at_ + 2);
                if (end == text_.npos) fail("found a comment that is not closed.");
                end += 2;
            } else if (atComment()) end = std::min(text_.find_first_of("\r\n", at_), text_.size());
            while (at_ < end) advance();
        }
        const size_t start = at_;
        while (at_ < text_.size() && !atSpace() && !atComment()) at_++;
        return text_.substr(start, at_ - start);
    }

    [[noreturn]] void refuse(const std::string& word, const std::string& why) const {
        std::string shown = word.substr(0, kQuoted);
        for (char& character : shown) character = isprint(static_cast<unsigned char>(character)) ? character : '?';
        fail("cannot take \"" + shown + (word.size() > kQuoted ? "...\": " : "\": ") + why);
    }

    uint64_t addressOf(const std::string& word) const {
        std::string digits = word.substr(1);
        digits.erase(std::remove(digits.begin(), digits.end(), '_'), digits.end());
        char* end;
        const uint64_t address = strtoull(digits.c_str(), &end, 16);
        if (!isxdigit(digits[0]) || *end != 0) refuse(word, "an address is a hexadecimal number.");
        return address;
    }

    void store(const std::string& word, uint64_t offset) {
        const int bits = memory_.bits;
        const size_t step = hex_ ? 4 : 1;
        if (word.find_first_not_of(hex_ ? "0123456789abcdefABCDEFxXzZ?_" : "01xXzZ?_") != word.npos || word.find_first_not_of("?_") == word.npos) {
            const bool foreign = word[0] == ':' || word.rfind("--", 0) == 0 || word.rfind("WIDTH", 0) == 0 || word.rfind("DEPTH", 0) == 0;
            refuse(word, foreign ? "Intel HEX and MIF files must first be converted to plain words."
                                 : std::string("it is not a ") + (hex_ ? "hexadecimal" : "binary") + " number.");
        }
        value_.assign((bits + 31) / 32, 0);
        unknown_.assign(value_.size(), 0);
        size_t position = 0;
        for (auto digit = word.rbegin(); digit != word.rend(); ++digit) {
            if (*digit == '_') continue;
            const unsigned value = isdigit(*digit) ? *digit - '0' : isxdigit(*digit) ? tolower(*digit) - 'a' + 10 : 0;
            const size_t room = position < static_cast<size_t>(bits) ? bits - position : 0;
            if (room < step && value >> room != 0) refuse(word, "the memory's words have " + std::to_string(bits) + " bits.");
            if (room > 0) {
                const uint32_t unknown = isxdigit(*digit) ? 0 : (1u << std::min(room, step)) - 1;
                value_[position / 32] |= (tolower(*digit) == 'x' ? unknown : value) << position % 32;
                unknown_[position / 32] |= unknown << position % 32;
            }
            position += step;
        }
        memory_.store(offset, value_.data(), unknown_.data());
    }

    const Target& memory_;
    const bool hex_;
    const std::string task_;
    std::string path_;
    std::string text_;
    std::vector<uint32_t> value_, unknown_;
    size_t at_ = 0;
    // 0 until the file has been read.
    int line_ = 0;
};

}  // namespace posedge
