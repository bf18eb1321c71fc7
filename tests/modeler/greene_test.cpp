#include "modeler/geometry/greene.h"

#include <QTest>

#include "modeler/geometry/angle.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

/// Separating axes by brute force, from the points alone: it knows no faces, edges or outlines.
class AxisOracle {
public:
    explicit AxisOracle(std::span<const Vec3> points) {
        for (const Vec3& axis : {Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)}) {
            addAxis(points, axis);
            for (const Index a : indicesOf(points)) {
                for (const Vec3& other : points.subspan(a + 1)) {
                    addAxis(points, glm::cross(axis, other - points[a]));
                }
            }
        }
        for (const Index a : indicesOf(points)) {
            for (Index b = a + 1; b < points.size(); ++b) {
                for (const Vec3& third : points.subspan(b + 1)) {
                    addAxis(points, glm::cross(points[b] - points[a], third - points[a]));
                }
            }
        }
    }

    bool separates(const Box& box) const {
        const Vec3 center = box.center();
        const Vec3 half = box.size() / 2.0;
        return std::ranges::any_of(shadows_, [&](const Shadow& shadow) {
            const double middle = glm::dot(shadow.axis, center);
            const double radius = glm::dot(glm::abs(shadow.axis), half);
            return middle - radius > shadow.high || middle + radius < shadow.low;
        });
    }

private:
    struct Shadow {
        Vec3 axis;
        double low;
        double high;
    };

    void addAxis(std::span<const Vec3> points, const Vec3& axis) {
        const auto [low, high] =
            std::ranges::minmax(points | std::views::transform([&](const Vec3& p) { return glm::dot(axis, p); }));
        shadows_.push_back({axis, low, high});
    }

    std::vector<Shadow> shadows_;
};

Vec3 numberedCorner(const Box& box, unsigned number) {
    return glm::mix(box.min, box.max, glm::bvec3(number & 1U, number & 2U, number & 4U));
}

/// Seen from the origin down -z, through a window at a depth of 1.
std::array<Vec3, 8> frustumOf(const Box& window, double near, double far, bool orthographic, const Transform& place) {
    std::array<Vec3, 8> corners{};
    for (unsigned number = 0; number < 8; ++number) {
        const double depth = number < 4 ? far : near;
        corners.at(number) = place(Vec3(Vec2(numberedCorner(window, number)) * (orthographic ? 1 : depth), -depth));
    }
    return corners;
}

/// Wide or narrow, on or off its axis, perspective or not, and turned about no axis, one or all three.
std::array<Vec3, 8> anyFrustum(Random& random) {
    const Vec3 middle = random.point(random.oneOf({0.0, 1.0}));
    const Vec3 half = glm::abs(random.point(random.oneOf({0.02, 1.0, 1.0}))) + 0.001;
    const double near = random.real(0.01, 1);
    const Transform turn = random.oneOf({Transform{}, Transform::rotation({0, 1, 0}, random.real(0, 360)),
                                         anyPlacement(random, 3), anyPlacement(random, 1000)});
    return frustumOf({middle - half, middle + half}, near, near + random.real(0.1, 5), random.chance(0.3), turn);
}

/// Near the line between two of the points, where the answer is in most doubt.
Box anyBoxNear(Random& random, std::span<const Vec3> points) {
    const auto anyPoint = [&] { return points[random.whole(0, static_cast<int>(points.size()) - 1)]; };
    const double reach = random.oneOf({0.01, 0.1, 0.5, 3.0});
    const Vec3 from = anyPoint();
    const Vec3 along = between(from, anyPoint(), random.real(0, 1));
    const Vec3 center = along + random.point(reach);
    const Vec3 half = glm::abs(random.point(reach));
    return {center - half, center + half};
}

Box anyWholeBox(Random& random, double reach) {
    const Vec3 low = glm::round(random.point(reach));
    return {low, low + glm::round(glm::abs(random.point(3)))};
}

