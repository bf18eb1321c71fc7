#include "modeler/editing/finish.h"

#include <algorithm>

#include "modeler/analysis/flaws.h"
#include "modeler/boolean/import/merge_faces.h"
#include "modeler/boolean/repair.h"
#include "modeler/editing/rewiring.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_polygon.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/surface/twin_edges.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Splits warped faces no further than they must be: convex pieces that lie in one plane are joined again.
void splitWarpedFaces(Body& body, const std::vector<FaceId>& faces, double tolerance) {
    const Body warped = body;
    // A ring that has outgrown its outer loop must take its place, which splitting and joining bring about too.
    std::vector<FaceId> outgrown;
    std::ranges::copy_if(faces, std::back_inserter(outgrown), [&](FaceId face) {
        return body.hasRings(face) && areaAbout(positionsOf(body, body.outerLoop(face)), body.plane(face).normal) < 0;
    });
    triangulateFaces(body, outgrown);
    flattenFaces(body, faces, tolerance);
    std::vector<EdgeId> diagonals;
    for (const FaceId face : changedFaces(warped, body)) {
        std::ranges::copy_if(body.edges(face), std::back_inserter(diagonals),
                             [&](EdgeId edge) { return !warped.contains(edge) && body.pface(edge) == face; });
    }
    std::erase_if(diagonals, [&](EdgeId edge) { return !isFlat(body, edge, tolerance / 4); });
    if (!diagonals.empty()) {
        Body joined = body;
        removeEdges(joined, diagonals);
        if (std::ranges::all_of(changedFaces(body, joined), [&](FaceId face) {
                FacePolygon polygon(joined, face);
                return polygon.isPlanar(tolerance) && !polygon.isTangled();
            })) {
            body = std::move(joined);
        }
    }
}

/// Nothing, if it crosses itself.
std::optional<Body> finishEdit(const Body& before, Body edited, const Context& context) {
    switch (examineEdit(before, edited, context)) {
        case SelfContact::None:
            return edited;
        case SelfContact::Crossing:
            return std::nullopt;
        default:
            Body repaired = repair(edited, {context.stop, context.onProgress});
            return onlyTouched(edited, repaired) ? std::optional(std::move(repaired)) : std::nullopt;
    }
}

}  // namespace

Body solidToEdit(const Body& body, const Context& context) {
    if (const std::optional<Flaw> flaw = findFlaw(body, context)) {
        throw Error("This needs a solid, and the body is not one ({}).", flaw->words);
    }
    Body solid = body;
    if (!body.checked()) {
        refitPlanes(solid, std::vector(body.faces().begin(), body.faces().end()), toleranceOf(body));
    }
    return solid;
}

void requireNoticeable(const Body& solid, double distance, std::string_view what) {
    if (!isWithinLimit(Vec3(distance))) {
        throw Error("{} must be finite, and at most {}.", what, coordinateLimit);
    }
    if (std::abs(distance) <= 16 * toleranceOf(solid)) {
        throw Error("{} of {:g} changes nothing. Give a larger one.", what, distance);
    }
}

void requireWidth(const Body& solid, double distance, std::string_view what) {
    requireNoticeable(solid, distance, what);
    if (distance < 0) {
        throw Error("{} must be positive, not {:g}.", what, distance);
    }
}

std::vector<FaceId> changedFaces(const Body& from, const Body& to) {
    const auto& old = from.records().faces;
    const auto& now = to.records().faces;
    const auto isSame = [&](Corner a, Corner b) { return a == b && from.position(a) == to.position(b); };
    std::vector<FaceId> changed;
    for (Index block = 0; block < now.blockCount(); ++block) {
        if (block < old.blockCount() && old.blockAddress(block) == now.blockAddress(block)) {
            continue;
        }
        now.forEachIn(block, [&](FaceId face) {
            if (!old.contains(face) || !std::ranges::equal(from.corners(face), to.corners(face), isSame)) {
                changed.push_back(face);
            }
        });
    }
    return changed;
}

SelfContact examineEdit(const Body& before, Body& edited, const Context& context) {
    const double tolerance = toleranceOf(edited);
    try {
        splitWarpedFaces(edited, changedFaces(before, edited), tolerance);
    } catch (const Error&) {
        return SelfContact::Crossing;  // A face is wound through one of its own vertices, and no edges can divide it.
    }
    const std::vector<FaceId> changed = changedFaces(before, edited);
    refitPlanes(edited, changed, tolerance);
    SelfContact contact = findSelfContact(edited, changed, context).contact;
    if (contact == SelfContact::None) {
        // Without crossing anything, a shell may have turned inside out, or have swallowed another.
        Box swept;
        for (const FaceId face : changed) {
            swept.add(boundsOf(edited, face));
        }
        for (const FaceId face : changedFaces(edited, before)) {
            swept.add(boundsOf(before, face));
        }
        contact = findMisplacedFace(edited, swept).valid() ? SelfContact::Doubtful : contact;
    }
    Wiring(edited).records().checked = contact == SelfContact::None;
    return contact;
}

