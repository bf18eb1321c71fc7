#include <QTest>
#include <map>
#include <numbers>

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/boolean/search/search.h"
#include "modeler/core/sort.h"
#include "modeler/formats/packed_body.h"
#include "modeler/geometry/angle.h"
#include "modeler/geometry/separation.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "tests/support/color_areas.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

// What only large or many operands reach, each against a plainer way.
namespace pinion::test {
namespace {

/// Of triangles that do not merge, stored in the order of an import.
Body lumpyBall(Random& random, int sides) {
    Mesh mesh = toMesh(makeSphere(1, sides), MeshFaces::Triangles);
    for (Vec3& point : mesh.points) {
        point *= 1 + (random.real(0, 0.3) / sides);
    }
    return fromMesh(std::move(mesh), strictly()).body;
}

/// Rods that start in or near a ball, along the axes if `square`.
std::vector<Body> ballWithRods(Random& random, bool square) {
    std::vector bodies{makeSphere(1, 12)};
    for (int rod = random.whole(2, 6); rod > 0; --rod) {
        const Vec3 axis = square ? random.oneOf<Vec3>({{1, 0, 0}, {0, 1, 0}}) : random.point(1);
        const Transform turn = Transform::rotation(axis, square ? 90 * random.whole(0, 3) : random.real(0, 360));
        const Vec3 start = random.chance(0.7) ? Vec3(0) : random.point(0.6);
        bodies.push_back(moved(transformed(makeCylinder(random.oneOf({0.1, 0.3}), 2, 6), turn), start));
    }
    if (random.chance(0.5)) {
        bodies.push_back(boxBetween(Vec3(-0.5), {0.5, 0.5, random.oneOf({0.5, 1.5})}));
    }
    return bodies;
}

/// A plate whose faces have many sides, notches and rings.
Body gearWithHoles(Random& random) {
    Outline outline;
    const int corners = 2 * random.whole(20, 90);
    for (int corner = 0; corner < corners; ++corner) {
        outline.push_back(directionAt(corner, corners) * (corner % 2 == 0 ? 1.2 : random.real(0.8, 1.1)));
    }
    const auto holeAt = [](double x) { return Outline{{x - 0.2, -0.1}, {x + 0.2, -0.2}, {x, 0.3}}; };
    return makePrism(outline, {holeAt(-0.3), holeAt(0.3)}, 0.4);
}

/// Standing between z = 0 and 1, within 0.4 of the z axis. The last few meet a plane in a point or along a line.
Body anyTool(Random& random) {
    const int sides = random.oneOf({3, 4, 6, 8});
    const Outline square{{-0.3, -0.3}, {0.3, -0.3}, {0.3, 0.3}, {-0.3, 0.3}};
    const Outline gable{{-0.3, 0}, {0.3, 0}, {0, 1}};
    const Outline arch{{-0.3, 0}, {-0.1, 0}, {-0.1, 0.5}, {0.1, 0.5}, {0.2, 0.25}, {0.3, 1}, {-0.3, 1}};
    switch (random.chance(0.8) ? random.whole(0, 2) : random.whole(3, 4)) {
        case 0:
            return makeCylinder(0.3, 1, sides);
        case 1:
            return makeCone(0.2, 0.4, 1, sides);
        case 2:
            return makePrism(square, {{{-0.1, -0.1}, {0.2, 0}, {0, 0.2}}}, 1);
        case 3:
            return makeCone(0.3, 0, 1, sides);
        default:
            return transformed(makePrism(random.oneOf({gable, arch}), {}, 0.2), Transform::rotation({1, 0, 0}, 90));
    }
}

/// The tools often end flush with the plate. Some reach its edges, its hole or each other.
std::vector<Body> plateWithTools(Random& random) {
    std::vector bodies{makePrism({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{{2.9, 2.9}, {3.1, 2.9}, {3, 3.1}}}, 1)};
    for (int tool = random.whole(1, 3); tool > 0; --tool) {
        const Vec3 place(random.oneOf({0.3, 1.0, 1.5, 2.0, 3.0}), random.whole(1, 3),
                         random.oneOf({-1.0, -0.5, 0.0, 0.0, 0.0, 0.5, 1.0}));
        const Transform stretch = Transform::scaling({1, 1, random.oneOf({0.5, 1.0, 1.0, 2.0})});
        bodies.push_back(moved(transformed(anyTool(random), stretch), place));
    }
    return bodies;
}

/// Balls in a row and rods through them, turned so that their edges often cross.
std::vector<Body> beadsOnRods(Random& random) {
    std::vector<Body> bodies;
    const int sides = random.oneOf({8, 12, 16});
    for (int bead = random.whole(0, 2); bead >= 0; --bead) {
        bodies.push_back(moved(makeSphere(1, sides), {3 * bead, 0, 0}));
        for (const Vec3& axis : {Vec3(0, 1, 0), Vec3(1, 0, 0), Vec3(0, 0, 1)}) {
            const Body rod = makeCylinder(random.oneOf({0.1, 0.23}), random.oneOf({1.5, 3.0}), random.whole(3, 8));
            if (random.chance(0.6)) {
                bodies.push_back(moved(transformed(rod, Transform::rotation(axis, 90)), {3 * bead, 0, 0}));
            }
        }
    }
    return bodies;
}

/// Gives the bodies colours and perhaps one tilt. If the trace then accepts them, it must agree with the facet engine.
bool traceAcceptsRightly(decltype(bun)* boolean, std::vector<Body> bodies, Random& random) {
    const Transform tilt = random.chance(0.5) ? anyPlacement(random, 5) : Transform{};
    for (std::uint8_t shade = 0; Body & body : bodies) {
        body = painted(transformed(body, tilt), {++shade, 0, 0, 255});
    }
    Body byTrace;
    if (unlessRefused([&] { byTrace = boolean(bodies, strictly(), Way::Trace); }, "declines").isEmpty()) {
        return false;
    }
    const Body byFacets = boolean(bodies, strictly(), Way::Facets);
    expectSameSolid(byTrace, byFacets, 1e-9);
    expect(countsOf(byTrace) == countsOf(byFacets), "both ways give the same counts");
    std::map<Color, double> areas = areasByColor(byTrace);
    for (const auto& [color, area] : areasByColor(byFacets)) {
        expectClose(areas[color], area, "the area of a colour");
    }
    return true;
}

/// The drills are flush with both faces of the plate, and meet each other if their radius is above a half.
std::vector<Body> plateWithDrills(double radius, int sides) {
    std::vector bodies{boxBetween({0, 0, 0}, {9, 9, 1})};
    for (int hole = 0; hole < 81; ++hole) {
        bodies.push_back(
            moved(makeCylinder(radius, 1, sides), Vec3(glm::ivec3(hole % 9, hole / 9, 0)) + Vec3(0.5, 0.5, 0)));
    }
    return bodies;
}

/// Every kind of work that threads share, on bodies large enough for that.
std::string bitsOfLargeResults() {
    Random random(1);
    const Body ball = lumpyBall(random, 160);
    const std::array balls{ball, transformed(ball, anyPlacement(random, 0.5))};
    const Halves halves = cut(ball, Plane::fromEquation({1, 2, 3}, 0.2), strictly());
    return packBody(bsub(balls, strictly(), Way::Trace)) + packBody(bun(balls, strictly(), Way::Facets)) +
           packBody(bsub(plateWithDrills(0.6, 16), strictly())) +
           packBody(bsub(plateWithDrills(0.3, 40), strictly(), Way::Trace)) + packBody(halves.above) +
           packBody(halves.below);
}

}  // namespace

class ShortcutsPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyNumberOfThreadsGivesTheSameBits() {
        const tbb::global_control enough(tbb::global_control::max_allowed_parallelism, 7);
        const std::string alone = tbb::task_arena(1).execute(bitsOfLargeResults);
        for (const int threads : {2, 7}) {
            QVERIFY(tbb::task_arena(threads).execute(bitsOfLargeResults) == alone);
        }
    }

