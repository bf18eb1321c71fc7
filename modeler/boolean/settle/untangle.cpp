#include <algorithm>

#include "modeler/boolean/settle/network.h"
#include "modeler/core/hash.h"
#include "modeler/geometry/grid.h"
#include "modeler/geometry/orient2d.h"
#include "modeler/geometry/weld.h"

namespace pinion {
namespace {

constexpr int mostRounds = 8;

class Untangler {
public:
    explicit Untangler(Network& network) : network_(&network), unsettled_(network.flats.size(), true) {}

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
    struct Stop {
        std::uint64_t edge;
        double along;
        Index point;
        auto operator<=>(const Stop&) const = default;
    };
    struct Crossing {
        Segment first;
        Segment second;
        Vec3 position;
    };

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
            unsettled_[flat] = true;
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
        for (const Index flat : indicesOf(network_->flats)) {
            network_->context->progress("Settling", flat, network_->flats.size());
            if (unsettled_[flat]) {
                const std::size_t known = stops_.size() + crossings_.size();
                findMeetingsIn(network_->flats[flat]);
                unsettled_[flat] = stops_.size() + crossings_.size() > known;
            }
        }
    }

    void findMeetingsIn(const LooseFace& flat) {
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
            const bool apart = stopAtEnds(edges_[a], edges_[b]);
            stopAtEnds(edges_[b], edges_[a]);
            if (apart) {
                findCrossing(edges_[a], edges_[b]);
            }
        });
    }

    /// Returns false if the edges have a common end.
    bool stopAtEnds(Segment edge, Segment other) {
        bool apart = true;
        for (const Index point : {other.from, other.to}) {
            if (point == edge.from || point == edge.to) {
                apart = false;
            } else if (network_->liesOn(point, edge)) {
                addStop(edge, point);
            }
        }
        return apart;
    }

    void addStop(Segment edge, Index point) {
        const std::vector<Vec3>& points = network_->points;
        stops_.push_back(
            {edge.key(), glm::dot(points[point] - points[edge.from], points[edge.to] - points[edge.from]), point});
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
            crossings_.push_back(
                {first, second, between(points[first.from], points[first.to], total > 0 ? offLine(a) / total : 0.5)});
        }
    }

    void stopAtCrossings() {
        for (const Crossing& crossing : crossings_) {
            const Index point = sizeOf(network_->points);
            network_->points.push_back(crossing.position);
            network_->roles.push_back(PointRole::New);
            addStop(crossing.first, point);
            addStop(crossing.second, point);
        }
    }

    void split() {
        std::ranges::sort(stops_);
        stops_.erase(std::ranges::unique(stops_).begin(), stops_.end());
        KeyMap<Index> firstStops;
        for (const Index stop : indicesOf(stops_)) {
            firstStops.try_emplace(stops_[stop].edge, stop);
            if (const auto side = borderAt_.find(stops_[stop].edge); side != borderAt_.end()) {
                disturb(side->second);
            }
        }
        const auto isSplit = [&](const Link& link) { return firstStops.contains(link.ends.key()); };
        for (const Index flat : indicesOf(network_->flats)) {
            if (Chain& chain = network_->flats[flat].chain; std::ranges::any_of(chain.links(), isSplit)) {
                chain = splitAtStops(chain, firstStops);
                unsettled_[flat] = true;
            }
        }
    }

    Chain splitAtStops(const Chain& chain, const KeyMap<Index>& firstStops) const {
        Chain result;
        for (const Link& link : chain.links()) {
            Index from = link.ends.from;
            if (const auto first = firstStops.find(link.ends.key()); first != firstStops.end()) {
                for (Index stop = first->second; stop < stops_.size() && stops_[stop].edge == first->first; ++stop) {
                    result.add({from, stops_[stop].point}, link.count, link.layer);
                    from = stops_[stop].point;
                }
            }
            result.add({from, link.ends.to}, link.count, link.layer);
        }
        result.normalize();
        return result;
    }

    Network* network_;
    std::vector<bool> unsettled_;  // By flat.
    KeyMap<Segment> borderAt_;     // By its present ends: an edge of the border, as it was before welding.
    std::vector<Stop> stops_;
    std::vector<Crossing> crossings_;
    std::vector<Segment> edges_;
    std::vector<Box> boxes_;
    View view_{Vec3(0)};
};

}  // namespace

void untangle(Network& network) {
    Untangler(network).run();
}

}  // namespace pinion
