#include "render/scene/pick.h"

#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/surface/to_mesh.h"
#include "modeler/topology/euler.h"
#include "render/scene/probe.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

class PickTest : public QObject {
    Q_OBJECT

    using enum ElementKind;

    static SceneItem itemOf(std::uint64_t id, const pinion::Body& body, const Transform& placement = {}) {
        return {id, std::make_shared<const DrawMesh>(drawMeshOf(body)), placement};
    }

    static Camera cameraOn(const Stage& stage, bool orthographic, double yaw = -55, double pitch = 28) {
        Camera camera;
        camera.resize({400, 300});
        camera.setViewpoint({.yaw = yaw, .pitch = pitch, .orthographic = orthographic});
        camera.frame(stage.bounds());
        return camera;
    }

    static std::vector<std::uint64_t> idsOf(const auto& hits) {
        std::vector<std::uint64_t> ids;
        std::ranges::transform(hits, std::back_inserter(ids), [](const auto& hit) { return hit.id; });
        return ids;
    }

    /// By every triangle of the scene.
    static std::optional<Vec3> firstPointAlong(const Scene& scene, const Ray& ray) {
        std::optional<double> nearest;
        for (const SceneItem& item : scene.items) {
            const Mesh mesh = toMesh(item.mesh->body, MeshFaces::Triangles);
            for (const Index face : indicesOf(mesh.faces)) {
                const auto at = [&](Index k) { return item.placement(mesh.points[mesh.faces[face][k]]); };
                const std::optional<double> distance = distanceToTriangle(ray, {at(0), at(1), at(2)});
                nearest = distance && (!nearest || distance < nearest) ? distance : nearest;
            }
        }
        return nearest ? std::optional(ray.at(*nearest)) : std::nullopt;
    }

    static Scene anyScene(Random& random) {
        Scene scene;
        const Transform away = Transform::translation(random.point(random.oneOf({0.0, 1e5})));
        for (std::uint64_t id = 1; id <= 4; ++id) {
            const pinion::Body body = id == 1 ? makeCylinder(1, 1, 300) : anySolid(random);
            scene.items.push_back(itemOf(id, body, away * anyPlacement(random, 1.5)));
        }
        return scene;
    }

    static void compareVertices(const Scene& scene, const Stage& stage, const Camera& camera, Random& random) {
        const SceneItem& item = scene.items[random.whole(1, 3)];
        const std::vector<BoxHit> boxed = pickBox(stage, camera, {}, camera.size(), {Vertex});
        const auto own = std::ranges::find(boxed, item.id, &BoxHit::id);
        for (const VertexId vertex : item.mesh->body.vertices() | std::views::take(6)) {
            const Vec3 point = item.placement(item.mesh->body.position(vertex));
            const Vec2 pixel = camera.project(point);
            const bool seen = camera.depthOf(firstPointAlong(scene, camera.rayThrough(pixel)).value_or(point)) >
                              camera.depthOf(point) - 1e-6;
            const auto isIt = [&](const Hit& hit) { return hit.element == vertex.index && hit.point == point; };
            expect(std::ranges::any_of(pickAll(stage, camera, pixel + 2.0, {Vertex, 3}), isIt) == seen, "By pixel.");
            expect(std::ranges::any_of(pickAll(stage, camera, pixel + 2.0, {Vertex, 3, true}), isIt), "Through.");
            expect((own != boxed.end() && std::ranges::count(own->elements.indices, vertex.index) == 1) == seen,
                   "By box.");
        }
    }

    Stage cube_{Scene{.items = {itemOf(7, makeBox(Vec3(2)))}}};

private Q_SLOTS:
    void agreesWithEveryTriangle() {
        forSeeds(20, [](Random& random) {
            const Scene scene = anyScene(random);
            const Stage stage(scene);
            const Camera camera = cameraOn(stage, random.chance(0.5), random.real(-180, 180), random.real(-90, 90));
            for (int k = 0; k < 15; ++k) {
                const Vec2 pixel(random.real(120, 280), random.real(70, 230));
                const std::optional<Vec3> expected = firstPointAlong(scene, camera.rayThrough(pixel));
                const std::optional<Hit> hit = pick(stage, camera, pixel, {Face});
                expect(hit.has_value() == expected.has_value(), "A face is missed, or made up.");
                if (hit && expected) {
                    const SceneItem& item = scene.items[hit->item];
                    const Plane plane = item.mesh->body.plane({hit->element});
                    expect(glm::distance(hit->point, *expected) < 1e-8, "The point is wrong.");
                    expect(std::abs(plane.height(worldToBody(item)(hit->point))) < 1e-8, "The face is wrong.");
                }
            }
            compareVertices(scene, stage, camera, random);
            for (const ElementKind kind : {Vertex, Edge}) {
                const std::vector<Hit> all = pickAll(stage, camera, {200, 150}, {kind, 40});
                const Hit best = pick(stage, camera, {200, 150}, {kind, 40}).value_or(Hit{});
                expect(std::ranges::none_of(all, [&](const Hit& hit) { return hit.pixels < best.pixels - 0.02; }) &&
                           all.empty() == (best.id == 0),
                       "The nearest is not taken.");
            }
        });
    }

