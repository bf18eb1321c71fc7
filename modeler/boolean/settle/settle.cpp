#include "modeler/boolean/settle/settle.h"

#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/settle/attempt.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

Network networkOf(const Patchwork& work, std::span<const BorderSide> border) {
    Network network;
    network.points.assign(work.points().begin(), work.points().end());
    for (const Index point : indicesOf(network.points)) {
        network.roles.push_back(work.origin(point).vertex.valid() ? PointRole::Old : PointRole::New);
    }
    for (const BorderSide& side : border) {
        network.border.push_back(side.ends);
        network.roles[side.ends.from] = network.roles[side.ends.to] = PointRole::Pinned;
    }
    return network;
}

/// Flats tangle where a real wall is about as thick as the tolerance, and most clear when it is doubled. A smaller
/// one would fall below the operands' own noise, and leave sheets.
Attempt bestAttempt(Network network, std::span<const Outline> outlines, const Scale& scale, const Context& context) {
    network.tolerance = scale.tolerance;
    Attempt best = unfold(settleOnce(network, outlines));
    while (best.tangledFlats > 0 && !best.isDisturbed() && network.tolerance < scale.widestTolerance()) {
        context.throwIfCancelled();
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
        context.progress("Settling", 0.0);
        border = work.border();
        attempt = bestAttempt(networkOf(work, border), outlines, scale, context);
    } while (attempt.isDisturbed());

    if (attempt.tangledFlats > 0) {
        const std::string flaw =
            fmt::format("The result has the right volume, but {} of its faces may have flaps.", attempt.tangledFlats);
        if (context.strict) {
            throw Error("{}", flaw);
        }
        context.warn(flaw);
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
