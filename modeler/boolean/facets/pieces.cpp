#include "modeler/boolean/facets/pieces.h"

#include <algorithm>
#include <utility>

#include "modeler/core/parallel.h"

namespace pinion {
namespace {

bool isStraight(const Vec3& from, const Vec3& through, const Vec3& to, double within) {
    return glm::dot(through - from, to - through) >= 0 &&
           squaredLength(glm::cross(through - from, to - from)) <= within * within * squaredLength(to - from);
}

class Winder {
public:
    Winder(const Patchwork& work, const DirtyTriangles& triangles, const Crossings& crossings, WindingTable& windings)
        : work_(&work),
          triangles_(&triangles),
          crossings_(&crossings),
          windings_(&windings),
          reached_(triangles.count()),
          inFront_(crossings.piercings().size()),
          onDiagonal_(crossings.piercings().size()) {
        result_.pieces.reserve(triangles.sideCount() + (4 * crossings.piercings().size()));
    }

    void windEdges(const Rays& rays, const Context& context) {
        for (const Index triangle : indicesOf(reached_)) {
            if (reached_[triangle] || triangles_->isCollapsed(triangle)) {
                continue;
            }
            context.throwIfCancelled();
            const Index side = 3 * triangle;
            const std::array corners{triangles_->cornerAt(side), triangles_->cornerAt(side + 1),
                                     triangles_->cornerAt(side + 2)};
            reach(side, rays.windingBefore(triangles_->operandOf(triangle), corners));
            while (!pending_.empty()) {
                const auto [first, winding] = pending_.back();
                pending_.pop_back();
                goRound(first, winding);
            }
        }
    }

    void windCutLines(const Search& search, const Context& context) {
        for (const Index index : indicesOf(crossings_->cutLines())) {
            context.progress("Classifying", index, crossings_->cutLines().size());
            CutLine line = crossings_->cutLines()[index];
            // The winding is known at a piercing point, but not at a corner.
            const bool forward = line.ends.from >= triangles_->vertexCount();
            if (!forward) {
                line = {line.second, line.first, line.ends.reversed()};
            }
            const Index winding = inFront_[line.ends.from - triangles_->vertexCount()];
            const Piece whole{line.ends, search.hasHiddenNeighbors() ? knownToBoth(winding, line, search) : winding,
                              triangles_->faceOf(line.first), triangles_->faceOf(line.second)};
            walk(whole, crossings_->alongCutLine(index), forward, true);
        }
    }

    /// Where a cut-line crosses a diagonal it goes straight on, unless rounding or the nudge has bent it. Joining the
    /// two pieces now spares settling a point that it would only remove. Between different operands just one
    /// piece starts at each such point, and one ends there.
    void joinAtDiagonals(double straightness) {
        std::vector<Piece>& pieces = result_.pieces;
        std::vector<Index> starting(onDiagonal_.size(), noIndex);
        const auto diagonalAt = [&](Index point) {
            const Index piercing = point - triangles_->vertexCount();
            return piercing < onDiagonal_.size() && onDiagonal_[piercing] ? piercing : noIndex;
        };
        constexpr Index piecesPerChunk = 8192;
        forEachIndex(sizeOf(pieces), piecesPerChunk, [&](Index piece) {
            if (const Index piercing = diagonalAt(pieces[piece].ends.from); piercing != noIndex) {
                starting[piercing] = piece;
            }
        });
        const auto following = [&](Index piece) {
            const Index piercing = diagonalAt(pieces[piece].ends.to);
            return piercing == noIndex ? noIndex : starting[piercing];
        };
        // Each run of pieces is followed from its first, so no two threads meet.
        forEachIndex(sizeOf(pieces), piecesPerChunk, [&](Index last) {
            if (diagonalAt(pieces[last].ends.from) != noIndex) {
                return;
            }
            for (Index next = following(last); next != noIndex; next = following(last)) {
                const std::span<const Vec3> points = work_->points();
                Segment& ends = pieces[last].ends;
                if (isStraight(points[ends.from], points[ends.to], points[pieces[next].ends.to], straightness)) {
                    ends.to = std::exchange(pieces[next].ends.to, noIndex);
                } else {
                    last = next;
                }
            }
        });
        std::erase_if(pieces, [](const Piece& piece) { return piece.ends.to == noIndex; });
    }

