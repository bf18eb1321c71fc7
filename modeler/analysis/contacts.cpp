#include "modeler/analysis/contacts.h"

#include <algorithm>
#include <iterator>
#include <tuple>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/search/ray.h"
#include "modeler/geometry/equal_points.h"
#include "modeler/geometry/separation.h"
#include "modeler/geometry/weld.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_parts.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

/// One of a face's triangles.
struct Shard {
    std::array<Corner, 3> corners{};
    std::array<VertexId, 3> vertices{};
    Triangle points{};
    std::array<bool, 3> isEdge{};  ///< Of the side that starts at each corner, which may be only a diagonal.

    Shard(const Body& body, std::span<const Corner> triangle) {
        for (const Index k : {0, 1, 2}) {
            corners[k] = triangle[k];
            vertices[k] = body.vertex(triangle[k]);
            points[k] = body.position(triangle[k]);
            isEdge[k] = body.next(triangle[k]) == triangle[(k + 1) % 3];
        }
    }

    Line side(Index k) const { return {points.at(k), points.at((k + 1) % 3)}; }
    bool has(VertexId vertex) const { return std::ranges::count(vertices, vertex) > 0; }

    void turn() {
        std::ranges::rotate(corners, corners.begin() + 1);
        std::ranges::rotate(vertices, vertices.begin() + 1);
        std::ranges::rotate(points, points.begin() + 1);
        std::ranges::rotate(isEdge, isEdge.begin() + 1);
    }
};

/// True only if the side opposite the first corner of `own` is more than `margin` from `other`.
bool farSideClears(const Triangle& own, const Triangle& other, double margin) {
    const auto separates = [&](const Vec3& axis) { return apartAlong(axis, std::span(own).subspan(1), other, margin); };
    const Vec3 normal = areaVector(other);
    const Vec3 along = own[2] - own[1];
    return separates(normal) || separates(glm::cross(normal, along)) ||
           std::ranges::any_of(std::array{other[1] - other[0], other[2] - other[1], other[0] - other[2]},
                               [&](const Vec3& side) {
                                   return separates(glm::cross(normal, side)) || separates(glm::cross(along, side));
                               });
}

bool sidePierces(const Triangle& own, const Triangle& other, double margin) {
    const Plane plane = fitPlane(areaVector(other), other[0]);
    const auto isWellInside = [&](const Vec3& point) {
        return std::ranges::all_of(std::array{0, 1, 2}, [&](int k) {
            return glm::dot(unit(glm::cross(plane.normal, other[(k + 1) % 3] - other[k])), point - other[k]) > margin;
        });
    };
    return std::ranges::any_of(std::array{0, 1, 2}, [&](int k) {
        const Vec3& from = own[k];
        const Vec3& to = own[(k + 1) % 3];
        return plane.height(from) * plane.height(to) < 0 &&
               std::min(std::abs(plane.height(from)), std::abs(plane.height(to))) > margin &&
               isWellInside(plane.crossing(from, to));
    });
}

/// Both start with their common side, which must be an edge between their faces, about which they do not fold shut.
bool openFromEdge(const Shard& a, const Shard& b, double margin) {
    const Vec3 first = areaVector(a.points);
    const Vec3 second = areaVector(b.points);
    return a.corners[0].mate() == b.corners[0] &&
           (glm::dot(first, second) > 0 || (std::abs(glm::dot(unit(first), b.points[2] - a.points[0])) > margin &&
                                            std::abs(glm::dot(unit(second), a.points[2] - a.points[0])) > margin));
}

SelfContact contactOfShards(Shard a, Shard b, double margin) {
    const auto countShared = [](const Shard& own, const Shard& other) {
        return std::ranges::count_if(own.vertices, [&](VertexId vertex) { return other.has(vertex); });
    };
    const auto common = countShared(a, b);
    const auto putCommonFirst = [](Shard& own, const Shard& other) {
        while (!other.has(own.vertices[0]) || other.has(own.vertices[2])) {
            own.turn();
        }
    };
    bool clear = common == 0 && apart(a.points, b.points, margin);
    // The two counts differ only if a triangle has one vertex twice, where its face touches itself.
    if ((common == 1 || common == 2) && common == countShared(b, a)) {
        putCommonFirst(a, b);
        putCommonFirst(b, a);
        clear = common == 2 ? openFromEdge(a, b, margin)
                            : farSideClears(a.points, b.points, margin) && farSideClears(b.points, a.points, margin);
    }
    if (clear) {
        return SelfContact::None;
    }
    const bool crosses = sidePierces(a.points, b.points, 8 * margin) || sidePierces(b.points, a.points, 8 * margin);
    return crosses ? SelfContact::Crossing : SelfContact::Doubtful;
}

