#include <QPointingDevice>
#include <QSignalSpy>
#include <QTest>
#include <QWheelEvent>

#include "modeler/shapes/primitives.h"
#include "render/viewport/painting.h"
#include "render/viewport/view_cube.h"
#include "render/viewport/viewport.h"
#include "tests/render/easel.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

/// Sends a viewport the events of a mouse, a trackpad and a keyboard, with the pointer on a point of a cube.
class NavigationTest : public QObject {
    Q_OBJECT

    const Camera& camera() const { return viewport_->camera(); }
    Vec2 pixel() const { return camera().project(point_); }
    double magnification() const { return start_.pixelSizeAt(point_) / camera().pixelSizeAt(point_); }
    double turn() const { return camera().viewpoint().yaw - start_.viewpoint().yaw; }
    bool hasMovedBy(const Vec2& step) const { return glm::distance(pixel(), start_.project(point_) + step) < 1e-3; }

    void send(QEvent&& event) const { QCoreApplication::sendEvent(viewport_.get(), &event); }

    void drag(Qt::MouseButton button, Qt::KeyboardModifiers keys, const Vec2& step) const {
        const QPointF from = toQPointF(pixel());
        const QPointF to = from + toQPointF(step);
        send(QMouseEvent(QEvent::MouseButtonPress, from, from, button, button, keys));
        if (from != to) {
            send(QMouseEvent(QEvent::MouseMove, to, to, Qt::NoButton, button, keys));
        }
        send(QMouseEvent(QEvent::MouseButtonRelease, to, to, button, Qt::NoButton, keys));
    }

    void scroll(const QPoint& pixels, const QPoint& angle, Qt::KeyboardModifiers keys, Qt::ScrollPhase phase,
                const QPointingDevice* device = QPointingDevice::primaryPointingDevice()) const {
        const QPointF at = toQPointF(start_.project(point_));
        send(
            QWheelEvent(at, at, pixels, angle, Qt::NoButton, keys, phase, false, Qt::MouseEventNotSynthesized, device));
    }

    const Vec3 point_{1.5, 0.5, 2};
    const QPointingDevice trackpad_{"trackpad",
                                    7,
                                    QInputDevice::DeviceType::TouchPad,
                                    QPointingDevice::PointerType::Finger,
                                    QInputDevice::Capability::PixelScroll,
                                    5,
                                    3};
    std::unique_ptr<Viewport> viewport_;
    Camera start_;

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("orthographic");
        QTest::newRow("perspective") << false;
        QTest::newRow("orthographic") << true;
    }

    void init() {
        QFETCH_GLOBAL(const bool, orthographic);
        viewport_ = std::make_unique<Viewport>();
        viewport_->resize(480, 360);
        send(QResizeEvent(viewport_->size(), {}));
        viewport_->setScene({.items = {greyItem(makeBox(Vec3(2)))}});
        viewport_->setOrthographic(orthographic);
        viewport_->frame(viewport_->stage().bounds());
        start_ = camera();
    }

    void cleanup() { viewport_.reset(); }

    void dragsOrbitAboutThePointUnderTheCursor() {
        drag(Qt::RightButton, {}, {25, 10});
        drag(Qt::MiddleButton, {}, {25, -5});
        drag(Qt::LeftButton, Qt::AltModifier, {25, 0});
        QCOMPARE(turn(), -30.0);
        QVERIFY(hasMovedBy({0, 0}));
    }

    void shiftDragsCarryThePointWithTheCursor() {
        drag(Qt::RightButton, Qt::ShiftModifier, {-40, 30});
        drag(Qt::MiddleButton, Qt::ShiftModifier, {10, 5});
        QVERIFY(hasMovedBy({-30, 35}) && turn() == 0);
    }

    void onlyARightClickOpensTheMenu() {
        const QSignalSpy menus(viewport_.get(), &Viewport::menuRequested);
        drag(Qt::RightButton, {}, {25, 10});
        drag(Qt::MiddleButton, {}, {0, 0});
        QCOMPARE(menus.size(), 0);
        drag(Qt::RightButton, {}, {0, 0});
        QCOMPARE(menus.size(), 1);
    }

    void theWheelZoomsToTheCursor() {
        scroll({}, {0, 240}, {}, Qt::NoScrollPhase);
        QVERIFY(std::abs(magnification() - 1.44) < 1e-9 && hasMovedBy({0, 0}));
    }

    void twoFingersPan() {
        scroll({12, -7}, {24, -14}, {}, Qt::NoScrollPhase, &trackpad_);
        scroll({3, 2}, {6, 4}, {}, Qt::ScrollUpdate);
        QVERIFY(hasMovedBy({15, -5}) && turn() == 0);
        scroll({}, {0, 120}, {}, Qt::NoScrollPhase, &trackpad_);
        QVERIFY(hasMovedBy({15, 35}));
    }

    void shiftAndTwoFingersOrbit() {
        for (int step = 0; step < 10; ++step) {
            scroll({30, 0}, {60, 0}, Qt::ShiftModifier, Qt::ScrollUpdate, &trackpad_);
        }
        QCOMPARE(turn(), -120.0);
        QVERIFY(hasMovedBy({0, 0}));
    }

    void aPinchZoomsToTheCursor() {
        const QPointF at = toQPointF(pixel());
        send(QNativeGestureEvent(Qt::ZoomNativeGesture, &trackpad_, 2, at, at, at, 0.1, {}));
        QVERIFY(std::abs(magnification() - 1.1) < 0.01 && hasMovedBy({0, 0}));
        // Some systems report a pinch as scrolling with Ctrl.
        scroll({0, 60}, {0, 120}, Qt::ControlModifier, Qt::ScrollUpdate, &trackpad_);
        QVERIFY(magnification() > 1.3 && hasMovedBy({0, 0}));
    }

    void arrowsOrbitByFifteenDegrees() {
        QTest::keyClick(viewport_.get(), Qt::Key_Left);
        QTest::keyClick(viewport_.get(), Qt::Key_Down);
        QCOMPARE(turn(), 15.0);
        QCOMPARE(camera().viewpoint().pitch, start_.viewpoint().pitch + 15);
    }

    void theCubeTurnsTheViewToWhatIsClicked() {
        for (const Vec3& direction : {Vec3(1, 0, 0), Vec3(1, -1, 1), Vec3(0, 0, 1)}) {
            const Vec3 onCube = direction * (largestMagnitude(direction) == glm::length(direction) ? 1 : 0.85);
            const Vec2 place = viewport_->viewCube().pixelOf({direction.x, onCube.y, onCube.z});
            QTest::mouseClick(viewport_.get(), Qt::LeftButton, {}, toQPointF(place).toPoint());
            viewport_->finishGlide();
            QVERIFY(glm::distance(camera().axes()[2], unit(direction)) < 1e-12);
        }
    }
};

PINION_TEST(NavigationTest)

}  // namespace pinion::test

#include "navigation_test.moc"
