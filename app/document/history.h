#pragma once

#include "app/document/snapshot.h"

namespace pinion {

/// Names a run of commands that replace one another, as those of a drag do. 0 is none.
using Gesture = std::uint64_t;

/// A line of snapshots, and the place of the present one on it.
class History {
public:
    const Snapshot& present() const { return at(0); }
    Snapshot& present() { return steps_[place_].snapshot; }

    /// Offsets count from the present: -1 is what undo leads to, and 1 what redo leads to.
    bool reaches(int offset) const { return place_ + offset >= 0 && place_ + offset < std::ssize(steps_); }
    const Snapshot& at(int offset) const { return steps_[place_ + offset].snapshot; }
    /// Of the command that made that snapshot.
    const std::string& titleAt(int offset) const { return steps_[place_ + offset].title; }
    /// How many steps can be undone.
    int depth() const { return static_cast<int>(place_); }
    /// True if `gesture` made the present snapshot.
    bool endsWith(Gesture gesture) const { return gesture != 0 && steps_[place_].gesture == gesture; }

    void move(int offset) { place_ += offset; }

    /// Forgets what could have been redone.
    void push(std::string title, Snapshot snapshot, Gesture gesture = 0) {
        steps_.resize(++place_);
        steps_.push_back({std::move(title), std::move(snapshot), gesture});
    }

    /// Forgets the present step too.
    void pop() { steps_.resize(place_--); }

private:
    struct Step {
        std::string title;
        Snapshot snapshot;
        Gesture gesture = 0;
    };

    std::vector<Step> steps_ = std::vector<Step>(1);
    std::ptrdiff_t place_ = 0;
};

}  // namespace pinion
