#include "modeler/boolean/trace/trace.h"

#include <algorithm>
#include <utility>

#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/patch/facet_list.h"
#include "modeler/boolean/search/clean_faces.h"
#include "modeler/boolean/trace/piercing.h"
#include "modeler/core/hash.h"
#include "modeler/core/sort.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// The topological part of BIN. Each step returns false to decline.
class Tracer {
public:
    Tracer(Patchwork& work, std::vector<PiercingVertex> piercings, const Search& search, const Scale& scale)
        : work_(&work),
          search_(&search),
          piercings_(std::move(piercings)),
          alt_(piercings_.size(), noIndex),
          shortest_(2 * scale.tolerance),
          nudges_(scale, 0, false),
          rays_(work, search, nudges_, windings_) {
        for (const Index operand : {0, 1}) {
            const int farAway = work.body(1 - operand).everted() ? 1 : 0;
            outside_[operand] = windings_.raised(WindingTable::farAway, 1 - operand, -farAway);
            inside_[operand] = windings_.raised(outside_[operand], 1 - operand, 1);
        }
    }

    bool traceSurfaceLoops() {
        surfaceLoops_.reserve(1, piercings_.size());
        return std::ranges::all_of(indicesOf(piercings_),
                                   [this](Index vertex) { return alt_[vertex] != noIndex || mksurf(vertex); });
    }

    /// Starts from the two ends of each pierced edge, and goes round the pierced faces.
    bool traceInteriorEdges() {
        if (!sortAlongEdges()) {
            return false;
        }
        for (const Index edge : indicesOf(alongEdges_)) {
            const PiercingVertex& first = piercings_[alongEdges_[edge].front()];
            const PiercingVertex& last = piercings_[alongEdges_[edge].back()];
            const Body& body = work_->body(first.operand);
            if (!label(work_->pointOf(first.operand, body.pvt(first.edge)), !first.enters) ||
                !label(work_->pointOf(first.operand, body.nvt(first.edge)), last.enters)) {
                return false;
            }
        }
        makePiercedFacesDirty();
        stretches_.reserve(surfaceSides_.size(), 8 * piercings_.size());
        cleanNeighbors_.reserve(2 * piercings_.size());
        for (const Index dirty : indicesOf(surfaceSides_)) {
            const auto [operand, face] = work_->dirtyFaces()[dirty];
            for (const LoopId loop : work_->body(operand).loops(face)) {
                if (!etrace(operand, loop)) {
                    return false;
                }
            }
            stretches_.endRow();
        }
        cleanFaces_ = CleanFaces(*work_, *search_, cleanNeighbors_, rays_);
        return true;
    }

    /// Makes the result's faces from the surface edges and the interior edges.
    std::optional<Body> fixUpFaces(const Rule& rule) {
        const auto countsIn = [&](const std::array<Index, 2>& windings) {
            return std::array{rule.countOfFace(windings_[windings[0]], 0), rule.countOfFace(windings_[windings[1]], 1)};
        };
        const std::array insideCounts = countsIn(inside_);
        const std::array outsideCounts = countsIn(outside_);
        Patch patch;
        patch.regions.reserve(stretches_.size());
        patch.loops.reserve(stretches_.size(), stretches_.items().size() + surfaceSides_.items().size());
        for (const Index dirty : indicesOf(stretches_)) {
            for (const bool inside : {true, false}) {
                const int count = (inside ? insideCounts : outsideCounts)[work_->dirtyFaces()[dirty].operand];
                if (count != 0 && !addRegions(dirty, inside, count < 0, patch)) {
                    return std::nullopt;
                }
            }
        }
        cleanFaces_.decideFates(*work_, rule, windings_);
        Body result = assemble(*work_, std::move(patch), work_->border());
        Wiring(result).records().everted = rule.resultIsEverted();
        return result;
    }

    std::optional<Inspection> inspect(const Rule& rule) {
        Inspection inspection{.traced = true};
        for (const Index loop : indicesOf(surfaceLoops_)) {
            for (const Index vertex : surfaceLoops_[loop]) {
                const PiercingVertex& piercing = piercings_[vertex];
                inspection.surfaceLoops.push(
                    {piercing.position, piercing.operand, piercing.edge, piercing.faces[1 - piercing.operand]});
            }
            inspection.surfaceLoops.endRow();
        }
        for (const Index dirty : indicesOf(stretches_)) {
            const FaceRef face = work_->dirtyFaces()[dirty];
            for (const Tag tag : {Tag::Inside, Tag::Outside}) {
                Patch patch;
                if (!addRegions(dirty, tag == Tag::Inside, false, patch)) {
                    return std::nullopt;
                }
                addFacets(patch, work_->points(), {face.operand, face.face, tag}, inspection);
            }
        }
        cleanFaces_.decideFates(*work_, rule, windings_);
        addCleanFacets(*work_, inspection);
        bool complete = true;
        inspection.results = Combinations::of(std::array{work_->body(0), work_->body(1)}, [&](const Rule& each) {
            std::optional<Body> result = fixUpFaces(each);
            complete = complete && result.has_value();
            return std::move(result).value_or(Body());
        });
        return complete ? std::optional(std::move(inspection)) : std::nullopt;
    }

private:
    enum class Enclosure : std::uint8_t { Unknown, Inside, Outside };

