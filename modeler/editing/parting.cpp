#include "modeler/editing/parting.h"

#include "modeler/analysis/places.h"
#include "modeler/boolean/bin.h"
#include "modeler/editing/bodies.h"
#include "modeler/editing/faces.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/placed_error.h"
#include "modeler/editing/rewiring.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/limits.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"

namespace pinion {
namespace {

/// The faces that a half has in the plane.
std::vector<FaceId> capsOfHalf(const Body& half, const Plane& plane, double margin) {
    std::vector<FaceId> caps;
    std::ranges::copy_if(half.faces(), std::back_inserter(caps), [&](FaceId face) {
        return std::abs(glm::dot(half.plane(face).normal, plane.normal)) > 0.99 &&
               std::ranges::all_of(half.corners(face),
                                   [&](Corner c) { return std::abs(plane.height(half.position(c))) <= margin; });
    });
    return caps;
}

/// The pieces that a whole cut gives, and where they were joined.
class CutPieces {
public:
    CutPieces(const Halves& halves, const Plane& plane, double margin, const Context& context)
        : pieces_(separate(halves.below, context)), backCount_(sizeOf(pieces_)) {
        std::ranges::move(separate(halves.above, context), std::back_inserter(pieces_));
        std::array<std::vector<Cap>, 2> caps;
        for (const Index piece : indicesOf(pieces_)) {
            for (const FaceId face : capsOfHalf(pieces_[piece], plane, margin)) {
                caps.at(piece < backCount_ ? 0 : 1)
                    .push_back({piece, face, pointInside(pieces_[piece], face), boundsOf(pieces_[piece], face)});
            }
        }
        const auto holds = [&](const Cap& cap, const Vec3& point) {
            return cap.bounds.overlaps({point, point}, margin) && distanceTo(cap, point) <= margin;
        };
        for (const Cap& back : caps[0]) {
            context.throwIfCancelled();
            for (const Cap& front : caps[1]) {
                if (holds(back, front.inside) || holds(front, back.inside)) {
                    seams_.push_back({back, front.piece, holds(back, front.inside) ? front.inside : back.inside});
                }
            }
        }
    }

    void cutAt(const Vec3& point, double margin) {
        bool found = false;
        for (Join& seam : seams_) {
            if (distanceTo(seam.back, point) <= margin) {
                seam.isCut = found = true;
            }
        }
        if (!found) {
            throw PlacedError({point}, "The section has no island at {}.", placeInWords(point));
        }
    }

    Halves halves(const Context& context) const {
        const std::vector<bool> comesAway = piecesThatComeAway();
        if (std::ranges::any_of(seams_, [&](const Join& seam) { return seam.isCut && comesAway[seam.back.piece]; })) {
            std::vector<Vec3> places;
            for (const Join& seam : seams_) {
                if (!seam.isCut && comesAway[seam.front]) {
                    places.push_back(seam.place);
                }
            }
            throw PlacedError(places, "The pieces would still hang together by another island. Choose that one too.");
        }
        std::array<std::vector<Body>, 2> sides;
        for (const Index piece : indicesOf(pieces_)) {
            sides.at(comesAway[piece] ? 0 : 1).push_back(pieces_[piece]);
        }
        return {sides[0].empty() ? Body() : bun(sides[0], context), bun(sides[1], context)};
    }

private:
    struct Cap {
        Index piece = 0;
        FaceId face{};
        Vec3 inside{};
        Box bounds{};
    };
    struct Join {
        Cap back{};
        Index front = 0;
        Vec3 place{};
        bool isCut = false;
    };

    double distanceTo(const Cap& cap, const Vec3& point) const {
        return distanceToFace(pieces_[cap.piece], cap.face, point);
    }

    /// Those in front of the seams that are cut, and all that the other seams join to them.
    std::vector<bool> piecesThatComeAway() const {
        std::vector<bool> comesAway(pieces_.size());
        for (bool grew = true; std::exchange(grew, false);) {
            for (const Join& seam : seams_) {
                const bool front = seam.isCut || comesAway[seam.back.piece] || comesAway[seam.front];
                const bool back = comesAway[seam.back.piece] || (front && !seam.isCut);
                grew = grew || front != comesAway[seam.front] || back != comesAway[seam.back.piece];
                comesAway[seam.front] = front;
                comesAway[seam.back.piece] = back;
            }
        }
        return comesAway;
    }

