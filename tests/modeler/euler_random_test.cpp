#include <QTest>
#include <map>
#include <random>

#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_parts.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

namespace {

using Inverse = std::function<void(Body&)>;

/// Draws arguments that often, but not always, meet an operator's preconditions.
class ArgumentDice {
public:
    ArgumentDice(const Body& body, unsigned seed) : body_(&body), random_(seed) {}

    Index below(std::size_t count) { return static_cast<Index>(random_() % count); }
    Vec3 position() { return {below(100), below(100), below(100)}; }
    Side side() { return static_cast<Side>(below(2)); }
    Color color() { return {static_cast<std::uint8_t>(below(256)), 0, 0, 255}; }

    Corner cornerWhere(const std::function<bool(Corner)>& suits) {
        std::vector<Corner> corners;
        for (const LoopId loop : body_->loops()) {
            std::ranges::copy_if(body_->corners(loop), std::back_inserter(corners), suits);
        }
        return corners.empty() ? Corner{} : corners[below(corners.size())];
    }
    Corner corner() {
        return cornerWhere([](Corner) { return true; });
    }
    Corner waspSide() {
        return cornerWhere([&](Corner c) { return c.hasEdge() && body_->loop(c) == body_->loop(c.mate()); });
    }
    Corner ringCorner() {
        return cornerWhere([&](Corner c) { return body_->isRing(body_->loop(c)); });
    }

    VertexSplit split() {
        const Corner first = corner();
        const Corner second = cornerWhere([&](Corner c) { return body_->vertex(c) == body_->vertex(first); });
        const Index form = below(4);
        return {form == 0 ? Corner{} : first, form == 1 ? Corner{} : second, position(), side()};
    }

    Chord chord() {
        const Corner from = corner();
        Chord chord{from, cornerWhere([&](Corner c) { return body_->loop(c) == body_->loop(from); }), side(), color()};
        std::ranges::copy_if(body_->loops(body_->face(from)), std::back_inserter(chord.rings),
                             [&](LoopId l) { return body_->isRing(l) && l != body_->loop(from) && below(2) == 0; });
        return chord;
    }

    Bridge bridgeToRing() {
        const Corner to = ringCorner();
        return {cornerWhere([&](Corner c) { return to.valid() && body_->face(c) == body_->face(to); }), to, side()};
    }

    FacePair facePair() {
        const auto length = [&](Corner c) { return std::ranges::distance(body_->cornersFrom(c)); };
        const auto isPlain = [&](Corner c) {
            return c.hasEdge() && !body_->hasRings(body_->face(c)) && length(c) <= 5;
        };
        const Corner first = cornerWhere(isPlain);
        return {first, cornerWhere([&](Corner c) {
                    return isPlain(c) && length(c) == length(first) && body_->face(c) != body_->face(first);
                })};
    }

