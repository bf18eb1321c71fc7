#include "modeler/boolean/trace/trace.h"

#include <algorithm>
#include <type_traits>
#include <utility>

#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/patch/facet_list.h"
#include "modeler/boolean/search/clean_faces.h"
#include "modeler/boolean/trace/distant_rings.h"
#include "modeler/boolean/trace/enclosers.h"
#include "modeler/boolean/trace/piercing.h"
#include "modeler/core/chunks.h"
#include "modeler/core/sort.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

/// The topological part of BIN. Each step returns false to decline.
class Tracer {
public:
    Tracer(Patchwork& work, std::vector<PiercingVertex> piercings, const Search& search, const Scale& scale,
           const Context& context)
        : work_(&work),
          search_(&search),
          context_(&context),
          piercings_(std::move(piercings)),
          alt_(piercings_.size(), noIndex),
          shortest_(2 * scale.tolerance),
          nudges_(scale, 0, false),
          rays_(work, search, nudges_, windings_),
          operands_(work.operandCount()) {
        for (const Index operand : indicesOf(operands_)) {
            const Index other = encloserOf(operand, search);
            Operand& own = operands_[operand];
            own.outside = windings_.raised(WindingTable::farAway, other, work.body(other).everted() ? -1 : 0);
            own.inside = windings_.raised(own.outside, other, 1);
            own.rowOfEdge = PagedArray(work.body(operand).records().edges.slots(), noIndex);
        }
    }

    bool traceSurfaceLoops() {
        surfaceLoops_.reserve(1, piercings_.size());
        return std::ranges::all_of(indicesOf(piercings_), [this](Index vertex) {
            return alt_[vertex] != noIndex || piercings_[vertex].repeatsLast || mksurf(vertex);
        });
    }