/// Visits each triangle of the first face with each of the second that may be within `margin`.
template <class Visit>
void forEachShardPair(const Body& a, FaceId first, const Body& b, FaceId second, double margin, const Visit& visit) {
    const auto scan = [&](const Body& own, const Parts& few, const Body& other, const Parts& many) {
        for (const Index part : indicesOf(few)) {
            const Shard shard(own, few[part]);
            const Box box = boxAround(shard.points).grown(margin);
            many.forEachNear(box, [&](Index place) {
                if (const Shard near(other, many[place]); box.overlaps(boxAround(near.points))) {
                    visit(shard, near);
                }
            });
        }
    };
    const Parts ofA(a, first, PartShape::Triangles);
    const Parts ofB(b, second, PartShape::Triangles);
    ofA.size() <= ofB.size() ? scan(a, ofA, b, ofB) : scan(b, ofB, a, ofA);
}

bool liesOnLine(const Vec3& point, const Line& line, double margin) {
    return glm::distance(point, nearestOnLine(line, point)) <= margin;
}

bool liesOnShard(const Vec3& point, const Shard& shard, double margin) {
    const std::optional<Vec3> foot = footOn(shard.points, point);
    return (foot && glm::distance(*foot, point) <= margin) ||
           std::ranges::any_of(indicesOf(shard.points),
                               [&](Index k) { return liesOnLine(point, shard.side(k), margin); });
}

/// What of an edge lies on a triangle. An edge that only passes through the face, or one of its diagonals, has nothing.
std::optional<Line> stretchOnShard(const Line& edge, const Shard& shard, double margin) {
    const Vec3 along = edge.to - edge.from;
    std::optional<Line> stretch;
    bool coincides = false;
    const auto add = [&](const Vec3& point, bool isCoincidence) {
        Line& line = stretch ? *stretch : stretch.emplace(Line{point, point});
        line.from = glm::dot(point - line.from, along) < 0 ? point : line.from;
        line.to = glm::dot(point - line.to, along) > 0 ? point : line.to;
        coincides = coincides || isCoincidence;
    };
    for (const Vec3& end : {edge.from, edge.to}) {
        if (liesOnShard(end, shard, margin)) {
            add(end, true);
        }
    }
    for (const Index k : {0, 1, 2}) {
        const Line side = shard.side(k);
        if (liesOnLine(side.from, edge, margin)) {
            add(side.from, true);
        } else if (const Line gap = shortestBetweenLines(edge, side); gap.length() <= margin) {
            add(gap.from, shard.isEdge.at(k));
        }
    }
    if (!stretch || stretch->length() > 2 * margin) {
        return stretch;
    }
    return coincides ? std::optional(Line{stretch->from, stretch->from}) : std::nullopt;
}

/// Within one body, the vertices and edges that join the two are no meetings.
void addMeetings(const Shard& own, const Shard& other, bool inOneBody, double margin, std::vector<Line>& lines) {
    for (const Index k : {0, 1, 2}) {
        const Line side = own.side(k);
        const bool startsJoined = inOneBody && other.has(own.vertices.at(k));
        const bool endsJoined = inOneBody && other.has(own.vertices.at((k + 1) % 3));
        if (!own.isEdge.at(k) || (startsJoined && endsJoined)) {
            continue;
        }
        const std::optional<Line> stretch = stretchOnShard(side, other, margin);
        if (stretch && (stretch->from != stretch->to || (!startsJoined && !endsJoined))) {
            lines.push_back(*stretch);
        }
    }
}

constexpr std::size_t mostMeetings = 200'000;

auto coordinatesOf(const Vec3& point) {
    return std::tuple(point.x, point.y, point.z);
}

void dropRepeatedLines(std::vector<Line>& lines) {
    for (Line& line : lines) {
        line = coordinatesOf(line.from) <= coordinatesOf(line.to) ? line : Line{line.to, line.from};
    }
    std::ranges::sort(lines, {},
                      [](const Line& line) { return std::pair(coordinatesOf(line.from), coordinatesOf(line.to)); });
    lines.erase(std::ranges::unique(lines).begin(), lines.end());
}

}  // namespace

