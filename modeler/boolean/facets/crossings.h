#pragma once

#include "modeler/boolean/facets/dirty_faces.h"
#include "modeler/boolean/facets/meeting.h"
#include "modeler/boolean/search/exact.h"
#include "modeler/boolean/search/predicates.h"

namespace pinion {

/// The segment in which two triangles cross: Franklin's cut-line. It starts where an edge of the first exits the
/// second, or an edge of the second enters the first.
struct CutLine {
    Index first = 0;
    Index second = 0;
    Segment ends{};
};

/// Stage 2: where the nudged triangles cross, in exact order. Adds the new points to the patchwork.
class Crossings {
public:
    Crossings(Patchwork& work, const DirtyTriangles& triangles, const Nudges& nudges, TrianglePairs pairs,
              const Context& context);

    std::span<const CutLine> cutLines() const { return cutLines_; }
    /// The piercing points of an edge, and the triple points of a cut-line, each in order from its start.
    std::span<const Crossing> alongEdge(Index edge) const { return alongEdge_[edge]; }
    std::span<const Crossing> alongCutLine(Index line) const { return alongCutLine_[line]; }

    /// Their points are numbered in this order, straight after the vertices.
    std::span<const Crossing> piercings() const { return piercings_; }

    /// Where a body crosses itself, cut-lines may end at a common corner. These are the ends less the starts at the
    /// corner where `side` starts, each as seen from its own triangle.
    int stepAtCorner(Index side) const { return cornerSteps_.empty() ? 0 : cornerSteps_[side]; }

private:
    /// The same point on each of three cut-lines.
    using TriplePoint = std::array<Crossing, 3>;

    /// In batches.
    using Meetings = std::vector<std::vector<Meeting>>;

    Rows<Index> partnersOfEachTriangle(TrianglePairs pairs) const;
    Meetings findMeetings(Rows<Index> partners, const Context& context) const;
    void makeCutLines(const Meetings& meetings);
    void endAtCommonCorner(CutLine& line);
    std::vector<TriplePoint> findTriplePoints(const Context& context) const;
    std::optional<TriplePoint> findTriplePoint(const std::array<Index, 3>& lines,
                                               const std::array<Index, 3>& thirds) const;
    std::vector<Crossing> placeTriplePoints(std::span<const TriplePoint> triples);

    Site siteOf(Index point) const;
    Estimate heightOf(Index point, const Heights& heights) const;
    Vec3 placeCrossing(Segment line, const Crossing& crossing) const;
    void sortAlong(Segment line, std::span<Crossing> crossings) const;

    Patchwork* work_;
    const DirtyTriangles* triangles_;
    const Nudges* nudges_;
    std::vector<Crossing> piercings_;
    std::vector<CutLine> cutLines_;
    std::vector<int> cornerSteps_;
    Rows<Crossing> alongEdge_;
    Rows<Crossing> alongCutLine_;
};

}  // namespace pinion
