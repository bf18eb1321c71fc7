#include "modeler/analysis/figure.h"

#include <QTest>

#include "modeler/shapes/primitives.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

using namespace pinion;
using namespace pinion::test;

class FigureTest : public QObject {
    Q_OBJECT

    static Figure edgeOf(const Body& body, const Vec3& from, const Vec3& to) {
        return Figure::of(body, ElementKind::Edge, sideBetween(body, from, to).edge().index);
    }
    static Figure faceOf(const Body& body, const Vec3& from, const Vec3& to, const Transform& motion = {}) {
        return Figure::of(body, ElementKind::Face, body.face(sideBetween(body, from, to)).index, motion);
    }

    static Figure anyFigure(Random& random) {
        const Body body = anySolid(random);
        const auto kind = static_cast<ElementKind>(random.whole(0, 2));
        const auto nth = [&](auto ids) { return (*std::ranges::next(ids.begin(), random.whole(0, 3))).index; };
        const std::array indices{nth(body.vertices()), nth(body.edges()), nth(body.faces())};
        return Figure::of(body, kind, indices.at(static_cast<std::size_t>(kind)),
                          Transform::translation(random.point(1)));
    }

    static Vec3 anyPointOf(const Figure& figure, Random& random) {
        if (figure.triangles.empty() || random.chance(0.5)) {
            const Line& line = figure.lines[random.whole(0, static_cast<int>(figure.lines.size()) - 1)];
            return between(line.from, line.to, std::clamp(random.real(-0.2, 1.2), 0.0, 1.0));
        }
        const auto& [a, b, c] = figure.triangles[random.whole(0, static_cast<int>(figure.triangles.size()) - 1)];
        return between(between(a, b, random.real(0, 1)), c, random.real(0, 1));
    }

private Q_SLOTS:
    void parallelFacesAreMeasuredThroughTheirMiddle() {
        const Body box = makeBox({2, 4, 6});
        const Figure top = faceOf(box, {0, 0, 6}, {2, 0, 6});
        const Figure bottom = faceOf(box, {2, 0, 0}, {0, 0, 0});
        QCOMPARE(top.area(), 8.0);
        QCOMPARE(top.length(), 12.0);
        QVERIFY(glm::distance(shortestLine(top, bottom).from, Vec3(1, 2, 6)) < 1e-12);
        QCOMPARE(shortestLine(top, bottom).length(), 6.0);
        QCOMPARE(angleBetween(top, bottom), 0.0);
    }

    void facesThatCrossAreNoDistanceApart() {
        const Body box = makeBox({2, 4, 6});
        const Figure wall = faceOf(box, {0, 0, 0}, {2, 0, 0}, Transform::translation({0.5, 1, 1}));
        QCOMPARE(shortestLine(faceOf(box, {0, 0, 6}, {2, 0, 6}), wall).length(), 0.0);
    }

    void anglesAreTakenWhereThingsMeet() {
        const Body pyramid = makeCone(1, 0, 1, 4);
        const Figure slope = edgeOf(pyramid, {1, 0, 0}, {0, 0, 1});
        QCOMPARE(angleBetween(slope, edgeOf(pyramid, {0, 1, 0}, {0, 0, 1})).value_or(0), 60.0);
        QCOMPARE(angleBetween(slope, faceOf(pyramid, {0, 1, 0}, {1, 0, 0})).value_or(0), 45.0);
        const double dihedral =
            angleBetween(faceOf(pyramid, {1, 0, 0}, {0, 0, 1}), faceOf(pyramid, {0, 0, 1}, {1, 0, 0})).value_or(0);
        QVERIFY(std::abs(dihedral - 109.471220634) < 1e-8);
        QVERIFY(!angleBetween(slope, Figure::of(pyramid, ElementKind::Vertex, 0)));
    }

    void onlyRoundLoopsAreCircles() {
        const Body plate = differenceOf(makeBox({9, 9, 1}), moved(makeCylinder(3, 1, 32), {4, 5, 0}));
        const Figure top = faceOf(inSinglePrecision(plate), {0, 0, 1}, {9, 0, 1});
        QCOMPARE(top.circles.size(), 1U);
        QVERIFY(std::abs(top.circles[0].radius - 3) < 1e-5);
        QVERIFY(glm::distance(top.circles[0].center, Vec3(4, 5, 1)) < 1e-5);
        const Body half = intersectionOf(makeCylinder(3, 1, 32), boxBetween({0, -5, -5}, {5, 5, 5}));
        for (const Body& body : {half, makeCylinder(3, 1, 6)}) {
            QVERIFY(std::ranges::none_of(body.loops(), [&](LoopId loop) { return circleOf(body, loop).has_value(); }));
        }
    }

    void noTwoPointsAreNearerThanTheShortestLine() {
        forSeeds(200, [](Random& random) {
            const Figure a = anyFigure(random);
            const Figure b = anyFigure(random);
            const Line line = shortestLine(a, b);
            double sampled = std::numeric_limits<double>::infinity();
            for (int i = 0; i < 4000; ++i) {
                sampled = std::min(sampled, glm::distance(anyPointOf(a, random), anyPointOf(b, random)));
            }
            expect(line.length() <= sampled + 1e-9, "none is shorter");
            expect(line.length() >= sampled - 0.2, "some are nearly as short");
        });
    }
};

PINION_TEST(FigureTest)
#include "figure_test.moc"
