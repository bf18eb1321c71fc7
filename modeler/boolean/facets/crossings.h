#pragma once

#include "modeler/boolean/facets/dirty_faces.h"
#include "modeler/boolean/facets/triangles.h"
#include "modeler/boolean/search/exact.h"

namespace pinion {

/// A place where a line, which is an edge or a cut-line, passes through a triangle.
struct Crossing {
    Index line = 0;
    Index triangle = 0;
    Index point = 0;
    int step = 0;  ///< To the winding number of the triangle's operand: 1 where the line enters, -1 where it exits.
    Estimate parameter{};
};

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
    Crossings(Patchwork& work, const DirtyTriangles& triangles, const Nudges& nudges,
              std::span<const TrianglePair> pairs, const Context& context);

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
    struct Elevation;

    Elevation elevationOver(Index triangle, Index other) const;
    void findCutLine(Index first, Index second);
    void findPiercings(Index triangle, Index other, const Elevation& elevation, int starting, Segment& ends);
    void endAtCommonCorner(Index first, Index second, Segment& ends);
    void findTriplePoints(const Context& context);
    void findTriplePoint(const std::array<Index, 3>& lines, const std::array<Index, 3>& thirds);

    Site siteOf(Index point) const;
    Estimate heightOf(Index point, const Heights& heights) const;
    Index placeCrossing(Segment line, Index triangle, Estimate parameter);
    void sortAlong(Segment line, std::span<Crossing> crossings) const;

    Patchwork* work_;
    const DirtyTriangles* triangles_;
    const Nudges* nudges_;
    KeyMap<Index> piercingOf_;  // By edge and triangle: its point.
    std::vector<Crossing> piercings_;
    std::vector<Crossing> triples_;
    std::vector<CutLine> cutLines_;
    std::vector<int> cornerSteps_;
    Rows<Crossing> alongEdge_;
    Rows<Crossing> alongCutLine_;
};

}  // namespace pinion
