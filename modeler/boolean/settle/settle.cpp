#include "modeler/boolean/settle/settle.h"

#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/settle/attempt.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Flats tangle where a real wall is about as thick as the tolerance, and most clear when it is doubled. A smaller
/// one would fall below the operands' own noise, and leave sheets.
Attempt bestAttempt(const Patchwork& work, std::span<const BorderSide> border, std::span<const LooseFace> outlines,
                    const Scale& scale, const Context& context) {
    const auto attemptWith = [&](double tolerance) {
        Network network = networkOf(work, border, context);
        network.tolerance = tolerance;
        return unfold(settleOnce(std::move(network), outlines));
    };
    double tolerance = scale.tolerance;
    Attempt best = attemptWith(tolerance);
    while (best.tangledFlats > 0 && !best.isDisturbed() && tolerance < scale.widestTolerance()) {
        tolerance *= 2;
        if (Attempt wider = attemptWith(tolerance); wider.isDisturbed() || wider.tangledFlats < best.tangledFlats) {
            best = std::move(wider);
        }
    }
    return best;
}

/// The precision that the result must remember. A later operation may have a finer tolerance, as on a small part of
/// it, and must still find each face within that of its own plane.
double blurOf(const Attempt& attempt, const Scale& scale) {
    double furthest = 0;
    for (const Patch::Region& region : attempt.patch.regions) {
        for (const Index loop : region.loops()) {
            for (const Index point : attempt.patch.loops[loop]) {
                furthest = std::max(furthest, std::abs(region.surface.plane.height(attempt.network.points[point])));
            }
        }
    }
    const bool isBlurred = furthest > 4 * scale.nudge() || attempt.network.tolerance > scale.tolerance;
    return isBlurred ? attempt.network.tolerance : 0;
}

/// Edges shorter than the tolerance would only disturb their far ends next, so the release spreads along them.
void releaseFacesAt(Index point, double tolerance, Patchwork& work, std::vector<LooseFace>& outlines) {
    const auto [operand, start] = work.origin(point);
    const Body& body = work.body(operand);
    for (std::vector pending{start}; !pending.empty();) {
        const VertexId vertex = pending.back();
        pending.pop_back();
        for (const Corner corner : body.corners(vertex)) {
            if (const FaceRef face{operand, body.face(corner)}; work.stays(face)) {
                LooseFace& outline = outlines.emplace_back(LooseFace{work.surfaceOf(face), {}});
                work.addOutline(face, static_cast<int>(work.fate(face)), outline.chain);
                work.makeDirty(face);
                if (glm::distance(body.position(vertex), body.position(body.head(corner))) <= tolerance) {
                    pending.push_back(body.head(corner));
                }
            }
        }
    }
}

}  // namespace

Body settle(Patchwork& work, std::vector<LooseFace> outlines, const Scale& scale, const Context& context) {
    std::vector<BorderSide> border;
    Attempt attempt;
    do {
        for (const Index point : attempt.network.disturbed) {
            releaseFacesAt(point, scale.tolerance, work, outlines);
        }
        border = work.border();
        attempt = bestAttempt(work, border, outlines, scale, context);
    } while (attempt.isDisturbed());

    if (attempt.tangledFlats > 0) {
        context.fallShort(
            fmt::format("The result has the right volume, but {} of its faces may have flaps.", attempt.tangledFlats));
    }
    context.progress("Assembling", 0.0);
    const double blur = blurOf(attempt, scale);
    for (const Index side : indicesOf(border)) {
        border[side].ends = attempt.network.border[side];
    }
    work.replacePoints(std::move(attempt.network.points));
    Body result = assemble(work, std::move(attempt.patch), border);
    Records& records = Wiring(result).records();
    records.checked = records.checked && attempt.tangledFlats == 0;
    records.precision = std::max(records.precision, blur);
    return result;
}

}  // namespace pinion
