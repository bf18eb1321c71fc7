#include <QTest>

#include "modeler/analysis/figure.h"
#include "modeler/analysis/interference.h"
#include "modeler/analysis/mesh_shells.h"
#include "modeler/analysis/places.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/edits.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {

class InterferenceTest : public QObject {
    Q_OBJECT

    using enum Clearance::Kind;

    /// Every edge of each against every face of the other. Faces whose boxes are further than `best` cannot matter.
    static double distanceByBruteForce(const Body& a, const Body& b) {
        double best = anyDistance;
        for (const FaceId f : a.faces()) {
            const Figure own = Figure::of(a, ElementKind::Face, f.index);
            for (const FaceId g : b.faces()) {
                if (gapBetween(boundsOf(a, f), boundsOf(b, g)) < best) {
                    best = std::min(best, shortestLine(own, Figure::of(b, ElementKind::Face, g.index)).length());
                }
            }
        }
        return best;
    }

    static std::vector<Encounter> encountersInOneMesh(const Mesh& mesh, std::size_t solids) {
        std::vector<AssemblyPart> parts;
        for (const Mesh& solid : separateMesh(mesh)) {
            parts.push_back({"", solid});
        }
        test::expect(parts.size() == solids, "the number of solids");
        return findEncounters(parts, test::strictly());
    }

    static void expectBruteForce(const std::vector<Body>& bodies, const std::vector<Encounter>& found) {
        std::size_t met = 0;
        for (const Index b : indicesOf(bodies)) {
            for (Index a = 0; a < b; ++a) {
                const double volume = measuresOf(test::intersectionOf(bodies[a], bodies[b], Way::Exhaustive)).volume;
                const bool meets = volume > 0 || distanceByBruteForce(bodies[a], bodies[b]) <=
                                                     std::max(toleranceOf(bodies[a]), toleranceOf(bodies[b]));
                const auto entry =
                    std::ranges::find_if(found, [&](const Encounter& e) { return e.first == a && e.second == b; });
                test::expect((entry != found.end()) == meets, "which pairs meet");
                if (meets) {
                    ++met;
                    test::expect(entry->kind == (volume > 0 ? Overlapping : Touching), "how they meet");
                    test::expectClose(entry->volume, volume, "the overlap");
                }
            }
        }
        test::expect(met == found.size(), "each pair once");
    }

private Q_SLOTS:
    // Integers give the answer here, with no geometry at all.
    void latticeBoxesAgreeWithArithmetic() {
        test::forSeeds(60, [](test::Random& random) {
            const Transform motion = random.chance(0.5) ? test::anyPlacement(random, 3) : Transform{};
            std::vector<Box> boxes;
            std::vector<Body> bodies;
            for (int k = 0; k < 5; ++k) {
                boxes.push_back(test::latticeBox(random));
                bodies.push_back(transformed(test::boxBetween(boxes.back().min, boxes.back().max), motion));
            }
            const std::vector<Encounter> found = encountersInOneMesh(test::soupOf(bodies), bodies.size());
            std::size_t meeting = 0;
            for (const Index b : indicesOf(boxes)) {
                meeting += std::ranges::count_if(std::span(boxes).first(b),
                                                 [&](const Box& box) { return box.overlaps(boxes[b]); });
            }
            test::expect(found.size() == meeting, "the number of pairs");
            for (const Encounter& each : found) {
                const Box& a = boxes[each.first];
                const Box& b = boxes[each.second];
                const Vec3 common = glm::min(a.max, b.max) - glm::max(a.min, b.min);
                const double volume = common.x * common.y * common.z;
                test::expect(a.overlaps(b) && each.kind == (volume > 0 ? Overlapping : Touching), "how they meet");
                test::expectClose(each.volume, volume, "the overlap");
            }
        });
    }

