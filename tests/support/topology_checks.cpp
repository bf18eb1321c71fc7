#include "tests/support/topology_checks.h"

#include <algorithm>

#include "modeler/topology/validate.h"

namespace pinion::test {
namespace {

bool isSameElement(const Body& a, const Body& b, VertexId v) {
    return a.position(v) == b.position(v);
}

bool isSameElement(const Body& a, const Body& b, EdgeId e) {
    return std::ranges::all_of(std::array{Corner(e, Side::P), Corner(e, Side::N)}, [&](Corner c) {
        return a.vertex(c) == b.vertex(c) && a.loop(c) == b.loop(c) && a.next(c) == b.next(c) &&
               a.previous(c) == b.previous(c);
    });
}

bool isSameElement(const Body& a, const Body& b, LoopId l) {
    return a.face(l) == b.face(l) && a.records().loops[l].lone == b.records().loops[l].lone;
}

bool isSameElement(const Body& a, const Body& b, FaceId f) {
    return a.outerLoop(f) == b.outerLoop(f) && a.color(f) == b.color(f);
}

template <class Ids>
QString differenceAmong(const Body& a, const Body& b, Ids inA, Ids inB, const QString& kind) {
    if (!std::ranges::equal(inA, inB)) {
        return QString("The %1 ids differ.").arg(kind);
    }
    const auto found = std::ranges::find_if_not(inA, [&](auto id) { return isSameElement(a, b, id); });
    return found == inA.end() ? QString() : QString("They differ in %1 %2.").arg(kind).arg((*found).index);
}

}  // namespace

QString defectIn(const Body& body) {
    return QString::fromStdString(findDefect(body).value_or(""));
}

QString differenceBetween(const Body& a, const Body& b) {
    if (a.everted() != b.everted() || a.precision() != b.precision()) {
        return "They differ in eversion or precision.";
    }
    return differenceAmong(a, b, a.vertices(), b.vertices(), "vertex") +
           differenceAmong(a, b, a.edges(), b.edges(), "edge") + differenceAmong(a, b, a.loops(), b.loops(), "loop") +
           differenceAmong(a, b, a.faces(), b.faces(), "face");
}

QString unlessRefused(const std::function<void()>& action, const QString& words) {
    try {
        action();
    } catch (const Error& error) {
        const QString message = error.what();
        return message.contains(words) && message.endsWith('.') ? QString() : "Refused with: " + message;
    }
    return "It was not refused.";
}

QString wrongPlaneIn(const Body& body) {
    constexpr double slack = 1e-11;
    for (const FaceId face : body.faces()) {
        const FittedPlane stored = body.records().faces[face].plane;
        const FittedPlane fitted = body.fittedPlane(face);
        const auto isInPlane = [&](VertexId v) { return std::abs(stored.height(body.position(v))) < slack; };
        const bool fits = fitted.area > 0 && glm::distance(stored.normal, fitted.normal) < slack &&
                          std::abs(stored.area - fitted.area) < slack * fitted.area;
        if (!fits || !std::ranges::all_of(body.vertices(face), isInPlane)) {
            return QString("Face %1 does not fit its plane.").arg(face.index);
        }
    }
    return {};
}

QString textOf(const Counts& counts) {
    return QString::fromStdString(fmt::format("V{} E{} F{} R{} S{} H{}", counts.vertices, counts.edges, counts.faces,
                                              counts.rings, counts.shells, counts.handles));
}

Corner sideBetween(const Body& body, const Vec3& from, const Vec3& to) {
    for (const EdgeId edge : body.edges()) {
        for (const Corner c : {Corner(edge, Side::P), Corner(edge, Side::N)}) {
            if (body.position(c) == from && body.position(body.head(c)) == to) {
                return c;
            }
        }
    }
    return {};
}

}  // namespace pinion::test
