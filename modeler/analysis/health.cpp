#include "modeler/analysis/health.h"

#include <algorithm>
#include <map>

#include "modeler/analysis/contacts.h"
#include "modeler/analysis/flaws.h"
#include "modeler/boolean/bin.h"
#include "modeler/boolean/repair.h"
#include "modeler/core/disjoint_sets.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_polygon.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/mkcnvx.h"
#include "modeler/topology/shells.h"
#include "modeler/topology/validate.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

HealthCheck passedCheck() {
    return {CheckState::Passed};
}

HealthCheck failedCheck(std::string fault, const Box& where = {}) {
    return {CheckState::Failed, std::move(fault), where};
}

Line lineOfSide(const Body& body, Corner side) {
    return {body.position(side), body.position(body.head(side))};
}

HealthCheck checkClosure(const Body& body) {
    for (const LoopId loop : body.loops()) {
        for (const Corner side : body.corners(loop)) {
            const auto [from, to] = lineOfSide(body, side);
            if (!side.hasEdge()) {
                return failedCheck("A vertex has no edge.", {from, from});
            }
            if (body.next(side) == side.mate()) {
                return failedCheck("An edge ends in mid-air.", boxAround(std::array{from, to}));
            }
        }
    }
    const Rows<FaceId> shells = shellsOf(body);
    for (const Index shell : indicesOf(shells)) {
        if (shells[shell].size() <= 2) {
            return failedCheck("A sheet encloses nothing.", boundsOf(body, shells[shell].front()));
        }
    }
    return passedCheck();
}

/// A thin face fits its inherited plane better than its own, and an edited one the other way round.
double warpOf(const Body& body, FaceId face) {
    const auto warpFrom = [&](const Plane& plane) {
        double warp = 0;
        for (const Corner corner : body.corners(face)) {
            warp = std::max(warp, std::abs(plane.height(body.position(corner))));
        }
        return warp;
    };
    return std::min(warpFrom(body.plane(face)), warpFrom(body.fittedPlane(face)));
}

HealthCheck checkPlanarity(const Body& body, double tolerance) {
    std::pair worst(0.0, FaceId{});
    for (const FaceId face : body.faces()) {
        worst = std::max(worst, std::pair(warpOf(body, face), face));
    }
    // Welding may have moved two corners by the tolerance, in opposite directions.
    return worst.first <= 2 * tolerance
               ? passedCheck()
               : failedCheck(fmt::format("Face {} is warped.", worst.second.index), boundsOf(body, worst.second));
}

HealthCheck checkCrossing(const Body& body, const SelfMeetings& meetings) {
    for (const FaceId face : body.faces()) {
        if (FacePolygon polygon(body, face);
            !isDegenerate(body, face, toleranceOf(body)) && !polygon.isConvex() && polygon.isTangled()) {
            return failedCheck(fmt::format("The outline of face {} crosses itself.", face.index), boundsOf(body, face));
        }
    }
    if (const auto [first, second] = meetings.crossing; first.valid()) {
        const Box a = boundsOf(body, first);
        const Box b = boundsOf(body, second);
        return failedCheck(fmt::format("Faces {} and {} cross.", first.index, second.index),
                           {glm::max(a.min, b.min), glm::min(a.max, b.max)});
    }
    return passedCheck();
}

/// Where the surface meets itself a ray proves nothing, and only `repair` can tell whether it encloses a place twice.
void checkEnclosure(const Body& body, const SelfMeetings& meetings, const Context& context, Health& health) {
    if (body.everted() || measuresOf(body).volume < 0) {
        health.oriented = failedCheck("It is inside out.");
    } else if (health.uncrossed.verdict != CheckState::Passed) {
        return;
    } else if (meetings.isClear) {
        const FaceId face = findMisplacedFace(body, boundsOf(body));
        health.oriented =
            face.valid() ? failedCheck("A shell faces the wrong way.", boundsOf(body, face)) : passedCheck();
    } else if (onlyTouched(body, repair(body, context))) {
        health.oriented = passedCheck();
    } else {
        health.uncrossed =
            failedCheck("It overlaps itself where its faces meet.", Blemish{.lines = meetings.lines}.bounds());
    }
}

/// The modelling commands are stricter in a few ways, and what they refuse must not pass here.
void addFlaw(const Body& body, const Context& context, Health& health) {
    const auto passed = [](const HealthCheck& check) { return check.verdict == CheckState::Passed; };
    const std::optional<Flaw> flaw =
        std::ranges::all_of(std::array{health.oriented, health.planar, health.uncrossed}, passed)
            ? findFlaw(body, context)
            : std::nullopt;
    if (!flaw) {
        return;
    }
    const bool isOnFace = flaw->where.kind == ElementKind::Face && !flaw->where.indices.empty();
    const Box where = isOnFace ? boundsOf(body, FaceId{flaw->where.indices.front()}) : Box{};
    if (flaw->words == "inside out") {
        health.oriented = failedCheck("It is inside out.", where);
    } else if (flaw->words.ends_with("itself")) {
        health.uncrossed = failedCheck(fmt::format("It {}.", flaw->words), where);
    } else {
        (flaw->words.ends_with("face") ? health.planar : health.closed) =
            failedCheck(fmt::format("It has a {}.", flaw->words), where);
    }
}