    void bodiesAndMeshesAgreeWithBruteForce() {
        test::forSeeds(25, [](test::Random& random) {
            std::vector<Body> bodies = test::flushSolids(random, 2);
            for (int k = 0; k < 4; ++k) {
                const Transform size = Transform::scaling(Vec3(random.oneOf({0.1, 1.0, 2.0})));
                bodies.push_back(transformed(test::anySolid(random), test::anyPlacement(random, 1.5) * size));
            }
            std::vector<AssemblyPart> parts;
            for (const Body& body : bodies) {
                parts.push_back({"", body});
                if (random.chance(0.8)) {
                    parts.back().shape =
                        random.chance(0.5) ? test::soupOf(std::array{body}) : toMesh(body, MeshFaces::Convex);
                }
            }
            expectBruteForce(bodies, findEncounters(parts, test::strictly()));
        });
    }

    void gapsAgreeWithBruteForce() {
        test::forSeeds(40, [](test::Random& random) {
            const Body a = transformed(test::anySolid(random), test::anyPlacement(random, 1));
            const Body b = test::moved(transformed(test::anySolid(random), test::anyPlacement(random, 0.1)),
                                       unit(random.point(1)) * random.real(7, 12));
            const Clearance found = clearanceOf(a, b).value_or(Clearance{});
            test::expectClose(found.line.length(), distanceByBruteForce(a, b), "the distance");
            test::expect(faceWithin(a, found.line.from, 1e-9).valid() && faceWithin(b, found.line.to, 1e-9).valid(),
                         "the ends are on the bodies");
            test::expect(!clearanceOf(a, b, {}, 0.99 * found.line.length()), "nothing is nearer");
        });
    }

    void aPartInsideClashesButOneInACavityDoesNot() {
        const Body block = test::boxBetween(Vec3(-4), Vec3(4));
        const Body hollow = test::differenceOf(block, test::boxBetween(Vec3(-3), {3, 3, 2.5}));
        const Body core = test::boxBetween(Vec3(-1), Vec3(1));
        QCOMPARE(encountersInOneMesh(test::soupOf(std::array{core, block}), 2).at(0).volume, 8.0);
        QVERIFY(encountersInOneMesh(test::soupOf(std::array{core, hollow}), 2).empty());
        QCOMPARE(findEncounters({{"", core}, {"", hollow}}, {}, anyDistance).at(0).line.length(), 1.5);

        Mesh insideOut = test::soupOf(std::array{hollow, core});
        for (const Index face : indicesOf(insideOut.faces)) {
            std::ranges::reverse(insideOut.faces[face]);
        }
        QVERIFY(encountersInOneMesh(insideOut, 2).empty());
    }

    void anOpenMeshIsMendedAndNamed() {
        Mesh open = test::soupOf(std::array{makeBox(Vec3(4))});
        const Rows<Index> faces = std::exchange(open.faces, {});
        for (Index face = 1; face < faces.size(); ++face) {
            open.faces.addRow(faces[face]);
        }
        std::string said;
        const Context context{.onWarning = [&](const std::string& sentence) { said += sentence; }};
        const Mesh inner = test::soupOf(std::array{test::boxBetween(Vec3(1), Vec3(2))});
        QCOMPARE(findEncounters({{"Tin", open}, {"Die", inner}}, context).at(0).volume, 1.0);
        QCOMPARE(said, "Tin: Closed 1 opening.");
    }

    void emptyBodiesMeetNothingAndEvertedOnesAreRefused() {
        const Body box = makeBox(Vec3(1));
        QVERIFY(findEncounters({{"", box}, {"", Body()}, {"", Mesh()}}, {}, anyDistance).empty());
        QCOMPARE(test::failureOf([&] { findEncounters({{"A", box}, {"B", test::everted(box)}}); }),
                 "B is everted, so it has no end. Evert it again first.");
        static const std::stop_source source;  // On the stack, GCC 12 takes it for uninitialised.
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, findEncounters({{"A", box}, {"B", box}}, {.stop = source.get_token()}));
    }
};

PINION_TEST(InterferenceTest)

}  // namespace pinion

#include "interference_property_test.moc"