    void hiddenNeighborsChangeNoResult() {
        int hiding = 0;
        forSeeds(40, [&](Random& random) {
            std::vector<Body> bodies = ballWithRods(random, random.chance(0.5));
            Search search(bodies, 1e-8);
            search.dropHiddenNeighbors(Rule::intersection(bodies, std::vector(bodies.size(), true), true));
            hiding += search.hasHiddenNeighbors() ? 1 : 0;
            expectSameSolid(bun(bodies, strictly()), bun(bodies, strictly(), Way::Exhaustive));
            bodies.insert(bodies.begin(), boxBetween(Vec3(-1.5), {1.5, 1.5, random.oneOf({0.0, 0.2, 1.5})}));
            expectSameSolid(bsub(bodies, strictly()), bsub(bodies, strictly(), Way::Exhaustive));
        });
        QVERIFY(hiding >= 10);
    }

    void traceAgreesOnIntricateFaces() {
        forSeeds(10, [](Random& random) {
            const std::array gears{gearWithHoles(random),
                                   transformed(gearWithHoles(random), anyPlacement(random, 0.4))};
            const auto boolean = random.oneOf({bin, bun, bsub});
            const Body byFacets = boolean(gears, strictly(), Way::Facets);
            const Body byTrace = boolean(gears, strictly(), Way::Trace);
            expectSameSolid(byTrace, byFacets);
            expect(countsOf(byTrace) == countsOf(byFacets), "both ways give the same counts");
        });
    }

