#pragma once

#include <cstddef>
#include <iterator>
#include <ranges>

namespace pinion {

/// The range `first`, `step(first)`, ... up to the first value that is not `valid()`. Every circulator is one.
template <class T, class Step>
class Walk : public std::ranges::view_interface<Walk<T, Step>> {
public:
    class Iterator {
    public:
        using value_type = T;
        using difference_type = std::ptrdiff_t;

        Iterator() = default;
        Iterator(T at, Step step) : at_(at), step_(step) {}

        T operator*() const { return at_; }
        Iterator& operator++() {
            at_ = step_(at_);
            return *this;
        }
        Iterator operator++(int) {
            Iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const Iterator& other) const { return at_ == other.at_; }

    private:
        T at_{};
        Step step_{};
    };

    Walk(T first, Step step) : first_(first), step_(step) {}

    Iterator begin() const { return {first_, step_}; }
    Iterator end() const { return {T{}, step_}; }

private:
    T first_;
    Step step_;
};

}  // namespace pinion

template <class T, class Step>
inline constexpr bool std::ranges::enable_borrowed_range<pinion::Walk<T, Step>> = true;
