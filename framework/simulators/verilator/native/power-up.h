// The start of a run. The design settles once with its inputs at their defaults, and then the testbench has its first
// turn. Asynchronous resets act after that turn, and checks in combinational logic count only from then on.
#pragma once
#include <algorithm>
#include <string>
#include <vector>

#include "design.h"
#include "process.h"
#include "settings.h"

namespace posedge {

class PowerUp {
public:
    explicit PowerUp(const Design& design) : design_(design) {}

    bool isOver() const { return stage_ == kOver; }

    // Stands in for `evaluate` until it is over.
    template <class Evaluate>
    void settle(Evaluate evaluate) {
        holding_ = true;
        if (stage_ == kBeforeFirstTurn) {
            evaluate();
            // The other side of a comparison is in reset already.
            if (resetsAtOnce_) design_.assertResets(design_.model), evaluate();
            atPowerUp_ = failed_;
        } else {
            if (stage_ == kAfterFirstTurn && !resetsAtOnce_) design_.assertResets(design_.model);
            evaluate();
            checkAgain();
        }
        holding_ = false;
        release();
        stage_ = stage_ == kBeforeFirstTurn ? kAfterFirstTurn : failed_.empty() ? kOver : kAwaitingReset;
    }

    // A check that has never held fails the run after all.
    template <class Evaluate>
    void finish(Evaluate evaluate) {
        if (stage_ == kAfterFirstTurn) settle(evaluate);
        if (!failed_.empty()) fail(failed_[0]);
    }

    // Takes what the design prints. A check prints its complaint just before it calls `checkFailed`.
    void print(std::string_view text) {
        release();
        if (holding_ && (text.find("] %Error") != text.npos || text.find("] %Fatal") != text.npos)) complaint_ = text;
        else if (!repeating_) reporter->print(text);
    }

    void checkFailed(const char* file, int line, bool isListed) {
        const Failure failure{file, line, isListed, std::exchange(complaint_, "")};
        if (!holding_ || (stage_ == kAwaitingReset && !has(atPowerUp_, failure))) fail(failure);
        if (!has(failed_, failure)) failed_.push_back(failure);
    }

    // Passes on a complaint that turns out not to be from such a check.
    void release() {
        if (!complaint_.empty()) reporter->print(std::exchange(complaint_, ""));
    }

private:
    struct Failure {
        std::string file;
        int line;
        // Whether its block has a list of signals, and so does not run when the design merely settles.
        bool isListed;
        std::string complaint;

        // Without the time.
        std::string_view words() const { return std::string_view(complaint).substr(complaint.find(']') + 1); }
        bool operator==(const Failure& other) const {
            return line == other.line && file == other.file && words() == other.words();
        }
    };

    static bool has(const std::vector<Failure>& failures, const Failure& failure) {
        return std::find(failures.begin(), failures.end(), failure) != failures.end();
    }

    [[noreturn]] static void fail(const Failure& failure) {
        reporter->print(failure.complaint);
        fault("stop", failure.file.c_str(), failure.line, "", true);
    }

    // Leaves in `failed_` only what still fails now that the design has settled, and may go on failing.
    void checkAgain() {
        if (failed_.empty()) return;
        const bool anyListed = std::any_of(failed_.begin(), failed_.end(), [](auto& each) { return each.isListed; });
        failed_.clear();
        repeating_ = true;
        design_.repeatLogic(design_.model, anyListed);
        repeating_ = false;
        for (const Failure& failure : failed_) {
            if (!awaitsReset(failure)) fail(failure);
            if (stage_ == kAwaitingReset) continue;
            reporter->print("Warning: " + failure.file + ":" + std::to_string(failure.line) +
                            ": this unique or priority check fails from power-up, and counts once it has held.\n");
        }
        atPowerUp_ = failed_;
    }

    // A one-hot state matches no item until a synchronous reset has had a clock edge.
    bool awaitsReset(const Failure& failure) const {
        if (!design_.isClocked || !has(atPowerUp_, failure)) return false;
        for (const char* const words : {": synthesis ", ": unique case, ", ": priority case, ", "if' statement violated"}) {
            if (failure.complaint.find(words) != std::string::npos) return true;
        }
        return false;
    }

    const Design design_;
    const bool resetsAtOnce_ = !settings("compared").empty();
    enum { kBeforeFirstTurn, kAfterFirstTurn, kAwaitingReset, kOver } stage_ = kBeforeFirstTurn;
    bool holding_ = false;
    bool repeating_ = false;
    std::string complaint_;
    std::vector<Failure> failed_;
    // Those that have failed ever since power-up.
    std::vector<Failure> atPowerUp_;
};

}  // namespace posedge
