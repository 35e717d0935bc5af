// How the messages of a harness that is loaded into Node travel: they wait in a queue until the other side is called.
#pragma once
#include <atomic>
#include <cstring>
#include <vector>

#include "../protocol.h"

namespace posedge {

class MessageQueue {
public:
    bool isEmpty() const { return first_ == words_.size(); }
    size_t size() const { return words_.size() - first_; }

    void push(const Message& message) { words_.insert(words_.end(), &message.length, &message.length + 1 + message.length); }

    void pop(Message& message) {
        std::memcpy(&message, &words_[first_], 4 * (1 + words_[first_]));
        first_ += 1 + message.length;
        if (first_ < size()) return;
        words_.erase(words_.begin(), words_.begin() + first_);
        first_ = 0;
    }

private:
    std::vector<uint32_t> words_;
    size_t first_ = 0;
};

class Link {
public:
    MessageQueue replies;
    // Set when the replies have piled up, so that the run pauses.
    std::atomic<bool>* pauseDue = nullptr;

    explicit Link(bool) {}

    bool isFull() const { return replies.size() > 2 * kMessageWords; }

    void send(const Message& message) {
        replies.push(message);
        if (pauseDue && isFull()) *pauseDue = true;
    }
};

}  // namespace posedge
