#include <QTest>
#include <numbers>

#include "modeler/shapes/construction.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

namespace {

/// The counts of a sound, checked solid, and otherwise what is wrong with it.
QString solidCounts(const Body& body) {
    if (!defectIn(body).isEmpty() || !body.checked()) {
        return "It is not a checked solid. " + defectIn(body);
    }
    for (const LoopId loop : body.loops()) {
        Vec3 twiceArea(0);
        for (const Corner c : body.corners(loop)) {
            twiceArea += glm::cross(body.position(c), body.position(body.head(c)));
        }
        if ((glm::dot(twiceArea, body.plane(body.face(loop)).normal) < 0) != body.isRing(loop)) {
            return "A loop runs the wrong way.";
        }
    }
    return wrongPlaneIn(body) + countsText(body);
}

bool hasCentroid(const Body& body, const Vec3& centroid) {
    return glm::distance(measuresOf(body).centroid, centroid) < 1e-13;
}

double regularArea(double radius, int sides) {
    return sides * radius * radius * std::sin(2 * std::numbers::pi / sides) / 2;
}

/// Pappus's theorem, for a turn in straight steps.
double turnedVolume(const Outline& profile, int sides, double degrees) {
    double moment = 0;
    for (const Index i : indicesOf(profile)) {
        const Vec2 a = profile[i];
        const Vec2 b = profile[(i + 1) % profile.size()];
        moment += (a.x + b.x) * ((a.x * b.y) - (a.y * b.x)) / 6;
    }
    return std::abs(moment) * sides * std::sin(degrees / sides * std::numbers::pi / 180);
}

Outline rectangleOutline(double left, double bottom, double right, double top) {
    return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

Outline reversedOutline(const Outline& outline) {
    return {outline.rbegin(), outline.rend()};
}

}  // namespace

class ShapesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void box() {
        const Body body = makeBox({2, 3, 5});
        QCOMPARE(solidCounts(body), "V8 E12 F6 R0 S1 H0");
        QCOMPARE(measuresOf(body).volume, 30.0);
        QCOMPARE(measuresOf(body).area, 62.0);
        QCOMPARE(measuresOf(body).bounds, Box({0, 0, 0}, {2, 3, 5}));
        QVERIFY(hasCentroid(body, {1, 1.5, 2.5}));
    }

    void cylinder() {
        const Body body = makeCylinder(2, 3, 7);
        QCOMPARE(solidCounts(body), "V14 E21 F9 R0 S1 H0");
        QCOMPARE(measuresOf(body).volume, 3 * regularArea(2, 7));
        QCOMPARE(measuresOf(body).area, (2 * regularArea(2, 7)) + (7 * 3 * 4 * std::sin(std::numbers::pi / 7)));
        QVERIFY(hasCentroid(body, {0, 0, 1.5}));
        QVERIFY(sideBetween(body, {2, 0, 0}, {2, 0, 3}).valid());
    }

    void cones() {
        const Body pointed = makeCone(2, 0, 3, 5);
        QCOMPARE(solidCounts(pointed), "V6 E10 F6 R0 S1 H0");
        QCOMPARE(measuresOf(pointed).volume, regularArea(2, 5));
        QVERIFY(hasCentroid(pointed, {0, 0, 0.75}));
        const Body blunt = makeCone(2, 1, 3, 5);
        QCOMPARE(solidCounts(blunt), "V10 E15 F7 R0 S1 H0");
        QCOMPARE(measuresOf(blunt).volume, 7 * regularArea(1, 5));
        QVERIFY(hasCentroid(blunt, {0, 0, 33.0 / 28}));
    }