ContactFinding findSelfContact(const Body& body, std::span<const FaceId> faces, const Context& context) {
    const double margin = toleranceOf(body);
    for (const FaceId face : faces) {
        if (isDegenerate(body, face, margin)) {
            return {SelfContact::Doubtful, face};
        }
    }
    ContactFinding worst;
    for (Index k = 0; k < faces.size() && worst.contact != SelfContact::Crossing; ++k) {
        context.progress("Checking the result", k, faces.size());
        const FaceId face = faces[k];
        forEachFaceNear(body, boundsOf(body, face).grown(margin), [&](FaceId near) {
            context.throwIfCancelled();
            if (near > face || !std::ranges::binary_search(faces, near)) {
                forEachShardPair(body, face, body, near, margin, [&](const Shard& a, const Shard& b) {
                    const SelfContact contact = contactOfShards(a, b, margin);
                    worst = contact > worst.contact ? ContactFinding{contact, face} : worst;
                });
            }
        });
    }
    return worst;
}

SelfMeetings findSelfMeetings(const Body& body, const Context& context) {
    const double margin = toleranceOf(body);
    SelfMeetings found;
    forEachFacePair(body, margin, [&](FaceId first, FaceId second) {
        context.throwIfCancelled();
        if (found.crossing[0].valid()) {
            return;
        }
        forEachShardPair(body, first, body, second, margin, [&](const Shard& a, const Shard& b) {
            const SelfContact contact = contactOfShards(a, b, margin);
            found.isClear = found.isClear && contact == SelfContact::None;
            if (contact == SelfContact::Crossing) {
                found.crossing = {first, second};
            } else if (contact == SelfContact::Doubtful && found.lines.size() < mostMeetings) {
                addMeetings(a, b, true, margin, found.lines);
                addMeetings(b, a, true, margin, found.lines);
            }
        });
    });
    dropRepeatedLines(found.lines);
    return found;
}

std::vector<Line> findCoincidences(const Body& a, const Body& b, const Context& context) {
    const double margin = std::max(toleranceOf(a), toleranceOf(b));
    std::vector<Line> lines;
    forEachFacePair(a, b, margin, [&](FaceId first, FaceId second) {
        context.throwIfCancelled();
        if (lines.size() < mostMeetings) {
            forEachShardPair(a, first, b, second, margin, [&](const Shard& p, const Shard& q) {
                if (!apart(p.points, q.points, margin)) {
                    addMeetings(p, q, false, margin, lines);
                    addMeetings(q, p, false, margin, lines);
                }
            });
        }
    });
    dropRepeatedLines(lines);
    return lines;
}

// Welding takes time for each pair of close points, so equal ones are named first.
std::vector<Index> firstAtSamePlace(std::span<const Vec3> points, double tolerance) {
    std::vector<Index> equals = firstEqualPoints(points);
    std::vector<Index> distinct;
    std::ranges::copy_if(indicesOf(points), std::back_inserter(distinct), [&](Index k) { return equals[k] == k; });
    const std::vector<Index> names = weld(points, distinct, tolerance);
    std::ranges::transform(equals, equals.begin(), [&](Index point) { return names[point]; });
    return equals;
}

FaceId findMisplacedFace(const Body& body, const Box& box) {
    std::vector<FaceId> near;
    std::vector<bool> undecided(body.records().faces.slots());
    forEachFaceNear(body, box, [&](FaceId face) {
        near.push_back(face);
        undecided[face.index] = true;
    });
    const std::span<const Body> operands(&body, 1);
    const Scale scale = Scale::of(boundsOf(body), body.precision());
    const Patchwork work(operands);
    const Search search(operands, scale.margin());
    const Nudges nudges(scale, 0, true);
    WindingTable windings;
    const Rays rays(work, search, nudges, windings);
    for (const FaceId seed : near) {
        if (!undecided[seed.index]) {
            continue;
        }
        if (!windings[rays.windingBefore(0, Parts(body, seed, PartShape::Triangles)[0])].empty()) {
            return seed;
        }
        // One ray speaks for all faces that hang together.
        for (std::vector pending{seed}; !pending.empty();) {
            const FaceId face = pending.back();
            pending.pop_back();
            for (const Corner side : body.corners(face)) {
                if (const FaceId across = body.face(side.mate()); undecided[across.index]) {
                    undecided[across.index] = false;
                    pending.push_back(across);
                }
            }
        }
    }
    return {};
}

bool onlyTouched(const Body& body, const Body& repaired) {
    const Measures before = measuresOf(body);
    return repaired.checked() && !repaired.empty() &&
           std::abs(measuresOf(repaired).volume - before.volume) <= toleranceOf(body) * before.area;
}

}  // namespace pinion
