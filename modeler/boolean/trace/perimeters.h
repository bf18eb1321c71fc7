#pragma once

#include "modeler/core/paged_array.h"
#include "modeler/geometry/box_tree.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The faces of one body that have been compared, laid out to be compared again.
class Perimeters {
public:
    /// The start of a side. Each loop ends with a post that repeats its first position and has no side.
    struct Post {
        Vec3 position{};
        Corner side;
    };
    struct Perimeter {
        Plane plane;
        Index first = 0;
        Index last = 0;
        Index tree = noIndex;  ///< Over runs of its sides, if they are many.
    };

    /// Forgets the faces of any other body, and makes room for about `expected` of this one's.
    void turnTo(const Body& body, std::size_t expected);

    const Body& body() const { return *body_; }
    const Post& operator[](Index post) const { return posts_[post]; }

    /// Another call invalidates the reference.
    const Perimeter& of(FaceId face) {
        if (numbers_[face.index] == noIndex) {
            layOut(face);
        }
        return perimeters_[numbers_[face.index]];
    }

    /// Visits at least the sides that come within `margin` of `plane`, each with the heights of its ends.
    template <class Visit>
    void forEachSideNear(const Perimeter& face, const Plane& plane, double margin, const Visit& visit) const {
        const auto visitRun = [&](Index first, Index last) {
            double before = plane.height(posts_[first].position);
            for (Index post = first; post < last; ++post) {
                const double after = plane.height(posts_[post + 1].position);
                if (posts_[post].side.valid()) {
                    visit(post, before, after);
                }
                before = after;
            }
        };
        if (face.tree == noIndex) {
            visitRun(face.first, face.last);
        } else {
            trees_[face.tree].forEach([&](const Box& box) { return !plane.misses(box, 2 * margin); },
                                      [&](Index first) { visitRun(first, std::min(first + runLength, face.last)); });
        }
    }

private:
    static constexpr Index runLength = 16;

    void layOut(FaceId face);

    const Body* body_ = nullptr;
    PagedArray<Index> numbers_;  // By face.
    std::vector<Perimeter> perimeters_;
    std::vector<Post> posts_;
    std::vector<BoxTree> trees_;
};

}  // namespace pinion
