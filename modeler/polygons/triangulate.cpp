#include "modeler/polygons/triangulate.h"

#include <algorithm>
#include <array>
#include <queue>
#include <utility>

#include "modeler/geometry/orient2d.h"
#include "modeler/polygons/delaunay.h"
#include "modeler/polygons/region.h"
#include "modeler/polygons/sweep.h"

namespace pinion {
namespace {

/// Cuts triangles off behind the sweep line. Each stretch of material that the line meets has a shore: the path,
/// from the segment below it to the one above, at which the triangles so far end.
class ShoreTriangulator {
public:
    ShoreTriangulator(std::span<const Vec2> points, std::span<const Index> next) : points_(points) {
        for (const Index corner : indicesOf(next)) {
            if (next[corner] != corner) {
                segments_.push_back({corner, next[corner]});
            }
        }
        shoreAbove_.resize(segments_.size());
        posts_.reserve(2 * segments_.size());
        corners_.reserve(3 * segments_.size());
    }

    std::optional<std::vector<Index>> run() {
        Sweep sweep(points_, segments_);
        while (sweep.advance()) {
            if (!visit(sweep)) {
                return std::nullopt;
            }
        }
        return sweep.tangled() ? std::nullopt : std::optional(std::move(corners_));
    }

private:
    struct Post {
        Index corner;
        Index down = noIndex;
        Index up = noIndex;
    };
    struct Shore {
        Index bottom = noIndex;
        Index top = noIndex;
        Index latest = noIndex;
        bool exists() const { return bottom != noIndex; }
    };

    bool visit(const Sweep& sweep) {
        const std::span<const Index> ending = sweep.ending();
        const std::span<const Index> starting = sweep.starting();
        Shore lower = sweep.below() == noIndex ? Shore{} : shoreAbove_[sweep.below()];
        Shore upper = ending.empty() ? divide(lower) : shoreAbove_[ending.back()];
        if (!openShores(sweep, lower.exists(), upper.exists())) {
            return false;
        }
        for (std::size_t k = 1; k < ending.size(); ++k) {
            if (Shore& closed = shoreAbove_[ending[k - 1]]; closed.exists()) {
                joinBelow(closed, segments_[ending[k]].from);
            }
        }
        // Where loops touch, each wedge of material belongs to the corner that leaves along its clockwise side.
        const Index leavingUp = starting.empty() ? sweep.point() : segments_[starting.back()].from;
        const Index leavingDown = ending.empty() ? leavingUp : segments_[ending.front()].from;
        if (lower.exists()) {
            joinAbove(lower, leavingDown);
        }
        if (upper.exists()) {
            joinBelow(upper, starting.empty() ? leavingDown : leavingUp);
        }
        if (!starting.empty()) {
            shoreAbove_[starting.back()] = upper;
        } else if (lower.exists()) {
            connect(lower.top, posts_[upper.bottom].up);
            lower.top = upper.top;
        }
        if (sweep.below() != noIndex) {
            shoreAbove_[sweep.below()] = lower;
        }
        return true;
    }

    /// False unless material and void alternate between the segments that start here.
    bool openShores(const Sweep& sweep, bool inside, bool insideAbove) {
        for (const Index segment : sweep.starting()) {
            if (sweep.forward(segment) == inside) {
                return false;
            }
            inside = !inside;
            shoreAbove_[segment] = inside ? shoreAt(segments_[segment].from) : Shore{};
        }
        return inside == insideAbove;
    }

    Shore shoreAt(Index corner) {
        const Index post = sizeOf(posts_);
        posts_.push_back({corner});
        return {post, post, post};
    }

    void connect(Index down, Index up) {
        posts_[down].up = up;
        posts_[up].down = down;
    }

    /// Parts a shore at its latest post, which any later point of the stretch can see, and returns the upper part.
    Shore divide(Shore& lower) {
        if (!lower.exists()) {
            return {};
        }
        Shore upper = shoreAt(posts_[lower.latest].corner);
        if (lower.latest != lower.top) {
            connect(upper.bottom, posts_[lower.latest].up);
            upper.top = std::exchange(lower.top, lower.latest);
        }
        return upper;
    }