    void traceAgreesWhereFacesRest() {
        int accepted = 0;
        forSeeds(400, [&](Random& random) {
            const auto boolean = random.oneOf({bin, bun, bsub, bsub});
            accepted += traceAcceptsRightly(boolean, plateWithTools(random), random) ? 1 : 0;
        });
        qInfo("The trace took %d of 400", accepted);
        QVERIFY(accepted >= 80);
    }

    void traceAgreesOnManyDrills() {
        const Body byTrace = bsub(plateWithDrills(0.3, 40), strictly(), Way::Trace);
        const Body byFacets = bsub(plateWithDrills(0.3, 40), strictly(), Way::Facets);
        expectSameSolid(byTrace, byFacets, 1e-9);
        QVERIFY(countsOf(byTrace) == countsOf(byFacets));
    }

    void distantRingsStayInPlace() {
        const Body plate = perforatedPlate(6, 5);
        const Body drilled = differenceOf(plate, moved(makeCylinder(0.1, 2, 5), {1, 1, -1}), Way::Trace);
        QCOMPARE(drilled.ringCount(), plate.ringCount() + 2);
        // Only the two outer loops, the new rings and the drill's walls are new.
        QCOMPARE(drilled.records().loops.slots() - plate.records().loops.slots(), 2U + 2U + 5U);
        forSeeds(12, [&](Random& random) {
            const Transform placement = random.chance(0.5) ? Transform{} : anyPlacement(random, 1);
            Body body = transformed(plate, placement);
            for (int step = 0; step < 6; ++step) {
                const std::array bodies{body, transformed(anyToolForPlate(random, 6), placement)};
                const auto boolean = random.oneOf({bun, bsub});
                body = boolean(bodies, strictly(), Way::Fastest);
                const Body byFacets = boolean(bodies, strictly(), Way::Facets);
                expectSameSolid(body, byFacets);
                expect(countsOf(body) == countsOf(byFacets), "counts");
            }
        });
    }

    void distantRingsStayWhenWholeBlocksGo() {
        const Body rest = differenceOf(perforatedPlate(16, 32), boxBetween(Vec3(-1), {17, 12, 1}), Way::Trace);
        const double hole = 16 * 0.3 * 0.3 * std::sin(std::numbers::pi / 16);
        expectClose(measureSolid(rest).volume, 64 * (1 - hole) * 0.5, "volume");
    }

    void traceAgreesWhereEdgesCross() {
        int accepted = 0;
        forSeeds(60, [&](Random& random) {
            const auto boolean = random.oneOf({bun, bun, bsub});
            accepted += traceAcceptsRightly(boolean, beadsOnRods(random), random) ? 1 : 0;
        });
        qInfo("The trace took %d of 60", accepted);
        QVERIFY(accepted >= 15);
    }

    void traceAgreesOrDeclinesOnALattice() {
        int accepted = 0;
        forSeeds(600, [&](Random& random) {
            std::vector<Body> bodies = flushSolids(random, random.oneOf({2, 2, 3}));
            bodies[1] = random.chance(0.2) ? everted(bodies[1]) : bodies[1];
            const auto boolean = random.oneOf({bin, bun, bsub});
            accepted += traceAcceptsRightly(boolean, bodies, random) ? 1 : 0;
        });
        qInfo("The trace took %d of 600", accepted);
        QVERIFY(accepted >= 60);
    }