/// The faces of a hexahedron that have corners of the box on both sides or on them.
PlaneMask planesMetByCorners(const std::array<Vec3, 8>& corners, const Box& box) {
    PlaneMask met = 0;
    for (unsigned face = 0; face < 6; ++face) {
        const unsigned first = (face % 2) << (face / 2);
        const Vec3 anchor = corners.at(first);
        const Vec3 normal = glm::cross(corners.at(first | (1U << ((face / 2 + 1) % 3))) - anchor,
                                       corners.at(first | (1U << ((face / 2 + 2) % 3))) - anchor);
        Box heights;
        for (unsigned number = 0; number < 8; ++number) {
            heights.add(Vec3(glm::dot(normal, numberedCorner(box, number) - anchor)));
        }
        met |= heights.min.x <= 0 && heights.max.x >= 0 ? PlaneMask{1} << face : 0;
    }
    return met;
}

struct VerdictTally {
    std::array<int, 4> verdicts{};
    std::size_t mostInequalities = 0;

    int operator[](Verdict verdict) const { return verdicts.at(static_cast<std::size_t>(verdict)); }

    Overlap check(const ConvexPolyhedron& shape, const AxisOracle& oracle, const Box& box) {
        std::size_t inequalities = 0;
        const bool meets = shape.intersects(box, inequalities);
        mostInequalities = std::max(mostInequalities, inequalities);
        const Overlap overlap = shape.classify(box, allPlanes, inequalities);
        ++verdicts.at(static_cast<std::size_t>(overlap.verdict));
        if (meets == oracle.separates(box) || meets == isOutside(overlap.verdict)) {
            throw Error("The test and the oracle disagree.");
        }
        return overlap;
    }

    void check(const std::array<Vec3, 8>& corners, int count, const std::function<Box()>& anyBox) {
        const ConvexPolyhedron frustum = ConvexPolyhedron::hexahedron(corners);
        const AxisOracle oracle(corners);
        for (int k = 0; k < count; ++k) {
            const Box box = anyBox();
            const Overlap overlap = check(frustum, oracle, box);
            if (!isOutside(overlap.verdict) && (overlap.crossed != planesMetByCorners(corners, box) ||
                                                (overlap.crossed == 0) != (overlap.verdict == Verdict::Inside))) {
                throw Error("The crossed planes are wrong.");
            }
        }
    }
};

}  // namespace

class GreeneTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBoxAndAPlane() {
        const HalfSpace<Vec3> side{{1, -2, 0}, 3};
        QCOMPARE(side.classify(Box{{0, 0, 0}, {2, 9, 9}}), Verdict::Inside);
        QCOMPARE(side.classify(Box{{0, 0, 0}, {3, 9, 9}}), Verdict::Partial);
        QCOMPARE(side.classify(Box{{5, 0, 0}, {9, 1, 9}}), Verdict::Partial);
        QCOMPARE(side.classify(Box{{6, 0, 0}, {9, 1, 9}}), Verdict::Outside);
    }

    void aMillionBoxesAgreeWithSeparatingAxes() {
        VerdictTally tally;
        forSeeds(500, [&](Random& random) {
            const std::array<Vec3, 8> corners = anyFrustum(random);
            tally.check(corners, 2000, [&] { return anyBoxNear(random, corners); });
        });
        QVERIFY(tally.mostInequalities <= 30);
        QVERIFY(std::ranges::min(tally.verdicts) > 10000);
    }

    void touchingIsExactOnWholeNumbers() {
        VerdictTally tally;
        forSeeds(100, [&](Random& random) {
            const Vec3 low = glm::round(random.point(2));
            const Box window{low, low + Vec3(random.whole(1, 3), random.whole(1, 3), 0)};
            const Transform turn = random.oneOf(
                {Transform{}, Transform::rotation({1, 0, 0}, 90), Transform{glm::dmat3(2, 2, -1, -1, 2, 2, 2, -1, 2)}});
            tally.check(frustumOf(window, 1, random.whole(2, 4), random.chance(0.5), turn), 1000,
                        [&] { return anyWholeBox(random, 7); });
        });
        QVERIFY(tally.mostInequalities <= 30);
        QVERIFY(std::ranges::min(tally.verdicts) > 0);
    }

    void anEdgeLineRejectsWhatFacePlanesAccept() {
        const ConvexPolyhedron frustum = ConvexPolyhedron::hexahedron(
            frustumOf({Vec3(-1), Vec3(1)}, 1, 4, false, Transform::rotation({0, 0, 1}, 45)));
        // A long bar that passes just over the frustum's topmost edge, on which y = -z√2.
        const Box bar{{-9, 3, -2.1}, {9, 3.1, -2}};
        std::size_t inequalities = 0;
        QCOMPARE(frustum.classify(bar, allPlanes, inequalities).verdict, Verdict::OutsideByEdgeLine);
        QVERIFY(frustum.intersects(bar.grown(0.02)));
    }

    void aBoxSkipsThePlanesThatItsParentLiesInside() {
        std::size_t withMask = 0;
        std::size_t without = 0;
        forSeeds(200, [&](Random& random) {
            const std::array<Vec3, 8> corners = anyFrustum(random);
            const ConvexPolyhedron frustum = ConvexPolyhedron::hexahedron(corners);
            for (int k = 0; k < 100; ++k) {
                const Box parent = anyBoxNear(random, corners);
                std::size_t uncounted = 0;
                if (const Overlap known = frustum.classify(parent, allPlanes, uncounted); !isOutside(known.verdict)) {
                    const Box child = boxAround(std::array{parent.center(), numberedCorner(parent, k % 8)});
                    const Overlap quick = frustum.classify(child, known.crossed, withMask);
                    const Overlap full = frustum.classify(child, allPlanes, without);
                    expect(quick.verdict == full.verdict && quick.crossed == full.crossed, "The mask matters.");
                }
            }
        });
        QVERIFY(withMask < without);
    }

    void anyConvexPolyhedron() {
        VerdictTally tally;
        forSeeds(12, [&](Random& random) {
            const Body body = random.oneOf({makeCone(1, 0, 2, 3), makeCylinder(1, 1, 7), makeSphere(1, 12)});
            const Mesh mesh = toMesh(transformed(body, anyPlacement(random, 2)), MeshFaces::Triangles);
            const ConvexPolyhedron shape(mesh.points, mesh.faces);
            const AxisOracle oracle(mesh.points);
            for (int k = 0; k < 300; ++k) {
                tally.check(shape, oracle, anyBoxNear(random, mesh.points));
            }
        });
        QVERIFY(std::ranges::min(tally.verdicts) > 0);
    }

    void aBoxAndAPlanarPolygon() {
        VerdictTally tally;
        forSeeds(100, [&](Random& random) {
            const Transform place = random.oneOf({Transform{}, anyPlacement(random, 2)});
            std::vector<Vec3> points(random.whole(3, 7));
            for (const Index k : indicesOf(points)) {
                points[k] = place(Vec3(directionAt((k + random.real(0, 0.9)) * 360 / sizeOf(points)), 0));
            }
            const ConvexPolyhedron shape = ConvexPolyhedron::polygon(points);
            const AxisOracle oracle(points);
            for (int k = 0; k < 500; ++k) {
                tally.check(shape, oracle, anyBoxNear(random, points));
            }
        });
        QCOMPARE(tally[Verdict::Inside], 0);
        QVERIFY(tally[Verdict::Partial] > 1000 && tally[Verdict::OutsideByEdgeLine] > 1000);
    }

    void aRectangleAndAPolygon() {
        forSeeds(500, [](Random& random) {
            std::vector<Vec2> polygon(random.whole(1, 3));
            std::vector<Vec3> points;
            for (Vec2& point : polygon) {
                point = glm::round(random.point(4));
                points.emplace_back(point, 0);
            }
            const AxisOracle oracle(points);
            for (int k = 0; k < 50; ++k) {
                const Box box = anyWholeBox(random, 4);
                const Rectangle rectangle{box.min, box.max};
                expect(intersects(rectangle, polygon) != oracle.separates({{rectangle.min, 0}, {rectangle.max, 0}}),
                       "The test and the oracle disagree.");
            }
        });
    }
};

PINION_TEST(GreeneTest)

}  // namespace pinion::test

#include "greene_test.moc"
