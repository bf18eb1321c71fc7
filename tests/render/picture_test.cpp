#include <QTest>

#include "modeler/shapes/primitives.h"
#include "render/gl/headless.h"
#include "render/gl/image.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// Asserts on pictures drawn without a display.
class PictureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void depthsLeadBackToTheSurface() {
        const HeadlessContext context;
        Renderer renderer;
        const Scene scene{.items = {{.mesh = std::make_shared<const DrawMesh>(drawMeshOf(makeBox(Vec3(2))))}}};
        for (const bool orthographic : {false, true}) {
            Camera camera;
            camera.resize({200, 160});
            camera.setOrthographic(orthographic);
            camera.frame(scene.bounds());
            const Image image = renderImage(renderer, scene, camera, {.withDepths = true});
            const glm::ivec2 pixel(camera.project({1, 0, 0.5}));
            const Vec3 point = camera.unproject(Vec2(pixel) + 0.5, image.depthAt(pixel.x, pixel.y));
            QVERIFY(glm::distance(point, {1, 0, 0.5}) < 3 * camera.pixelSizeAt(point));
            QVERIFY(std::isinf(image.depthAt(0, 0)));
        }
    }
};

PINION_TEST(PictureTest)

}  // namespace pinion

#include "picture_test.moc"