Body finishOrRefuse(const Body& before, Body edited, std::string_view refusal, const Context& context) {
    if (std::optional<Body> result = finishEdit(before, std::move(edited), context)) {
        return std::move(*result);
    }
    throw Error("{}", refusal);
}

std::optional<Body> finishRedrawing(const Body& before, Body edited) {
    splitTwinEdges(edited);  // A new edge may run along a line in which the solid touches itself.
    const double tolerance = toleranceOf(before);
    const std::vector<FaceId> changed = changedFaces(before, edited);
    refitPlanes(edited, changed, tolerance);
    const bool sound = std::ranges::none_of(changed, [&](FaceId face) {
        FacePolygon polygon(edited, face);
        return isDegenerate(edited, face, tolerance) || !polygon.isPlanar(4 * tolerance) || polygon.isTangled();
    });
    return sound ? std::optional(std::move(edited)) : std::nullopt;
}

Body withoutFlatEdges(const Body& solid, std::vector<EdgeId> edges) {
    const double tolerance = toleranceOf(solid);
    std::erase_if(edges, [&](EdgeId edge) { return !isFlat(solid, edge, tolerance); });
    Body edited = solid;
    removeEdges(edited, edges);
    std::vector<VertexId> ends;
    for (const FaceId face : changedFaces(edited, solid)) {
        for (const Corner side : solid.corners(face)) {
            if (!edited.contains(side)) {
                ends.insert(ends.end(), {solid.vertex(side), solid.head(side)});
            }
        }
    }
    for (const VertexId vertex : ends) {
        if (edited.contains(vertex)) {
            removeIfStraight(edited, vertex, tolerance);
        }
    }
    return finishRedrawing(solid, std::move(edited)).value_or(solid);
}

Body withoutSeams(const Body& solid, const Context& context) {
    if (solid.empty()) {
        return solid;
    }
    const Body merged = mergeCoplanarFaces(solid, context);
    const double tolerance = toleranceOf(merged);
    Body edited = merged;
    for (const VertexId vertex : merged.vertices()) {
        removeIfStraight(edited, vertex, tolerance);
    }
    return finishRedrawing(merged, std::move(edited)).value_or(merged);
}

double largestThatWorks(double refused, const std::function<bool(double)>& works) {
    constexpr int mostShrinkings = 5;
    constexpr double accuracy = 2e-5;
    double low = refused / 8;
    for (int shrinkings = 0; !works(low); ++shrinkings) {
        if (shrinkings == mostShrinkings) {
            return 0;
        }
        refused = std::exchange(low, low / 8);
    }
    while (refused - low > accuracy * low) {
        const double middle = (low + refused) / 2;
        (works(middle) ? low : refused) = middle;
    }
    const double scale = std::pow(10.0, 3 - std::floor(std::log10(refused)));
    return std::floor(refused * scale) / scale;
}

Body cutToFit(const Body& solid, double distance, std::string_view what,
              const std::function<std::optional<Body>(double)>& cut, const Context& context) {
    std::optional<Body> result = cut(distance);
    result = result ? finishEdit(solid, std::move(*result), context) : std::nullopt;
    if (result) {
        return std::move(*result);
    }
    const auto largestFit = [&](bool mayTouch) {
        return largestThatWorks(std::min(distance, glm::length(boundsOf(solid).size())), [&](double less) {
            std::optional<Body> trial = less > 16 * toleranceOf(solid) ? cut(less) : std::nullopt;
            return trial && (mayTouch ? finishEdit(solid, std::move(*trial), context).has_value()
                                      : examineEdit(solid, *trial, context) == SelfContact::None);
        });
    };
    // Telling touching from crossing takes a repair of the whole body at each try.
    constexpr Index mostFacesToRepair = 5000;
    double most = largestFit(false);
    most = most == 0 && solid.faceCount() <= mostFacesToRepair ? largestFit(true) : most;
    if (most == 0) {
        throw Error("{} here would make the body cross itself. Choose the neighbours too, or fewer at once.", what);
    }
    throw Error("{} of {:g} does not fit here; the most is {:g}.", what, distance, most);
}

}  // namespace pinion