    bool cutOff(Index down, Index corner, Index up) {
        const std::array triangle{posts_[down].corner, corner, posts_[up].corner};
        const bool convex = orient2d(points_[triangle[0]], points_[corner], points_[triangle[2]]) > 0;
        if (convex) {
            corners_.insert(corners_.end(), triangle.begin(), triangle.end());
        }
        return convex;
    }

    void joinBelow(Shore& shore, Index corner) {
        while (shore.bottom != shore.top && cutOff(shore.bottom, corner, posts_[shore.bottom].up)) {
            shore.bottom = posts_[shore.bottom].up;
        }
        shore.latest = shoreAt(corner).latest;
        connect(shore.latest, std::exchange(shore.bottom, shore.latest));
    }

    void joinAbove(Shore& shore, Index corner) {
        while (shore.bottom != shore.top && cutOff(posts_[shore.top].down, corner, shore.top)) {
            shore.top = posts_[shore.top].down;
        }
        shore.latest = shoreAt(corner).latest;
        connect(std::exchange(shore.top, shore.latest), shore.latest);
    }

    std::span<const Vec2> points_;
    std::vector<Segment> segments_;
    std::vector<Shore> shoreAbove_;
    std::vector<Post> posts_;
    std::vector<Index> corners_;
};

/// A strip across a strictly convex loop, which needs no sweep.
std::optional<std::vector<Index>> triangulateConvexLoop(std::span<const Vec2> points, std::span<const Index> next) {
    const Index count = sizeOf(next);
    const auto turnsLeft = [&](Index k) {
        return next[k] == (k + 1 == count ? 0 : k + 1) &&
               orient2d(points[k], points[next[k]], points[next[next[k]]]) > 0;
    };
    if (count < 3 || !std::ranges::all_of(indicesOf(next), turnsLeft) || !isConvex(points)) {
        return std::nullopt;
    }
    std::vector<Index> corners;
    corners.reserve(std::size_t{3} * count);
    for (Index low = 0, high = count - 1; low + 1 < high;) {
        const bool raisesLow = (high - low) % 2 == 0;
        corners.insert(corners.end(), {low, raisesLow ? low + 1 : high - 1, high});
        raisesLow ? ++low : --high;
    }
    return corners;
}

}  // namespace

std::optional<std::vector<Index>> triangulateRoughly(std::span<const Vec2> points, std::span<const Index> next) {
    std::optional<std::vector<Index>> corners = triangulateConvexLoop(points, next);
    return corners ? std::move(corners) : ShoreTriangulator(points, next).run();
}

std::optional<Triangulation> triangulate(std::span<const Vec2> points, std::span<const Index> next) {
    std::optional<std::vector<Index>> corners = triangulateRoughly(points, next);
    if (!corners) {
        return std::nullopt;
    }
    Triangulation triangulation{std::move(*corners), {}};
    if (!triangulation.findTwins(next)) {
        return std::nullopt;
    }
    flipToDelaunay(triangulation, points);
    return triangulation;
}

Triangulation clipCorners(std::span<const Vec3> points, std::span<const Index> next) {
    std::vector<Index> after(next.begin(), next.end());
    std::vector<Index> before(next.size());
    for (const Index corner : indicesOf(next)) {
        before[next[corner]] = corner;
    }
    using Cut = std::pair<double, Index>;
    const auto cutAt = [&](Index c) { return Cut(squaredLength(points[after[c]] - points[before[c]]), c); };
    std::priority_queue<Cut, std::vector<Cut>, std::greater<>> cuts;
    for (const Index corner : indicesOf(next)) {
        cuts.push(cutAt(corner));
    }
    Triangulation triangulation;
    while (!cuts.empty()) {
        const Cut cut = cuts.top();
        cuts.pop();
        const Index corner = cut.second;
        const Index a = before[corner];
        const Index b = after[corner];
        if (a != b && cut == cutAt(corner)) {
            triangulation.corners.insert(triangulation.corners.end(), {a, corner, b});
            after[a] = b;
            before[b] = a;
            before[corner] = after[corner] = corner;
            cuts.push(cutAt(a));
            cuts.push(cutAt(b));
        }
    }
    triangulation.findTwins(next);
    return triangulation;
}

}  // namespace pinion
