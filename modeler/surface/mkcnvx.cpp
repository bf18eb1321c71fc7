#include "modeler/surface/mkcnvx.h"

#include <algorithm>

#include "modeler/polygons/triangulate.h"
#include "modeler/surface/face_polygon.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Turns the diagonals of a face's triangulation into edges, and then kills the needless ones.
class Coercion {
public:
    Coercion(Body& body, FaceId face, FacePolygon& polygon)
        : body_(&body), face_(face), polygon_(&polygon), triangles_(&polygon.triangulation()) {
        for (const Index side : indicesOf(triangles_->corners)) {
            made_.push_back(triangles_->twins[side] == noIndex ? originalCorner(side) : Corner{});
        }
    }

    void triangulate() {
        if (polygon_->isTangled()) {
            while (body_->hasRings(face_)) {
                mfkrh(*body_, {*std::next(body_->loops(face_).begin())});
            }
        } else if (body_->hasRings(face_)) {
            bridgeRings();
        }
        lopTriangles();
    }

    void run(double tolerance) {
        triangulate();
        for (const Index side : polygon_->convexPieces(tolerance).needless) {
            klfe(*body_, made_[side]);
        }
    }

private:
    Corner originalCorner(Index side) const { return polygon_->corners()[triangles_->corners[side]]; }

    /// The corner of the body out of which an unmade side leads.
    Corner cornerHolding(Index first) const {
        Index side = first;
        do {
            side = Triangulation::after(triangles_->twins[side]);
        } while (side != first && !made_[side].valid());
        return side == first ? originalCorner(first) : made_[side];
    }

    void record(Index side, Corner corner) {
        made_[side] = corner;
        made_[triangles_->twins[side]] = corner.mate();
    }

    /// Spreads over the triangles from the outer loop, and joins each ring to it when first met.
    void bridgeRings() {
        std::vector<bool> seen(triangles_->triangleCount());
        const auto onRing = [&](Index side) {
            const Corner corner = originalCorner(side);
            return body_->contains(corner) && body_->isRing(body_->loop(corner));  // A lone one dies when joined.
        };
        const auto start = std::ranges::find(made_, body_->corner(face_));
        for (std::vector pending{static_cast<Index>(start - made_.begin())}; !pending.empty();) {
            const Index entry = pending.back();
            pending.pop_back();
            if (seen[entry / 3]) {
                continue;
            }
            seen[entry / 3] = true;
            const Index toApex = Triangulation::after(entry);
            const Index fromApex = Triangulation::before(entry);
            if (onRing(fromApex)) {
                record(toApex, mekr(*body_, {cornerHolding(toApex), cornerHolding(triangles_->twins[toApex])}));
            }
            for (const Index side : {toApex, fromApex}) {
                if (triangles_->twins[side] != noIndex) {
                    pending.push_back(triangles_->twins[side]);
                }
            }
        }
    }

    /// Each MKFE lops off a triangle whose other two sides exist, so that it never walks a long loop.
    void lopTriangles() {
        for (const Index first : indicesOf(made_)) {
            for (Index side = first; isLastUnmade(side);) {
                const Corner from = made_[Triangulation::after(side)];
                record(side, mkfe(*body_, {from, body_->next(made_[Triangulation::before(side)])}));
                const Index twin = triangles_->twins[side];
                side = made_[Triangulation::after(twin)].valid() ? Triangulation::before(twin)
                                                                 : Triangulation::after(twin);
            }
        }
    }

    bool isLastUnmade(Index side) const {
        return !made_[side].valid() && made_[Triangulation::after(side)].valid() &&
               made_[Triangulation::before(side)].valid();
    }

    Body* body_;
    FaceId face_;
    FacePolygon* polygon_;
    const Triangulation* triangles_;
    std::vector<Corner> made_;  // By side of a triangle.
};

}  // namespace

Body mkcnvx(Body body, const Context& context) {
    const Body original = body;
    // The faces of a checked body are as planar as they were meant to be.
    const double tolerance = original.checked() ? std::numeric_limits<double>::infinity() : toleranceOf(original);
    for (const FaceId face : original.faces()) {
        context.progress("Making faces convex", face.index, original.records().faces.slots());
        FacePolygon polygon(original, face);
        if (!polygon.isConvex() || !polygon.isPlanar(tolerance)) {
            Coercion(body, face, polygon).run(tolerance);
        }
    }
    Wiring(body).records().checked = original.checked();
    return body;
}

void triangulateFaces(Body& body, const std::vector<FaceId>& faces) {
    const Body original = body;
    for (const FaceId face : faces) {
        FacePolygon polygon(original, face);
        Coercion(body, face, polygon).triangulate();
    }
}

void flattenFaces(Body& body, double tolerance) {
    flattenFaces(body, std::vector(body.faces().begin(), body.faces().end()), tolerance);
}

void flattenFaces(Body& body, const std::vector<FaceId>& faces, double tolerance) {
    const Body original = body;
    for (const FaceId face : faces) {
        if (std::ranges::distance(original.corners(face)) > 3) {
            FacePolygon polygon(original, face);
            if (!polygon.isPlanar(tolerance) || (!polygon.isConvex() && polygon.isTangled())) {
                Coercion(body, face, polygon).run(tolerance);
            }
        }
    }
}

}  // namespace pinion
