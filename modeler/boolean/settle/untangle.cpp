#include <algorithm>
#include <utility>

#include "modeler/boolean/settle/network.h"
#include "modeler/core/hash.h"
#include "modeler/core/shared_progress.h"
#include "modeler/core/sort.h"
#include "modeler/geometry/grid.h"
#include "modeler/geometry/orient2d.h"
#include "modeler/geometry/weld.h"

namespace pinion {
namespace {

constexpr int mostRounds = 8;

/// A point at which an edge must be split.
struct EdgeStop {
    std::uint64_t edge;
    double along;
    Index point;
    auto operator<=>(const EdgeStop&) const = default;
};

EdgeStop stopOn(Segment edge, Index point, std::span<const Vec3> points) {
    return {edge.key(), glm::dot(points[point] - points[edge.from], points[edge.to] - points[edge.from]), point};
}

struct EdgeCrossing {
    Segment first;
    Segment second;
    Vec3 position;
};

struct EdgeMeetings {
    std::vector<EdgeStop> stops;
    std::vector<EdgeCrossing> crossings;
};

/// Finds where the edges of a flat meet other than at their ends.
class MeetingFinder {
public:
    explicit MeetingFinder(const Network& network) : network_(&network) {}

    EdgeMeetings take() { return std::move(found_); }

    /// Returns whether it found any.
    bool search(const LooseFace& flat) {
        const std::size_t known = found_.stops.size() + found_.crossings.size();
        edges_.clear();
        boxes_.clear();
        for (const Link& link : flat.chain.links()) {
            if (edges_.empty() || edges_.back() != link.ends) {
                edges_.push_back(link.ends);
                const Vec3& from = network_->points[link.ends.from];
                const Vec3& to = network_->points[link.ends.to];
                boxes_.push_back(Box{glm::min(from, to), glm::max(from, to)}.grown(2 * network_->tolerance));
            }
        }
        view_ = View(flat.surface.plane.normal);
        forEachOverlap(boxes_, [this](Index a, Index b) {
            network_->context->throwIfCancelled();
            const bool apart = stopAtEnds(edges_[a], boxes_[a], edges_[b]);
            stopAtEnds(edges_[b], boxes_[b], edges_[a]);
            if (apart) {
                findCrossing(edges_[a], edges_[b]);
            }
        });
        return found_.stops.size() + found_.crossings.size() > known;
    }

private:
    /// Returns false if the edges have a common end.
    bool stopAtEnds(Segment edge, const Box& box, Segment other) {
        bool apart = true;
        for (const Index point : {other.from, other.to}) {
            if (point == edge.from || point == edge.to) {
                apart = false;
            } else if (const Vec3& at = network_->points[point];
                       box.overlaps({at, at}) && network_->liesOn(point, edge)) {
                found_.stops.push_back(stopOn(edge, point, network_->points));
            }
        }
        return apart;
    }

    void findCrossing(Segment first, Segment second) {
        const std::vector<Vec3>& points = network_->points;
        // The shorter edge gives the finer position.
        if (squaredLength(points[first.to] - points[first.from]) >
            squaredLength(points[second.to] - points[second.from])) {
            std::swap(first, second);
        }
        const Vec2 a = view_(points[first.from]);
        const Vec2 b = view_(points[first.to]);
        const Vec2 c = view_(points[second.from]);
        const Vec2 d = view_(points[second.to]);
        if (orient2d(c, d, a) * orient2d(c, d, b) < 0 && orient2d(a, b, c) * orient2d(a, b, d) < 0) {
            const auto offLine = [&](const Vec2& p) {
                return std::abs(((d.x - c.x) * (p.y - c.y)) - ((d.y - c.y) * (p.x - c.x)));
            };
            const double total = offLine(a) + offLine(b);
            found_.crossings.push_back(
                {first, second, between(points[first.from], points[first.to], total > 0 ? offLine(a) / total : 0.5)});
        }
    }

    const Network* network_;
    EdgeMeetings found_;
    std::vector<Segment> edges_;
    std::vector<Box> boxes_;
    View view_{Vec3(0)};
};

class Untangler {
public:
    explicit Untangler(Network& network) : network_(&network), unsettled_(network.flats.size(), 1) {}

    void run() {
        bool hasNewPoints = true;
        for (int round = 0; round < mostRounds; ++round) {
            if (hasNewPoints) {
                weldPoints();
            }
            findMeetings();
            // Splitting at points moves edges a little, so crossings wait until none is left.
            hasNewPoints = stops_.empty();
            if (hasNewPoints) {
                stopAtCrossings();
            }
            if (stops_.empty()) {
                break;
            }
            split();
        }
    }

private:
    std::vector<Index> usedPointsByRole() const {
        std::vector<bool> used(network_->points.size());
        for (const LooseFace& flat : network_->flats) {
            for (const Link& link : flat.chain.links()) {
                used[link.ends.from] = used[link.ends.to] = true;
            }
        }
        std::vector<Index> order;
        for (const PointRole role : {PointRole::Pinned, PointRole::Old, PointRole::New}) {
            std::ranges::copy_if(indicesOf(used), std::back_inserter(order),
                                 [&](Index point) { return used[point] && network_->roles[point] == role; });
        }
        return order;
    }