    void givesPointsOnTheElement() {
        for (const bool orthographic : {false, true}) {
            const Camera camera = cameraOn(cube_, orthographic);
            const auto at = [&](const Vec3& point, const PickOptions& options, const Vec2& offset = {}) {
                return pick(cube_, camera, camera.project(point) + offset, options).value_or(Hit{});
            };
            QCOMPARE(at({0.3, 0.7, 2}, {Face}).point.z, 2.0);
            QVERIFY(at({2, 0, 2}, {Vertex, 6}, {3, 4}).point == Vec3(2, 0, 2));
            QCOMPARE(at({2, 0, 2}, {Vertex, 6}, {5, 4}).id, 0U);
            const Vec3 onEdge = at({2, 0.5, 2}, {Edge, 6}).point;
            QVERIFY(onEdge.x == 2 && onEdge.z == 2 && std::abs(onEdge.y - 0.5) < 1e-12);
            QCOMPARE(at({0, 2, 0}, {Vertex, 6}).id, 0U);
            QCOMPARE(at({0, 2, 0}, {Vertex, 6, true}).id, 7U);
            QCOMPARE(at({0, 0, 1}, {Body}, {-4, 0}).id, 0U);
            const Hit beside = at({0, 0, 1}, {Face, 6}, {-4, 0});
            QVERIFY(cube_.items()[0].mesh->body.plane({beside.element}).normal == Vec3(0, -1, 0));
        }
    }

    void ofTwoInLineTheNearerWins() {
        const Camera front = cameraOn(cube_, true, -90, 0);
        for (const bool through : {false, true}) {
            QVERIFY(pick(cube_, front, front.project({2, 2, 2}), {Vertex, 4, through}).value_or(Hit{}).point ==
                    Vec3(2, 0, 2));
            QCOMPARE(pickAll(cube_, front, front.project({1, 2, 2}), {Edge, 4, through}).size(), through ? 2U : 1U);
        }
    }

    void buriedBodiesComeFromFrontToBack() {
        Scene scene{.items = {itemOf(1, boxBetween(Vec3(-1), Vec3(1))), itemOf(2, boxBetween(Vec3(-3), Vec3(3))),
                              itemOf(3, boxBetween(Vec3(-2), Vec3(2)))}};
        scene.items[2].look = Look::Ghost;
        const Stage stage(scene);
        const Camera camera = cameraOn(stage, false);
        const auto found = [&](const PickOptions& options) {
            return idsOf(pickAll(stage, camera, {200, 150}, options));
        };
        using Ids = std::vector<std::uint64_t>;
        QCOMPARE(found({}), Ids{2});
        QCOMPARE(found({.seeThrough = true}), (Ids{2, 1}));
        QCOMPARE(found({.kind = Face, .seeThrough = true}), (Ids{2, 1, 1, 2}));
        QCOMPARE(found({.ghosts = true}), (Ids{2, 3}));
        QCOMPARE(found({.ignored = {2}}), Ids{1});
        QCOMPARE(pick(stage, camera, {200, 150}, {.ghosts = true}).value_or(Hit{}).id, 3U);
        QCOMPARE(idsOf(pickBox(stage, camera, {190, 140}, {210, 160})), Ids{2});
        QCOMPARE(idsOf(pickBox(stage, camera, {190, 140}, {210, 160}, {.seeThrough = true})), (Ids{1, 2}));
    }

    void onlyAnOrthographicViewReachesBehindTheEye() {
        Camera camera = cameraOn(cube_, false);
        camera.lookAt({1, 5, 1}, {1, 9, 1});
        QVERIFY(!pick(cube_, camera, {200, 150}, {Body, 500, true}));
        camera.setOrthographic(true);
        QVERIFY(pick(cube_, camera, {200, 150}).value_or(Hit{}).point == Vec3(1, 0, 1));
    }

