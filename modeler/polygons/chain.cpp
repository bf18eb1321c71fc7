#include "modeler/polygons/chain.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "modeler/core/hash.h"
#include "modeler/core/sort.h"

namespace pinion {

void Chain::addLoop(std::span<const Index> loop, int count, Index layer) {
    for (const Index k : indicesOf(loop)) {
        add({loop[k], loop[k + 1 == loop.size() ? 0 : k + 1]}, count, layer);
    }
}

void Chain::normalize() {
    if (hasLayers()) {
        sortByKey(links_, [](const Link& link) { return link.layer; });
    }
    sortByKey(links_, [](const Link& link) { return keyOf(link.ends.from, link.ends.to); });
    std::size_t kept = 0;
    for (const Link& link : links_) {
        if (kept == 0 || links_[kept - 1].ends != link.ends || links_[kept - 1].layer != link.layer) {
            links_[kept++] = link;
        } else {
            links_[kept - 1].count += link.count;
            kept -= links_[kept - 1].count == 0 ? 1 : 0;
        }
    }
    links_.resize(kept);
}

bool Chain::rename(std::span<const Index> names) {
    const auto renamed = [&](const Link& link) { return Segment{names[link.ends.from], names[link.ends.to]}; };
    if (std::ranges::all_of(links_, [&](const Link& link) { return renamed(link) == link.ends; })) {
        return false;
    }
    const std::vector<Link> old = std::exchange(links_, {});
    links_.reserve(old.size());
    for (const Link& link : old) {
        add(renamed(link), link.count, link.layer);
    }
    normalize();
    return true;
}

bool Chain::hasLayers() const {
    return std::ranges::any_of(links_, [](const Link& link) { return link.layer != 0; });
}

void Chain::dropLayers() {
    std::erase_if(links_, [](const Link& link) { return link.layer != 0; });
}

std::vector<Segment> Chain::segments(int sign) const {
    std::vector<Segment> segments;
    segments.reserve(links_.size());
    for (const Link& link : links_) {
        for (int k = 0; k < std::abs(link.count); ++k) {
            segments.push_back(sign * link.count > 0 ? link.ends : link.ends.reversed());
        }
    }
    return segments;
}

std::vector<Index> successorsOf(std::span<const Segment> segments) {
    const auto sortedBy = [&](Index Segment::* end) {
        std::vector<Index> order(segments.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&](Index segment) { return std::pair(segments[segment].*end, segment); });
        return order;
    };
    const std::vector<Index> arriving = sortedBy(&Segment::to);
    const std::vector<Index> leaving = sortedBy(&Segment::from);
    std::vector<Index> next(segments.size());
    for (const Index k : indicesOf(segments)) {
        next[arriving[k]] = leaving[k];
    }
    return next;
}

}  // namespace pinion
