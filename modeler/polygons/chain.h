#pragma once

#include <span>
#include <vector>

#include "modeler/polygons/segment.h"

namespace pinion {

/// An edge taken `count` times, from its lower point to its higher.
struct Link {
    Segment ends;
    Index layer = 0;
    int count = 0;
};

/// A sum of directed edges, in which reversing an edge negates it. Layers are separate sums over the same edges.
/// Renaming a point, splitting an edge and adding chains all keep a closed chain closed, whatever the geometry.
class Chain {
public:
    /// In order and without repeats once `normalize` has been called.
    std::span<const Link> links() const { return links_; }
    bool empty() const { return links_.empty(); }
    void reserve(std::size_t links) { links_.reserve(links); }

    void add(Segment ends, int count, Index layer = 0) {
        if (count != 0 && ends.from != ends.to) {
            links_.push_back(ends.from < ends.to ? Link{ends, layer, count} : Link{ends.reversed(), layer, -count});
        }
    }
    void add(const Link& link) { links_.push_back(link); }
    void add(const Chain& other) { links_.insert(links_.end(), other.links_.begin(), other.links_.end()); }
    void addLoop(std::span<const Index> loop, int count = 1, Index layer = 0);

    /// Adds up equal links, and drops those that cancel.
    void normalize();

    /// Calls each point by its entry in `names`, and normalizes. False if no name changed.
    bool rename(std::span<const Index> names);

    bool hasLayers() const;
    void dropLayers();

    /// Each link as often as it counts, running the way that `sign` times its count says.
    std::vector<Segment> segments(int sign = 1) const;

private:
    std::vector<Link> links_;
};

/// For a closed set of segments, one that carries on from each, so that they form loops.
std::vector<Index> successorsOf(std::span<const Segment> segments);

}  // namespace pinion