    void wholeBlocksGoTheRightWay() {
        forSeeds(2, [](Random& random) {
            const Body ball = lumpyBall(random, 120);
            const Body cavity = moved(makeSphere(0.1, 8), random.point(0.4));
            const Body hollow = differenceOf(ball, cavity);
            const Body tool = transformed(ball, anyPlacement(random, 0.3));
            const double volume = measureSolid(hollow).volume;
            expectClose(
                measureSolid(differenceOf(hollow, tool)).volume + measureSolid(intersectionOf(hollow, tool)).volume,
                volume, "the parts add up");
            const Halves halves =
                cut(hollow, Plane::fromEquation(unit(random.point(1)), random.real(-0.8, 0.8)), strictly());
            expectClose(measureSolid(halves.above).volume + measureSolid(halves.below).volume, volume,
                        "the halves add up");
        });
    }

    void transplantedBlocksMakeTheSameSolids() {
        forSeeds(2, [](Random& random) {
            // The second ball has a cavity that stays whole, and a face with a ring.
            const Body ball = lumpyBall(random, 180);
            const Body flattened = differenceOf(ball, boxBetween({-1, -1, 0.9}, Vec3(2)));
            const Body other = bsub(
                std::array{flattened, makeSphere(0.1, 8), moved(makeCylinder(0.1, 1, 5), {0, 0, 0.8})}, strictly());
            const std::array balls{ball, transformed(other, anyPlacement(random, 0.3))};
            const Way way = random.oneOf({Way::Trace, Way::Facets});
            const auto volumeOf = [&](auto boolean) { return measureSolid(boolean(balls, strictly(), way)).volume; };
            const double first = measureSolid(balls[0]).volume;
            const double second = measureSolid(balls[1]).volume;
            const double common = volumeOf(bin);
            expectClose(volumeOf(bsub), first - common, "the difference");
            expectClose(volumeOf(bun), first + second - common, "the union");
            expectClose(measureSolid(bxor(balls, strictly())).volume, first + second - (2 * common),
                        "the exclusive or");
        });
    }

    void longChainsLeaveFewUnusedIds() {
        Body body = makeBox({1, 1, 1});
        const Body ball = makeSphere(0.2, 12);
        for (int step = 0; step < 100; ++step) {
            body = differenceOf(
                body, moved(transformed(ball, Transform::scaling(Vec3(1 + (step / 100.0)))), {0.5, 0.5, 1.01}));
            QVERIFY(body.records().faces.slots() < 8 * body.faceCount() + (2 * poolBlockSize));
        }
        measureSolid(body);
    }

    void trianglesThatTouchAreNeverApart() {
        forSeeds(500, [](Random& random) {
            constexpr double margin = 1e-6;
            const Triangle base{random.point(1), random.point(1), random.point(1)};
            const Vec3 onBase =
                between(between(base[0], base[1], random.oneOf({0.0, 0.3})), base[2], random.oneOf({0.0, 0.6}));
            const Vec3 normal = unit(areaVector(base));
            const auto leaning = [&] {
                const Vec3 step = random.point(1);
                return step + normal * (random.oneOf({0.0, 1e-7, 1e-3, 1.0}) - glm::dot(normal, step));
            };
            const Vec3 corner = onBase + random.point(margin / 2);
            Triangle leaner{corner, corner + leaning(), corner + leaning()};
            expect(!apart(base, leaner, margin) && !apart(leaner, base, margin), "they touch");
            for (Vec3& point : leaner) {
                point += 3 * margin * normal;
            }
            expect(apart(base, leaner, margin) && apart(leaner, base, margin), "lifted off, they are apart");
        });
    }

    void radixSortIsAStableSort() {
        forSeeds(20, [](Random& random) {
            std::vector<std::pair<double, int>> items(random.oneOf({0, 5, 25, 300, 5000}));
            for (int place = 0; auto& item : items) {
                item = {random.whole(-40, 40) * random.oneOf({1e-30, 1.0, 1 + random.real(0, 1e-9), 1e30}), place++};
            }
            std::vector right = items;
            std::ranges::sort(right);
            sortByKey(items, [](const auto& item) { return sortKeyOf(item.first); });
            expect(items == right, "the order is that of a comparison sort");
        });
    }
};

PINION_TEST(ShortcutsPropertyTest)

}  // namespace pinion::test

#include "shortcuts_property_test.moc"