    /// The cycle in which a random walk first meets itself.
    Seam seam() {
        std::vector<Corner> walk{corner()};
        while (walk.back().hasEdge()) {
            const Corner last = walk.back();
            const auto isAtHead = [&](Corner c) { return body_->vertex(c) == body_->head(last); };
            if (const auto met = std::ranges::find_if(walk, isAtHead); met != walk.end()) {
                Seam seam{.path = {met, walk.end()}, .firstColor = color(), .secondColor = color()};
                std::generate_n(std::back_inserter(seam.positions), seam.path.size(), [&] { return position(); });
                std::generate_n(std::back_inserter(seam.sides), seam.path.size(), [&] { return side(); });
                return seam;
            }
            walk.push_back(cornerWhere([&](Corner c) { return isAtHead(c) && c != last.mate(); }));
        }
        return {};
    }

private:
    const Body* body_;
    std::mt19937 random_;
};

struct RandomOperator {
    const char* name;
    std::array<int, 4> change;  // In vertices, edges, faces and rings; a seam adds to the first two by its length.
    Inverse (*apply)(Body&, ArgumentDice&);
};

Inverse byKlve(Corner made) {
    return [made](Body& b) { klve(b, made); };
}
Inverse byKlev(Corner made) {
    return [made](Body& b) { klev(b, made); };
}
Inverse byVsplit(const VertexSplit& undo) {
    return [undo](Body& b) { vsplit(b, undo); };
}

// clang-format off
constexpr std::array randomOperators = std::to_array<RandomOperator>({
    {"MKBFV", {1, 0, 1, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [face = body.face(mkbfv(body, dice.position()))](Body& b) { klbfev(b, face); }; }},
    {"KLBFEV", {}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [shell = klbfev(body, body.face(dice.corner()))](Body& b) { mkcopy(b, shell); }; }},
    {"MKEV", {1, 1, 0, 0}, [](Body& body, ArgumentDice& dice) {
         const Corner at = dice.corner();
         return byKlev(mkev(body, at, dice.position())); }},
    {"ESPLIT", {1, 1, 0, 0}, [](Body& body, ArgumentDice& dice) {
         const Corner side = dice.corner();
         return byKlev(esplit(body, side, dice.position())); }},
    {"VSPLIT", {1, 1, 0, 0}, [](Body& body, ArgumentDice& dice) { return byKlve(vsplit(body, dice.split())); }},
    {"KLEV", {-1, -1, 0, 0}, [](Body& body, ArgumentDice& dice) { return byVsplit(klev(body, dice.corner())); }},
    {"KLVE", {-1, -1, 0, 0}, [](Body& body, ArgumentDice& dice) { return byVsplit(klve(body, dice.corner())); }},
    {"MKFE", {0, 1, 1, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [made = mkfe(body, dice.chord())](Body& b) { klfe(b, made); }; }},
    {"KLFE", {0, -1, -1, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [undo = klfe(body, dice.corner())](Body& b) { mkfe(b, undo); }; }},
    {"MEKR", {0, 1, 0, -1}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [made = mekr(body, dice.bridgeToRing())](Body& b) { kemr(b, made); }; }},
    {"KEMR", {0, -1, 0, 1}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [undo = kemr(body, dice.waspSide())](Body& b) { mekr(b, undo); }; }},
    {"MFKRH", {0, 0, 1, -1}, [](Body& body, ArgumentDice& dice) -> Inverse {
         const Corner at = dice.ringCorner();
         const FaceId host = at.valid() ? body.face(at) : FaceId{};
         const FaceId made = mfkrh(body, {at.valid() ? body.loop(at) : LoopId{}, dice.color()});
         return [=](Body& b) { kfmrh(b, made, host); }; }},
    {"KFMRH", {0, 0, -1, 1}, [](Body& body, ArgumentDice& dice) -> Inverse {
         const FaceId host = body.face(dice.corner());
         return [undo = kfmrh(body, body.face(dice.corner()), host)](Body& b) { mfkrh(b, undo); }; }},
    {"GLUE of faces", {0, 0, -2, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [undo = glue(body, dice.facePair())](Body& b) { unglue(b, undo); }; }},
    {"UNGLUE of a seam", {0, 0, 2, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [undo = unglue(body, dice.seam())](Body& b) { glue(b, undo); }; }},
    {"GLUE by a wasp edge", {0, 1, -1, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         const Bridge bridge{dice.corner(), dice.corner(), dice.side()};
         const Color color = body.color(body.face(bridge.to));
         return [made = glue(body, bridge), color](Body& b) { unglue(b, made, color); }; }},
    {"UNGLUE of a wasp edge", {0, -1, 1, 0}, [](Body& body, ArgumentDice& dice) -> Inverse {
         return [undo = unglue(body, dice.waspSide())](Body& b) { glue(b, undo.bridge); }; }},
    {"EVERT", {}, [](Body& body, ArgumentDice&) -> Inverse {
         evert(body);
         return evert; }},
    {"INVERT", {}, [](Body& body, ArgumentDice& dice) -> Inverse {
         const EdgeId edge{dice.below(body.records().edges.slots() + 1)};
         invert(body, edge);
         return [edge](Body& b) { invert(b, edge); }; }},
});
// clang-format on

bool changesCountsAsStated(const RandomOperator& op, const Body& before, const Body& after) {
    const Counts a = countsOf(before);
    const Counts b = countsOf(after);
    if (std::string_view(op.name) == "KLBFEV") {
        return b.shells == a.shells - 1;
    }
    const int seamLength = std::abs(op.change[2]) == 2 ? b.vertices - a.vertices : 0;
    return op.change == std::array{b.vertices - a.vertices - seamLength, b.edges - a.edges - seamLength,
                                   b.faces - a.faces, b.rings - a.rings};
}