    std::vector<Body> pieces_;  ///< Those behind the plane come first.
    Index backCount_;
    std::vector<Join> seams_;
};

void addPegs(Halves& halves, const Parting& parting, double margin, const Context& context) {
    const Peg& peg = parting.peg;
    requireShapeSize(peg.width, "A peg's width");
    requireShapeSize(peg.length, "A peg's length");
    requireShapeSides(peg.sides, "A peg");
    const Body pin = makePrism(peg.outline(), {}, peg.length);
    const Body socket = makePrism(peg.outline(peg.clearance), {}, peg.length + peg.clearance);
    std::vector front{halves.above};
    std::vector back{halves.below};
    for (const Vec3& point : parting.pegs) {
        const Transform frame = frameAlong(parting.plane.normal, footIn(parting.plane, point));
        if (!faceWithin(halves.below, frame.shift, margin).valid()) {
            throw PlacedError({frame.shift}, "The peg at {} is not on a face that is cut.", placeInWords(frame.shift));
        }
        front.push_back(transformed(socket, frame));
        back.push_back(transformed(pin, frame));
        if (!bsub(std::array{front.back(), halves.above}, context).empty()) {
            throw PlacedError({frame.shift},
                              "The socket at {} would break out of the piece. Move the peg, or make it smaller.",
                              placeInWords(frame.shift));
        }
    }
    halves = {bsub(front, context), bun(back, context)};
}

/// Grown by `length` at the plane.
Body withCapsPulled(const Body& half, const Plane& plane, double length, const Context& context) {
    const std::vector<FaceId> caps = capsOfHalf(half, plane, 16 * toleranceOf(half));
    return caps.empty() ? half : pushPull(half, caps, length, context);
}

}  // namespace

std::vector<Vec2> Peg::outline(double margin) const {
    std::vector<Vec2> corners;
    corners.reserve(sides);
    for (int k = 0; k < sides; ++k) {
        corners.push_back(directionAt((2 * k) + 1, 2 * sides) / directionAt(1, 2 * sides).x * ((width / 2) + margin));
    }
    return corners;
}

Halves parted(const Body& body, const Parting& parting, const Context& context) {
    const Body solid = solidToEdit(body, context);
    const double margin = 16 * toleranceOf(solid);
    Halves halves = cut(solid, parting.plane, context);
    if (halves.above.empty() || halves.below.empty()) {
        if (!parting.islands.empty() || !parting.pegs.empty()) {
            throw Error("The plane misses the body, so there are no islands to cut or to put pegs on.");
        }
        return halves;
    }
    if (!parting.islands.empty()) {
        CutPieces pieces(halves, parting.plane, margin, context);
        for (const Vec3& point : parting.islands) {
            pieces.cutAt(footIn(parting.plane, point), margin);
        }
        halves = pieces.halves(context);
    }
    if (!parting.pegs.empty()) {
        addPegs(halves, parting, margin, context);
    }
    return halves;
}

Body stretchedAt(const Body& body, const Plane& plane, double length, const Context& context) {
    Body solid = solidToEdit(body, context);
    if (std::abs(length) <= 16 * toleranceOf(solid)) {
        return solid;
    }
    requireNoticeable(solid, length, "A stretch");
    auto [above, below] = cut(solid, plane, context);
    if (above.empty() || (below.empty() && length > 0)) {
        context.warn("Nothing stretched: the plane misses the body.");
    }
    const Transform motion = Transform::translation(length * plane.normal);
    std::vector<Body> pieces{below};
    if (length < 0) {
        above = cut(solid, {plane.normal, plane.anchor - length * plane.normal}, context).above;
    }
    pieces.push_back(transformed(above, motion));
    if (length > 0 && !below.empty() && !above.empty()) {
        // Where the plane holds a face, the caps differ, and only what they share goes on through the gap.
        pieces.push_back(
            bin(std::array{withCapsPulled(below, plane, length, context),
                           withCapsPulled(pieces.back(), {plane.normal, motion(plane.anchor)}, length, context)},
                context));
    }
    Body result = bun(pieces, context);
    if (result.empty()) {
        throw Error("Removing a length of {:g} leaves nothing of the body.", -length);
    }
    return result;
}

Transform motionToLayFlat(const Body& body, FaceId face) {
    chosenAmong<FaceId>(body, std::array{face}, "faces");
    const Vec3 normal = body.plane(face).normal;
    if (normal == Vec3(0)) {
        throw Error("This face has no area to lie on.");
    }
    // Both frames have the hinge as their first axis.
    const Vec3 down(0, 0, -1);
    const Vec3 hinge = Vec2(normal) == Vec2(0) ? Vec3(1, 0, 0) : unit(glm::cross(normal, down));
    const auto frameOf = [&](const Vec3& axis) { return glm::dmat3(hinge, glm::cross(axis, hinge), axis); };
    Transform motion{.linear = frameOf(down) * glm::transpose(frameOf(normal))};
    const Vec3 middle = boundsOf(body).center();
    motion.shift = middle - motion.linear * middle;
    motion.shift.z = std::numeric_limits<double>::lowest();
    for (const VertexId vertex : body.vertices()) {
        motion.shift.z = std::max(motion.shift.z, 0.0 - (motion.linear * body.position(vertex)).z);
    }
    return motion;
}

}  // namespace pinion
