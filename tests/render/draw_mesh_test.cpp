#include "render/scene/draw_mesh.h"

#include <QTest>
#include <random>

#include "modeler/boolean/bin.h"
#include "modeler/boolean/cut.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "render/scene/scene.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {

class DrawMeshTest : public QObject {
    Q_OBJECT

    /// A mesh's chunks end to end, in the body's coordinates.
    static DrawLists listsOf(const Body& body) {
        const DrawMesh mesh = drawMeshOf(body);
        DrawLists all;
        for (const auto& chunk : mesh.chunks) {
            for (const auto list : {&DrawLists::triangles, &DrawLists::edges, &DrawLists::points}) {
                for (const Index vertex : (*chunk).*list) {
                    (all.*list).push_back(sizeOf(all.vertices) + vertex);
                }
            }
            for (const auto list : {&DrawLists::vertices, &DrawLists::creases, &DrawLists::contours}) {
                for (const DrawVertex& vertex : (*chunk).*list) {
                    (all.*list).push_back({mesh.toBody(vertex.position), vertex.normal, vertex.color});
                }
            }
            all.lonePoints += chunk->lonePoints;
        }
        return all;
    }

    static double volumeOf(const DrawLists& mesh) {
        const auto point = [&](std::size_t place) { return Vec3(mesh.vertices[mesh.triangles[place]].position); };
        double volume = 0;
        for (std::size_t first = 0; first < mesh.triangles.size(); first += 3) {
            volume += glm::dot(point(first), glm::cross(point(first + 1), point(first + 2))) / 6;
        }
        return volume;
    }

    static Body editedAtRandom(test::Random& random, Body body, bool byBoolean) {
        const auto anyOf = [&](auto elements) { return *std::ranges::next(elements.begin(), random.whole(0, 5000)); };
        const VertexId vertex = anyOf(body.vertices());
        const Vec3 near = body.position(vertex) + random.point(0.1);
        if (byBoolean) {
            body = bsub(std::array{body, test::boxBetween(near - 0.7, near + 0.7)});
        } else if (random.chance(0.4)) {
            moveVertex(body, vertex, near);
        } else if (random.chance(0.5)) {
            mkev(body, body.corner(vertex), near);
        } else {
            klfe(body, body.corner(vertex));
        }
        invert(body, anyOf(body.edges()));
        paint(body, anyOf(body.faces()), rgb(0xFF0000));
        return body;
    }

private Q_SLOTS:
    void triangulationIsNeverAnEdge() {
        const DrawLists mesh =
            listsOf(makePrism({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{{1, 1}, {3, 1}, {3, 3}, {1, 3}}}, 2));
        QCOMPARE(sizeOf(mesh.creases), 2U * 24);
        QVERIFY(mesh.contours.empty());
        QCOMPARE(sizeOf(mesh.triangles), 3U * 32);
        QCOMPARE(volumeOf(mesh), 24.0);
    }

    void creasesBeginAtTwentyDegrees() {
        QCOMPARE(sizeOf(listsOf(makeCylinder(1, 1, 17)).creases), 2U * 3 * 17);
        const DrawLists smooth = listsOf(makeCylinder(1, 1, 19));
        QCOMPARE(sizeOf(smooth.creases), 2U * 2 * 19);
        QCOMPARE(sizeOf(smooth.contours), 2U * 19);
    }

    void wallsAreSmoothAndCapsFlat() {
        const DrawLists mesh = listsOf(makeCylinder(1, 1, 32));
        QCOMPARE(sizeOf(mesh.vertices), 4U * 32);
        for (const DrawVertex& vertex : mesh.vertices) {
            const glm::vec3 outward(vertex.position.x, vertex.position.y, 0);
            QVERIFY(std::abs(vertex.normal.z) > 0.99999F || glm::distance(vertex.normal, outward) < 1e-5F);
        }
    }

    void theTipOfAConeKeepsItsSlope() {
        for (const DrawVertex& vertex : listsOf(makeCone(1, 0, 2, 32)).vertices) {
            QVERIFY(vertex.normal.z < 0.5F);
        }
    }

    void aRoughScanShowsOnlyTheRimOfItsCut() {
        Mesh scan = toMesh(makeTorus(10, 4, 96, 40), MeshFaces::Triangles);
        std::mt19937 random(1);
        for (Vec3& point : scan.points) {
            point.z += std::uniform_real_distribution(-0.07, 0.07)(random);
        }
        const Body body = fromMesh(scan).body;
        QVERIFY(listsOf(body).creases.empty());
        const DrawLists half = listsOf(cut(body, Plane::fromEquation({1, 0, 0}, 0.1)).above);
        QVERIFY(!half.creases.empty());
        for (const DrawVertex& end : half.creases) {
            QVERIFY(end.position.x < 0.1001);
        }
    }