/// Fills the face's cache if it is empty. Its address tells one filling from another.
const FaceParts* cacheOfFace(const Body& body, FaceId face) {
    return &body.records().faces[face].triangles.get([] { return FaceParts(); });
}

void fillFaceCaches(const Body& body) {
    for (const FaceId face : body.faces()) {
        cacheOfFace(body, face);
    }
}

/// True if a face has kept its cache although its corners or their positions have changed.
bool hasStaleCache(const Body& body, const Body& before) {
    return std::ranges::any_of(body.faces(), [&](FaceId face) {
        const auto isUnchanged = [&](Corner c) {
            return before.contains(c) && before.face(c) == face && before.next(c) == body.next(c) &&
                   before.position(c) == body.position(c);
        };
        return before.contains(face) && cacheOfFace(body, face) == cacheOfFace(before, face) &&
               (!std::ranges::all_of(body.corners(face), isUnchanged) ||
                std::ranges::distance(body.loops(face)) != std::ranges::distance(before.loops(face)));
    });
}

QString unlessRestored(const Body& body, const Body& before) {
    const QString defect = defectIn(body);
    return defect.isEmpty() ? differenceBetween(body, before) : defect;
}

}  // namespace

class EulerRandomTest : public QObject {
    Q_OBJECT

    struct Step {
        const char* name;
        Body before;
        Inverse inverse;
    };

    std::map<std::string, int> successes_;

    /// Tries one operator, undoes it on a copy, and pushes it if it was not refused.
    void tryOne(Body& body, ArgumentDice& dice, std::vector<Step>& steps) {
        const RandomOperator& op = randomOperators[body.empty() ? 0 : dice.below(randomOperators.size())];
        // Killing a shell as often as anything else would keep the body from growing.
        if (std::string_view(op.name) == "KLBFEV" && dice.below(4) != 0) {
            return;
        }
        fillFaceCaches(body);
        Step step{op.name, body, {}};
        try {
            step.inverse = op.apply(body, dice);
        } catch (const Error&) {
            QCOMPARE(unlessRestored(body, step.before), "");
            return;
        }
        QVERIFY2(defectIn(body).isEmpty(), qPrintable(op.name + (": " + defectIn(body))));
        QVERIFY2(changesCountsAsStated(op, step.before, body), op.name);
        QVERIFY2(!hasStaleCache(body, step.before), op.name);
        Body undone = body;
        step.inverse(undone);
        QVERIFY2(unlessRestored(undone, step.before).isEmpty(), op.name);
        ++successes_[op.name];
        steps.push_back(std::move(step));
    }

    void editAndUnwind(unsigned seed) {
        Body body = seed % 2 == 0 ? makeTorus(3, 1, 5, 4) : Body();
        mkcopy(body, seed % 3 == 0 ? Body() : painted(makeBox({1, 1, 1}), {0, 9, 0, 255}));
        ArgumentDice dice(body, seed);
        std::vector<Step> steps;
        while (steps.size() < 250 && !QTest::currentTestFailed()) {
            tryOne(body, dice, steps);
        }
        for (; !steps.empty() && !QTest::currentTestFailed(); steps.pop_back()) {
            steps.back().inverse(body);
            QVERIFY2(unlessRestored(body, steps.back().before).isEmpty(), steps.back().name);
        }
    }

private Q_SLOTS:
    void everyOperatorKeepsTheBodyValidAndIsUndoneExactly() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            editAndUnwind(seed);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("Seed %1").arg(seed)));
        }
        for (const RandomOperator& op : randomOperators) {
            QVERIFY2(successes_[op.name] >= 50, qPrintable(QString("%1: %2").arg(op.name).arg(successes_[op.name])));
        }
    }

    void movesDropTheCachesOfTheFacesThatMove() {
        const Body box = makeBox({1, 1, 1});
        fillFaceCaches(box);
        QVERIFY(!hasStaleCache(transformed(box, Transform::translation({1, 0, 0})), box));
        Body dented = box;
        moveVertex(dented, {0}, Vec3(0.25));
        QVERIFY(!hasStaleCache(dented, box));
        QCOMPARE(
            std::ranges::count_if(box.faces(), [&](FaceId f) { return cacheOfFace(dented, f) == cacheOfFace(box, f); }),
            3);
    }
};

PINION_TEST(EulerRandomTest)
#include "euler_random_test.moc"
