#include "modeler/boolean/repair.h"

#include <QTest>
#include <numbers>

#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {
namespace {

Mesh cubeSoup() {
    return soupOf(std::array{makeBox({1, 1, 1})});
}

void expectMendedToUnitCube(Mesh mesh, std::string_view words) {
    const MendedBody mended = fromMesh(std::move(mesh), strictly());
    expectSolid(mended.body, 1, 6);
    expect(countsOf(mended.body) == Counts{8, 12, 6, 0, 1, 0},
           "it has a cube's counts, not " + countsText(mended.body).toStdString());
    expect(words.empty() ? mended.repairs.empty()
                         : std::ranges::any_of(
                               mended.repairs,
                               [&](const Repair& each) { return each.sentence.find(words) != std::string::npos; }),
           "the repair is reported");
}

}  // namespace

class RepairTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void soundMeshIsWeldedAndMergedInSilence() { expectMendedToUnitCube(cubeSoup(), ""); }

    void seamsThatDifferByRoundingAreWelded() {
        Mesh mesh = cubeSoup();
        mesh.points[0].x += 1e-13;
        expectMendedToUnitCube(mesh, "Welded 1 point ");
    }

    void strayFaceIsTurned() {
        Mesh mesh = cubeSoup();
        std::ranges::reverse(mesh.faces[0]);
        expectMendedToUnitCube(mesh, "Turned 1 face ");
    }

    void insideOutBodyIsTurned() {
        expectMendedToUnitCube(soupOf(std::array{everted(makeBox({1, 1, 1}))}), "right side out");
    }

    void insideOutShellIsTurnedButCavityIsKept() {
        const Body hollow = differenceOf(makeBox({3, 3, 3}), boxBetween({1, 1, 1}, {2, 2, 2}));
        const MendedBody mended = fromMesh(soupOf(std::array{hollow, everted(moved(hollow, {5, 0, 0}))}), strictly());
        expectSolid(mended.body, 52, 120);
        QCOMPARE(mended.repairs.size(), 1U);
        QCOMPARE(mended.repairs[0].sentence, "Turned 2 shells right side out.");
    }

    void sheetThinnerThanItsPrecisionSaysSo() {
        Mesh sheet = soupOf(std::array{makeBox({100, 100, 0.01})});
        sheet.precision = 0.03;
        const MendedBody mended = fromMesh(sheet, strictly());
        QVERIFY(mended.body.empty() && mended.repairs.size() == 1);
        QVERIFY(mended.repairs[0].sentence.find("0.03, the precision") != std::string::npos);
    }

    void crossingShellsThatShareCornersAndDiagonals() {
        forSeeds(60, [](Random& random) {
            // All reach one corner of the lattice, so that many of their edges and diagonals coincide.
            std::vector<Body> shells;
            for (int count = random.whole(2, 4); count > 0; --count) {
                const Body box =
                    boxBetween({0, 0, 0}, Vec3{random.whole(1, 2), random.whole(1, 2), random.whole(1, 2)});
                const Body wedge = cut(box, Plane::fromEquation(random.oneOf<Vec3>({{1, -1, 0}, {0, 1, -1}, {1, 1, 0}}),
                                                                random.whole(0, 1)))
                                       .below;
                shells.push_back(wedge.empty() || random.chance(0.5) ? box : wedge);
            }
            const Mesh mesh = random.chance(0.5) ? soupOf(shells) : toMesh(heapOf(shells), MeshFaces::Triangles);
            expectSameSolid(fromMesh(mesh, strictly()).body, bun(shells, strictly()));
        });
    }

    void cavityThatTouchesTheSurfaceIsKept() {
        const Body tilted = transformed(makeCylinder(1, 2, 6), Transform::rotation({0, 0, 1}, 30));
        const Body pocket = moved(makeCone(0.5, 0, 1, 6), {0, 0, 1 + 0x1p-50});
        const Body hollow = differenceOf(tilted, pocket);
        expectSameSolid(fromMesh(soupOf(std::array{tilted, everted(pocket)}), strictly()).body, hollow);
    }

    void holeIsClosed() {
        Mesh mesh = cubeSoup();
        std::ranges::fill(mesh.faces[5], 0);
        expectMendedToUnitCube(mesh, "Closed 1 opening.");
    }

    void doubledFaceIsDropped() {
        Mesh mesh = cubeSoup();
        mesh.faces.addRow({0, 1, 2});
        expectMendedToUnitCube(mesh, "Dropped 1 face that repeated another.");
        QCOMPARE(fromMesh(mesh).repairs.size(), 1U);
    }

    void doubleSidedSurfaceKeepsOneSide() {
        const Body cube = makeBox({1, 1, 1});
        Mesh mesh = toMesh(cube, MeshFaces::Triangles);
        for (const Index face : indicesOf(mesh.faces)) {
            const std::vector<Index> back(mesh.faces[face].rbegin(), mesh.faces[face].rend());
            mesh.faces.addRow(back);
        }
        expectMendedToUnitCube(mesh, "Dropped 12 faces that only showed the back");
        expectMendedToUnitCube(soupOf(std::array{cube, cube}), "Dropped 12 faces that repeated");
    }

    void bodyThatFillsACavityIsNotDoubleSided() {
        const Body core = boxBetween(Vec3(0.25), Vec3(0.75));
        Mesh mesh = soupOf(std::array{makeBox({1, 1, 1}), everted(core), core});
        const MendedBody mended = fromMesh(mesh, strictly());
        expectSolid(mended.body, 1, 6);
    }

    void insideOutPartWithinAnothersBoundsIsNoCavity() {
        const Body frame = differenceOf(makeBox({5, 5, 3}), boxBetween({1, 1, -1}, {4, 4, 4}));
        const Body loose = boxBetween({2, 2, 1}, {3, 3, 2});
        for (const Mesh& mesh :
             {soupOf(std::array{frame, everted(loose)}), soupOf(std::array{everted(frame), loose})}) {
            const MendedBody mended = fromMesh(mesh, strictly());
            expectSolid(mended.body, 49, 134);
            QCOMPARE(mended.repairs.at(0).sentence, "Turned 1 shell right side out.");
        }
    }

    void eachShellIsMendedWhateverStandsBesideIt() {
        const auto expectInAnyOrder = [](std::vector<Body> shells, double volume, double area) {
            for (std::size_t turn = 0; turn < 2 * shells.size(); ++turn) {
                expectSolid(fromMesh(soupOf(shells), strictly()).body, volume, area);
                std::ranges::rotate(shells, shells.begin() + 1);
                if (turn + 1 == shells.size()) {
                    std::ranges::reverse(shells);
                }
            }
        };
        const Body cube = makeBox({1, 1, 1});
        Mesh doubled = toMesh(cube, MeshFaces::Triangles);
        const Mesh plain = toMesh(boxBetween({5, 0, 0}, {7, 1, 1}), MeshFaces::Triangles);
        for (const Index face : indicesOf(plain.faces)) {
            doubled.faces.addRow(std::vector<Index>(doubled.faces[face].rbegin(), doubled.faces[face].rend()));
            doubled.faces.addRow({plain.faces[face][0] + 8, plain.faces[face][1] + 8, plain.faces[face][2] + 8});
        }
        doubled.points.insert(doubled.points.end(), plain.points.begin(), plain.points.end());
        doubled.colors.clear();
        expectSolid(fromMesh(doubled, strictly()).body, 3, 16);

        expectInAnyOrder({makeBox({2, 2, 2}), everted(boxBetween({2, 2, 0}, {3, 3, 2}))}, 10, 34);
        const Body frame = differenceOf(makeBox({7, 7, 5}), boxBetween({1, 1, -1}, {6, 6, 6}));
        const Body outside = boxBetween({2, 2, 1}, {5, 5, 4});
        const Body inside = boxBetween({3, 3, 2}, {4, 4, 3});
        expectInAnyOrder({frame, everted(outside), inside}, 146, 348);
        expectInAnyOrder({everted(frame), outside, everted(inside)}, 146, 348);
    }

    void contactAtAPointIsReported() {
        const Body cube = makeBox({1, 1, 1});
        const MendedBody mended = fromMesh(soupOf(std::array{cube, moved(cube, {1, 1, 1})}), strictly());
        QCOMPARE(countsText(mended.body), textOf({16, 24, 12, 0, 2, 0}));
        QCOMPARE(mended.repairs.at(0).sentence, "Separated the solids that met at 1 point.");
        QVERIFY(mended.repairs[0].places.at(0).lines == (std::vector<Line>{{Vec3(1), Vec3(1)}}));
    }

    void placesNameTheFacesAsTheyCame() {
        Mesh mesh = cubeSoup();
        std::ranges::fill(mesh.faces[0], 0);
        std::ranges::reverse(mesh.faces[9]);
        const std::vector<Repair> repairs = fromMesh(mesh, strictly()).repairs;
        QCOMPARE(repairs.size(), 3U);
        QCOMPARE(repairs[0].defect, "1 face without area");
        QCOMPARE(repairs[0].places.at(0).face, 0U);
        QCOMPARE(repairs[1].defect, "1 flipped face");
        QCOMPARE(repairs[1].places.at(0).face, 9U);
        QVERIFY(repairs[1].places[0].lines.at(0).from == mesh.points[mesh.faces[9][0]]);
        QCOMPARE(repairs[2].defect, "1 opening");
        for (const Line& rim : repairs[2].places.at(0).lines) {
            QCOMPARE(std::count(mesh.points.begin(), mesh.points.begin() + 3, rim.from), 1);
        }
    }

    void damagedMeshesComeBackWhole() {
        forSeeds(60, [](Random& random) {
            const Body body = transformed(makeTorus(3, 1, random.whole(8, 20), random.whole(6, 12)),
                                          Transform::rotation(random.point(1), 40));
            const Mesh whole = soupOf(std::array{body});
            const Index count = whole.faces.size();
            const bool insideOut = random.chance(0.3);
            const auto lost = static_cast<Index>(random.whole(0, static_cast<int>(count) - 1));
            Mesh mesh{whole.points, {}, {}};
            for (const Index face : indicesOf(whole.faces)) {
                std::vector<Index> loop(whole.faces[face].begin(), whole.faces[face].end());
                mesh.points[loop[0]] += random.point(random.chance(0.1) ? 1e-13 : 0);
                if (insideOut != random.chance(0.05)) {
                    std::ranges::reverse(loop);
                }
                for (int copies = random.chance(0.03) ? 2 : 1; face != lost && copies > 0; --copies) {
                    mesh.faces.addRow(loop);
                }
            }
            expectSameSolid(fromMesh(mesh, strictly()).body, body);
        });
    }

    void polygonsMayPassAPointTwice() {
        forSeeds(40, [](Random& random) {
            const Body body = anySolid(random);
            const Mesh whole = toMesh(body, MeshFaces::Convex);
            Mesh mesh{whole.points, {}, {}};
            for (const Index face : indicesOf(whole.faces)) {
                std::vector<Index> loop(whole.faces[face].begin(), whole.faces[face].end());
                if (random.chance(0.3)) {
                    mesh.points.push_back(random.point(2));
                    loop.insert(loop.begin(), {loop.front(), sizeOf(mesh.points) - 1});
                    std::ranges::rotate(loop, loop.begin() + random.whole(0, 3));
                }
                mesh.faces.addRow(loop);
            }
            expectSameSolid(fromMesh(mesh, strictly()).body, body);
        });
    }

    void twoFacesMayBeOneFigureOfEight() {
        Mesh octahedron{{{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}, {}, {}};
        octahedron.faces.addRow({4, 0, 1, 4, 2, 3});
        for (Index k = 0; k < 4; ++k) {
            octahedron.faces.addRow({5, (k + 1) % 4, k});
            if (k % 2 == 1) {
                octahedron.faces.addRow({4, k, (k + 1) % 4});
            }
        }
        expectSolid(fromMesh(octahedron, strictly()).body, 4.0 / 3, 4 * std::numbers::sqrt3);
    }

    void manySidedConeKeepsEveryVertex() {
        Mesh cone = soupOf(std::array{makeCone(10, 0, 20, 4000)});
        cone.precision = 0x1p-15;
        QCOMPARE(fromMesh(cone, strictly()).body.vertexCount(), 4001U);
    }

    void surfaceThatGoesTwiceRoundItsMiddleIsRepaired() {
        Mesh star{{{0, 0, 1}, {0, 0, -1}}, {}, {}};
        for (Index k = 0; k < 5; ++k) {
            star.points.emplace_back(std::cos(0.8 * std::numbers::pi * k), std::sin(0.8 * std::numbers::pi * k), 0);
            star.faces.addRow({0, 2 + k, 2 + ((k + 1) % 5)});
            star.faces.addRow({1, 2 + ((k + 1) % 5), 2 + k});
        }
        const MendedBody mended = fromMesh(star, strictly());
        QCOMPARE(countsText(mended.body), textOf({12, 30, 20, 0, 1, 0}));
        QVERIFY(!mended.repairs.at(0).places.empty());
    }

    void shellsThatShareAFaceOrCrossAreUnited() {
        const Body half = makeBox({0.5, 1, 1});
        expectMendedToUnitCube(soupOf(std::array{half, moved(half, {0.5, 0, 0})}), "faces");
        expectMendedToUnitCube(soupOf(std::array{makeBox({0.75, 1, 1}), moved(half, {0.5, 0, 0})}), "inside");
    }

    void shellsThatShareAnEdgeStayApart() {
        const Body cube = makeBox({1, 1, 1});
        const Body body = fromMesh(soupOf(std::array{cube, moved(cube, {1, 1, 0})}), strictly()).body;
        QCOMPARE(countsText(body), textOf({16, 24, 12, 0, 2, 0}));
    }

    void badMeshesAreRefused() {
        Mesh mesh = cubeSoup();
        mesh.faces[1][0] = 99;
        QCOMPARE(unlessRefused([&] { fromMesh(mesh); }, "point 99"), "");
        mesh = cubeSoup();
        mesh.points[4].y = std::nan("");
        QCOMPARE(unlessRefused([&] { fromMesh(mesh); }, "Point 4 is not finite"), "");
        QVERIFY(fromMesh({}).body.empty());
    }

    void exportedResultsComeBackTheSame() {
        forSeeds(40, [](Random& random) {
            const Body body = bsub(overlappingSolids(random, 3), strictly());
            const MeshFaces faces = random.oneOf({MeshFaces::Triangles, MeshFaces::Convex});
            expectSameSolid(fromMesh(toMesh(body, faces), strictly()).body, body);
        });
    }

    void smoothScanInSinglePrecisionIsNotThinned() {
        // Neighbouring facets of this gentle dome are coplanar within the tolerance.
        constexpr Index across = 24;
        Mesh dome;
        dome.precision = 0x1p-12;
        for (Index k = 0; k < across * across; ++k) {
            const Vec2 at = 0.03 * Vec2(k % across, k / across);
            dome.points.emplace_back(at, 200 - (glm::dot(at, at) / 40));
            if (k % across != 0 && k >= across) {
                dome.faces.addRow({k - across - 1, k - across, k});
                dome.faces.addRow({k - across - 1, k, k - 1});
            }
        }
        const Index apex = sizeOf(dome.points);
        dome.points.emplace_back(0.3, 0.3, 199);
        for (Index k = 0; k + 1 < across; ++k) {
            const Index last = (across * across) - 1;
            dome.faces.addRow({k + 1, k, apex});
            dome.faces.addRow({last - k - 1, last - k, apex});
            dome.faces.addRow({k * across, (k + 1) * across, apex});
            dome.faces.addRow({last - (k * across), last - ((k + 1) * across), apex});
        }
        QCOMPARE(fromMesh(dome, strictly()).body.vertexCount(), apex + 1);
    }

    void largeScanKeepsItsTrianglesButQuadrilateralsMerge() {
        Mesh ring = toMesh(makeTorus(20, 8, 320, 160), MeshFaces::Triangles);
        ring.precision = 0x1p-18;
        QCOMPARE(fromMesh(ring, strictly()).body.faceCount(), 320U * 160);
        Random random(1);
        for (Vec3& point : ring.points) {
            point += random.point(0.0003);
        }
        QCOMPARE(fromMesh(ring, strictly()).body.faceCount(), 2U * 320 * 160);
    }

    void soundBodyIsLeftAsItIs() {
        Body body = makeBox({1, 1, 1});
        const Corner side = sideBetween(body, {0, 0, 0}, {1, 0, 0});
        mkfe(body, {side, body.next(body.next(side))});
        const Body repaired = repair(body, strictly());
        QVERIFY(repaired.checked());
        QCOMPARE(differenceBetween(repaired, body), "");
    }

    void spursWiresAndLaminaeVanish() {
        Body body = makeBox({1, 1, 1});
        const Corner side = sideBetween(body, {0, 0, 0}, {1, 0, 0});
        mkev(body, side, (body.position(side) + body.position(body.next(body.next(side)))) / 2.0);
        mkbfv(body, {5, 5, 5});
        mkev(body, mkbfv(body, {3, 0, 0}), {4, 0, 0});
        const Corner second = mkev(body, mkbfv(body, {0, 3, 0}), {0, 4, 0});
        const Corner first = second.mate();
        mkfe(body, {mkev(body, second, {0, 4, 1}), first});
        const Body repaired = repair(body, strictly());
        expectSolid(repaired, 1, 6);
        QCOMPARE(countsText(repaired), textOf({8, 12, 6, 0, 1, 0}));
    }

    void vertexPushedThroughTheBodyKeepsThePositivePart() {
        Body cone = makeCone(1, 0, 1, 4);
        const auto apex = std::ranges::max(cone.vertices(), {}, [&](VertexId v) { return cone.position(v).z; });
        moveVertex(cone, apex, {0, 0, -1});
        QVERIFY(repair(cone, strictly()).empty());
    }

    void freeEditsAlwaysRepairToASolid() {
        forSeeds(40, [](Random& random) {
            Body body = anySolid(random);
            const Body original = body;
            for (const VertexId vertex : original.vertices()) {
                moveVertex(body, vertex, body.position(vertex) + random.point(random.chance(0.15) ? 1.5 : 0));
            }
            const Body solid = repair(body, strictly());
            expect(measureSolid(solid).volume >= 0, "the volume is not negative");
            expectSameSolid(repair(solid, strictly()), solid);
        });
    }
};

PINION_TEST(RepairTest)

}  // namespace pinion::test

#include "repair_test.moc"