    void anEdgeMayPassTheEye() {
        const Stage stage(Scene{.items = {itemOf(1, makeBox({1, 100, 1}))}});
        Camera camera = cameraOn(stage, false);
        camera.lookAt({-0.5, 50, 1.5}, {0, 60, 1});
        const Hit hit = pick(stage, camera, {200, 150}, {Edge, 2}).value_or(Hit{});
        QVERIFY(glm::distance(hit.point, {0, 60, 1}) < 1e-6);
    }

    void aBoxTakesWhatShowsInIt() {
        for (const bool orthographic : {false, true}) {
            const Camera camera = cameraOn(cube_, orthographic);
            const auto count = [&](const PickOptions& options, const Vec2& from, const Vec2& to, BoxRule rule) {
                const std::vector<BoxHit> hits = pickBox(cube_, camera, from, to, options, rule);
                return hits.empty() ? -1 : static_cast<int>(hits[0].elements.indices.size());
            };
            const Vec2 corner = camera.project({2, 0, 2});
            for (const auto& [kind, seen, all, atCorner] :
                 {std::tuple{Vertex, 7, 8, 1}, {Edge, 9, 12, 3}, {Face, 3, 6, 3}, {Body, 0, 0, 0}}) {
                QCOMPARE(count({kind}, camera.size(), {}, BoxRule::Enclosed), seen);
                QCOMPARE(count({kind, 0, true}, {}, camera.size(), BoxRule::Touching), all);
                QCOMPARE(count({kind}, corner - 3.0, corner + 3.0, BoxRule::Touching), atCorner);
                QCOMPARE(count({kind}, corner - 3.0, corner + 3.0, BoxRule::Enclosed), kind == Vertex ? 1 : -1);
                QCOMPARE(count({kind, 0, true}, {}, {9, 9}, BoxRule::Touching), -1);
            }
        }
    }

    void whatIsNotYetSolidIsFoundToo() {
        pinion::Body body;
        const auto kindsAt = [&body](const Vec3& point, double pitch = 28) {
            const Stage stage(Scene{.items = {itemOf(1, body)}});
            Camera camera = cameraOn(stage, false, -55, pitch);
            camera.frame({Vec3(-9), Vec3(9)});
            const Vec2 pixel = camera.project(point) + 1.0;
            QString kinds;
            for (const auto& [kind, letter] : {std::pair{Vertex, 'v'}, {Edge, 'e'}, {Face, 'f'}, {Body, 'b'}}) {
                kinds += pick(stage, camera, pixel, {kind, 4}) ? letter : '-';
                kinds += pickBox(stage, camera, pixel - 4.0, pixel + 4.0, {kind}).empty() ? '-' : letter;
            }
            return kinds;
        };
        const Corner lone = mkbfv(body, Vec3(0));
        QCOMPARE(kindsAt(Vec3(0)), "vv--ffbb");
        const Corner second = mkev(body, lone, {8, 0, 0});
        QCOMPARE(kindsAt({4, 0, 0}), "--eeffbb");
        const Corner third = mkev(body, second, {0, 8, 0});
        QCOMPARE(kindsAt({2, 2, 0}), "--------");
        mkfe(body, {third, body.corner(VertexId{0})});
        QCOMPARE(kindsAt({2, 2, 0}), "----ffbb");
        QCOMPARE(kindsAt({2, 2, 0}, -60), "----ffbb");
    }

    void aWireIsTakenFromBeforeAFace() {
        pinion::Body wire;
        mkev(wire, mkbfv(wire, {0, -1, 1}), {2, -1, 1});
        const Stage stage(Scene{.items = {itemOf(1, makeBox(Vec3(2))), itemOf(2, wire)}});
        const Camera front = cameraOn(stage, false, -90, 0);
        QCOMPARE(pick(stage, front, {200, 153}, {Body, 4}).value_or(Hit{}).id, 2U);
        QCOMPARE(pick(stage, front, {200, 155}, {Body, 4}).value_or(Hit{}).id, 1U);
    }

    void anEmptyStageHasNothing() {
        const Stage stage;
        const Camera camera = cameraOn(stage, false);
        QVERIFY(!pick(stage, camera, {1, 1}) && pickBox(stage, camera, {}, {9, 9}).empty());
    }
};

PINION_TEST(PickTest)

}  // namespace pinion::test

#include "pick_test.moc"
