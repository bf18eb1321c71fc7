#include "modeler/surface/mkcnvx.h"

#include <QTest>

#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"
#include "tests/support/topology_checks.h"

namespace pinion::test {
namespace {

/// Every vertex of every face is in its plane and on the inner side of each of its edges.
void expectConvexFaces(const Body& body) {
    expect(defectIn(body).isEmpty() && body.ringCount() == 0, "the body is valid and has no rings");
    for (const FaceId face : body.faces()) {
        const Plane plane = body.plane(face);
        for (const Corner side : body.corners(face)) {
            const Vec3 inward = glm::cross(plane.normal, unit(body.position(side.mate()) - body.position(side)));
            expectClose(plane.height(body.position(side)), 0, "a corner's height over its face");
            for (const Corner corner : body.corners(face)) {
                expect(glm::dot(inward, body.position(corner) - body.position(side)) > -1e-7, "each face is convex");
            }
        }
    }
}

}  // namespace

class MkcnvxTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void convexFacesStayAsTheyAre() {
        const Body cylinder = makeCylinder(1, 1, 20);
        QCOMPARE(differenceBetween(mkcnvx(cylinder), cylinder), "");
    }

    void anEllNeedsOneEdgeInEachEnd() {
        const Body ell = mkcnvx(makePrism({{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}, {}, 1));
        expectConvexFaces(ell);
        QCOMPARE(countsText(ell), textOf({12, 20, 10, 0, 1, 0}));
    }

    void resultsOfBooleansBecomeConvexWithNoNewVertex() {
        forSeeds(100, [](Random& random) {
            const Body body = bsub(overlappingSolids(random, random.whole(1, 4)), strictly());
            const Body convex = mkcnvx(body);
            expectConvexFaces(convex);
            expect(convex.vertexCount() == body.vertexCount(), "no vertex is added");
            expectClose(measuresOf(convex).volume, measuresOf(body).volume, "the volume");
            expectClose(measuresOf(convex).area, measuresOf(body).area, "the area");
        });
    }

    void warpedFacesBecomePlanar() {
        Body cube = makeBox({1, 1, 1});
        moveVertex(cube, cube.vertex(sideBetween(cube, {1, 1, 1}, {1, 1, 0})), {1.1, 1.2, 1.3});
        QCOMPARE(countsText(mkcnvx(cube)), textOf({8, 15, 9, 0, 1, 0}));
        forSeeds(40, [](Random& random) {
            const Body original = anySolid(random);
            Body body = original;
            for (const VertexId vertex : original.vertices()) {
                moveVertex(body, vertex, body.position(vertex) + random.point(random.chance(0.3) ? 0.01 : 0));
            }
            expectConvexFaces(mkcnvx(body));
        });
    }

    void spursAndLoneVerticesAreJoinedUp() {
        Body cube = makeBox({4, 4, 4});
        const Corner side = sideBetween(cube, {0, 0, 0}, {4, 0, 0});
        const Vec3 far = cube.position(cube.next(cube.next(side)));
        kemr(cube, mkev(cube, side, 0.6 * far).mate());
        mkev(cube, side, 0.2 * far + Vec3(0.3, 0, 0));
        const Body convex = mkcnvx(cube);
        expectConvexFaces(convex);
        QCOMPARE(convex.vertexCount(), 10U);
    }

    void ringTurnedOverOutsideItsFaceBecomesAFace() {
        const Body plate = makePrism({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {{{1, 1}, {3, 1}, {3, 3}, {1, 3}}}, 1);
        Body body = plate;
        for (const VertexId vertex : plate.vertices()) {
            if (const Vec3 at = plate.position(vertex); at.x == 1 || at.x == 3) {
                moveVertex(body, vertex, {10 - at.x, at.y, at.z});
            }
        }
        expectConvexFaces(mkcnvx(body));
    }

    void faceWith2500Holes() {
        constexpr int across = 50;
        std::vector<Outline> holes(std::size_t{across} * across);
        for (int k = 0; k < across * across; ++k) {
            for (const double degrees : {0, 72, 144, 216, 288}) {
                holes[k].push_back(Vec2(k % across, k / across) + 0.5 + 0.4 * directionAt(degrees));
            }
        }
        const Body plate = makePrism({{0, 0}, {across, 0}, {across, across}, {0, across}}, holes, 1);
        const Body convex = mkcnvx(plate);
        expectConvexFaces(convex);
        QCOMPARE(countsOf(convex).handles, across * across);
    }
};

PINION_TEST(MkcnvxTest)

}  // namespace pinion::test

#include "mkcnvx_test.moc"