    void spheres() {
        const Body octahedron = makeSphere(1, 4);
        QCOMPARE(solidCounts(octahedron), "V6 E12 F8 R0 S1 H0");
        QCOMPARE(measuresOf(octahedron).area, 4 * std::numbers::sqrt3);
        QCOMPARE(solidCounts(makeSphere(1, 7)), "V23 E49 F28 R0 S1 H0");
        const Body body = makeSphere(2, 32);
        QCOMPARE(solidCounts(body), "V482 E992 F512 R0 S1 H0");
        QCOMPARE(measuresOf(body).volume, regularArea(2, 32) * 4 * (1 + std::cos(std::numbers::pi / 16)) / 3);
        QCOMPARE(measuresOf(body).bounds, Box(Vec3(-2), Vec3(2)));
        QVERIFY(hasCentroid(body, Vec3(0)));
    }

    void torus() {
        const Body body = makeTorus(3, 1, 9, 5);
        QCOMPARE(solidCounts(body), "V45 E90 F45 R0 S1 H1");
        QCOMPARE(measuresOf(body).volume, 2 * 3 * regularArea(1, 9) * regularArea(1, 5));
        QVERIFY(hasCentroid(body, Vec3(0)));
        QCOMPARE(solidCounts(makeTorus(3, 1, 8, 6)), "V48 E80 F34 R2 S1 H1");
    }

    void roundShapesAreExactlySymmetric() {
        for (const Body& body : {makeCylinder(0.7, 1, 28), makeSphere(0.7, 20), makeTorus(1.1, 0.3, 12, 7)}) {
            const auto isVertex = [&](const Vec3& p) {
                return std::ranges::any_of(body.vertices(), [&](VertexId v) { return body.position(v) == p; });
            };
            for (const VertexId v : body.vertices()) {
                const Vec3 p = body.position(v);
                QVERIFY(isVertex({-p.x, p.y, p.z}) && isVertex({p.y, p.x, p.z}));
            }
        }
    }

    void aPrismsHolesAreRings() {
        const Outline ell{{0, 0}, {6, 0}, {6, 3}, {3, 3}, {3, 6}, {0, 6}};
        const std::vector holes{rectangleOutline(4, 1, 5, 2), reversedOutline(rectangleOutline(1, 4, 2, 5))};
        for (const Outline& outline : {ell, reversedOutline(ell)}) {
            const Body body = makePrism(outline, holes, 2);
            QCOMPARE(solidCounts(body), "V28 E42 F16 R4 S1 H2");
            QCOMPARE(measuresOf(body).volume, 50.0);
            QCOMPARE(measuresOf(body).area, 114.0);
            QVERIFY(hasCentroid(body, {2.46, 2.46, 1}));
        }
    }

    void needlessPointsOfAnOutlineAreDropped() {
        const Outline square{{0, 0}, {1, 0}, {2, 0}, {2, 2}, {2, 2}, {0, 2}, {0, 0}};
        QCOMPARE(solidCounts(makePrism(square, {}, 1)), "V8 E12 F6 R0 S1 H0");
    }

    void revolutions() {
        const Outline rod = rectangleOutline(0, 0, 1, 2);
        const Outline tube = rectangleOutline(1, 0, 2, 2);
        const Outline cone{{0, 0}, {1, 0}, {0, 2}};
        const Outline pinched{{0, 1}, {1, 0}, {1, 2}};
        const Outline bowl{{0, 0}, {2, 0}, {2, 2}};
        const Outline twoCavities{{0, 0}, {3, 0}, {3, 7}, {0, 7}, {0, 6}, {1, 5},
                                  {0, 4}, {0, 3}, {1, 3}, {1, 1}, {0, 1}};
        const std::initializer_list<std::tuple<Outline, double, const char*>> cases{
            {rod, 360, "V12 E18 F8 R0 S1 H0"},          {rod, 180, "V14 E21 F9 R0 S1 H0"},
            {rod, 270, "V16 E24 F10 R0 S1 H0"},         {tube, 360, "V24 E36 F14 R2 S1 H1"},
            {tube, 180, "V28 E42 F16 R0 S1 H0"},        {tube, 33.3, "V28 E42 F16 R0 S1 H0"},
            {cone, 360, "V7 E12 F7 R0 S1 H0"},          {cone, 180, "V8 E14 F8 R0 S1 H0"},
            {pinched, 360, "V14 E30 F18 R0 S1 H0"},     {pinched, 180, "V15 E33 F20 R0 S1 H0"},
            {bowl, 360, "V13 E24 F13 R0 S1 H0"},        {bowl, 90, "V15 E28 F15 R0 S1 H0"},
            {twoCavities, 360, "V32 E54 F28 R0 S3 H0"}, {twoCavities, 180, "V37 E62 F29 R2 S1 H0"},
            {twoCavities, 90, "V41 E69 F30 R0 S1 H0"}};
        for (const auto& [given, degrees, counts] : cases) {
            for (Outline profile : {given, reversedOutline(given)}) {
                for (std::size_t start = 0; start < profile.size(); ++start) {
                    std::ranges::rotate(profile, profile.begin() + 1);
                    const Body body = makeRevolution(profile, 6, degrees);
                    QCOMPARE(solidCounts(body), counts);
                    QCOMPARE(measuresOf(body).volume, turnedVolume(profile, 6, degrees));
                }
            }
        }
    }

