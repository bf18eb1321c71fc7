#include "modeler/boolean/facets/tags.h"

#include <algorithm>
#include <utility>

#include "modeler/boolean/patch/facet_list.h"
#include "modeler/boolean/settle/flats.h"
#include "modeler/boolean/settle/network.h"
#include "modeler/polygons/overlay.h"

namespace pinion {
namespace {

/// Dirty face k has two layers: the whole face, and its enclosed part.
Index wholeLayerOf(Index face) {
    return (2 * face) + 1;
}

class Tagger {
public:
    explicit Tagger(const Patchwork& work) : faces_(work.dirtyFaces()) {}

    /// The sign of a label is the way that its face looks.
    int operator()(Winding winding) {
        std::array<WindingEntry, 2> covers{};
        for (const WindingEntry& entry : winding | std::views::reverse) {
            if (entry.key % 2 == 1) {
                covers[faces_[entry.key / 2].operand] = entry;
            }
        }
        const WindingEntry own = covers[0].value != 0 ? covers[0] : covers[1];
        if (own.value == 0) {
            return 0;
        }
        Facet facet{faces_[own.key / 2].operand, faces_[own.key / 2].face};
        if (covers[0].value != 0 && covers[1].value != 0) {
            facet.tag = covers[0].value * covers[1].value > 0 ? Tag::OnSame : Tag::OnOpposite;
            facet.otherFace = faces_[covers[1].key / 2].face;
        } else {
            facet.tag = valueAt(winding, own.key + 1) != 0 ? Tag::Inside : Tag::Outside;
        }
        const auto [label, isNew] = labels_.try_emplace({own.key, facet.otherFace, facet.tag}, std::ssize(kinds_) + 1);
        if (isNew) {
            kinds_.push_back(facet);
        }
        return own.value > 0 ? label->second : -label->second;
    }

    const Facet& kindOf(int label) const { return kinds_[std::abs(label) - 1]; }

private:
    std::span<const FaceRef> faces_;
    std::map<std::tuple<Index, FaceId, Tag>, int> labels_;
    std::vector<Facet> kinds_;
};

/// Returns how many flats were too tangled to give facets.
int overlayFlats(Network network, std::span<const LooseFace> outlines, Tagger tagger, Inspection& inspection) {
    const Rows<Index> flats = groupIntoFlats(outlines, network.points, network.tolerance);
    for (const Index flat : indicesOf(flats)) {
        Chain& sum = network.flats.emplace_back(LooseFace{outlines[flats[flat].front()].surface, {}}).chain;
        for (const Index member : flats[flat]) {
            sum.add(outlines[member].chain);
        }
        sum.normalize();
    }
    untangle(network);

    int tangled = 0;
    Projection projection;
    std::vector<int> labels;
    for (const LooseFace& flat : std::exchange(network.flats, {})) {
        auto boundaries = overlay(flat.chain, network.points, flat.surface.plane.normal, std::ref(tagger), projection);
        tangled += boundaries ? 0 : 1;
        for (auto& [label, boundary] : std::move(boundaries).value_or(std::map<int, Chain>())) {
            network.flats.push_back({label > 0 ? flat.surface : flat.surface.flipped(), std::move(boundary)});
            labels.push_back(label);
        }
    }
    removeStraightPoints(network);
    polishNewPoints(network);
    for (const Index k : indicesOf(labels)) {
        const LooseFace& flat = network.flats[k];
        Patch patch;
        tangled +=
            patch.addRegions(flat.surface, flat.chain.segments(labels[k] > 0 ? 1 : -1), network.points, projection) ? 0
                                                                                                                    : 1;
        addFacets(patch, network.points, tagger.kindOf(labels[k]), inspection);
    }
    return tangled;
}

}  // namespace

void recordSurfaceLoops(const Patchwork& work, const DirtyTriangles& triangles, const Crossings& crossings,
                        Inspection& inspection) {
    std::vector<Segment> lines;
    std::ranges::transform(crossings.cutLines(), std::back_inserter(lines), &CutLine::ends);
    std::vector<Index> next = successorsOf(lines);
    for (const Index first : indicesOf(lines)) {
        const std::size_t recorded = inspection.surfaceLoops.items().size();
        for (Index line = first; next[line] != noIndex; line = std::exchange(next[line], noIndex)) {
            const Crossing& piercing = crossings.piercings()[lines[line].from - triangles.vertexCount()];
            const Index side = triangles.sidesOn(piercing.line).front();
            const Index operand = triangles.operandOf(side / 3);
            if (triangles.isOnEdge(side, work.body(operand))) {
                inspection.surfaceLoops.push({work.points()[piercing.point], operand, triangles.cornerAt(side).edge(),
                                              work.dirtyFaces()[triangles.faceOf(piercing.triangle)].face});
            }
        }
        if (inspection.surfaceLoops.items().size() > recorded) {
            inspection.surfaceLoops.endRow();
        }
    }
}

void addDirtyFacets(Patchwork& work, std::vector<LooseFace> enclosed, const Scale& scale, const Context& context,
                    Inspection& inspection) {
    for (const Index k : indicesOf(enclosed)) {
        Chain layers;
        work.addOutline(work.dirtyFaces()[k], 1, layers, wholeLayerOf(k));
        for (const Link& link : enclosed[k].chain.links()) {
            layers.add(link.ends, link.count, wholeLayerOf(k) + 1);
        }
        enclosed[k].chain = std::move(layers);
    }
    Network network = networkOf(work, {}, context);
    const std::size_t cleanFacets = inspection.facets.size();
    network.tolerance = scale.tolerance;
    while (const int tangled = overlayFlats(network, enclosed, Tagger(work), inspection)) {
        if (network.tolerance >= scale.widestTolerance()) {
            context.fallShort(fmt::format("The facets in {} planes are too tangled to list.", tangled));
            return;
        }
        inspection.facets.resize(cleanFacets);
        network.tolerance *= 2;
    }
}

}  // namespace pinion