    /// A part of a face's edge that nothing pierces.
    struct Stretch {
        Segment ends;
        bool inside = false;
    };

    Index nextpv(Index vertex) const { return piercings_[vertex].next; }

    /// Makes the surface vertices of one loop, from a piercing vertex that has no ALT yet.
    bool mksurf(Index first) {
        Index vertex = first;
        for (; alt_[vertex] == noIndex; vertex = nextpv(vertex)) {
            const Vec3& position = piercings_[vertex].position;
            if (squaredLength(piercings_[nextpv(vertex)].position - position) < shortest_ * shortest_) {
                return false;
            }
            alt_[vertex] = work_->addPoint(position);
            surfaceLoops_.push(vertex);
        }
        surfaceLoops_.endRow();
        return vertex == first;
    }

    void makePiercedFacesDirty() {
        surfaceSides_.reserve(2 * piercings_.size(), 2 * piercings_.size());
        std::vector<Index> order(surfaceLoops_.items().begin(), surfaceLoops_.items().end());
        for (const Index operand : {0, 1}) {
            const auto faceAt = [&](Index k) { return piercings_[order[k]].faces[operand]; };
            sortByKey(order, [&](Index vertex) { return piercings_[vertex].faces[operand].index; });
            for (const Index k : indicesOf(order)) {
                const Segment edge{alt_[order[k]], alt_[nextpv(order[k])]};
                surfaceSides_.push(operand == 0 ? edge : edge.reversed());
                if (k + 1 == order.size() || faceAt(k + 1) != faceAt(k)) {
                    surfaceSides_.endRow();
                    work_->makeDirty({operand, faceAt(k)});
                }
            }
        }
    }

    /// Entries and exits must alternate along an edge, with no short edge between them.
    bool sortAlongEdges() {
        for (const Index operand : {0, 1}) {
            rowOfEdge_[operand] = PagedArray(work_->body(operand).records().edges.slots(), noIndex);
        }
        Index edgeCount = 0;
        for (const PiercingVertex& piercing : piercings_) {
            Index& row = rowOfEdge_[piercing.operand].edit(piercing.edge.index);
            row = row == noIndex ? edgeCount++ : row;
        }
        alongEdges_ = Rows<Index>::grouped(edgeCount, indicesOf(piercings_), [&](Index vertex) {
            return rowOfEdge_[piercings_[vertex].operand][piercings_[vertex].edge.index];
        });
        const auto clash = [&](Index a, Index b) {
            return piercings_[a].enters == piercings_[b].enters ||
                   piercings_[b].along - piercings_[a].along < shortest_;
        };
        return std::ranges::all_of(indicesOf(alongEdges_), [&](Index edge) {
            const std::span<Index> row = alongEdges_[edge];
            sortByKey(row, [&](Index vertex) { return sortKeyOf(piercings_[vertex].along); });
            return std::ranges::adjacent_find(row, clash) == row.end();
        });
    }

    std::span<const Index> piercingsOf(Index operand, EdgeId edge) const {
        const Index row = rowOfEdge_[operand][edge.index];
        return row == noIndex ? std::span<const Index>() : alongEdges_[row];
    }

    /// Notes whether the other operand encloses a point. False if the opposite is known.
    bool label(Index point, bool inside) {
        if (point >= enclosures_.size()) {
            enclosures_.resize(2 * work_->points().size());
        }
        const Enclosure found = inside ? Enclosure::Inside : Enclosure::Outside;
        const Enclosure known = std::exchange(enclosures_[point], found);
        return known == Enclosure::Unknown || known == found;
    }

    /// A corner of a loop, and whether it is enclosed. A loop that no pierced edge leads to takes a ray.
    std::pair<Corner, bool> knownCornerOf(Index operand, LoopId loop) const {
        const Body& body = work_->body(operand);
        for (const Corner corner : body.corners(loop)) {
            const Index point = work_->findPoint(operand, body.vertex(corner));
            if (point < enclosures_.size() && enclosures_[point] != Enclosure::Unknown) {
                return {corner, enclosures_[point] == Enclosure::Inside};
            }
        }
        const Index winding = rays_.windingAt({operand, body.vertex(body.corner(loop))});
        return {body.corner(loop),
                valueAt(windings_[winding], 1 - operand) == valueAt(windings_[inside_[operand]], 1 - operand)};
    }

