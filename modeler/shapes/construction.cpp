#include "modeler/shapes/construction.h"

#include <algorithm>

#include "modeler/topology/euler.h"
#include "modeler/topology/preconditions.h"

namespace pinion {
namespace {

void requirePositions(std::span<const Vec3> positions, std::size_t fewest, std::string_view name) {
    if (positions.size() < fewest) {
        throw Error("{} needs at least {} positions.", name, fewest);
    }
    for (const Vec3& position : positions) {
        requirePosition(position, name);
    }
}

/// Returns the corners at the wire's two ends.
std::pair<Corner, Corner> growWire(Body& body, std::span<const Vec3> points) {
    Corner tip = mkev(body, mkbfv(body, points[0]), points[1]);
    const Corner first = tip.mate();
    for (const Vec3& point : points.subspan(2)) {
        tip = mkev(body, tip, point);
    }
    return {first, tip};
}

}  // namespace

Corner mkwire(Body& body, std::span<const Vec3> points) {
    requirePositions(points, 2, "A wire");
    return growWire(body, points).first;
}

Corner mklamina(Body& body, std::span<const Vec3> points) {
    requirePositions(points, 3, "A lamina");
    const auto [first, last] = growWire(body, points);
    mkfe(body, {.from = last, .to = first});
    return first;
}

Corner sweep(Body& body, Corner first, std::span<const Vec3> positions) {
    requireSide(body, first, "SWEEP");
    requirePositions(positions, 2, "SWEEP");
    Corner end = first;
    for (const Index i : indicesOf(positions)) {
        if (i > 0 && end == first) {
            throw Error("SWEEP was given {} positions for a loop of {} corners.", positions.size(), i);
        }
        end = body.next(end);
    }

    const auto raise = [&](Corner c, const Vec3& to) { return body.position(c) == to ? c : mkev(body, c, to); };
    // Returns the side that now runs from `from` to `to`, which between two hinges is the old one.
    const auto span = [&](Corner from, Corner to) {
        return body.next(from) == to ? from : mkfe(body, {.from = from, .to = to}).mate();
    };
    Corner result;
    Corner base = body.next(first);
    Corner raised = raise(first, positions[0]);
    for (const Vec3& position : positions.subspan(1)) {
        const Corner following = raise(std::exchange(base, body.next(base)), position);
        const Corner side = span(std::exchange(raised, following), following);
        result = result.valid() ? result : side;
    }
    if (end == first) {
        span(raised, result);
    }
    return result;
}

Corner pyramid(Body& body, Corner first, const Vec3& peak) {
    requireSide(body, first, "PYRAMID");
    requirePosition(peak, "PYRAMID");
    Corner atPeak = mkev(body, first, peak);
    const Corner rising = atPeak.mate();
    for (Corner base = body.next(first); base != rising; base = body.next(base)) {
        atPeak = mkfe(body, {.from = atPeak, .to = base}).mate();
    }
    return atPeak;
}

void rotcom(Body& body, Corner hinge) {
    requireSide(body, hinge, "ROTCOM");
    std::vector<Chord> rungs;
    for (Corner from = body.previous(hinge), to = body.next(hinge); from != to;
         from = body.previous(from), to = body.next(to)) {
        if (body.next(to) == from) {
            throw Error("ROTCOM needs a loop with an even number of corners.");
        }
        requireEnds(body, from, to, "ROTCOM");
        rungs.push_back({.from = from, .to = to});
    }
    for (const Chord& rung : rungs) {
        mkfe(body, rung);
    }
}

}  // namespace pinion
