#include "modeler/boolean/facets/crossings.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "modeler/core/parallel.h"
#include "modeler/core/shared_progress.h"
#include "modeler/core/sort.h"

namespace pinion {
namespace {

constexpr Index crossingsPerChunk = 2048;

/// A later triangle, and the cut-line with it.
struct CutPartner {
    Index triangle;
    Index line;
};

/// Finds the triangles that cross both of a cut-line's, and come after them. The first one's partners are marked in a
/// table, which serves all its cut-lines in a row.
class ThirdFinder {
public:
    explicit ThirdFinder(const Rows<CutPartner>& partners)
        : partners_(&partners), lineWith_(partners.size(), noIndex) {}

    template <class Visit>
    void forEachThird(const CutLine& line, const Visit& visit) {
        constexpr std::size_t muchLonger = 16;
        const std::span<const CutPartner> ofFirst = (*partners_)[line.first];
        const std::span<const CutPartner> ofSecond = (*partners_)[line.second];
        if (ofSecond.size() > muchLonger * ofFirst.size() || ofFirst.size() > crossingsPerChunk) {
            forEachCommon(ofFirst, ofSecond, &CutPartner::triangle, visit);
            return;
        }
        if (std::exchange(marked_, line.first) != line.first) {
            std::ranges::for_each(ofFirst, [this](CutPartner each) { lineWith_.edit(each.triangle) = each.line; });
        }
        // Cut-lines are in order of their first triangles, so older marks are out of this range.
        const Index firstLine = partners_->start(line.first);
        for (const CutPartner third : ofSecond) {
            if (const Index withFirst = lineWith_[third.triangle]; withFirst - firstLine < ofFirst.size()) {
                visit(CutPartner{third.triangle, withFirst}, third);
            }
        }
    }

private:
    const Rows<CutPartner>* partners_;
    PagedArray<Index> lineWith_;  // By triangle.
    Index marked_ = noIndex;
};

}  // namespace

Crossings::Crossings(Patchwork& work, const DirtyTriangles& triangles, const Nudges& nudges, TrianglePairs pairs,
                     const Context& context)
    : work_(&work), triangles_(&triangles), nudges_(&nudges) {
    makeCutLines(findMeetings(partnersOfEachTriangle(std::move(pairs)), context));
    const std::span<Vec3> positions = work.addPoints(sizeOf(piercings_));
    forEachIndex(sizeOf(piercings_), crossingsPerChunk,
                 [&](Index k) { positions[k] = placeCrossing(triangles.edgeEnds(piercings_[k].line), piercings_[k]); });
    const std::vector<Crossing> triples =
        work.operandCount() != 2 ? placeTriplePoints(findTriplePoints(context)) : std::vector<Crossing>();

    context.progress("Ordering crossings", 0.0);
    const auto lineOf = [](const Crossing& crossing) { return crossing.line; };
    alongEdge_ = Rows<Crossing>::grouped(triangles.edgeCount(), piercings_, lineOf);
    forEachIndex(alongEdge_.size(), crossingsPerChunk,
                 [&](Index edge) { sortAlong(triangles.edgeEnds(edge), alongEdge_[edge]); });
    alongCutLine_ = Rows<Crossing>::grouped(sizeOf(cutLines_), triples, lineOf);
    forEachIndex(triples.empty() ? 0 : alongCutLine_.size(), crossingsPerChunk, [&](Index line) {
        context.throwIfCancelled();
        sortAlong(cutLines_[line].ends, alongCutLine_[line]);
    });
}

/// The later triangles that each may cross, in any order.
Rows<Index> Crossings::partnersOfEachTriangle(TrianglePairs pairs) const {
    std::vector<Index> starts{0};
    for (const std::vector<TrianglePair>& batch : pairs) {
        starts.push_back(starts.back() + sizeOf(batch));
    }
    const Index nobody = triangles_->count();
    std::vector<Segment> candidates(starts.back(), {nobody, nobody});
    const auto weigh = [&](Index batch) { return pairs[batch].size(); };
    forEachIndexByWeight(sizeOf(pairs), crossingsPerChunk, weigh, [&](Index batch) {
        for (Index place = starts[batch]; const TrianglePair& pair : std::exchange(pairs[batch], {})) {
            const Index f = triangles_->find(pair.faces[0], pair.parts[0]);
            const Index g = triangles_->find(pair.faces[1], pair.parts[1]);
            if (pair.mayCross && !triangles_->isCollapsed(f) && !triangles_->isCollapsed(g)) {
                candidates[place++] = {std::min(f, g), std::max(f, g)};
            }
        }
    });
    return Rows<Index>::grouped(
        nobody + 1, candidates, [](Segment pair) { return pair.from; }, [](Segment pair) { return pair.to; });
}

/// In order of their triangles.
Crossings::Meetings Crossings::findMeetings(Rows<Index> partners, const Context& context) const {
    SharedProgress progress(context, "Crossing faces", triangles_->count());
    const auto weigh = [&](Index triangle) { return partners[triangle].size(); };
    return mapChunksByWeight(triangles_->count(), crossingsPerChunk, weigh, [&](Index first, Index end) {
        progress.begin(end - first);
        std::vector<Meeting> found;
        found.reserve((partners.start(end) - partners.start(first)) / 2);
        for (Index f = first; f < end; ++f) {
            sortByKey(partners[f], std::identity());
            for (const Index g : partners[f]) {
                if (const std::optional<Meeting> meeting = findMeeting(*triangles_, *nudges_, f, g)) {
                    found.push_back(*meeting);
                }
            }
        }
        return found;
    });
}

/// The triangles on both sides of an edge find the same piercing, which gets one point.
void Crossings::makeCutLines(const Meetings& meetings) {
    struct Finding {
        const Crossing* piercing;
        Index triangle;
        Index end;  // Twice the cut-line, and one more for its end.
    };
    std::vector<const Crossing*> ends;
    const auto count = static_cast<std::size_t>(std::ranges::distance(meetings | std::views::join));
    ends.reserve(2 * count);
    cutLines_.reserve(count);
    for (const Meeting& meeting : meetings | std::views::join) {
        ends.insert(ends.end(), {meeting.ends.data(), &meeting.ends[1]});
        cutLines_.push_back({meeting.first, meeting.second});
    }
    // Those at a common corner have no edge, and go in a row after the last.
    const Index edgeCount = triangles_->edgeCount();
    auto findings = Rows<Finding>::grouped(
        edgeCount + 1, indicesOf(ends), [&](Index end) { return std::min(ends[end]->line, edgeCount); },
        [&](Index end) { return Finding{ends[end], ends[end]->triangle, end}; });
    const auto isNew = [&](Index edge, Index k) {
        return k == 0 || findings[edge][k].triangle != findings[edge][k - 1].triangle;
    };
    std::vector<Index> starts(edgeCount + 1);
    forEachIndex(edgeCount, crossingsPerChunk, [&](Index edge) {
        sortByKey(findings[edge], [](const Finding& finding) { return finding.triangle; });
        starts[edge] = std::ranges::count_if(indicesOf(findings[edge]), [&](Index k) { return isNew(edge, k); });
    });
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), Index{0});
    piercings_.resize(starts.back());
    forEachIndex(edgeCount, crossingsPerChunk, [&](Index edge) {
        Index number = starts[edge] - 1;
        for (const Index k : indicesOf(findings[edge])) {
            const auto [piercing, triangle, end] = findings[edge][k];
            if (isNew(edge, k)) {
                piercings_[++number] = *piercing;
                piercings_[number].point = triangles_->vertexCount() + number;
            }
            Segment& line = cutLines_[end / 2].ends;
            (end % 2 == 0 ? line.from : line.to) = piercings_[number].point;
        }
    });
    for (CutLine& line : cutLines_) {
        if (line.ends.from == noIndex || line.ends.to == noIndex) {
            endAtCommonCorner(line);
        }
    }
    std::erase_if(cutLines_, [](const CutLine& line) { return line.ends.from == noIndex; });
}

