#include "modeler/boolean/settle/attempt.h"

#include <algorithm>
#include <array>
#include <utility>

#include "modeler/boolean/settle/flats.h"
#include "modeler/polygons/overlay.h"
#include "modeler/polygons/triangulate.h"

namespace pinion {
namespace {

/// In a flat of several colours each member has a layer of its own too, for the Painter.
LooseFace sumOf(std::span<const Index> members, std::span<const LooseFace> outlines) {
    LooseFace flat{outlines[members.front()].surface, {}};
    const bool mixed = !outlines[members.front()].onlyPaints && std::ranges::any_of(members, [&](Index k) {
        return outlines[k].surface.color != flat.surface.color;
    });
    std::size_t links = 0;
    for (const Index member : members) {
        links += outlines[member].chain.links().size();
    }
    flat.chain.reserve(links);
    for (const Index member : members) {
        for (const Link& link : outlines[member].chain.links()) {
            flat.chain.add(link.ends, outlines[member].onlyPaints ? 0 : link.count);
            flat.chain.add(link.ends, mixed ? link.count : 0, 1 + member);
        }
    }
    flat.chain.normalize();
    return flat;
}

/// Gives each place of a flat the colour of the earliest outline that covers it and faces its way.
class Painter {
public:
    Painter(std::span<const LooseFace> outlines, Color fallback) : outlines_(outlines), palette_{fallback} {}

    /// The sign of a label is the way the place faces.
    int operator()(Winding winding) {
        const int count = valueAt(winding, 0);
        if (count == 0) {
            return 0;
        }
        coveredTwice_ = coveredTwice_ || std::abs(count) > 1;
        const Winding sources = winding.subspan(1);
        auto source = std::ranges::find_if(sources, [&](const WindingEntry& entry) { return entry.value * count > 0; });
        source = source == sources.end() ? sources.begin() : source;
        const Color color = sources.empty() ? palette_.front() : outlines_[source->key - 1].surface.color;
        const auto index = static_cast<int>(std::ranges::find(palette_, color) - palette_.begin());
        if (index == std::ssize(palette_)) {
            palette_.push_back(color);
        }
        return count > 0 ? index + 1 : -(index + 1);
    }

    bool coveredTwice() const { return coveredTwice_; }
    Color colorOf(int label) const { return palette_[std::abs(label) - 1]; }

private:
    std::span<const LooseFace> outlines_;
    std::vector<Color> palette_;
    bool coveredTwice_ = false;
};

struct MadeRegions {
    Patch patch;
    int tangledFlats = 0;
};

class RegionMaker {
public:
    RegionMaker(const Network& network, std::span<const LooseFace> outlines)
        : points_(&network.points), outlines_(outlines) {}

    void add(const LooseFace& flat) {
        if (flat.chain.empty() || traceOneSided(flat)) {
            return;
        }
        std::vector<LooseFace> parts;
        if (!divide(flat, parts)) {
            forceIntoTriangles(flat);
        }
        for (const LooseFace& part : parts) {
            if (!traceOneSided(part)) {
                forceIntoTriangles(part);
            }
        }
    }

    MadeRegions take() { return std::move(made_); }

    /// Appends an outline for each colour and facing. This is where sheets and cracks of any area cancel.
    bool divide(const LooseFace& flat, std::vector<LooseFace>& parts) {
        Painter painter(outlines_, flat.surface.color);
        const auto boundaries =
            overlay(flat.chain, *points_, flat.surface.plane.normal, std::ref(painter), projection_);
        if (!boundaries || painter.coveredTwice()) {
            return false;
        }
        for (const auto& [label, boundary] : *boundaries) {
            LooseFace& part = parts.emplace_back(LooseFace{flat.surface, {}});
            part.surface.color = painter.colorOf(label);
            for (const Link& link : boundary.links()) {
                part.chain.add(link.ends, label > 0 ? link.count : -link.count);
            }
        }
        return true;
    }

private:
    Surface facingSurface(const Surface& surface, std::span<const Segment> boundary) const {
        const std::vector<Vec3>& points = *points_;
        const Vec3& origin = points[boundary.front().from];
        Vec3 twiceArea(0);
        for (const Segment& side : boundary) {
            twiceArea += glm::cross(points[side.from] - origin, points[side.to] - origin);
        }
        if (surface.plane.normal == Vec3(0)) {
            return {fitPlane(twiceArea / 2.0, origin), surface.color, surface.merges};
        }
        const int axis = largestAxis(surface.plane.normal);
        return twiceArea[axis] * surface.plane.normal[axis] < 0 ? surface.flipped() : surface;
    }

