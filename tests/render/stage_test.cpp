#include "render/scene/stage.h"

#include <QTest>

#include "modeler/boolean/bin.h"
#include "modeler/shapes/primitives.h"
#include "render/scene/frustum.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

using ChunkPlaces = std::vector<std::pair<Index, Index>>;

ChunkPlaces placesIn(const Visible& visible) {
    ChunkPlaces places;
    for (const Sighting& sighting : visible.items) {
        for (const Index chunk : visible.chunksOf(sighting)) {
            places.emplace_back(sighting.item, chunk);
        }
    }
    return places;
}

Visible cullOneByOne(const Scene& scene, const ConvexPolyhedron& frustum) {
    Visible visible;
    for (const Index place : indicesOf(scene.items)) {
        const SceneItem& item = scene.items[place];
        for (const Index chunk : indicesOf(item.mesh->chunks)) {
            if (frustum.intersects(movedBounds(item.mesh->chunks[chunk]->bounds, item.placement))) {
                visible.items.push_back({place, sizeOf(visible.chunks), 1});
                visible.chunks.push_back(chunk);
                visible.stats.trianglesDrawn += item.mesh->chunks[chunk]->triangles.size() / 3;
            }
        }
    }
    return visible;
}

Camera anyCameraWithin(Random& random, double reach) {
    Camera camera;
    camera.resize({320, 200});
    const auto anyAngle = [&] { return random.oneOf({0.0, 90.0, random.real(-90, 90), random.real(-90, 90)}); };
    camera.setViewpoint({random.point(reach), random.real(1, 200), anyAngle(), anyAngle(), random.chance(0.3)});
    return camera;
}

}  // namespace

class StageTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const DrawMesh> meshOf(const Body& body, const DrawMesh* previous = nullptr) {
        return std::make_shared<const DrawMesh>(drawMeshOf(body, {}, previous));
    }

    SceneItem anyItem(Random& random) const {
        return {.mesh = random.oneOf({cube_, cube_, speck_, speck_, ring_, nothing_}),
                .placement = random.oneOf({anyPlacement(random, 30), anyPlacement(random, 30), Transform{},
                                           Transform::translation(random.point(random.oneOf({30.0, 1e9})))})};
    }

    void editAtRandom(Random& random, std::vector<SceneItem>& items) const {
        for (int edit = random.whole(1, 20); edit > 0 && !items.empty(); --edit) {
            const auto place = items.begin() + random.whole(0, static_cast<int>(items.size()) - 1);
            if (random.chance(0.2)) {
                items.erase(place);
            } else {
                *place = anyItem(random);
            }
        }
        items.resize(random.chance(0.1) ? 0 : items.size());
        std::generate_n(std::back_inserter(items), random.oneOf({0, 3, 150}), [&] { return anyItem(random); });
    }

    std::shared_ptr<const DrawMesh> cube_ = meshOf(makeBox(Vec3(2)));
    std::shared_ptr<const DrawMesh> speck_ = meshOf(makeBox(Vec3(1e-3)));
    std::shared_ptr<const DrawMesh> ring_ = meshOf(makeTorus(20, 2, 64, 16));
    std::shared_ptr<const DrawMesh> nothing_ = meshOf({});

private Q_SLOTS:
    void findsWhatTestingEveryChunkFinds() {
        forSeeds(20, [this](Random& random) {
            Scene scene;
            Stage stage;
            for (int round = 0; round < 15; ++round) {
                editAtRandom(random, scene.items);
                stage.update(scene);
                const Camera camera = anyCameraWithin(random, 30);
                const auto frustum = ConvexPolyhedron::hexahedron(camera.frustumCorners({}, camera.size(), 1, 150));
                const Visible visible = stage.cull(frustum);
                const Visible expected = cullOneByOne(scene, frustum);
                expect(placesIn(visible) == placesIn(expected), "Other chunks are found.");
                expect(visible.stats.trianglesDrawn == expected.stats.trianglesDrawn, "The count is wrong.");
                expect(stage.everything().stats.trianglesDrawn == visible.stats.triangles, "Some are left out.");
                expect(stage.bounds() == scene.bounds(), "The bounds are wrong.");
            }
            stage.update({});
            expect(stage.octree().cellCount() == 0, "Cells are left over.");
        });
    }

    void aCamerasFrustumTakesAtMostThirtyInequalities() {
        forSeeds(900, [](Random& random) {
            const Camera camera = anyCameraWithin(random, random.oneOf({1.0, 1e9}));
            const Box around = Box{camera.target(), camera.target()}.grown(random.oneOf({1.0, 1e4}));
            const Vec2 pixel(random.real(0, 320), random.real(0, 200));
            const Vec2 half(random.oneOf({0.25, 200.0}));
            const auto frustum =
                ConvexPolyhedron::hexahedron(frustumThrough(camera, around, pixel - half, pixel + half));
            std::size_t inequalities = 0;
            expect(frustum.intersects(frustum.bounds(), inequalities) && inequalities <= 30, "It takes too many.");
        });
    }

    void aChangeFilesOnlyItsOwnPart() {
        const Body body = makeTorus(20, 5, 200, 60);
        Scene scene{.items = {{1, cube_}, {2, meshOf(body)}, {3, ring_}}};
        Stage stage(scene);
        const std::uint64_t revision = stage.revision();
        QCOMPARE(stage.update(scene), 0U);
        QCOMPARE(stage.revision(), revision);

        scene.items[0].look = Look::Selected;
        QCOMPARE(stage.update(scene), 0U);
        QVERIFY(stage.revision() != revision);
        scene.items[2].placement = Transform::translation({0, 0, 9});
        QCOMPARE(stage.update(scene), ring_->chunks.size());

        const Body nicked = bsub(std::array{body, boxBetween({24.5, -1, -1}, {26, 1, 1})});
        scene.items[1].mesh = meshOf(nicked, scene.items[1].mesh.get());
        const std::size_t refiled = stage.update(scene);
        QVERIFY(refiled > 0 && refiled < scene.items[1].mesh->chunks.size() / 3);
    }

    void zoomingIntoOneBodyCullsMostOfIt() {
        const Stage stage(Scene{.items = {{1, meshOf(inSinglePrecision(makeTorus(20, 5, 400, 120)))}}});
        Camera camera;
        camera.resize({320, 200});
        camera.lookAt({20, 0, 15}, {20, 0, 0});
        std::vector<VisitedCell> cells;
        const CullingStats stats = stage.cull(camera, &cells).stats;
        QCOMPARE(stats.triangles, 96000U);
        QVERIFY(stats.trianglesDrawn > 0 && stats.trianglesDrawn < stats.triangles / 3);
        QCOMPARE(cells.size(), stats.cellsVisited);
        QCOMPARE(cells.front().verdict, Verdict::Partial);
        QVERIFY(std::ranges::count(cells, Verdict::Outside, &VisitedCell::verdict) > 0);
    }
};

PINION_TEST(StageTest)

}  // namespace pinion::test

#include "stage_test.moc"
