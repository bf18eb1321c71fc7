#include "render/scene/camera.h"

#include <QTest>

#include "render/scene/ground.h"
#include "tests/support/test_registry.h"

namespace pinion {

class CameraTest : public QObject {
    Q_OBJECT

    static Camera framing(const Box& bounds) {
        Camera camera;
        camera.resize({800, 600});
        camera.frame(bounds);
        return camera;
    }

    static bool samePixel(const Vec2& a, const Vec2& b) { return glm::distance(a, b) < 1e-6; }

private Q_SLOTS:
    void framesAnySizeAndPlace() {
        for (const auto& [size, place] : {std::pair{1.0, 0.0}, {1e-9, 0.0}, {1e20, 0.0}, {1.0, 1e9}}) {
            const Box bounds{Vec3(place), place + Vec3(3, 2, 1) * size};
            const Camera camera = framing(bounds);
            double farthest = 0;
            for (unsigned corner = 0; corner < 8; ++corner) {
                const Vec2 offset = glm::abs(camera.project(cornerOf(bounds, corner)) / camera.size() - 0.5);
                farthest = std::max({farthest, offset.x, offset.y});
            }
            QVERIFY(farthest > 0.35 && farthest < 0.45);
        }
    }

    void keepsZUpAndXRightFromTheFront() {
        Camera camera = framing({Vec3(-1), Vec3(1)});
        camera.lookFrom(-90, 0);
        QVERIFY(samePixel(camera.project(Vec3(0)), {400, 300}));
        QVERIFY(camera.project({1, 0, 0}).x > 500);
        QVERIFY(camera.project({0, 0, 1}).y < 200);
    }

    void raysLeadBackToTheirPixels() {
        const Camera camera = framing({Vec3(5), Vec3(9)});
        QVERIFY(samePixel(camera.project(camera.rayThrough({123, 456}).at(7)), {123, 456}));
    }

    void pivotStaysOnScreen() {
        Camera camera = framing({Vec3(0), Vec3(10)});
        const Vec3 pivot(9, 1, 8);
        const Vec2 pixel = camera.project(pivot);
        const Vec3 eye = camera.eye();
        camera.focusOn(pivot);
        QVERIFY(glm::distance(camera.eye(), eye) < 1e-9);
        camera.orbit(40, 200, pivot);
        QVERIFY(samePixel(camera.project(pivot), pixel));
        QCOMPARE(camera.axes()[2].z, 1.0);
        camera.zoom(4, pivot);
        QVERIFY(samePixel(camera.project(pivot), pixel));
        QCOMPARE(glm::distance(camera.eye(), pivot), glm::distance(eye, pivot) / 4);
        camera.pan({30, -20});
        QVERIFY(samePixel(camera.project(pivot), pixel + Vec2(30, -20)));
    }

    void endlessZoomStaysFinite() {
        for (const double factor : {10.0, 0.1}) {
            Camera camera = framing({Vec3(100), Vec3(110)});
            for (int step = 0; step < 1000; ++step) {
                camera.zoom(factor, camera.target());
            }
            QVERIFY(glm::distance(camera.project(camera.target()), Vec2(400, 300)) < 1);
        }
    }

    void gridStepsAreRound() {
        QCOMPARE(roundLength(7.3), 5.0);
        QCOMPARE(roundLength(0.031), 0.02);
        QCOMPARE(roundLength(1999), 1000.0);
    }
};

PINION_TEST(CameraTest)

}  // namespace pinion

#include "camera_test.moc"
