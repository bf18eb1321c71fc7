#include "app/commands/element_sets.h"

#include <map>
#include <set>

#include "app/document/placement.h"
#include "modeler/analysis/places.h"
#include "render/scene/creases.h"

namespace pinion {
namespace {

/// Visits each corner of a vertex or a face, or both sides of an edge.
template <class Visit>
void forEachCornerOf(const Body& body, ElementKind kind, Index index, const Visit& visit) {
    if (kind == ElementKind::Vertex) {
        std::ranges::for_each(body.corners(VertexId{index}), visit);
    } else if (kind == ElementKind::Face) {
        std::ranges::for_each(body.corners(FaceId{index}), visit);
    } else {
        visit(Corner({index}, Side::P));
        visit(Corner({index}, Side::N));
    }
}

/// The elements of `kind` that touch any of `elements`, in rising order.
ElementList touchingElements(const Body& body, const ElementList& elements, ElementKind kind) {
    ElementList found{.kind = kind};
    for (const Index index : elements.indices) {
        forEachCornerOf(body, elements.kind, index, [&](Corner corner) {
            if (kind == ElementKind::Vertex) {
                found.indices.push_back(body.vertex(corner).index);
            } else if (kind == ElementKind::Face) {
                found.indices.push_back(body.face(corner).index);
            } else if (corner.hasEdge()) {
                found.indices.push_back(corner.edge().index);
            }
        });
    }
    std::ranges::sort(found.indices);
    found.indices.erase(std::ranges::unique(found.indices).begin(), found.indices.end());
    return found;
}

std::vector<Index> sortedIndices(ElementList elements) {
    std::ranges::sort(elements.indices);
    return std::move(elements.indices);
}

template <class Corners>
std::ptrdiff_t countOf(Corners corners) {
    return std::ranges::distance(corners);
}

/// Equal for similar elements: an edge's is its vector, of either sign.
Vec3 likenessOf(const Body& body, ElementKind kind, Index index) {
    if (kind == ElementKind::Edge) {
        return body.position(body.nvt({index})) - body.position(body.pvt({index}));
    }
    if (kind == ElementKind::Face) {
        return {body.fittedPlane({index}).area, 0, 0};
    }
    return {countOf(body.corners(VertexId{index})), 0, 0};
}

}  // namespace

ElementList allElements(const Body& body, ElementKind kind) {
    ElementList all{.kind = kind};
    const auto add = [&](auto id) { all.indices.push_back(id.index); };
    if (kind == ElementKind::Vertex) {
        std::ranges::for_each(body.vertices(), add);
    } else if (kind == ElementKind::Edge) {
        std::ranges::for_each(body.edges(), add);
    } else if (kind == ElementKind::Face) {
        std::ranges::for_each(body.faces(), add);
    }
    return all;
}

ElementList otherElements(const Body& body, const ElementList& elements) {
    ElementList others{.kind = elements.kind};
    std::ranges::set_difference(allElements(body, elements.kind).indices, sortedIndices(elements),
                                std::back_inserter(others.indices));
    return others;
}

ElementList convertedElements(const Body& body, const ElementList& elements, ElementKind kind) {
    if (kind == elements.kind) {
        return elements;
    }
    if (elements.kind == ElementKind::Body || kind == ElementKind::Body) {
        return allElements(body, kind);
    }
    ElementList touched = touchingElements(body, elements, kind);
    if (kind < elements.kind) {
        return touched;
    }
    const std::vector<Index> chosen = sortedIndices(elements);
    ElementList surrounded{.kind = kind};
    std::ranges::copy_if(touched.indices, std::back_inserter(surrounded.indices), [&](Index index) {
        return std::ranges::all_of(touchingElements(body, {kind, {index}}, elements.kind).indices,
                                   [&](Index part) { return std::ranges::binary_search(chosen, part); });
    });
    return surrounded.indices.empty() ? touched : surrounded;
}

ElementList edgeLoopThrough(const Body& body, EdgeId edge, FaceId face) {
    std::set<Index> loop{edge.index};
    for (Corner side : {Corner(edge, Side::P), Corner(edge, Side::N)}) {
        while (countOf(body.corners(body.head(side))) == 4) {
            side = body.next(body.next(side).mate());
            if (!loop.insert(side.edge().index).second) {
                break;
            }
        }
    }
    if (loop.size() == 1) {
        const Creases creases(body);
        // Along a rim, the faces on the other side run smoothly into one another.
        const auto isRim = [&](Corner side) {
            return body.isRing(body.loop(side)) || !creases.isCrease(body.next(side.mate()));
        };
        const Corner near = body.corner(edge, face);
        for (const Corner side : body.cornersFrom(!isRim(near) && isRim(near.mate()) ? near.mate() : near)) {
            loop.insert(side.edge().index);
        }
    }
    return {ElementKind::Edge, {loop.begin(), loop.end()}};
}

ElementList surfaceAround(const Body& body, FaceId face) {
    const Creases creases(body);
    std::vector<bool> reached(std::size_t{body.records().faces.blockCount()} * poolBlockSize);
    reached[face.index] = true;
    std::vector<Index> faces{face.index};
    for (std::size_t next = 0; next < faces.size(); ++next) {
        for (const Corner side : body.corners(FaceId{faces[next]})) {
            if (side.hasEdge() && !reached[body.face(side.mate()).index] && !creases.isCrease(side)) {
                faces.push_back(body.face(side.mate()).index);
                reached[faces.back()] = true;
            }
        }
    }
    return {ElementKind::Face, std::move(faces)};
}

ElementList faceLoopThrough(const Body& body, FaceId face, EdgeId edge) {
    const auto isQuad = [&](FaceId each) { return !body.hasRings(each) && countOf(body.corners(each)) == 4; };
    const auto across = [&](Corner side) { return body.next(body.next(side)); };
    std::set<Index> band{face.index};
    const Corner start = body.corner(edge, face);
    for (Corner side : {start, across(start)}) {
        while (isQuad(face) && isQuad(body.face(side.mate())) && band.insert(body.face(side.mate()).index).second) {
            side = across(side.mate());
        }
    }
    return {ElementKind::Face, {band.begin(), band.end()}};
}

ElementList similarElements(const Body& body, const ElementList& elements) {
    constexpr double margin = 1e-6;
    std::multimap<double, Vec3> models;
    for (const Index index : elements.indices) {
        const Vec3 likeness = likenessOf(body, elements.kind, index);
        models.emplace(glm::length(likeness), likeness);
    }
    ElementList similar = allElements(body, elements.kind);
    std::erase_if(similar.indices, [&](Index index) {
        const Vec3 own = likenessOf(body, elements.kind, index);
        const double size = glm::length(own);
        return std::none_of(
            models.lower_bound(size * (1 - margin)), models.upper_bound(size * (1 + margin)), [&](const auto& model) {
                return std::min(glm::length(own - model.second), glm::length(own + model.second)) <= margin * size;
            });
    });
    return similar;
}

glm::dmat3 axesAcross(const Vec3& normal) {
    const Vec3 level = glm::cross(Vec3(0, 0, 1), normal);
    const Vec3 x = glm::length(level) < 1e-9 ? unit(Vec3(1, 0, 0) - normal * normal.x) : unit(level);
    return {x, glm::cross(normal, x), normal};
}

Vec3 tidiedPoint(const Vec3& point, double scale) {
    return {tidied(point.x, scale), tidied(point.y, scale), tidied(point.z, scale)};
}

Vec3 centerOf(const Body& body, LoopId loop) {
    const Vec3 first = body.position(body.corner(loop));
    const Vec3 center = centroidOf(body, loop);
    return tidiedPoint(center, largestMagnitude(first) + largestMagnitude(center - first));
}

}  // namespace pinion
