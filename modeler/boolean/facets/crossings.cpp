#include "modeler/boolean/facets/crossings.h"

#include <algorithm>
#include <utility>

namespace pinion {

/// The corners of one triangle over another. A corner that they share has the side 0.
struct Crossings::Elevation {
    std::array<Estimate, 3> heights{};
    std::array<int, 3> sides{};
    bool overNoArea = false;

    bool straddles() const { return std::ranges::min(sides) < 0 && std::ranges::max(sides) > 0; }
};

Crossings::Crossings(Patchwork& work, const DirtyTriangles& triangles, const Nudges& nudges,
                     std::span<const TrianglePair> pairs, const Context& context)
    : work_(&work), triangles_(&triangles), nudges_(&nudges) {
    for (const Index k : indicesOf(pairs)) {
        context.progress("Crossing faces", k, pairs.size());
        const Index f = triangles.find(pairs[k].faces[0], pairs[k].parts[0]);
        const Index g = triangles.find(pairs[k].faces[1], pairs[k].parts[1]);
        if (!triangles.isCollapsed(f) && !triangles.isCollapsed(g)) {
            findCutLine(std::min(f, g), std::max(f, g));
        }
    }
    if (work.operandCount() != 2) {
        findTriplePoints(context);
    }
    const auto lineOf = [](const Crossing& crossing) { return crossing.line; };
    alongEdge_ = Rows<Crossing>::grouped(triangles.edgeCount(), piercings_, lineOf);
    for (const Index edge : indicesOf(alongEdge_)) {
        sortAlong(triangles.edgeEnds(edge), alongEdge_[edge]);
    }
    alongCutLine_ = Rows<Crossing>::grouped(sizeOf(cutLines_), std::exchange(triples_, {}), lineOf);
    for (const Index line : indicesOf(alongCutLine_)) {
        context.progress("Ordering crossings", line, alongCutLine_.size());
        sortAlong(cutLines_[line].ends, alongCutLine_[line]);
    }
}

Crossings::Elevation Crossings::elevationOver(Index triangle, Index other) const {
    const NudgedTriangle base = triangles_->nudged(other);
    const Heights heights = nudges_->heightsOver(base);
    Elevation elevation;
    for (const Index k : indicesOf(elevation.sides)) {
        const Index point = triangles_->ends((3 * triangle) + k).from;
        if (triangles_->hasCorner(other, point)) {
            continue;
        }
        elevation.heights[k] = heights.of(triangles_->vertex(point));
        elevation.sides[k] = nudges_->side(base, triangles_->vertex(point), elevation.heights[k]);
        if (elevation.sides[k] == 0) {
            if (exact::normalSigns(base, nudges_->step()) != std::array{0, 0, 0}) {
                throw Coincidence();
            }
            return {.overNoArea = true};
        }
    }
    return elevation;
}

// A triangle without area is never pierced, although its edges can pierce.
void Crossings::findCutLine(Index first, Index second) {
    const Elevation firstOver = elevationOver(first, second);
    if (!firstOver.straddles() && !firstOver.overNoArea) {
        return;
    }
    const Elevation secondOver = elevationOver(second, first);
    if (!secondOver.straddles() && !secondOver.overNoArea) {
        return;
    }
    Segment ends;
    findPiercings(first, second, firstOver, -1, ends);
    findPiercings(second, first, secondOver, 1, ends);
    if ((ends.from == noIndex) != (ends.to == noIndex)) {
        endAtCommonCorner(first, second, ends);
    }
    if (ends.from != noIndex) {
        cutLines_.push_back({first, second, ends});
    }
}

/// A side that pierces with the step `starting` gives the cut-line's start, and any other its end.
void Crossings::findPiercings(Index triangle, Index other, const Elevation& elevation, int starting, Segment& ends) {
    for (const Index k : indicesOf(elevation.sides)) {
        Index from = k;
        Index to = (k + 1) % 3;
        if (elevation.sides[from] * elevation.sides[to] >= 0) {
            continue;
        }
        const Index side = (3 * triangle) + k;
        const Index edge = triangles_->edgeOf(side);
        const Segment line = triangles_->edgeEnds(edge);
        if (!nudges_->passesThrough(triangles_->vertex(line.from), triangles_->vertex(line.to),
                                    triangles_->nudged(other))) {
            continue;
        }
        const auto [known, isNew] = piercingOf_.try_emplace(keyOf(edge, other), sizeOf(work_->points()));
        (elevation.sides[from] == starting ? ends.from : ends.to) = known->second;
        if (isNew) {
            if (line != triangles_->ends(side)) {
                std::swap(from, to);
            }
            const Estimate parameter = zeroBetween(elevation.heights[from], elevation.heights[to]);
            piercings_.push_back(
                {edge, other, placeCrossing(line, other, parameter), elevation.sides[from], parameter});
        }
    }
}

void Crossings::endAtCommonCorner(Index first, Index second, Segment& ends) {
    cornerSteps_.resize(triangles_->sideCount());
    const int step = ends.to == noIndex ? 1 : -1;
    for (Index side = 3 * first; side < 3 * (first + 1); ++side) {
        for (Index other = 3 * second; other < 3 * (second + 1); ++other) {
            if (const Index corner = triangles_->ends(side).from; corner == triangles_->ends(other).from) {
                (step > 0 ? ends.to : ends.from) = corner;
                cornerSteps_[side] += step;
                cornerSteps_[other] -= step;
            }
        }
    }
}

void Crossings::findTriplePoints(const Context& context) {
    using Partner = std::pair<Index, Index>;  // A later triangle, and the cut-line with it.
    Rows<Partner> partners = Rows<Partner>::grouped(
        triangles_->count(), indicesOf(cutLines_), [&](Index line) { return cutLines_[line].first; },
        [&](Index line) { return Partner(cutLines_[line].second, line); });
    for (const Index triangle : indicesOf(partners)) {
        std::ranges::sort(partners[triangle]);
    }
    for (const Index line : indicesOf(cutLines_)) {
        context.progress("Finding triple points", line, cutLines_.size());
        Index few = cutLines_[line].first;
        Index many = cutLines_[line].second;
        if (partners[few].size() > partners[many].size()) {
            std::swap(few, many);
        }
        for (const auto& [third, withFew] : partners[few]) {
            const auto withMany = std::ranges::lower_bound(partners[many], third, {}, &Partner::first);
            if (withMany != partners[many].end() && withMany->first == third) {
                findTriplePoint({line, withFew, withMany->second}, {third, many, few});
            }
        }
    }
}

/// Three triangles meet in a point if the ends of each cut-line are on opposite sides of the third triangle.
void Crossings::findTriplePoint(const std::array<Index, 3>& lines, const std::array<Index, 3>& thirds) {
    std::array<Crossing, 3> found;
    for (const Index k : indicesOf(lines)) {
        const NudgedTriangle third = triangles_->nudged(thirds[k]);
        const Heights heights = nudges_->heightsOver(third);
        const auto sideOf = [&](Index point, Estimate height) {
            if (height.sign() != 0 || triangles_->hasCorner(thirds[k], point)) {
                return height.sign();
            }
            return exact::side(third, siteOf(point), nudges_->step());
        };
        const Segment ends = cutLines_[lines[k]].ends;
        const Estimate fromHeight = heightOf(ends.from, heights);
        const Estimate toHeight = heightOf(ends.to, heights);
        const int step = sideOf(ends.from, fromHeight);
        if (step * sideOf(ends.to, toHeight) >= 0) {
            return;
        }
        found[k] = {lines[k], thirds[k], sizeOf(work_->points()), step, zeroBetween(fromHeight, toHeight)};
    }
    placeCrossing(cutLines_[lines[0]].ends, thirds[0], found[0].parameter);
    triples_.insert(triples_.end(), found.begin(), found.end());
}

Site Crossings::siteOf(Index point) const {
    if (point < triangles_->vertexCount()) {
        return {&triangles_->vertex(point)};
    }
    const Crossing& piercing = piercings_[point - triangles_->vertexCount()];
    const Segment edge = triangles_->edgeEnds(piercing.line);
    return {&triangles_->vertex(edge.from), &triangles_->vertex(edge.to), triangles_->nudged(piercing.triangle)};
}

Estimate Crossings::heightOf(Index point, const Heights& heights) const {
    if (point < triangles_->vertexCount()) {
        return heights.of(triangles_->vertex(point));
    }
    const Crossing& piercing = piercings_[point - triangles_->vertexCount()];
    const Segment edge = triangles_->edgeEnds(piercing.line);
    const Estimate start = heights.of(triangles_->vertex(edge.from));
    const Estimate rise = heights.rise(triangles_->vertex(edge.from), triangles_->vertex(edge.to));
    const auto [t, doubt] = piercing.parameter;
    return {start.value + (t * rise.value), start.error + ((t + doubt) * rise.error) + (doubt * std::abs(rise.value)) +
                                                (0x1p-51 * (std::abs(start.value) + std::abs(t * rise.value)))};
}

/// A shallow crossing magnifies the nudge, which would part points that coincide. So a point is stored where it
/// would lie without the nudge, unless that is far along the line.
Index Crossings::placeCrossing(Segment line, Index triangle, Estimate parameter) {
    const double slide = 0x1p12 * nudges_->largest();
    const double finest = 8 * nudges_->largest();
    const std::array stored{work_->points()[line.from], work_->points()[line.to]};
    const double length = glm::distance(stored[0], stored[1]);
    const NudgedTriangle corners = triangles_->nudged(triangle);
    const Heights plain({corners[0].position}, {corners[1].position}, {corners[2].position}, 0);
    const Estimate start = plain.of({stored[0]});
    const Estimate fall = plain.rise({stored[1]}, {stored[0]});
    if (std::abs(fall.value) > 2 * fall.error) {
        const double t = std::clamp(start.value / fall.value, 0.0, 1.0);
        const double doubt = (start.error + (t * fall.error)) / (std::abs(fall.value) - fall.error);
        if (doubt * length <= finest && (std::abs(t - parameter.value) + parameter.error) * length < slide) {
            return work_->addPoint(between(stored[0], stored[1], t));
        }
    }
    return work_->addPoint(exact::place(siteOf(line.from), siteOf(line.to), stored, corners, slide, nudges_->step()));
}

// Coincident triangles of one operand tie, and any fixed order serves for them.
void Crossings::sortAlong(Segment line, std::span<Crossing> crossings) const {
    std::ranges::sort(crossings, [&](const Crossing& a, const Crossing& b) {
        int order = Estimate{a.parameter.value - b.parameter.value, 2 * (a.parameter.error + b.parameter.error)}.sign();
        if (order == 0 && a.triangle != b.triangle) {
            order = exact::order(siteOf(line.from), siteOf(line.to), triangles_->nudged(a.triangle),
                                 triangles_->nudged(b.triangle), nudges_->step());
        }
        if (order == 0 && triangles_->operandOf(a.triangle) != triangles_->operandOf(b.triangle)) {
            throw Coincidence();
        }
        return order != 0 ? order < 0 : a.triangle < b.triangle;
    });
}

}  // namespace pinion
