#include <QTest>
#include <numbers>

#include "modeler/analysis/polygon_names.h"
#include "modeler/boolean/cut.h"
#include "modeler/editing/bodies.h"
#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

Section sectionAt(const Body& body, const Vec3& normal, double offset) {
    return Sectioner(body).at(Plane::fromEquation(normal, offset));
}

/// Often through vertices, along edges or in a face.
Plane planeToSection(const Body& body, Random& random) {
    std::vector<VertexId> vertices;
    std::ranges::copy(body.vertices(), std::back_inserter(vertices));
    const auto anyVertex = [&] { return vertices[random.whole(0, static_cast<int>(vertices.size()) - 1)]; };
    const Vec3 a = body.position(anyVertex());
    const Vec3 across = glm::cross(body.position(anyVertex()) - a, body.position(anyVertex()) - a);
    if (random.chance(0.4) && glm::length(across) > 1e-3 * squaredLength(measuresOf(body).bounds.size())) {
        return {unit(across), a};
    }
    if (random.chance(0.4)) {
        const Plane face = body.plane(body.face(body.corner(anyVertex())));
        return {random.oneOf({1.0, -1.0}) * face.normal, face.anchor};
    }
    return {unit(random.point(1)), between(a, measuresOf(body).bounds.center(), random.oneOf({0.0, 0.7}))};
}

/// Of the faces that lie in the plane and face its front.
double capAreaOf(const Body& body, const Plane& plane, double nearness) {
    double area = 0;
    for (const FaceId face : body.faces()) {
        const auto isNear = [&](VertexId vertex) { return std::abs(plane.height(body.position(vertex))) < nearness; };
        if (glm::dot(body.plane(face).normal, plane.normal) > 0 && std::ranges::all_of(body.vertices(face), isNear)) {
            area += body.fittedPlane(face).area;
        }
    }
    return area;
}

void expectSectionOfCut(const Body& body, Sectioner& sectioner, const Plane& plane) {
    const Section section = sectioner.at(plane);
    const Halves halves = cut(body, plane, strictly());
    const Measures whole = measuresOf(body);
    const double size = largestMagnitude(whole.bounds.size());
    const auto expectShare = [](double found, double right, double all, std::string_view what) {
        expectClose(1 + (found / all), 1 + (right / all), what);
    };
    expectShare(section.frontVolume, measuresOf(halves.above).volume, whole.volume, "the front volume");
    expectShare(section.backVolume, measuresOf(halves.below).volume, whole.volume, "the back volume");
    expectShare(section.area, capAreaOf(halves.below, plane, 1e-8 * size), whole.area, "the area");
    expect(section.empty() || !section.isRing.front(), "an outer loop comes first");
}

void expectSoundImprint(Random& random) {
    const std::vector<Body> solids = overlappingSolids(random, 2);
    const Body body = unionOf(solids[0], solids[1]);
    const Plane plane = planeToSection(body, random);
    const Body divided = imprintPlane(body, plane);
    expectSameSolid(divided, body);
    const double nearness = 1e-7 * largestMagnitude(measuresOf(body).bounds.size());
    for (const FaceId face : divided.faces()) {
        Box heights;
        for (const VertexId vertex : divided.vertices(face)) {
            heights.add(Vec3(plane.height(divided.position(vertex))));
        }
        expect(heights.min.x > -nearness || heights.max.x < nearness, "each face is on one side");
    }
}

QString nameOfOutline(const std::vector<Vec2>& outline) {
    std::vector<Vec3> loop;
    const Transform tilt = Transform::rotation({1, 2, 3}, 40);
    std::ranges::transform(outline, std::back_inserter(loop), [&](const Vec2& point) { return tilt(Vec3(point, 7)); });
    const std::string name = LessonPolygon(loop).name();
    std::ranges::reverse(loop);
    return LessonPolygon(loop).name() == name ? QString::fromStdString(name) : "It depends on the direction.";
}

}  // namespace

class SectionPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void sectionsThatThreadsShareAgreeWithCuts() {
        const Body ring = makeTorus(3, 1, 200, 100);
        QVERIFY(ring.faceCount() > 16384);
        Sectioner sectioner(ring);
        forSeeds(3, [&](Random& random) { expectSectionOfCut(ring, sectioner, planeToSection(ring, random)); });
    }

    void cubeOnItsDiagonalIsARegularHexagon() {
        const Section section = sectionAt(boxBetween(Vec3(-10), Vec3(10)), {1, 1, 1}, 0);
        QCOMPARE(shapeNameOf(section), "Regular hexagon");
        QCOMPARE(section.area, 300 * std::numbers::sqrt3);
        QCOMPARE(section.perimeter, 60 * std::numbers::sqrt2);
        QCOMPARE(section.frontVolume, 4000.0);
        const LessonPolygon hexagon(section.loops[0]);
        QCOMPARE(hexagon.sides.at(5), 10 * std::numbers::sqrt2);
        QCOMPARE(hexagon.angles.at(5), 120.0);
    }

    void aPlaneInAFaceShowsWhatIsJustBehindIt() {
        const Body cube = makeBox(Vec3(2));
        QCOMPARE(sectionAt(cube, {0, 0, 1}, 2).area, 4.0);
        QCOMPARE(sectionAt(cube, {0, 0, 1}, 2).frontVolume, 0.0);
        QCOMPARE(shapeNameOf(sectionAt(cube, {0, 0, 1}, 0)), "No section");
        QCOMPARE(shapeNameOf(sectionAt(cube, {1, 0, 1}, 4)), "No section");
        QCOMPARE(shapeNameOf(sectionAt(cube, {1, 1, 1}, 2)), "Equilateral triangle");
        QVERIFY(sectionAt({}, {0, 0, 1}, 0).empty());
        QVERIFY(failureOf([&] { sectionAt(everted(cube), {0, 0, 1}, 1); }).contains("everted"));
    }

    void countsRegionsAndHoles() {
        const Body tube = differenceOf(makeBox(Vec3(5)), boxBetween({1, 1, 0}, {2, 4, 5}));
        QCOMPARE(shapeNameOf(sectionAt(tube, {0, 0, 1}, 2)), "Square with a rectangle hole");
        QCOMPARE(shapeNameOf(sectionAt(tube, {0, 1, 0}, 2)), "2 separate regions");
        QCOMPARE(sectionAt(tube, {0, 0, 1}, 2).perimeter, 28.0);
    }

    void agreesWithTheCut() {
        forSeeds(150, [](Random& random) {
            const std::vector<Body> solids = overlappingSolids(random, 2);
            const Body body = random.chance(0.5) ? unionOf(solids[0], solids[1]) : differenceOf(solids[0], solids[1]);
            Sectioner sectioner(body);
            for (int round = 0; round < 4 && !body.empty(); ++round) {
                expectSectionOfCut(body, sectioner, planeToSection(body, random));
            }
        });
    }

    void agreesWhereWholeBlocksAreOnOneSide() {
        const Body ball = moved(makeSphere(3, 48), {100, -40, 7});
        Sectioner sectioner(ball);
        forSeeds(6, [&](Random& random) {
            expectSectionOfCut(ball, sectioner,
                               {unit(Vec3(0, 0, 4) + random.point(1)), Vec3(100, -40, 7) + random.point(2)});
        });
    }

    void imprintingKeepsTheSolidAndLeavesNoFaceAcrossThePlane() { forSeeds(100, expectSoundImprint); }

    void imprintingAlongALineOfContactMakesNoTwinEdge() {
        for (const int seed : {204'070, 502'049, 700'037}) {
            Random random(seed);
            expectSoundImprint(random);
        }
    }

    void namesPolygons() {
        QCOMPARE(nameOfOutline({{0, 0}, {4, 0}, {0, 3}}), "right triangle");
        QCOMPARE(nameOfOutline({{0, 0}, {3, 0}, {0, 3}}), "right isosceles triangle");
        QCOMPARE(nameOfOutline({{-1, 0}, {1, 0}, {0, 3}}), "isosceles triangle");
        QCOMPARE(nameOfOutline({{-1, 0}, {2, 0}, {0, 3}}), "scalene triangle");
        QCOMPARE(nameOfOutline({{0, 0}, {1, 0}, {2, 0}, {2, 2}, {2, 2}, {0, 2}}), "square");
        QCOMPARE(nameOfOutline({{0, 0}, {2.001, 0}, {2.001, 2}, {0, 2}}), "rectangle");
        QCOMPARE(nameOfOutline({{0, 0}, {5, 0}, {8, 4}, {3, 4}}), "rhombus");
        QCOMPARE(nameOfOutline({{0, 0}, {6, 0}, {9, 4}, {3, 4}}), "parallelogram");
        QCOMPARE(nameOfOutline({{0, 0}, {6, 0}, {5, 4}, {1, 4}}), "isosceles trapezium");
        QCOMPARE(nameOfOutline({{6, 0}, {4, 4}, {1, 4}, {0, 0}}), "trapezium");
        QCOMPARE(nameOfOutline({{0, -3}, {1, 0}, {0, 1}, {-1, 0}}), "kite");
        QCOMPARE(nameOfOutline({{0, 0}, {6, 0}, {4, 5}, {1, 3}}), "quadrilateral");
        QCOMPARE(nameOfOutline({{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}), "concave hexagon");
        const auto round = [](int corners, double inner) {
            std::vector<Vec2> outline;
            outline.reserve(corners);
            for (int k = 0; k < corners; ++k) {
                outline.push_back(directionAt(360.0 * k / corners) * (k % 2 == 0 ? 1 : inner));
            }
            return outline;
        };
        QCOMPARE(nameOfOutline(round(5, 1)), "regular pentagon");
        QCOMPARE(nameOfOutline(round(6, 0.9)), "hexagon");
        QCOMPARE(nameOfOutline(round(10, 0.4)), "five-pointed star");
        QCOMPARE(nameOfOutline(round(32, 1)), "regular 32-gon");
    }
};

PINION_TEST(SectionPropertyTest)

}  // namespace pinion::test

#include "section_property_test.moc"
