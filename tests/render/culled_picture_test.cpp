#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "render/gl/headless.h"
#include "render/gl/image.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

/// Culling and partial uploads save work, and change no pixel.
class CulledPictureTest : public QObject {
    Q_OBJECT

    static SceneItem itemOf(const Body& body, const DrawMesh* previous = nullptr) {
        return {.mesh = std::make_shared<const DrawMesh>(drawMeshOf(body, {}, previous)), .color = rgb(0xB0B0B0)};
    }

    static Camera cameraAt(const Viewpoint& viewpoint) {
        Camera camera;
        camera.resize({96, 60});
        camera.setViewpoint(viewpoint);
        return camera;
    }

private Q_SLOTS:
    void everyStyleIsTheSameWithoutCulling() {
        const HeadlessContext context;
        Renderer renderer;
        const SceneItem ring = itemOf(makeTorus(8, 1, 80, 12));
        std::size_t drawn = 0;
        std::size_t all = 0;
        forSeeds(16, [&](Random& random) {
            Scene scene{
                .items = {ring},
                .style = random.oneOf({Style::ShadedWithEdges, Style::XRay, Style::Wireframe, Style::HiddenLine}),
                .shownElements = random.oneOf({ElementKind::Body, ElementKind::Vertex})};
            for (std::uint64_t id = 1; id < 40; ++id) {
                scene.items.push_back(itemOf(anySolid(random)));
                scene.items.back().id = id;
                scene.items.back().placement = anyPlacement(random, 8);
                scene.items.back().look = random.oneOf({Look::Solid, Look::Solid, Look::Selected, Look::Ghost});
            }
            const Camera camera = cameraAt({scene.items[1].bounds().center(), random.real(3, 15), random.real(0, 360),
                                            random.oneOf({0.0, 90.0, random.real(-80, 80)}), random.chance(0.3)});
            const Image culled = renderImage(renderer, scene, camera, {.withDepths = true});
            const Image whole = renderImage(renderer, scene, camera, {.withDepths = true, .culling = false});
            expect(culled == whole, "Culling changes the picture.");
            expect(whole.stats.trianglesDrawn == whole.stats.triangles, "Something is culled all the same.");
            drawn += culled.stats.trianglesDrawn;
            all += culled.stats.triangles;
        });
        QVERIFY(drawn > 0 && drawn < all * 2 / 3);
    }

    void anEditUploadsOnlyItsOwnChunks() {
        const HeadlessContext context;
        Renderer renderer;
        Body body = makeTorus(8, 3, 160, 32);
        Scene scene{.items = {itemOf(body)}};
        const Camera camera = cameraAt({.distance = 60});
        const Image before = renderImage(renderer, scene, camera);
        const int uploads = renderer.uploads();
        for (FaceId face{1280}; face.index < 1536; ++face.index) {
            paint(body, face, rgb(0xFF0000));
        }
        scene.items = {itemOf(body, scene.items[0].mesh.get())};
        const Image after = renderImage(renderer, scene, camera);
        QVERIFY(renderer.uploads() - uploads <= 3);
        QVERIFY(after != before);
        QVERIFY(after == renderImage(renderer, {.items = {itemOf(body)}}, camera));
    }
};

PINION_TEST(CulledPictureTest)

}  // namespace pinion::test

#include "culled_picture_test.moc"
