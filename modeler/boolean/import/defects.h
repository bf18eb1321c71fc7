#pragma once

#include <span>
#include <string_view>

#include "modeler/boolean/import/repair_report.h"

namespace pinion {

/// The cases of one kind of defect, as they are found.
class Defects {
public:
    /// `place` gives a Repair::Place. It is not asked once there are more than anyone could look at.
    template <class Place>
    void add(const Place& place) {
        constexpr std::size_t mostLines = 100'000;
        ++count_;
        if (lines_ < mostLines) {
            lines_ += places_.emplace_back(place()).lines.size();
        }
    }

    /// Adds a repair if there is any case. In both patterns {0} stands for the count, and {1} for the plural's s.
    void report(std::string_view sentence, std::string_view defect, std::vector<Repair>& repairs);
    std::vector<Repair::Place> takePlaces() { return std::move(places_); }

private:
    Index count_ = 0;
    std::size_t lines_ = 0;
    std::vector<Repair::Place> places_;
};

/// The sides of a loop of numbered points.
std::vector<Line> linesRound(std::span<const Index> loop, std::span<const Vec3> points);

}  // namespace pinion
