#pragma once

#include "modeler/topology/body.h"

namespace pinion {

/// Unchecked write access to a body, for the Euler operators and the kernel's bulk builder.
/// Whoever changes the shape or the corners of a face must `touch` it.
class Wiring {
public:
    explicit Wiring(Body& body) : records_(&body.records_) {}

    Records& records() const { return *records_; }

    /// `corner` must have an edge.
    EdgeSide& side(Corner corner) const { return records_->edges.edit(corner.edge())[corner.code() % 2]; }

    /// Baumgart's WING: makes `following` follow `corner` round their loop.
    void wing(Corner corner, Corner following) const {
        side(corner).ccw = following;
        side(following).cw = corner;
    }

    /// Drops what is cached about a face, and returns its record.
    Face& touch(FaceId face) const {
        Face& record = records_->faces.edit(face);
        record.triangles.reset();
        return record;
    }

private:
    Records* records_;
};

}  // namespace pinion