    void weldPoints() {
        const std::vector<Vec3>& points = network_->points;
        const std::vector<Index> names = weld(points, usedPointsByRole(), network_->tolerance);
        for (const Index point : indicesOf(names)) {
            if (network_->roles[point] == PointRole::Pinned && points[point] != points[names[point]]) {
                network_->disturbed.push_back(point);
            }
        }
        const std::vector<Segment> oldBorder = network_->border;
        for (const Index flat : network_->rename(names)) {
            unsettled_[flat] = 1;
        }
        indexBorder(oldBorder);
    }

    /// Vertices at one position may share a number, but each edge of the border must remain an edge of its own.
    void indexBorder(std::span<const Segment> oldBorder) {
        borderAt_.clear();
        borderAt_.reserve(oldBorder.size());
        for (const Index side : indicesOf(oldBorder)) {
            const Segment ends = network_->border[side];
            if (const auto [other, isNew] = borderAt_.try_emplace(ends.key(), oldBorder[side]);
                !isNew || ends.from == ends.to) {
                disturb(oldBorder[side]);
                disturb(other->second);
            }
        }
    }

    void disturb(Segment edge) { network_->disturbed.insert(network_->disturbed.end(), {edge.from, edge.to}); }

    void findMeetings() {
        stops_.clear();
        crossings_.clear();
        SharedProgress progress(*network_->context, "Settling", sizeOf(network_->flats));
        const std::vector<EdgeMeetings> chunks = network_->mapFlats([&](Index first, Index end) {
            progress.begin(end - first);
            MeetingFinder finder(*network_);
            for (Index flat = first; flat < end; ++flat) {
                unsettled_[flat] = unsettled_[flat] != 0 && finder.search(network_->flats[flat]) ? 1 : 0;
            }
            return finder.take();
        });
        for (const EdgeMeetings& chunk : chunks) {
            stops_.insert(stops_.end(), chunk.stops.begin(), chunk.stops.end());
            crossings_.insert(crossings_.end(), chunk.crossings.begin(), chunk.crossings.end());
        }
    }

    void stopAtCrossings() {
        for (const EdgeCrossing& crossing : crossings_) {
            const Index point = sizeOf(network_->points);
            network_->points.push_back(crossing.position);
            network_->roles.push_back(PointRole::New);
            stops_.push_back(stopOn(crossing.first, point, network_->points));
            stops_.push_back(stopOn(crossing.second, point, network_->points));
        }
    }

    void split() {
        sortByKey(stops_, [](const EdgeStop& stop) { return stop.edge; });
        for (auto first = stops_.begin(), last = first; first != stops_.end(); first = last) {
            last = std::find_if(first, stops_.end(), [&](const EdgeStop& stop) { return stop.edge != first->edge; });
            std::sort(first, last);
        }
        stops_.erase(std::ranges::unique(stops_).begin(), stops_.end());
        // Stops are sorted by their edges' lower points first.
        std::vector<Index> firstStops(network_->points.size(), noIndex);
        for (const Index stop : indicesOf(stops_) | std::views::reverse) {
            firstStops[stops_[stop].edge >> 32U] = stop;
            if (const auto side = borderAt_.find(stops_[stop].edge); side != borderAt_.end()) {
                disturb(side->second);
            }
        }
        const auto weigh = [&](Index flat) { return network_->flats[flat].chain.links().size(); };
        forEachIndexByWeight(sizeOf(network_->flats), linksPerChunk, weigh, [&](Index flat) {
            const auto isSplit = [&](const Link& link) { return !stopsOn(link.ends, firstStops).empty(); };
            if (Chain& chain = network_->flats[flat].chain; std::ranges::any_of(chain.links(), isSplit)) {
                chain = splitAtStops(chain, firstStops);
                unsettled_[flat] = 1;
            }
        });
    }

    std::span<const EdgeStop> stopsOn(Segment edge, std::span<const Index> firstStops) const {
        if (firstStops[edge.from] == noIndex) {
            return {};
        }
        const auto first = std::find_if(stops_.begin() + firstStops[edge.from], stops_.end(),
                                        [&](const EdgeStop& stop) { return stop.edge >= edge.key(); });
        return {first,
                std::find_if(first, stops_.end(), [&](const EdgeStop& stop) { return stop.edge != edge.key(); })};
    }

    Chain splitAtStops(const Chain& chain, std::span<const Index> firstStops) const {
        Chain result;
        result.reserve(2 * chain.links().size());
        for (const Link& link : chain.links()) {
            Index from = link.ends.from;
            for (const EdgeStop& stop : stopsOn(link.ends, firstStops)) {
                result.add({std::exchange(from, stop.point), stop.point}, link.count, link.layer);
            }
            result.add({from, link.ends.to}, link.count, link.layer);
        }
        result.normalize();
        return result;
    }

    Network* network_;
    std::vector<std::uint8_t> unsettled_;  // By flat.
    KeyMap<Segment> borderAt_;             // By its present ends: an edge of the border, as it was before welding.
    std::vector<EdgeStop> stops_;
    std::vector<EdgeCrossing> crossings_;
};

}  // namespace

void untangle(Network& network) {
    Untangler(network).run();
}

}  // namespace pinion
