#include "modeler/boolean/settle/settle.h"

#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/settle/attempt.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// Flats tangle where a real wall is about as thick as the tolerance, and most clear when it is doubled. A smaller
/// one would fall below the operands' own noise, and leave sheets.
Attempt bestAttempt(Network network, std::span<const Outline> outlines, const Scale& scale) {
    network.tolerance = scale.tolerance;
    Attempt best = unfold(settleOnce(network, outlines));
    while (best.tangledFlats > 0 && !best.isDisturbed() && network.tolerance < scale.widestTolerance()) {
        network.tolerance *= 2;
        if (Attempt wider = unfold(settleOnce(network, outlines));
            wider.isDisturbed() || wider.tangledFlats < best.tangledFlats) {
            best = std::move(wider);
        }
    }
    return best;
}

void releaseFacesAt(Index point, Patchwork& work, std::vector<Outline>& outlines) {
    const auto [operand, vertex] = work.origin(point);
    for (const FaceId id : work.body(operand).faces(vertex)) {
        if (const FaceRef face{operand, id}; work.stays(face)) {
            Outline& outline = outlines.emplace_back(Outline{work.surfaceOf(face), {}});
            work.addOutline(face, static_cast<int>(work.fate(face)), outline.chain);
            work.makeDirty(face);
        }
    }
}

}  // namespace

Body settle(Patchwork& work, std::vector<Outline> outlines, const Scale& scale, const Context& context) {
    std::vector<BorderSide> border;
    Attempt attempt;
    do {
        for (const Index point : attempt.network.disturbed) {
            releaseFacesAt(point, work, outlines);
        }
        border = work.border();
        attempt = bestAttempt(networkOf(work, border, context), outlines, scale);
    } while (attempt.isDisturbed());

    if (attempt.tangledFlats > 0) {
        context.fallShort(
            fmt::format("The result has the right volume, but {} of its faces may have flaps.", attempt.tangledFlats));
    }
    context.progress("Assembling", 0.0);
    for (const Index side : indicesOf(border)) {
        border[side].ends = attempt.network.border[side];
    }
    work.replacePoints(std::move(attempt.network.points));
    Body result = assemble(work, std::move(attempt.patch), border);
    Wiring(result).records().checked = attempt.tangledFlats == 0;
    return result;
}

}  // namespace pinion