    /// Traces the interior edges round one loop of a pierced face. Faces beyond are kept or dropped whole.
    [[gnu::flatten]] bool etrace(Index operand, LoopId loop) {
        const Body& body = work_->body(operand);
        auto [start, inside] = knownCornerOf(operand, loop);
        Index from = work_->pointOf(operand, body.vertex(start));
        for (const Corner side : body.cornersFrom(start)) {
            const std::span<const Index> piercings = piercingsOf(operand, side.edge());
            for (const Index k : indicesOf(piercings)) {
                const Index point = alt_[piercings[side.side() == Side::P ? k : piercings.size() - 1 - k]];
                stretches_.push({{std::exchange(from, point), point}, std::exchange(inside, !inside)});
            }
            const Index head = work_->pointOf(operand, body.head(side));
            stretches_.push({{std::exchange(from, head), head}, inside});
            if (!label(head, inside)) {
                return false;
            }
            if (const FaceRef across{operand, body.face(side.mate())}; piercings.empty() && !work_->isDirty(across)) {
                cleanNeighbors_.push_back({across, inside ? inside_[operand] : outside_[operand]});
            }
        }
        return true;
    }

    /// Closes the edges round the enclosed part of a pierced face, or round the rest, into loops. A surface loop
    /// within one face becomes a ring, where Baumgart raised a pyramid.
    bool addRegions(Index dirty, bool keepsInside, bool reversed, Patch& patch) {
        boundary_.resize(surfaceSides_[dirty].size() + stretches_[dirty].size());
        std::size_t count = 0;
        for (const Segment side : surfaceSides_[dirty]) {
            boundary_[count++] = keepsInside != reversed ? side : side.reversed();
        }
        for (const Stretch& stretch : stretches_[dirty]) {
            boundary_[count] = reversed ? stretch.ends.reversed() : stretch.ends;
            count += stretch.inside == keepsInside ? 1 : 0;
        }
        const Surface surface = work_->surfaceOf(work_->dirtyFaces()[dirty]);
        return patch.addRegions(reversed ? surface.flipped() : surface, std::span(boundary_).first(count),
                                work_->points(), projection_);
    }

    Patchwork* work_;
    const Search* search_;
    std::vector<PiercingVertex> piercings_;
    std::vector<Index> alt_;  // By piercing vertex: its point in the result, as in the paper.
    double shortest_;
    Nudges nudges_;
    WindingTable windings_;
    Rays rays_;
    std::array<Index, 2> inside_{};  // By operand: the winding where the other encloses it, and where it does not.
    std::array<Index, 2> outside_{};

    Rows<Index> surfaceLoops_;
    Rows<Index> alongEdges_;                      // The piercing vertices of each pierced edge, in order.
    std::array<PagedArray<Index>, 2> rowOfEdge_;  // By operand and edge.
    std::vector<Enclosure> enclosures_;           // By point.
    Rows<Segment> surfaceSides_;                  // By dirty face, with its enclosed part on their left.
    Rows<Stretch> stretches_;                     // By dirty face.
    std::vector<Segment> boundary_;
    Projection projection_;
    std::vector<FaceWinding> cleanNeighbors_;
    CleanFaces cleanFaces_;
};

template <class Result>
std::optional<Result> traceAnd(std::optional<Result> (Tracer::*finish)(const Rule&), std::span<const Body> operands,
                               const Search& search, const Rule& rule, const Scale& scale, const Context& context) {
    const auto suitsDoubles = [&](Index operand) {
        const Box& bounds = search.boundsOf(operand);
        return !scale.isFarBeyond(bounds.min) && !scale.isFarBeyond(bounds.max) && operands[operand].checked();
    };
    if (operands.size() != 2 || !rule.isIntersection() || !suitsDoubles(0) || !suitsDoubles(1)) {
        return std::nullopt;
    }
    Patchwork work(operands);
    std::optional<std::vector<PiercingVertex>> piercings = findPiercingVertices(work, search, context);
    if (!piercings) {
        return std::nullopt;
    }
    try {
        Tracer tracer(work, std::move(*piercings), search, scale);
        return tracer.traceSurfaceLoops() && tracer.traceInteriorEdges() ? (tracer.*finish)(rule) : std::nullopt;
    } catch (const Coincidence&) {
        return std::nullopt;
    }
}

}  // namespace

std::optional<Body> trace(std::span<const Body> operands, const Search& search, const Rule& rule, const Scale& scale,
                          const Context& context) {
    return traceAnd(&Tracer::fixUpFaces, operands, search, rule, scale, context);
}

std::optional<Inspection> inspectTrace(std::span<const Body> operands, const Search& search, const Rule& rule,
                                       const Scale& scale, const Context& context) {
    return traceAnd(&Tracer::inspect, operands, search, rule, scale, context);
}

}  // namespace pinion