void Crossings::endAtCommonCorner(CutLine& line) {
    cornerSteps_.resize(triangles_->sideCount());
    const int step = line.ends.to == noIndex ? 1 : -1;
    for (Index side = 3 * line.first; side < 3 * (line.first + 1); ++side) {
        for (Index other = 3 * line.second; other < 3 * (line.second + 1); ++other) {
            if (const Index corner = triangles_->ends(side).from; corner == triangles_->ends(other).from) {
                (step > 0 ? line.ends.to : line.ends.from) = corner;
                cornerSteps_[side] += step;
                cornerSteps_[other] -= step;
            }
        }
    }
}

std::vector<Crossings::TriplePoint> Crossings::findTriplePoints(const Context& context) const {
    const auto partners = Rows<CutPartner>::grouped(
        triangles_->count(), indicesOf(cutLines_), [&](Index line) { return cutLines_[line].first; },
        [&](Index line) { return CutPartner{cutLines_[line].second, line}; });
    SharedProgress progress(context, "Finding triple points", sizeOf(cutLines_));
    return gather<TriplePoint>(sizeOf(cutLines_), crossingsPerChunk, [&](Index first, Index end, auto& found) {
        progress.begin(end - first);
        ThirdFinder finder(partners);
        for (Index line = first; line < end; ++line) {
            const CutLine& own = cutLines_[line];
            finder.forEachThird(own, [&](CutPartner withFirst, CutPartner withSecond) {
                if (const auto point = findTriplePoint({line, withFirst.line, withSecond.line},
                                                       {withFirst.triangle, own.second, own.first})) {
                    found.push_back(*point);
                }
            });
        }
    });
}