/// Lines that have an end in common make one contact.
std::vector<Blemish> contactsAlong(std::span<const Line> lines, double tolerance) {
    std::vector<Vec3> ends;
    for (const Line& line : lines) {
        ends.insert(ends.end(), {line.from, line.to});
    }
    const std::vector<Index> places = firstAtSamePlace(ends, 4 * tolerance);
    DisjointSets joined(sizeOf(places));
    for (std::size_t start = 0; start < places.size(); start += 2) {
        joined.join(places[start], places[start + 1]);
    }
    std::map<Index, Blemish> byLeader;
    for (const Index line : indicesOf(lines)) {
        byLeader[joined.leaderOf(places[std::size_t{2} * line])].lines.push_back(lines[line]);
    }
    std::vector<Blemish> contacts;
    for (auto& [leader, contact] : byLeader) {
        const auto isPoint = [](const Line& line) { return line.from == line.to; };
        if (std::ranges::all_of(contact.lines, isPoint)) {
            contact.lines.resize(1);
        } else {
            std::erase_if(contact.lines, isPoint);
        }
        contact.size = glm::length(contact.bounds().size());
        contacts.push_back(std::move(contact));
    }
    return contacts;
}

void addFineDetails(const Body& body, std::vector<Blemish>& blemishes) {
    // A face that is small all round is no sliver. Its edges are listed.
    constexpr double leastPerimeterInWidths = 50;
    const double limit = blemishShare * glm::length(boundsOf(body).size());
    for (const FaceId face : body.faces()) {
        double perimeter = 0;
        for (const Corner side : body.corners(face)) {
            const Line line = lineOfSide(body, side);
            perimeter += line.length();
            if (side.side() == Side::P && line.length() < limit) {
                blemishes.push_back({BlemishKind::TinyEdge, line.length(), {line}});
            }
        }
        const double width = perimeter > 0 ? 2 * body.fittedPlane(face).area / perimeter : 0;
        if (width < limit && perimeter > leastPerimeterInWidths * width) {
            Blemish& sliver = blemishes.emplace_back(Blemish{BlemishKind::Sliver, width});
            for (const Corner side : body.corners(face)) {
                sliver.lines.push_back(lineOfSide(body, side));
            }
        }
    }
}

}  // namespace

Box Blemish::bounds() const {
    Box box;
    for (const Line& line : lines) {
        box.add(line.from);
        box.add(line.to);
    }
    return box;
}

Health healthOf(const Body& body, const Context& context) {
    if (body.empty()) {
        return {passedCheck(), passedCheck(), passedCheck(), passedCheck(), passedCheck()};
    }
    if (std::optional<std::string> link = findBadLink(body)) {
        return {.closed = failedCheck(std::move(*link))};
    }
    context.throwIfCancelled();
    const std::optional<std::string> count = findBadCount(body);
    context.throwIfCancelled();
    const double tolerance = toleranceOf(body);
    Health health{.closed = checkClosure(body),
                  .planar = checkPlanarity(body, tolerance),
                  .euler = count ? failedCheck(*count) : passedCheck()};
    if (count || health.closed.verdict != CheckState::Passed) {
        return health;
    }
    Body flat = body;
    if (!body.checked() || health.planar.verdict != CheckState::Passed) {
        Wiring(flat).records().checked = false;
        flattenFaces(flat, tolerance);
        refitPlanes(flat, std::vector(flat.faces().begin(), flat.faces().end()), tolerance);
    }
    const SelfMeetings meetings = findSelfMeetings(flat, context);
    health.uncrossed = checkCrossing(flat, meetings);
    checkEnclosure(flat, meetings, context, health);
    addFlaw(body, context, health);
    if (health.uncrossed.verdict == CheckState::Passed) {
        health.blemishes = contactsAlong(meetings.lines, tolerance);
    }
    addFineDetails(body, health.blemishes);
    std::ranges::sort(health.blemishes, {}, [](const Blemish& each) {
        return std::pair(each.kind, each.kind == BlemishKind::Contact ? -each.size : each.size);
    });
    return health;
}

HealthCheck checkVolumes(const Body& a, const Body& b, const Combinations& results) {
    const Measures first = measuresOf(a);
    const Measures second = measuresOf(b);
    const double shared = measuresOf(results.both).volume;
    const double sum = first.volume + second.volume;
    const double slack = 2 * toleranceOf(results.either) * (first.area + second.area);
    for (const auto& [name, body, right] : {std::tuple{"A ∪ B", &results.either, sum - shared},
                                            {"A − B", &results.aMinusB, first.volume - shared},
                                            {"B − A", &results.bMinusA, second.volume - shared},
                                            {"A xor B", &results.exclusive, sum - (2 * shared)}}) {
        if (std::abs(measuresOf(*body).volume - right) > slack) {
            return failedCheck(fmt::format("The volume of {} does not follow from those of A, B and A ∩ B.", name));
        }
    }
    return passedCheck();
}

Comparison compare(const Body& body, const Body& reference, const Context& context) {
    Combinations all = combine(body, reference, context);
    return {std::move(all.aMinusB), std::move(all.bMinusA), std::move(all.both)};
}

}  // namespace pinion
