#include "render/viewport/viewport.h"

#include <QMouseEvent>
#include <QSignalSpy>
#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "render/viewport/painting.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// Asserts on real frames of a grey cube.
class ViewportTest : public QObject {
    Q_OBJECT

    static SceneItem itemOf(const Body& body) {
        return {.id = 7, .mesh = std::make_shared<const DrawMesh>(drawMeshOf(body)), .color = rgb(0xB0B0B0)};
    }

    QImage picture(Scene scene) {
        viewport_->setScene(std::move(scene));
        return viewport_->grab().toImage().scaled(viewport_->size());
    }

    QPoint pixelOf(const Vec3& point) const {
        const Vec2 pixel = viewport_->camera().project(point);
        return {static_cast<int>(pixel.x), static_cast<int>(pixel.y)};
    }

    QColor darkestNear(const QImage& image, const Vec3& point) const {
        QColor darkest = Qt::white;
        for (int place = 0; place < 9; ++place) {
            const QColor color = image.pixelColor(pixelOf(point) + QPoint((place % 3) - 1, (place / 3) - 1));
            darkest = color.lightness() < darkest.lightness() ? color : darkest;
        }
        return darkest;
    }

    void drag(Qt::MouseButton button, Qt::KeyboardModifiers keys, const QPoint& from, const QPoint& to) {
        QTest::mousePress(viewport_.get(), button, keys, from);
        QMouseEvent move(QEvent::MouseMove, to, viewport_->mapToGlobal(to), Qt::NoButton, button, keys);
        QCoreApplication::sendEvent(viewport_.get(), &move);
        QTest::mouseRelease(viewport_.get(), button, keys, to);
    }

    std::unique_ptr<Viewport> viewport_;
    SceneItem cube_;

private Q_SLOTS:
    void pointsFarOffTheScreenKeepTheirDirectionAndFitAnInt() {
        QCOMPARE(toQPointF({3, -4}), QPointF(3, -4));
        QCOMPARE(toQPointF({3e12, -1e12}).toPoint(), QPoint(7'500'000, -2'500'000));
        QCOMPARE(toQPointF({std::nan(""), 0}).toPoint(), QPoint(10'000'000, 10'000'000));
    }

    void init() {
        cube_ = itemOf(makeBox(Vec3(2)));
        viewport_ = std::make_unique<Viewport>();
        viewport_->resize(480, 360);
        viewport_->show();
        QVERIFY(QTest::qWaitForWindowExposed(viewport_.get()));
        viewport_->setScene({.items = {cube_}});
        viewport_->frame(cube_.bounds());
    }

    void cleanup() { viewport_.reset(); }

    void drawsLitFacesAndRealEdgesAtAnySizeAndPlace() {
        for (const auto& [size, place] : {std::pair{1.0, 0.0}, {1e-7, 0.0}, {1e12, 0.0}, {1.0, 1e8}}) {
            const Transform move{glm::dmat3(size), Vec3(place)};
            const SceneItem item = itemOf(transformed(makeBox(Vec3(2)), move));
            viewport_->frame(item.bounds());
            const QImage image = picture({.items = {item}});
            const int top = darkestNear(image, move({1, 1, 2})).lightness();
            const int front = darkestNear(image, move({1, 0, 1})).lightness();
            QVERIFY(top > 150 && front > 80 && front < top - 15);
            QVERIFY(darkestNear(image, move({2, 0, 1})).lightness() < 70);
            QVERIFY(darkestNear(image, move({0, 2, 1})).lightness() > 80);
        }
    }

    void themesHaveTheirGradients() {
        viewport_->lookFrom(0, 0);
        const QImage dark = picture({});
        QVERIFY(dark.pixelColor(2, 0).lightness() > dark.pixelColor(2, 359).lightness() + 15);
        QVERIFY(dark.pixelColor(2, 0).lightness() < 70);
        QVERIFY(picture({.colors = SceneColors::light()}).pixelColor(2, 0).lightness() > 220);
    }

    void faceColorsWinAndSelectionTints() {
        const QPoint top = pixelOf({1, 1, 2});
        const QColor red = picture({.items = {itemOf(painted(makeBox(Vec3(2)), rgb(0xE02020)))}}).pixelColor(top);
        QVERIFY(red.red() > 3 * red.green());
        cube_.look = Look::Selected;
        const QColor tinted = picture({.items = {cube_}}).pixelColor(top);
        QVERIFY(tinted.green() > tinted.red() + 25);
    }

    void aGhostShowsThroughASolid() {
        SceneItem ghost = itemOf(transformed(makeBox(Vec3(1)), Transform::translation(Vec3(0.5))));
        ghost.look = Look::Ghost;
        const QImage image = picture({.items = {cube_, ghost}});
        const QColor over = image.pixelColor(pixelOf({1, 1, 1.5}));
        QVERIFY(over.green() > over.red() + 20);
        QCOMPARE(image.pixelColor(pixelOf({0.2, 1.8, 2})).saturation(), 0);
    }

    void aSheetTintsOnlyTheSky() {
        const QImage plain = picture({.items = {cube_}});
        const QImage image = picture({.items = {cube_}, .sheet = Sheet{{{1, 0, 0}, Vec3(1)}, 2}});
        QCOMPARE(image.pixelColor(pixelOf({0.5, 1, 2})), plain.pixelColor(pixelOf({0.5, 1, 2})));
        const QPoint beside = pixelOf({1, 2.5, 2.5});
        QVERIFY(image.pixelColor(beside).green() > plain.pixelColor(beside).green() + 10);
    }

    void uploadsAndDrawsOnlyWhatChanged() {
        picture({.items = {cube_}});
        cube_.placement = Transform::translation({1, 0, 0});
        const Scene scene{.items = {cube_, itemOf(makeSphere(1, 8))}};
        picture(scene);
        QCOMPARE(viewport_->meshesUploaded(), 2);
        QTRY_VERIFY(viewport_->isSettled());
        QTest::qWait(100);
        const int frames = viewport_->framesDrawn();
        viewport_->setScene(scene);
        QTest::qWait(100);
        QCOMPARE(viewport_->framesDrawn(), frames);
        viewport_->lookFrom(0, 0);
        QTRY_VERIFY(viewport_->framesDrawn() > frames);
    }

    void marksComeAndGoOverThePictureThatIsKept() {
        QTRY_VERIFY(viewport_->isSettled());
        const QImage plain = viewport_->grab().toImage();
        viewport_->setHover(Mark{cube_.id, {ElementKind::Face, {0, 1, 2, 3, 4, 5}}});
        const QColor hovered = viewport_->grab().toImage().scaled(viewport_->size()).pixelColor(pixelOf({1, 1, 2}));
        QVERIFY(hovered.green() > hovered.red() + 12);
        viewport_->setHover(Mark{cube_.id});
        QVERIFY(viewport_->grab().toImage() != plain);
        viewport_->setHover({});
        QCOMPARE(viewport_->grab().toImage(), plain);
    }

    void anExportedPictureLeavesOutTheSelection() {
        const QImage plain = viewport_->picture(2);
        QCOMPARE(plain.size(), QSize(960, 720));
        cube_.look = Look::Selected;
        const QImage shown = picture({.items = {cube_}});
        QCOMPARE(viewport_->picture(2), plain);
        viewport_->setHover(Mark{cube_.id, {ElementKind::Face, {}}});
        QCOMPARE(picture({.items = {cube_}}).pixelColor(pixelOf({1, 1, 2})), shown.pixelColor(pixelOf({1, 1, 2})));
    }
};

PINION_TEST(ViewportTest)

}  // namespace pinion

#include "viewport_test.moc"
