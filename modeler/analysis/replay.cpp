#include "modeler/analysis/replay.h"

#include <deque>
#include <set>

#include "modeler/topology/euler.h"

namespace pinion {
namespace {

/// Takes a body apart with the killing operators, and keeps their inverses.
class Dismantler {
public:
    explicit Dismantler(Body body) : body_(std::move(body)) {}

    Replay run(const Context& context) {
        const Index edges = body_.edgeCount();
        for (const LoopId loop : std::vector(body_.loops().begin(), body_.loops().end())) {
            if (body_.isRing(loop)) {
                freeRing(loop);
            }
        }
        // Fine shells go first, so that the replay starts with the main one. Killing a handle may leave a new shell.
        while (!body_.empty()) {
            for (const auto& [area, face] : facesByArea()) {
                if (body_.contains(face)) {
                    context.progress("Taking it apart", 1 - (static_cast<double>(body_.edgeCount()) / (edges + 1)));
                    killShell(face);
                }
            }
        }
        Replay replay{.start = body_};
        replay.steps = eulerStepsOf([this] {
            for (const auto& inverse : std::views::reverse(inverses_)) {
                inverse(body_);
            }
        });
        replay.derived = replay.steps.size();
        return replay;
    }

private:
    std::set<std::pair<double, FaceId>> facesByArea() const {
        std::set<std::pair<double, FaceId>> faces;
        for (const FaceId face : body_.faces()) {
            faces.emplace(body_.fittedPlane(face).area, face);
        }
        return faces;
    }

    void freeRing(LoopId ring) {
        const FaceId host = body_.face(ring);
        const FaceId face = mfkrh(body_, {ring});
        inverses_.emplace_back([=](Body& body) { kfmrh(body, face, host); });
    }

    void killShell(FaceId open) {
        swallowNeighbors(open);
        // What is left of a shell with handles is one face that borders only itself.
        while (body_.corner(open).hasEdge()) {
            const Bridge bridge = kemr(body_, body_.corner(open));
            inverses_.emplace_back([=](Body& body) { mekr(body, bridge); });
            freeRing(body_.loop(bridge.to));
            const std::array ends{body_.vertex(bridge.from), body_.vertex(bridge.to)};
            std::ranges::for_each(ends, [this](VertexId end) { prune(end); });
            swallowNeighbors(open);
        }
        const Vec3 position = body_.position(body_.corner(open));
        klbfev(body_, open);
        inverses_.emplace_back([=](Body& body) { mkbfv(body, position); });
    }

    /// Nearest first, so that the replay grows one patch instead of a tangle.
    void swallowNeighbors(FaceId open) {
        std::deque<Corner> rim(body_.corners(open).begin(), body_.corners(open).end());
        for (; !rim.empty(); rim.pop_front()) {
            const Corner side = rim.front();
            if (!side.hasEdge() || !body_.contains(side) || body_.face(side.mate()) == open) {
                continue;
            }
            std::ranges::copy(body_.cornersFrom(side.mate()), std::back_inserter(rim));
            const std::array ends{body_.vertex(side), body_.head(side)};
            inverses_.emplace_back([chord = klfe(body_, side.mate())](Body& body) { mkfe(body, chord); });
            std::ranges::for_each(ends, [this](VertexId end) { prune(end); });
        }
    }

    /// Kills the spur that ends at `tip`, if there is one, back to where it branches.
    void prune(VertexId tip) {
        while (body_.contains(tip)) {
            const Corner corner = body_.corner(tip);
            if (!corner.hasEdge() || body_.nextAtVertex(corner) != corner) {
                return;
            }
            tip = body_.head(corner);
            inverses_.emplace_back([split = klev(body_, corner)](Body& body) { vsplit(body, split); });
        }
    }

    Body body_;
    std::vector<std::function<void(Body&)>> inverses_;
};

bool haveSameElements(const Body& a, const Body& b) {
    const auto sameVertex = [&](VertexId v) { return b.contains(v) && a.position(v) == b.position(v); };
    const auto sameSide = [&](Corner c) {
        return a.vertex(c) == b.vertex(c) && a.next(c) == b.next(c) && a.face(c) == b.face(c);
    };
    const auto sameEdge = [&](EdgeId e) { return b.contains(e) && sameSide({e, Side::P}) && sameSide({e, Side::N}); };
    return a.vertexCount() == b.vertexCount() && a.edgeCount() == b.edgeCount() && a.faceCount() == b.faceCount() &&
           std::ranges::all_of(a.vertices(), sameVertex) && std::ranges::all_of(a.edges(), sameEdge);
}

}  // namespace

Body Replay::after(std::size_t count) const {
    Body body = start;
    for (const EulerStep& step : steps | std::views::take(count)) {
        step.redo(body);
    }
    return body;
}

std::optional<Replay> recordedReplay(const std::function<Body()>& build) {
    Body built;
    Replay replay{.steps = eulerStepsOf([&] { built = build(); })};
    try {
        if (haveSameElements(replay.after(replay.steps.size()), built)) {
            return replay;
        }
    } catch (const Error&) {
        return std::nullopt;  // Some of the operators were called on other bodies.
    }
    return std::nullopt;
}

void requireReplayable(const Body& body) {
    if (body.edgeCount() > Replay::mostEdges) {
        throw Error("It has {} edges, and a replay takes at most {}.", body.edgeCount(), Replay::mostEdges);
    }
}

Replay derivedReplay(const Body& body, const Context& context) {
    requireReplayable(body);
    return Dismantler(body).run(context);
}

}  // namespace pinion