    Pieces take() { return std::move(result_); }

private:
    /// A cut-line meets no triple points with an operand that only one of its own two knows as a neighbour, so it must
    /// not count that operand at all.
    Index knownToBoth(Index winding, const CutLine& line, const Search& search) {
        const auto isUnknown = [&](const WindingEntry& entry) {
            return search.areHidden(entry.key, triangles_->operandOf(line.first)) ||
                   search.areHidden(entry.key, triangles_->operandOf(line.second));
        };
        while (true) {
            const Winding entries = (*windings_)[winding];
            const auto unknown = std::ranges::find_if(entries, isUnknown);
            if (unknown == entries.end()) {
                return winding;
            }
            winding = windings_->raised(winding, unknown->key, -unknown->value);
        }
    }

    void reach(Index side, Index winding) {
        if (!reached_[side / 3] && !triangles_->isCollapsed(side / 3)) {
            reached_[side / 3] = true;
            pending_.emplace_back(side, winding);
        }
    }

    void goRound(Index side, Index winding) {
        const Index face = triangles_->faceOf(side / 3);
        for (int turn = 0; turn < 3; ++turn) {
            const Segment ends = triangles_->ends(side);
            const Index edge = triangles_->edgeOf(side);
            const std::span<const Index> sides = triangles_->sidesOn(edge);
            // Where more than two triangles meet, the space in front of one need not be in front of another.
            Index twin = sides.size() == 2 ? sides[0] + sides[1] - side : noIndex;
            twin = twin != noIndex && triangles_->ends(twin) == ends.reversed() ? twin : noIndex;
            const bool isDiagonal = twin != noIndex && triangles_->faceOf(twin / 3) == face;
            winding = walk({ends, winding, face}, crossings_->alongEdge(edge), ends.from < ends.to, !isDiagonal);
            if (twin != noIndex) {
                reach(twin, winding);
            } else {
                noteCleanNeighbor(side, winding);
            }
            side = Triangulation::after(side);
            winding = windings_->raised(winding, 0, crossings_->stepAtCorner(side));
        }
    }

    /// Returns the winding at the end. The two sides of a diagonal would cancel, so their pieces are not `kept`.
    Index walk(Piece rest, std::span<const Crossing> crossings, bool forward, bool kept) {
        for (const Index k : indicesOf(crossings)) {
            const Crossing& crossing = crossings[forward ? k : crossings.size() - 1 - k];
            const int step = forward ? crossing.step : -crossing.step;
            const Index after = windings_->raised(rest.winding, triangles_->operandOf(crossing.triangle), step);
            if (kept) {
                result_.pieces.push_back({{rest.ends.from, crossing.point}, rest.winding, rest.face, rest.otherFace});
            }
            if (rest.otherFace == noIndex) {
                inFront_[crossing.point - triangles_->vertexCount()] = step > 0 ? rest.winding : after;
                onDiagonal_[crossing.point - triangles_->vertexCount()] = !kept;
            }
            rest.ends.from = crossing.point;
            rest.winding = after;
        }
        if (kept) {
            result_.pieces.push_back(rest);
        }
        return rest.winding;
    }

    void noteCleanNeighbor(Index side, Index winding) {
        const Index operand = triangles_->operandOf(side / 3);
        const Body& body = work_->body(operand);
        if (triangles_->isOnEdge(side, body)) {
            if (const FaceRef across{operand, body.face(triangles_->cornerAt(side).mate())}; !work_->isDirty(across)) {
                result_.cleanNeighbors.push_back({across, winding});
            }
        }
    }

    const Patchwork* work_;
    const DirtyTriangles* triangles_;
    const Crossings* crossings_;
    WindingTable* windings_;
    std::vector<bool> reached_;                     // By triangle.
    std::vector<std::pair<Index, Index>> pending_;  // A side, and the winding at its start.
    std::vector<Index> inFront_;                    // By piercing point: the winding in front of the pierced triangle.
    std::vector<bool> onDiagonal_;                  // By piercing point.
    Pieces result_;
};

}  // namespace

Pieces windPieces(const Patchwork& work, const DirtyTriangles& triangles, const Crossings& crossings,
                  const Search& search, const Rays& rays, WindingTable& windings, const Context& context) {
    Winder winder(work, triangles, crossings, windings);
    winder.windEdges(rays, context);
    winder.windCutLines(search, context);
    if (!search.isOfOneBody() && !search.isExhaustive()) {
        winder.joinAtDiagonals(rays.nudges().largest());
    }
    return winder.take();
}

}  // namespace pinion