    void aRevolutionTurnsAnticlockwiseFromX() {
        QCOMPARE(measuresOf(makeRevolution(rectangleOutline(1, 0, 2, 3), 7, 90)).bounds, Box({0, 0, 0}, {2, 2, 3}));
    }

    void theEndsOfAComputedArcLieOnTheAxis() {
        const double hair = std::sin(std::numbers::pi);
        QCOMPARE(solidCounts(makeRevolution({{hair, -1}, {1, 0}, {-hair, 1}}, 4)), "V6 E12 F8 R0 S1 H0");
    }

    void impossibleSizesAreRefused() {
        const Outline square = rectangleOutline(1, 1, 2, 2);
        for (const double bad : {0.0, -1.0, qQNaN(), qInf(), 1e31, 1e-40}) {
            QCOMPARE(unlessRefused([&] { makeBox({1, bad, 1}); }, "A box's size in y"), "");
            QCOMPARE(unlessRefused([&] { makeCylinder(bad, 1, 8); }, "A cylinder's radius"), "");
            QCOMPARE(unlessRefused([&] { makeCone(1, 0, bad, 8); }, "A cone's height"), "");
            QCOMPARE(unlessRefused([&] { makeSphere(bad, 8); }, "A sphere's radius"), "");
            QCOMPARE(unlessRefused([&] { makeTorus(1, bad, 8, 8); }, "A torus's tube radius"), "");
            QCOMPARE(unlessRefused([&] { makePrism(square, {}, bad); }, "A prism's height"), "");
            QCOMPARE(unlessRefused([&] { makeRevolution(square, 8, bad); }, "A revolution's angle"), "");
        }
        QCOMPARE(unlessRefused([] { makeCone(1, -1, 1, 8); }, "top radius"), "");
        QCOMPARE(unlessRefused([] { makeTorus(1, 1, 8, 8); }, "less than its radius"), "");
        QCOMPARE(unlessRefused([] { makeTorus(1, 1e-20, 8, 8); }, "too thin"), "");
        QCOMPARE(unlessRefused([&] { makeRevolution(square, 8, 361); }, "at most 360"), "");
    }

    void tooFewOrTooManySidesAreRefused() {
        const auto cases = {std::pair(2, "at least 3 sides"), std::pair(INT_MAX, "beyond the limit")};
        for (const auto& [sides, words] : cases) {
            const int n = sides;
            QCOMPARE(unlessRefused([n] { makeCylinder(1, 1, n); }, words), "");
            QCOMPARE(unlessRefused([n] { makeCone(1, 0, 1, n); }, words), "");
            QCOMPARE(unlessRefused([n] { makeSphere(1, n); }, words), "");
            QCOMPARE(unlessRefused([n] { makeTorus(2, 1, n, 8); }, words), "");
            QCOMPARE(unlessRefused([n] { makeTorus(2, 1, 8, n); }, words), "");
            QCOMPARE(unlessRefused([n] { makeRevolution(rectangleOutline(0, 0, 1, 1), n); }, words), "");
        }
    }

