#include "modeler/polygons/overlay.h"

#include "modeler/polygons/sweep.h"

namespace pinion {

std::optional<std::map<int, Chain>> overlay(const Chain& chain, std::span<const Vec3> points, const Vec3& normal,
                                            const Labeler& labelOf, Projection& projection) {
    const std::span<const Link> links = chain.links();
    std::vector<Segment> edges;
    std::vector<Index> firstLinks;
    for (const Index k : indicesOf(links)) {
        if (edges.empty() || edges.back() != links[k].ends) {
            edges.push_back(links[k].ends);
            firstLinks.push_back(k);
        }
    }
    firstLinks.push_back(sizeOf(links));
    projection.project(edges, points, normal);

    struct Place {
        Index winding = WindingTable::farAway;
        int label = 0;
    };
    std::vector<Place> above(edges.size());
    WindingTable windings;
    std::map<int, Chain> boundaries;
    Sweep sweep(projection.points(), projection.segments());
    while (sweep.advance()) {
        Place place = sweep.below() == noIndex ? Place{} : above[sweep.below()];
        for (const Index edge : sweep.starting()) {
            const int direction = sweep.forward(edge) ? 1 : -1;
            for (Index k = firstLinks[edge]; k < firstLinks[edge + 1]; ++k) {
                place.winding = windings.raised(place.winding, links[k].layer, direction * links[k].count);
            }
            if (const int label = labelOf(windings[place.winding]); label != place.label) {
                boundaries[label].add(edges[edge], direction);
                boundaries[place.label].add(edges[edge], -direction);
                place.label = label;
            }
            above[edge] = place;
        }
    }
    if (sweep.tangled()) {
        return std::nullopt;
    }
    boundaries.erase(0);
    for (auto& [label, boundary] : boundaries) {
        boundary.normalize();
    }
    return boundaries;
}

}  // namespace pinion