    /// Starts from the two ends of each pierced edge, and goes round the pierced faces. If the one `rule` that it will
    /// serve is known, it spares their distant rings.
    bool traceInteriorEdges(const Rule* rule) {
        constexpr std::size_t manyPiercings = 4096;
        bool isConsistent = false;
        runSideBySide(
            piercings_.size() > manyPiercings, [&] { isConsistent = sortAlongEdges() && labelEndsOfEdges(); },
            [this] { makePiercedFacesDirty(); });
        if (!isConsistent) {
            return false;
        }
        if (rule != nullptr) {
            distantRings_ = DistantRings(*work_, *search_, *rule);
        }
        stretches_.reserve(surfaceSides_.size(), 8 * piercings_.size());
        cleanNeighbors_.reserve(2 * piercings_.size());
        for (const Index dirty : indicesOf(surfaceSides_)) {
            context_->progress("Tracing edges", dirty, surfaceSides_.size());
            const auto [operand, face] = work_->dirtyFaces()[dirty];
            for (const LoopId loop : work_->body(operand).loops(face)) {
                if (!work_->keepsRing(operand, loop) && !etrace(operand, loop)) {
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
        constexpr std::size_t sidesPerChunk = 8192;
        const auto weigh = [&](Index dirty) { return stretches_[dirty].size() + surfaceSides_[dirty].size(); };
        std::vector<std::optional<Patch>> chunks = mapChunksByWeight(
            stretches_.size(), sidesPerChunk, weigh, [&](Index first, Index end) { return patchOf(first, end, rule); });
        Patch patch;
        for (std::optional<Patch>& chunk : chunks) {
            if (!chunk) {
                return std::nullopt;
            }
            patch.append(std::move(*chunk));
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
                    {piercing.position, piercing.operand(), piercing.edge, piercing.faces[1 - piercing.owner].face});
            }
            inspection.surfaceLoops.endRow();
        }
        Workspace space;
        for (const Index dirty : indicesOf(stretches_)) {
            const FaceRef face = work_->dirtyFaces()[dirty];
            for (const Tag tag : {Tag::Inside, Tag::Outside}) {
                Patch patch;
                if (!addRegions(dirty, tag == Tag::Inside, false, space, patch)) {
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

    struct Operand {
        Index inside = 0;  ///< A winding where another operand encloses it.
        Index outside = 0;
        PagedArray<Index> rowOfEdge;
    };
    /// Serves one face after another.
    struct Workspace {
        std::vector<Segment> boundary;
        Projection projection;
    };

    Index nextpv(Index vertex) const { return piercings_[vertex].next; }

    /// Makes the surface vertices of one loop, from a piercing vertex that has no ALT yet.
    bool mksurf(Index first) {
        Index vertex = first;
        for (Index point = noIndex; alt_[vertex] == noIndex; vertex = nextpv(vertex)) {
            const PiercingVertex& piercing = piercings_[vertex];
            alt_[vertex] = point = piercing.repeatsLast ? point : work_->addPoint(piercing.position);
            if (const PiercingVertex& next = piercings_[piercing.next]; !next.repeatsLast) {
                if (squaredLength(next.position - piercing.position) < shortest_ * shortest_) {
                    return false;
                }
                surfaceLoops_.push(vertex);
            }
        }
        surfaceLoops_.endRow();
        return vertex == first;
    }

    void makePiercedFacesDirty() {
        surfaceSides_.reserve(2 * piercings_.size(), 2 * piercings_.size());
        std::vector<std::pair<FaceRef, Segment>> sides;
        sides.reserve(2 * surfaceLoops_.items().size());
        for (const Index vertex : surfaceLoops_.items()) {
            const Segment edge{alt_[vertex], alt_[nextpv(vertex)]};
            sides.emplace_back(piercings_[vertex].faces[0], edge);
            sides.emplace_back(piercings_[vertex].faces[1], edge.reversed());
        }
        sortByKey(sides, [](const auto& side) { return side.first.key(); });
        for (const Index k : indicesOf(sides)) {
            surfaceSides_.push(sides[k].second);
            if (k + 1 == sides.size() || sides[k + 1].first != sides[k].first) {
                surfaceSides_.endRow();
                work_->makeDirty(sides[k].first);
            }
        }
    }

    /// Entries and exits must alternate along an edge, with no short edge between them.
    bool sortAlongEdges() {
        Index edgeCount = 0;
        for (const PiercingVertex& piercing : piercings_) {
            Index& row = operands_[piercing.operand()].rowOfEdge.edit(piercing.edge.index);
            row = row == noIndex ? edgeCount++ : row;
        }
        alongEdges_ = Rows<Index>::grouped(edgeCount, indicesOf(piercings_), [&](Index vertex) {
            return operands_[piercings_[vertex].operand()].rowOfEdge[piercings_[vertex].edge.index];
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

    bool labelEndsOfEdges() {
        return std::ranges::all_of(indicesOf(alongEdges_), [this](Index edge) {
            const PiercingVertex& first = piercings_[alongEdges_[edge].front()];
            const PiercingVertex& last = piercings_[alongEdges_[edge].back()];
            const Body& body = work_->body(first.operand());
            return label(work_->pointOf(first.operand(), body.pvt(first.edge)), !first.enters) &&
                   label(work_->pointOf(first.operand(), body.nvt(first.edge)), last.enters);
        });
    }

    std::span<const Index> piercingsOf(Index operand, EdgeId edge) const {
        const Index row = operands_[operand].rowOfEdge[edge.index];
        return row == noIndex ? std::span<const Index>() : alongEdges_[row];
    }

    /// Notes whether another operand encloses a point. False if the opposite is known.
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
        // At most one neighbour encloses the corner, so it is either as at infinity or not.
        return {body.corner(loop), windings_[winding].empty() == windings_[operands_[operand].inside].empty()};
    }

    /// Traces the interior edges round one loop of a pierced face. Faces beyond are kept or dropped whole.
    bool etrace(Index operand, LoopId loop) {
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
                cleanNeighbors_.push_back({across, inside ? operands_[operand].inside : operands_[operand].outside});
            }
        }
        return true;
    }

    /// The regions that `rule` keeps of a run of dirty faces.
    std::optional<Patch> patchOf(Index first, Index end, const Rule& rule) {
        context_->throwIfCancelled();
        Patch patch;
        patch.regions.reserve(end - first);
        patch.loops.reserve(end - first, stretches_.start(end) + surfaceSides_.start(end) - stretches_.start(first) -
                                             surfaceSides_.start(first));
        Workspace space;
        for (Index dirty = first; dirty < end; ++dirty) {
            const Index operand = work_->dirtyFaces()[dirty].operand;
            const Index firstRegion = sizeOf(patch.regions);
            for (const bool inside : {true, false}) {
                const Index winding = inside ? operands_[operand].inside : operands_[operand].outside;
                const int count = rule.countOfFace(windings_[winding], operand);
                if (count != 0 && !addRegions(dirty, inside, count < 0, space, patch)) {
                    return std::nullopt;
                }
            }
            if (!distantRings_.shareOut(*work_, dirty, patch, firstRegion)) {
                return std::nullopt;
            }
        }
        return patch;
    }

    /// Closes the edges round the enclosed part of a pierced face, or round the rest, into loops. A surface loop
    /// within one face becomes a ring, where Baumgart raised a pyramid.
    bool addRegions(Index dirty, bool keepsInside, bool reversed, Workspace& space, Patch& patch) const {
        std::vector<Segment>& boundary = space.boundary;
        boundary.resize(surfaceSides_[dirty].size() + stretches_[dirty].size());
        std::size_t count = 0;
        for (const Segment side : surfaceSides_[dirty]) {
            boundary[count++] = keepsInside != reversed ? side : side.reversed();
        }
        for (const Stretch& stretch : stretches_[dirty]) {
            boundary[count] = reversed ? stretch.ends.reversed() : stretch.ends;
            count += stretch.inside == keepsInside ? 1 : 0;
        }
        const Surface surface = work_->surfaceOf(work_->dirtyFaces()[dirty]);
        return patch.addRegions(reversed ? surface.flipped() : surface, std::span(boundary).first(count),
                                work_->points(), space.projection);
    }

    Patchwork* work_;
    const Search* search_;
    const Context* context_;
    std::vector<PiercingVertex> piercings_;
    std::vector<Index> alt_;  // By piercing vertex: its point in the result, as in the paper.
    double shortest_;
    Nudges nudges_;
    WindingTable windings_;
    Rays rays_;
    std::vector<Operand> operands_;

    Rows<Index> surfaceLoops_;
    Rows<Index> alongEdges_;             // The piercing vertices of each pierced edge, in order.
    std::vector<Enclosure> enclosures_;  // By point.
    Rows<Segment> surfaceSides_;         // By dirty face, with its enclosed part on their left.
    Rows<Stretch> stretches_;            // By dirty face.
    std::vector<FaceWinding> cleanNeighbors_;
    CleanFaces cleanFaces_;
    DistantRings distantRings_;
};

template <class Result>
std::optional<Result> traceAnd(std::optional<Result> (Tracer::*finish)(const Rule&), std::span<const Body> operands,
                               const Search& search, const Rule& rule, const Scale& scale, const Leeway& leeway,
                               const Context& context) {
    const auto suitsDoubles = [&](Index operand) {
        const Box& bounds = search.boundsOf(operand);
        return !scale.isFarBeyond(bounds.min) && !scale.isFarBeyond(bounds.max) && operands[operand].checked();
    };
    if (!rule.isIntersection() || !std::ranges::all_of(indicesOf(operands), suitsDoubles) ||
        !meetOnlyInPairs(operands, search, rule)) {
        return std::nullopt;
    }
    Patchwork work(operands);
    std::optional<std::vector<PiercingVertex>> piercings = findPiercingVertices(work, search, leeway, context);
    if (!piercings) {
        return std::nullopt;
    }
    try {
        Tracer tracer(work, std::move(*piercings), search, scale, context);
        const Rule* onlyRule = std::is_same_v<Result, Body> ? &rule : nullptr;
        return tracer.traceSurfaceLoops() && tracer.traceInteriorEdges(onlyRule) ? (tracer.*finish)(rule)
                                                                                 : std::nullopt;
    } catch (const Coincidence&) {
        return std::nullopt;
    }
}

}  // namespace

std::optional<Body> trace(std::span<const Body> operands, const Search& search, const Rule& rule, const Scale& scale,
                          const Context& context) {
    const auto isKeptInside = [&](Index operand) {
        return countWithin(encloserOf(operand, search), operand, operands, rule) != 0;
    };
    return traceAnd(&Tracer::fixUpFaces, operands, search, rule, scale, {scale.nudge(), std::ref(isKeptInside)},
                    context);
}

std::optional<Inspection> inspectTrace(std::span<const Body> operands, const Search& search, const Rule& rule,
                                       const Scale& scale, const Context& context) {
    return traceAnd(&Tracer::inspect, operands, search, rule, scale, {}, context);
}

}  // namespace pinion