    void aFinelyTriangulatedPartIsNoScan() {
        // Twisting leaves no two triangles in a plane, and the eight ridges folded by 45 degrees.
        for (const int around : {200, 1200}) {
            Mesh ring = toMesh(makeTorus(10, around == 200 ? 0.5 : 4, around, 8), MeshFaces::Triangles);
            for (Vec3& point : ring.points) {
                point = Transform::rotation({0, 0, 1}, point.z)(point);
            }
            const Body body = fromMesh(ring).body;
            QCOMPARE(listsOf(body).creases.size(), std::size_t{2} * 8 * around);
        }
    }

    void facesKeepTheirColors() {
        Body box = makeBox(Vec3(1));
        paint(box, *box.faces().begin(), rgb(0xFF0000));
        QCOMPARE(std::ranges::count(listsOf(box).vertices, rgb(0xFF0000), &DrawVertex::color), 4);
    }

    void everyEdgeAndVertexIsListedOnce() {
        const Body ring = makeTorus(10, 4, 60, 20);
        const DrawLists lists = listsOf(ring);
        QCOMPARE(sizeOf(lists.edges), 2 * ring.edgeCount());
        QCOMPARE(sizeOf(lists.points), ring.vertexCount());
        QCOMPARE(lists.lonePoints, 0U);
    }

    void wiresAndLoneVerticesAreDrawn() {
        Body body;
        mkev(body, mkbfv(body, Vec3(0)), {1, 0, 0});
        mkbfv(body, {0, 0, 3});
        const DrawLists lists = listsOf(body);
        QCOMPARE(sizeOf(lists.creases), 2U);
        QCOMPARE(lists.lonePoints, 1U);
        QCOMPARE(lists.vertices[lists.points[0]].position.z, 3.0F);
    }

    void anExcerptHasOnlyItsElements() {
        const Body can = makeCylinder(1, 1, 32);
        const DrawMesh mesh = drawMeshOf(can);
        ElementList wall{ElementKind::Face, {9999}};
        for (const FaceId face : can.faces()) {
            if (std::abs(can.plane(face).normal.z) < 0.5) {
                wall.indices.push_back(face.index);
            }
        }
        QCOMPARE(sizeOf(excerptOf(mesh, wall).triangles), 3U * 64);
        QCOMPARE(sizeOf(excerptOf(mesh, wall).creases), 2U * 64);
        QCOMPARE(sizeOf(excerptOf(mesh, {ElementKind::Edge, {0, 5, 9999}}).creases), 4U);
        QCOMPARE(sizeOf(excerptOf(mesh, {ElementKind::Vertex, {0, 5, 9999}}).points), 2U);
    }

    void sharedChunksAreAsIfBuiltAgain() {
        const Body ring = makeTorus(10, 4, 120, 50);
        std::size_t shared = 0;
        test::forSeeds(4, [&](test::Random& random) {
            DrawMesh previous = drawMeshOf(ring);
            for (int step = 0; step < 8; ++step) {
                const Body body = editedAtRandom(random, step < 5 ? ring : previous.body, step < 5);
                const DrawMesh quick = drawMeshOf(body, {}, &previous);
                test::expect(std::ranges::equal(quick.chunks, drawMeshOf(body).chunks,
                                                [](const auto& a, const auto& b) { return *a == *b; }),
                             "A chunk is out of date.");
                shared += std::ranges::count_if(quick.chunks, [](const auto& chunk) { return chunk.use_count() > 1; });
                previous = quick;
            }
        });
        QVERIFY(shared > 4U * 8 * ring.records().faces.blockCount() / 3);
    }

    void aPerforatedPlateIsDrawnWholeAfterEachDrill() {
        const Body plate = test::perforatedPlate(12, 12);
        test::forSeeds(3, [&](test::Random& random) {
            DrawMesh previous = drawMeshOf(plate);
            for (int step = 0; step < 4; ++step) {
                const Body body =
                    bsub(std::array{step % 2 == 0 ? plate : previous.body, test::anyToolForPlate(random, 12)});
                previous = drawMeshOf(body, {}, &previous);
                test::expect(std::ranges::equal(previous.chunks, drawMeshOf(body).chunks,
                                                [](const auto& a, const auto& b) { return *a == *b; }),
                             "A chunk is out of date.");
                const DrawLists lists = listsOf(body);
                test::expectClose(volumeOf(lists), measuresOf(body).volume, "volume", 1e-3);
                test::expect(lists.points.size() == body.vertexCount() && lists.edges.size() / 2 == body.edgeCount(),
                             "Each vertex and edge is listed once.");
            }
        });
    }

    void anEmptyBodyDrawsNothing() {
        const DrawMesh mesh = drawMeshOf(Body());
        QVERIFY(mesh.chunks.empty() && mesh.bounds.empty());
    }
};

PINION_TEST(DrawMeshTest)

}  // namespace pinion

#include "draw_mesh_test.moc"