/// Three triangles meet in a point if the ends of each cut-line are on opposite sides of the third triangle.
std::optional<Crossings::TriplePoint> Crossings::findTriplePoint(const std::array<Index, 3>& lines,
                                                                 const std::array<Index, 3>& thirds) const {
    TriplePoint found;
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
            return std::nullopt;
        }
        found[k] = {lines[k], thirds[k], 0, step, zeroBetween(fromHeight, toHeight)};
    }
    return found;
}

/// Gives each a point, and returns their crossings.
std::vector<Crossing> Crossings::placeTriplePoints(std::span<const TriplePoint> triples) {
    const Index firstPoint = sizeOf(work_->points());
    const std::span<Vec3> positions = work_->addPoints(sizeOf(triples));
    std::vector<Crossing> crossings(3 * triples.size());
    forEachIndex(sizeOf(triples), crossingsPerChunk, [&](Index triple) {
        positions[triple] = placeCrossing(cutLines_[triples[triple][0].line].ends, triples[triple][0]);
        for (const Index k : {0, 1, 2}) {
            crossings[(3 * triple) + k] = triples[triple][k];
            crossings[(3 * triple) + k].point = firstPoint + triple;
        }
    });
    return crossings;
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
Vec3 Crossings::placeCrossing(Segment line, const Crossing& crossing) const {
    const Estimate parameter = crossing.parameter;
    const double slide = 0x1p12 * nudges_->largest();
    const double finest = 8 * nudges_->largest();
    const std::array stored{work_->points()[line.from], work_->points()[line.to]};
    const double length = glm::distance(stored[0], stored[1]);
    const NudgedTriangle corners = triangles_->nudged(crossing.triangle);
    const Heights plain({corners[0].position}, {corners[1].position}, {corners[2].position}, 0);
    const Estimate start = plain.of({stored[0]});
    const Estimate fall = plain.rise({stored[1]}, {stored[0]});
    if (std::abs(fall.value) > 2 * fall.error) {
        const double t = std::clamp(start.value / fall.value, 0.0, 1.0);
        const double doubt = (start.error + (t * fall.error)) / (std::abs(fall.value) - fall.error);
        if (doubt * length <= finest && (std::abs(t - parameter.value) + parameter.error) * length < slide) {
            return between(stored[0], stored[1], t);
        }
    }
    return exact::place(siteOf(line.from), siteOf(line.to), stored, corners, slide, nudges_->step());
}

// Coincident triangles of one operand tie, and any fixed order serves for them.
void Crossings::sortAlong(Segment line, std::span<Crossing> crossings) const {
    if (crossings.size() < 2) {
        return;
    }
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
