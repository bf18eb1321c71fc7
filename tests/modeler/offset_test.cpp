#include "modeler/editing/offset.h"

#include <QTest>
#include <numbers>

#include "modeler/analysis/places.h"
#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/editing/edges.h"
#include "modeler/editing/faces.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/to_mesh.h"
#include "tests/support/editing_checks.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

QString figuresOfOffset(const Body& body, double distance) {
    return figuresOf(offsetBody(body, distance, strictly()));
}

QString figuresOfShell(const Body& body, double thickness, const std::vector<Vec3>& open) {
    return figuresOf(hollowed(body, thickness, facesAt(body, open), strictly()));
}

/// Every face lies in a moved plane of the body, and no point of it is nearer to the body's surface than that.
void expectOffsetOf(const Body& body, double distance, const Body& result) {
    volumeOfSolid(result);
    const double slack = 1e-7 + (64 * body.precision());
    for (const FaceId face : result.faces()) {
        const auto holds = [&](FaceId source) {
            return std::ranges::all_of(result.corners(face), [&](Corner corner) {
                return std::abs(body.plane(source).height(result.position(corner)) - distance) <= slack;
            });
        };
        expect(std::ranges::any_of(body.faces(), holds), "a face lies in a moved plane");
        const Vec3 point = pointInside(result, face);
        const double gap = distanceToFace(body, faceAt(body, point), point);
        expect(gap >= std::abs(distance) - slack, fmt::format("a gap of {} is at least {}", gap, std::abs(distance)));
    }
    expect((distance > 0 ? differenceOf(body, result) : differenceOf(result, body)).empty(), "one holds the other");
}

void expectSmoothOffsetOf(const Body& body, double distance, const Body& result) {
    measureSolid(result);
    for (const FaceId face : result.faces()) {
        expect(face.index % 8 != 0 || !faceWithin(body, pointInside(result, face), 0.85 * std::abs(distance)).valid(),
               "it keeps its distance");
    }
    expect((distance > 0 ? differenceOf(body, result) : differenceOf(result, body)).empty(), "one holds the other");
}

/// Offsets a random solid, and checks the result.
bool isOffsetSmoothed(Random& random) {
    const std::vector<Body> two = overlappingSolids(random, 2);
    const Body body = random.chance(0.5) ? unionOf(two[0], two[1]) : differenceOf(two[0], two[1]);
    if (body.empty()) {
        return false;
    }
    const double size = largestMagnitude(boundsOf(body).size());
    const double distance = size * random.oneOf({0.01, 0.05, 0.125, 0.25}) * random.oneOf({-1, 1});
    bool isSmoothed = false;
    const Context context{.onWarning = [&](const std::string& words) { isSmoothed = words.ends_with("smoothed."); },
                          .strict = true};
    Body result;
    const QString failure = failureOf([&] { result = offsetBody(body, distance, context); });
    if (result.empty()) {
        expect(failure.contains("leaves nothing"), failure.toStdString());
    } else {
        (isSmoothed ? expectSmoothOffsetOf : expectOffsetOf)(body, distance, result);
    }
    return isSmoothed;
}

Body roughBall(int sides) {
    Random random(1);
    Mesh mesh = toMesh(makeSphere(10, sides), MeshFaces::Triangles);
    for (Vec3& point : mesh.points) {
        point *= random.real(0.999, 1.001);
    }
    return fromMesh(mesh).body;
}

}  // namespace

class OffsetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cornersAreMitered() {
        QCOMPARE(figuresOfOffset(makeBox({60, 40, 25}), 2), "81664; 8/12/6");
        QCOMPARE(figuresOfOffset(makeBox({60, 40, 25}), -2), "42336; 8/12/6");
        const Body angle = makePrism({{0, 0}, {20, 0}, {20, 6}, {6, 6}, {6, 20}, {0, 20}}, {}, 10);
        QCOMPARE(figuresOfOffset(angle, 1), "3456; 12/18/8");
        QCOMPARE(figuresOfOffset(angle, -1), "1024; 12/18/8");
        QCOMPARE(figuresOfOffset(angle, 0), "2040; 12/18/8");
    }

    void whatShrinksToNothingDropsOut() {
        const Body box = makeBox(Vec3(20));
        QCOMPARE(figuresOfOffset(chamfer(box, std::vector(box.edges().begin(), box.edges().end()), 1), -3),
                 "2744; 8/12/6");
        const Body drilled = differenceOf(box, moved(makeCylinder(1, 20, 32), {10, 10, 0}));
        QCOMPARE(figuresOfOffset(drilled, 2), "13824; 8/12/6");
        const Body slotted = differenceOf(box, boxBetween({9, 0, 5}, {11, 20, 20}));
        QCOMPARE(figuresOfOffset(slotted, 2), "13824; 8/12/6");
        const Body finned = unionOf(box, boxBetween({9, 5, 20}, {10, 7, 30}));
        QCOMPARE(figuresOfOffset(finned, -3), "2744; 8/12/6");
        QCOMPARE(failureOf([] { offsetBody(makeBox({60, 40, 3}), -25); }),
                 "An offset of -25 leaves nothing of the body. Go less far inwards.");
        QVERIFY(failureOf([&] { offsetBody(box, -10); }).contains("leaves nothing"));
    }

    void piecesThatMeetAreUnited() {
        const Body pair = unionOf(makeBox(Vec3(10)), boxBetween({11, 0, 0}, {21, 10, 10}));
        QCOMPARE(figuresOfOffset(pair, 1), "3312; 8/12/6");
        const Body crossed = unionOf(boxBetween({0, 4, 0}, {10, 6, 2}), boxBetween({4, 0, 2}, {6, 10, 4}));
        QCOMPARE(figuresOfOffset(crossed, 1), "352; 24/36/14");
        QCOMPARE(figuresOfOffset(crossed, -0.5), "19; 24/36/14");
    }

    void curvedBodiesAndImportsKeepTheirDistance() {
        const Body pawn = unionOf(makeCone(8, 2, 20, 24), moved(makeSphere(6, 20), {0.5, 0.3, 21}));
        const Body tee = differenceOf(makeCylinder(10, 20, 24), moved(makeSphere(7, 16), {9, 1, 10}));
        for (const Body& body : {pawn, tee, inSinglePrecision(pawn), inSinglePrecision(tee), roughBall(12)}) {
            for (const double distance : {0.2, 2.0, -0.2, -1.5}) {
                expectOffsetOf(body, distance, offsetBody(body, distance, strictly()));
            }
        }
    }

    void anySolidKeepsItsDistance() {
        int smoothed = 0;
        constexpr int count = 300;
        forSeeds(count, [&](Random& random) { smoothed += isOffsetSmoothed(random) ? 1 : 0; });
        qInfo("%d of %d smoothed", smoothed, count);
        QVERIFY(smoothed < count / 30);
    }

    void aFaceThatTurnsOverAtASaddleStaysInItsPlane() {
        for (const int seed : {963, 1010, 1501, 2366}) {
            Random random(seed);
            isOffsetSmoothed(random);
        }
    }

    void aFaceMayComeToTouchItselfAtAVertex() {
        Random random(5339);
        QVERIFY(!isOffsetSmoothed(random));
    }

    void aScanGrowsSmoothly() {
        const Body ball = roughBall(128);
        expectClose(measuresOf(offsetBody(ball, 2, strictly())).volume, 4 * std::numbers::pi * 1728 / 3, "the volume",
                    50);
        QCOMPARE(failureOf([&] { offsetBody(ball, 0.05); }),
                 "The surface is too intricate to mitre, as a scan's is. From a distance of 0.082 on it is smoothed "
                 "instead.");
    }

    void aScanIsHollowedSmoothly() {
        const Body ball = roughBall(160);
        const double cavity = 4 * std::numbers::pi * 8 * 8 * 8 / 3;
        std::string said;
        const Body closed = hollowed(ball, 2, {}, {.onWarning = [&](const std::string& words) { said += words; }});
        QVERIFY(said.ends_with("the new surface is smoothed."));
        QCOMPARE(countsOf(closed).shells, 2);
        expectClose(measuresOf(ball).volume - measureSolid(closed).volume, cavity, "the cavity", 0.01 * cavity);

        const Body dome = cut(ball, Plane::fromEquation({0, 0, 1}, 0)).above;
        const Body bowl = hollowed(dome, 2, facesAt(dome, {Vec3(0)}), strictly());
        QVERIFY(countsOf(bowl).shells == 1 && countsOf(bowl).handles == 0);
        expectClose(measuresOf(dome).volume - measureSolid(bowl).volume, cavity / 2, "the hollow", 0.01 * cavity);
        QCOMPARE(failureOf([&] { hollowed(ball, 30, {}); }), "A wall of 30 leaves no room inside. Make it thinner.");
    }

    void aShellLeavesTheChosenFacesOpen() {
        const Body box = makeBox({60, 40, 25});
        QCOMPARE(figuresOfShell(box, 2, {{30, 20, 25}}), "13632; 16/24/11");
        QCOMPARE(figuresOfShell(box, 2, {}), "17664; 16/24/12");
        QCOMPARE(figuresOfShell(box, 2, {{30, 20, 25}, {30, 20, 0}}), "9600; 16/24/10");
        QCOMPARE(figuresOfShell(box, 2, {{30, 20, 25}, {60, 20, 10}}), "11976; 16/24/10");
        const Body rimmed = inset(box, facesAt(box, {{30, 20, 25}}), 10);
        QCOMPARE(figuresOfShell(rimmed, 2, {{30, 20, 25}}), "16064; 24/36/16");
        QCOMPARE(failureOf([&] { hollowed(box, 13, {}); }), "A wall of 13 leaves no room inside. Make it thinner.");
    }

    void aNarrowFaceIsOpenedToo() {
        const Body rod = makeCylinder(10, 20, 32);
        const Body slit = hollowed(rod, 2, facesAt(rod, {{10, 1, 10}}), strictly());
        QCOMPARE(countsOf(slit).shells, 1);
        QVERIFY(volumeOfSolid(slit) < volumeOfSolid(hollowed(rod, 2, {})));
    }

    void aShellOpensOnlyOneOfTwoFacesInAPlane() {
        const Body fork = differenceOf(makeBox({30, 10, 30}), boxBetween({10, 0, 10}, {20, 10, 30}));
        QCOMPARE(figuresOfShell(fork, 1, {{5, 5, 30}}), "2584; 32/48/19");
    }
};

PINION_TEST(OffsetTest)

}  // namespace pinion::test

#include "offset_test.moc"
