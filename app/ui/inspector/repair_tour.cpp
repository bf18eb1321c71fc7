#include "app/ui/inspector/repair_tour.h"

#include <fmt/core.h>

namespace pinion::inspector {

RepairTour::RepairTour(std::span<const Repair> repairs, const Transform& world, double size)
    : repairs_(repairs), world_(world), size_(size) {
    std::vector<Line> lines;
    std::size_t dots = 0;
    for (const Repair& repair : repairs) {
        for (const Repair::Place& place : repair.places) {
            for (const Line& line : place.lines) {
                lines.push_back({world(line.from), world(line.to)});
                dots += line.from == line.to ? 1 : 0;
            }
        }
    }
    if (!lines.empty()) {
        constexpr std::size_t fewDots = 12;
        marks_ = std::make_shared<const Tracery>(lines, std::span<const Triangle>(),
                                                 dots > fewDots ? size / std::sqrt(dots) / 2 : 0);
    }
}

std::optional<RepairTour::Stop> RepairTour::next(Index repair, const Unit& unit) {
    if (repair >= repairs_.size() || repairs_[repair].places.empty()) {
        return std::nullopt;
    }
    const std::vector<Repair::Place>& places = repairs_[repair].places;
    place_ = std::exchange(repair_, repair) == repair ? (place_ + 1) % sizeOf(places) : 0;
    const Repair::Place& place = places[place_];
    Box bounds;
    for (const Line& line : place.lines) {
        bounds.add(world_(line.from));
        bounds.add(world_(line.to));
    }
    if (bounds.empty()) {
        return std::nullopt;
    }
    const Vec3 point = world_(between(place.lines.front().from, place.lines.front().to, 0.5));
    const std::string which = places.size() == 1 ? "At" : fmt::format("{} of {}, at", place_ + 1, places.size());
    const std::string face = place.face == noIndex ? "" : fmt::format(", by the file's face {}", place.face);
    const double extent = glm::length(bounds.size());
    return Stop{bounds.grown(extent == 0 ? 0.08 * size_ : std::min(2 * extent, 0.2 * size_)),
                {point, QString::fromStdString(repairs_[repair].defect),
                 QString::fromStdString(fmt::format("{} {}{}", which, pointText(point, unit), face))},
                place.face};
}

}  // namespace pinion::inspector
