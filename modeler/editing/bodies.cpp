#include "modeler/editing/bodies.h"

#include "modeler/analysis/measures.h"
#include "modeler/boolean/bin.h"
#include "modeler/editing/finish.h"
#include "modeler/editing/rewiring.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/limits.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "modeler/topology/shells.h"

namespace pinion {
namespace {

Body arrayOf(const Body& body, int count, const std::function<Transform(double)>& placementOf, const Context& context) {
    if (count < 2) {
        throw Error("An array needs at least 2 copies, not {}.", count);
    }
    requireShapeFaces(static_cast<double>(count) * body.faceCount(), "An array");
    std::vector copies{solidToEdit(body, context)};
    for (int k = 1; k < count; ++k) {
        context.progress("Copying", static_cast<double>(k) / count);
        copies.push_back(transformed(copies.front(), placementOf(k)));
    }
    // Pairwise, so that copies which all overlap shed their hidden faces early.
    while (copies.size() > 1) {
        std::vector<Body> pairs;
        for (std::size_t k = 0; k < copies.size(); k += 2) {
            pairs.push_back(bun(std::span(copies).subspan(k, std::min<std::size_t>(2, copies.size() - k)), context));
        }
        copies = std::move(pairs);
    }
    return copies.front();
}

struct LooseShell {
    Body body;
    Measures measures;
};

/// The smallest of the solids that holds the cavity.
Index hostOf(const LooseShell& cavity, const std::vector<LooseShell>& solids, const Context& context) {
    std::vector<std::pair<double, Index>> hosts;
    for (const Index k : indicesOf(solids)) {
        if (solids[k].measures.bounds.grown(toleranceOf(solids[k].body)).contains(cavity.measures.bounds)) {
            hosts.emplace_back(solids[k].measures.volume, k);
        }
    }
    std::ranges::sort(hosts);
    const auto holds = [&](const Body& solid) {
        Body reversed = cavity.body;
        evert(reversed);
        Body filling;  // A copy of the shell alone, which does not count what is far away as inside.
        mkcopy(filling, reversed);
        return bsub(std::array{filling, solid}, context).empty();
    };
    for (const Index k : hosts | std::views::values) {
        if (k == hosts.back().second || holds(solids[k].body)) {
            return k;
        }
    }
    throw Error("A cavity lies outside every solid. Repair the body first.");
}

}  // namespace

Body linearArray(const Body& body, int count, const Vec3& offset, const Context& context) {
    requireNoticeable(body, glm::length(offset), "An offset");
    return arrayOf(body, count, [&](double k) { return Transform::translation(k * offset); }, context);
}

Body circularArray(const Body& body, int count, double degrees, const Vec3& axis, const Vec3& pivot,
                   const Context& context) {
    if (degrees == 0) {
        throw Error("An angle of 0 leaves all the copies in one place. Give a larger one.");
    }
    const int steps = std::abs(degrees) == fullTurnDegrees ? count : count - 1;
    const auto placementOf = [&](double k) {
        return Transform::translation(pivot) * Transform::rotation(axis, degrees * k / steps) *
               Transform::translation(-pivot);
    };
    return arrayOf(body, count, placementOf, context);
}

std::vector<Body> separate(const Body& body, const Context& context) {
    Body rest = solidToEdit(body, context);
    const Rows<FaceId> shells = shellsOf(rest);
    std::vector<LooseShell> solids;
    std::vector<LooseShell> cavities;
    for (const Index shell : indicesOf(shells)) {
        context.throwIfCancelled();
        const Body loose = klbfev(rest, shells[shell].front());
        const Measures measures = measuresOf(loose);
        (measures.volume > 0 ? solids : cavities).push_back({loose, measures});
    }
    std::vector<Body> pieces(solids.size());
    std::ranges::transform(solids, pieces.begin(), &LooseShell::body);
    for (const LooseShell& cavity : cavities) {
        mkcopy(pieces[hostOf(cavity, solids, context)], cavity.body);
    }
    for (Body& piece : pieces) {
        refitPlanes(piece, std::vector(piece.faces().begin(), piece.faces().end()), toleranceOf(body));
    }
    return pieces;
}

Body mergeFaces(const Body& body, const Context& context) {
    Body result = withoutSeams(solidToEdit(body, context), context);
    if (result.faceCount() == body.faceCount() && result.edgeCount() == body.edgeCount()) {
        throw Error("There is nothing to merge: no neighbouring faces share a plane and a colour.");
    }
    return result;
}

}  // namespace pinion
