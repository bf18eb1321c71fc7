#pragma once

#include <array>
#include <memory>
#include <span>

#include "modeler/core/rows.h"
#include "modeler/geometry/box_tree.h"
#include "modeler/topology/body.h"

namespace pinion {

/// The triangles of a face, which it caches, or its convex pieces.
struct FaceParts {
    Rows<Corner> polygons;
    BoxTree tree;  ///< Over the triangles, if they are many.
};

enum class PartShape : std::uint8_t { Triangles, Convex };

/// The triangles of a face, or the convex pieces that MKCNVX would make of it, without changing the body. The same
/// face always gives the same parts. Only a checked body has convex pieces; any other gives triangles.
class Parts {
public:
    Parts(const Body& body, FaceId face, PartShape shape);

    Index size() const { return many_ != nullptr ? many_->polygons.size() : fewCount_; }
    /// The corners round a part, anticlockwise. They last as long as this object.
    std::span<const Corner> operator[](Index part) const {
        return many_ != nullptr ? many_->polygons[part] : std::span(few_).subspan(std::size_t{3} * part, fewSize_);
    }

    /// Null if the parts are few.
    const BoxTree* tree() const { return many_ != nullptr && !many_->tree.empty() ? &many_->tree : nullptr; }

    /// Visits at least those parts whose boxes overlap `box`.
    template <class Visit>
    void forEachNear(const Box& box, const Visit& visit) const {
        if (const BoxTree* boxes = tree()) {
            boxes->forEachOverlapping(box, visit);
            return;
        }
        for (Index part = 0; part < size(); ++part) {
            visit(part);
        }
    }

private:
    bool divideQuadrilateral(const Body& body, FaceId face, PartShape shape);

    // Most faces have three or four corners, and are quicker to divide again than to cache.
    const FaceParts* many_ = nullptr;
    std::unique_ptr<const FaceParts> uncached_;
    std::array<Corner, 6> few_;
    Index fewCount_ = 1;
    Index fewSize_ = 0;
};

}  // namespace pinion
