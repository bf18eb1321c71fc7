#include "modeler/boolean/trace/trace.h"

#include <algorithm>
#include <utility>

#include "modeler/boolean/patch/assemble.h"
#include "modeler/boolean/patch/facet_list.h"
#include "modeler/boolean/search/clean_faces.h"
#include "modeler/boolean/trace/piercing.h"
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
        for (const Index vertex : indicesOf(piercings_)) {
            if (piercings_[vertex].edge.valid() && alt_[vertex] == noIndex && !mksurf(vertex)) {
                return false;
            }
        }
        std::ranges::sort(surfaceSides_);
        work_->sortDirtyFaces();
        return true;
    }

    /// Starts from the two ends of each pierced edge. A loop that nothing pierces takes a ray.
    bool traceInteriorEdges() {
        if (!sortAlongEdges()) {
            return false;
        }
        for (const Index vertex : alongEdges_) {
            const PiercingVertex& piercing = piercings_[vertex];
            const std::span<const Index> all = piercingsOf(piercing.operand, piercing.edge);
            const Body& body = work_->body(piercing.operand);
            if ((vertex == all.front() && !etrace({piercing.operand, body.pvt(piercing.edge)}, !piercing.enters)) ||
                (vertex == all.back() && !etrace({piercing.operand, body.nvt(piercing.edge)}, piercing.enters))) {
                return false;
            }
        }
        for (const auto [operand, face] : work_->dirtyFaces()) {
            const Body& body = work_->body(operand);
            for (const LoopId loop : body.loops(face)) {
                const VertexRef vertex{operand, body.vertex(body.corner(loop))};
                if (!enclosed(vertex).has_value() && !etrace(vertex, isInside(rays_.windingAt(vertex), operand))) {
                    return false;
                }
            }
        }
        return true;
    }

    /// Makes the result's faces from the surface edges and the interior edges.
    std::optional<Body> fixUpFaces(const Rule& rule) {
        Patch patch;
        for (const FaceRef face : work_->dirtyFaces()) {
            for (const bool inside : {true, false}) {
                const int count =
                    rule.countOfFace(windings_[(inside ? inside_ : outside_)[face.operand]], face.operand);
                if (count != 0 && !addRegions(face, inside, count < 0, patch)) {
                    return std::nullopt;
                }
            }
        }
        CleanFaces(*work_, *search_, cleanNeighbors_, rays_).decideFates(*work_, rule, windings_);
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
        for (const FaceRef face : work_->dirtyFaces()) {
            for (const Tag tag : {Tag::Inside, Tag::Outside}) {
                Patch patch;
                if (!addRegions(face, tag == Tag::Inside, false, patch)) {
                    return std::nullopt;
                }
                addFacets(patch, work_->points(), {face.operand, face.face, tag}, inspection);
            }
        }
        CleanFaces(*work_, *search_, cleanNeighbors_, rays_).decideFates(*work_, rule, windings_);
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
    using SurfaceSide = std::pair<FaceRef, Segment>;

    /// The next piercing vertex round a surface loop. Those on the edges between convex pieces only join two halves
    /// of a surface edge, and are passed over.
    Index nextpv(Index vertex) const {
        for (std::size_t steps = 0; steps < piercings_.size(); ++steps) {
            vertex = piercings_[vertex].next;
            if (vertex == noIndex || piercings_[vertex].edge.valid()) {
                return vertex;
            }
        }
        return noIndex;
    }

    /// Makes the surface vertices and surface edges of one loop, from a piercing vertex that has no ALT yet.
    bool mksurf(Index first) {
        alt_[first] = work_->addPoint(piercings_[first].position);
        Index vertex = first;
        do {
            const Index next = nextpv(vertex);
            if (next == noIndex || (next != first && alt_[next] != noIndex) ||
                glm::distance(piercings_[vertex].position, piercings_[next].position) < shortest_) {
                return false;
            }
            if (next != first) {
                alt_[next] = work_->addPoint(piercings_[next].position);
            }
            const Segment edge{alt_[vertex], alt_[next]};
            for (const Index operand : {0, 1}) {
                const FaceRef face{operand, piercings_[vertex].faces[operand]};
                work_->makeDirty(face);
                surfaceSides_.emplace_back(face, operand == 0 ? edge : edge.reversed());
            }
            surfaceLoops_.push(std::exchange(vertex, next));
        } while (vertex != first);
        surfaceLoops_.endRow();
        return true;
    }

    /// Entries and exits must alternate along an edge, with no short edge between them.
    bool sortAlongEdges() {
        std::ranges::copy_if(indicesOf(alt_), std::back_inserter(alongEdges_),
                             [&](Index v) { return alt_[v] != noIndex; });
        std::ranges::sort(alongEdges_, {}, [&](Index v) { return std::pair(edgeKeyOf(v), piercings_[v].along); });
        return std::ranges::adjacent_find(alongEdges_, [&](Index a, Index b) {
                   return edgeKeyOf(a) == edgeKeyOf(b) && (piercings_[a].enters == piercings_[b].enters ||
                                                           piercings_[b].along - piercings_[a].along < shortest_);
               }) == alongEdges_.end();
    }

    std::pair<Index, EdgeId> edgeKeyOf(Index vertex) const {
        return {piercings_[vertex].operand, piercings_[vertex].edge};
    }

    std::span<const Index> piercingsOf(Index operand, EdgeId edge) const {
        return std::ranges::equal_range(alongEdges_, std::pair(operand, edge), {},
                                        [&](Index v) { return edgeKeyOf(v); });
    }

    bool isInside(Index winding, Index operand) const {
        return valueAt(windings_[winding], 1 - operand) == valueAt(windings_[inside_[operand]], 1 - operand);
    }

    /// Whether the other operand encloses a vertex, if that is known yet.
    std::optional<bool>& enclosed(VertexRef vertex) {
        const Index point = work_->pointOf(vertex.operand, vertex.vertex);
        enclosed_.resize(work_->points().size());
        return enclosed_[point];
    }

    /// Traces the graph of edges that piercing vertices bound, as far as the pierced faces reach. Faces beyond are
    /// kept or dropped whole.
    bool etrace(VertexRef start, bool inside) {
        const Index operand = start.operand;
        const Body& body = work_->body(operand);
        for (pending_.assign(1, start.vertex); !pending_.empty();) {
            const VertexId vertex = pending_.back();
            pending_.pop_back();
            if (const std::optional<bool> known = std::exchange(enclosed({operand, vertex}), inside)) {
                if (*known != inside) {
                    return false;
                }
                continue;
            }
            const EdgeId first = body.corner(vertex).edge();
            EdgeId edge = first;
            do {
                if ((work_->isDirty({operand, body.pface(edge)}) || work_->isDirty({operand, body.nface(edge)})) &&
                    piercingsOf(operand, edge).empty()) {
                    pending_.push_back(body.other(edge, vertex));
                }
                edge = body.eccw(edge, vertex);
            } while (edge != first);
        }
        return true;
    }

    /// Closes the edges round the enclosed part of a pierced face, or round the rest, into loops. A surface loop
    /// within one face becomes a ring, where Baumgart raised a pyramid.
    bool addRegions(FaceRef face, bool keepsInside, bool reversed, Patch& patch) {
        boundary_.clear();
        for (const auto& [owner, side] : std::ranges::equal_range(surfaceSides_, face, {}, &SurfaceSide::first)) {
            boundary_.push_back(keepsInside ? side : side.reversed());
        }
        for (const Corner side : work_->body(face.operand).corners(face.face)) {
            addInteriorEdges(face.operand, side, keepsInside);
        }
        if (reversed) {
            std::ranges::transform(boundary_, boundary_.begin(), &Segment::reversed);
        }
        const Surface surface = work_->surfaceOf(face);
        return patch.addRegions(reversed ? surface.flipped() : surface, boundary_, work_->points(), projection_);
    }

    void addInteriorEdges(Index operand, Corner side, bool keepsInside) {
        const Body& body = work_->body(operand);
        bool inside = enclosed({operand, body.vertex(side)}) == true;
        Segment rest = work_->endsOf(operand, side);
        const std::span<const Index> piercings = piercingsOf(operand, side.edge());
        for (const Index k : indicesOf(piercings)) {
            const Index point = alt_[piercings[side.side() == Side::P ? k : piercings.size() - 1 - k]];
            if (inside == keepsInside) {
                boundary_.push_back({rest.from, point});
            }
            rest.from = point;
            inside = !inside;
        }
        if (inside == keepsInside) {
            boundary_.push_back(rest);
        }
        if (const FaceRef across{operand, body.face(side.mate())}; !work_->isDirty(across)) {
            cleanNeighbors_.push_back({across, inside ? inside_[operand] : outside_[operand]});
        }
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
    std::vector<SurfaceSide> surfaceSides_;      // Each has the enclosed part of its face on its left.
    std::vector<Index> alongEdges_;              // The piercing vertices on real edges, in order.
    std::vector<std::optional<bool>> enclosed_;  // By point.
    std::vector<VertexId> pending_;
    std::vector<Segment> boundary_;
    Projection projection_;
    std::vector<FaceWinding> cleanNeighbors_;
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
