#include "app/ui/inspector/study.h"

#include "modeler/analysis/contacts.h"
#include "modeler/boolean/bin.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/edits.h"
#include "render/scene/scene.h"

namespace pinion::inspector {
namespace {

/// Lists each coincident point once, and drops the piercing vertices that lie on one: only the nudge made those.
void separateCoincidences(const std::vector<Line>& meetings, double margin, Seams& seams) {
    std::vector<Vec3> points;
    for (const Line& line : meetings) {
        line.from == line.to ? points.push_back(line.from) : seams.coincidentEdges.push_back(line);
    }
    const Index firstPiercing = sizeOf(points);
    const std::vector<Piercing> recorded = std::exchange(seams.piercings, {});
    std::ranges::transform(recorded, std::back_inserter(points), &Piercing::position);
    const std::vector<Index> names = firstAtSamePlace(points, margin);
    for (const Index point : indicesOf(points)) {
        if (names[point] == point) {
            point < firstPiercing ? seams.coincidentPoints.push_back(points[point])
                                  : seams.piercings.push_back(recorded[point - firstPiercing]);
        }
    }
}

Seams seamsOf(const Inspection& inspection, const Context& context) {
    const auto& [a, b] = inspection.operands;
    const double margin = 8 * std::max(toleranceOf(a), toleranceOf(b));
    const Combinations& results = inspection.results;
    // Unless each reaches both into the other and out of it, only a nudge can have made their surfaces cross.
    const bool cross =
        inspection.traced || !(results.both.empty() || results.aMinusB.empty() || results.bMinusA.empty());
    Seams seams;
    for (Index row = 0; cross && row < inspection.surfaceLoops.size(); ++row) {
        const std::span<const Piercing> loop = inspection.surfaceLoops[row];
        const std::size_t before = seams.loopEdges.size();
        for (const Index k : indicesOf(loop)) {
            const Line edge{loop[k].position, loop[(k + 1) % loop.size()].position};
            if (inspection.traced || edge.length() > margin) {
                seams.piercings.push_back(loop[k]);
                seams.loopEdges.push_back(edge);
            }
        }
        seams.loopCount += seams.loopEdges.size() > before ? 1 : 0;
    }
    if (!inspection.traced) {
        separateCoincidences(findCoincidences(a, b, context), margin, seams);
    }
    return seams;
}

std::vector<Vec3> outermostVertices(const Body& body) {
    std::vector<Vec3> directions;
    for (int k = 0; k < 27 && !body.empty(); ++k) {
        directions.emplace_back(glm::ivec3(k % 3, k / 3 % 3, k / 9) - 1);
    }
    std::vector<Vec3> extremes;
    for (const VertexId vertex : body.vertices()) {
        const Vec3 point = body.position(vertex);
        extremes.resize(directions.size(), point);
        for (const Index k : indicesOf(directions)) {
            extremes[k] = glm::dot(point - extremes[k], directions[k]) > 0 ? point : extremes[k];
        }
    }
    return extremes;
}

FacetClass sourceClassOf(const Facet& facet) {
    if (facet.otherFace.valid()) {
        return FacetClass::OnSame;
    }
    return facet.operand == 0 ? FacetClass::AOutside : FacetClass::BOutside;
}

}  // namespace

FacetClass classOf(const Facet& facet) {
    if (facet.tag == Tag::Inside) {
        return facet.operand == 0 ? FacetClass::AInside : FacetClass::BInside;
    }
    return facet.tag == Tag::OnOpposite ? FacetClass::OnOpposite : sourceClassOf(facet);
}

Color colorOf(FacetClass kind) {
    return rgb(std::array{0x8CCBF5U, 0x3585EAU, 0xFFCB8AU, 0xEE7326U, 0xE9E9E9U, 0xA04A86U}.at(
        static_cast<std::size_t>(kind)));
}

const char* nameOf(FacetClass kind) {
    return std::array{"A outside B", "A inside B", "B outside A", "B inside A", "On both, same", "On both, opposite"}
        .at(static_cast<std::size_t>(kind));
}

const char* nameOf(Combination combination) {
    return std::array{"A", "B", "A ∪ B", "A ∩ B", "A − B", "B − A", "A xor B"}.at(
        static_cast<std::size_t>(combination));
}

Study::Study(const Specimen& specimen, const Context& context) : isPair_(specimen.isPair()) {
    const Body a = specimen.a.body(context);
    if (isPair_) {
        const Body b = specimen.b.body(context);
        if (a.everted() || b.everted()) {
            throw Error("{} is inside out, so the results have no volume. Evert it first.",
                        a.everted() ? specimen.a.name : specimen.b.name);
        }
        inspection_ = inspect(a, b, context);
        seams_ = seamsOf(inspection_, context);
        volumeCheck_ = checkVolumes(inspection_.operands[0], inspection_.operands[1], inspection_.results);
        std::ranges::transform(inspection_.operands, extremes_.begin(), outermostVertices);
    } else {
        inspection_.operands[0] = a;
    }
    for (const Facet& facet : inspection_.facets) {
        ++classCounts_.at(static_cast<std::size_t>(classOf(facet)));
    }
    for (const Combination combination : everyCombination) {
        context.throwIfCancelled();
        entries_.at(static_cast<std::size_t>(combination)) = {countsOf(body(combination)),
                                                              measuresOf(body(combination))};
    }
}

const Health& Study::health(Combination combination, const Context& context) const {
    return entryOf(combination).health.get([&] { return healthOf(body(combination), context); });
}

std::shared_ptr<const KeptFacets> Study::facets(Combination combination, const Context& context) const {
    return entryOf(combination).facets.get([&]() -> std::shared_ptr<const KeptFacets> {
        try {
            return std::make_shared<const KeptFacets>(keptFacets(inspection_, combination, context));
        } catch (const Error&) {
            context.throwIfCancelled();
            return nullptr;
        }
    });
}

std::shared_ptr<const DrawMesh> Study::mesh(Combination combination, Finish finish, const Context& context) const {
    return entryOf(combination).meshes.at(static_cast<std::size_t>(finish)).get([&] {
        return std::make_shared<const DrawMesh>(drawMeshOf(finished(combination, finish, context), context));
    });
}

Body Study::finished(Combination combination, Finish finish, const Context& context) const {
    if (finish == Finish::Convex) {
        return mkcnvx(painted(body(combination), {}), context);
    }
    const std::shared_ptr<const KeptFacets> kept = finish == Finish::Plain ? nullptr : facets(combination, context);
    if (!kept) {
        return painted(body(combination), {});
    }
    Body colored = kept->body;
    for (const FaceId face : kept->body.faces()) {
        const Facet& facet = inspection_.facets[kept->facetOfFace[face.index]];
        paint(colored, face, colorOf(finish == Finish::ByTag ? classOf(facet) : sourceClassOf(facet)));
    }
    return colored;
}

std::string Study::whyEmpty(Combination combination, const Specimen& specimen) const {
    const std::string& a = specimen.a.name;
    const std::string& b = specimen.b.name;
    if (!body(combination).empty()) {
        return {};
    }
    if (!isPair_) {
        return fmt::format("{} is empty.", a);
    }
    std::string reason;
    if (body(Combination::A).empty() || body(Combination::B).empty()) {
        reason = fmt::format("{} has no volume", body(Combination::A).empty() ? a : b);
    } else if (combination == Combination::Both) {
        const bool touch = !seams_.coincidentPoints.empty();
        const char* how = seams_.coincidentEdges.empty() ? "at a point" : "along an edge";
        how = countOf(FacetClass::OnOpposite) > 0 ? "face to face" : how;
        reason = touch ? fmt::format("{} and {} only touch, {}", a, b, how) : fmt::format("{} and {} are apart", a, b);
    } else if (body(Combination::Exclusive).empty()) {
        reason = fmt::format("{} and {} are the same solid", a, b);
    } else {
        const bool ofA = combination == Combination::AMinusB;
        reason = fmt::format("{} lies wholly inside {}", ofA ? a : b, ofA ? b : a);
    }
    return fmt::format("{} is empty: {}.", nameOf(combination), reason);
}

}  // namespace pinion::inspector