    void impossibleOutlinesAreRefused() {
        const auto prism = [](const Outline& outline, const std::vector<Outline>& holes = {}) {
            return [=] { makePrism(outline, holes, 1); };
        };
        const Outline plate = rectangleOutline(0, 0, 9, 9);
        const Outline hole = rectangleOutline(1, 1, 5, 5);
        const Outline bowTie{{1, 1}, {4, 4}, {4, 1}, {1, 2}};
        QCOMPARE(unlessRefused(prism({}), "at least 3 points"), "");
        QCOMPARE(unlessRefused(prism({{0, 0}, {1, 1}, {2, 2}}), "not in line"), "");
        QCOMPARE(unlessRefused(prism({{0, 0}, {1, qQNaN()}, {0, 2}}), "finite points"), "");
        QCOMPARE(unlessRefused(prism(bowTie), "outline crosses or touches itself"), "");
        QCOMPARE(unlessRefused(prism(plate, {hole, bowTie}), "hole 2 crosses or touches itself"), "");
        for (const Outline& misplaced :
             {rectangleOutline(10, 0, 11, 1), rectangleOutline(7, 7, 10, 8), rectangleOutline(7, 7, 9, 8),
              rectangleOutline(2, 2, 3, 3), rectangleOutline(4, 4, 6, 6), rectangleOutline(5, 5, 6, 6)}) {
            QCOMPARE(unlessRefused(prism(plate, {hole, misplaced}), "holes must lie inside"), "");
        }
        QCOMPARE(unlessRefused([&] { makeRevolution(bowTie, 8); }, "profile crosses or touches itself"), "");
        QCOMPARE(unlessRefused([] { makeRevolution(rectangleOutline(-1, 0, 1, 1), 8); }, "cross the axis"), "");
        QCOMPARE(unlessRefused([] { makeRevolution({{1, 0}, {qInf(), 0}, {1, 1}}, 8); }, "finite points"), "");
    }

    void sweepAndPyramidRaiseAFace() {
        Body body = makeBox({1, 1, 1});
        const std::array wedge{Vec3(0, 0, 1), Vec3(1, 0, 1), Vec3(1, 1, 2), Vec3(0, 1, 2)};
        const Corner slope = sweep(body, sideBetween(body, wedge[0], wedge[1]), wedge);
        QCOMPARE(defectIn(body) + countsText(body), "V10 E17 F9 R0 S1 H0");
        QCOMPARE(measuresOf(body).volume, 1.5);
        QCOMPARE(body.position(pyramid(body, slope, {0.5, 0, 4})), Vec3(0.5, 0, 4));
        QCOMPARE(defectIn(body) + countsText(body), "V11 E21 F12 R0 S1 H0");
        QCOMPARE(measuresOf(body).volume, 2.5);
    }

    void aRefusedConstructionChangesNothing() {
        const Body cone = makeCone(1, 0, 1, 3);
        Body body = cone;
        const Corner side = body.corner(FaceId{0});
        const std::vector<Vec3> four(4, Vec3(5));
        const std::array undefined{Vec3(5), Vec3(6), Vec3(qQNaN())};
        QCOMPARE(unlessRefused([&] { sweep(body, side, four); }, "4 positions for a loop of 3"), "");
        QCOMPARE(unlessRefused([&] { sweep(body, side, undefined); }, "finite position"), "");
        QCOMPARE(unlessRefused([&] { mkwire(body, undefined); }, "finite position"), "");
        QCOMPARE(unlessRefused([&] { mklamina(body, std::span(four).first(2)); }, "at least 3"), "");
        QCOMPARE(unlessRefused([&] { pyramid(body, {}, {}); }, "PYRAMID"), "");
        QCOMPARE(unlessRefused([&] { rotcom(body, side); }, "even number"), "");
        QCOMPARE(differenceBetween(body, cone), "");
    }
};

PINION_TEST(ShapesTest)
#include "shapes_test.moc"