    bool traceOneSided(const LooseFace& flat) {
        const std::vector<Segment> boundary = flat.chain.segments();
        return std::ranges::all_of(flat.chain.links(), [](const Link& link) { return std::abs(link.count) == 1; }) &&
               made_.patch.addRegions(facingSurface(flat.surface, boundary), boundary, *points_, projection_);
    }

    /// The last resort, which keeps the volume and the topology right.
    void forceIntoTriangles(const LooseFace& flat) {
        ++made_.tangledFlats;
        const std::vector<Segment> boundary = flat.chain.segments();
        std::vector<Vec3> positions;
        positions.reserve(boundary.size());
        for (const Segment& side : boundary) {
            positions.push_back((*points_)[side.from]);
        }
        const std::vector<Index> corners = clipCorners(positions, successorsOf(boundary)).corners;
        for (std::size_t k = 0; k < corners.size(); k += 3) {
            const Index a = boundary[corners[k]].from;
            const Index b = boundary[corners[k + 1]].from;
            const Index c = boundary[corners[k + 2]].from;
            if (a != b && b != c && c != a) {
                made_.patch.loops.addRow({a, b, c});
                made_.patch.endRegion(facingSurface(flat.surface, std::array<Segment, 3>{{{a, b}, {b, c}, {c, a}}}));
            }
        }
    }

    MadeRegions made_;
    const std::vector<Vec3>* points_;
    std::span<const LooseFace> outlines_;
    Projection projection_;
};

void separateColors(Network& network, std::span<const LooseFace> outlines) {
    if (std::ranges::none_of(network.flats, [](const LooseFace& flat) { return flat.chain.hasLayers(); })) {
        return;
    }
    RegionMaker maker(network, outlines);
    std::vector<LooseFace> flats;
    for (LooseFace& flat : network.flats) {
        if (!flat.chain.hasLayers() || !maker.divide(flat, flats)) {
            flat.chain.dropLayers();
            flats.push_back(std::move(flat));
        }
    }
    network.flats = std::move(flats);
}

void makeRegions(Attempt& attempt, std::span<const LooseFace> outlines) {
    Network& network = attempt.network;
    std::vector<MadeRegions> chunks = network.mapFlats([&](Index first, Index end) {
        network.context->throwIfCancelled();
        RegionMaker maker(network, outlines);
        for (LooseFace& flat : std::span(network.flats).subspan(first, end - first)) {
            maker.add(flat);
            flat.chain = {};
        }
        return maker.take();
    });
    for (MadeRegions& chunk : chunks) {
        attempt.patch.append(std::move(chunk.patch));
        attempt.tangledFlats += chunk.tangledFlats;
    }
    network.flats = {};
}

}  // namespace

Attempt settleOnce(Network network, std::span<const LooseFace> outlines) {
    network.context->throwIfCancelled();
    const Rows<Index> flats = groupIntoFlats(outlines, network.points, network.tolerance);
    network.context->throwIfCancelled();
    network.flats.resize(flats.size());
    const auto weigh = [&](Index flat) {
        return flats[flat].size() * outlines[flats[flat].front()].chain.links().size();
    };
    forEachIndexByWeight(flats.size(), linksPerChunk, weigh,
                         [&](Index flat) { network.flats[flat] = sumOf(flats[flat], outlines); });
    network.context->throwIfCancelled();
    untangle(network);
    Attempt attempt{std::move(network), {}};
    if (!attempt.isDisturbed()) {
        separateColors(attempt.network, outlines);
        removeStraightPoints(attempt.network);
        polishNewPoints(attempt.network);
        makeRegions(attempt, outlines);
    }
    return attempt;
}

}  // namespace pinion
