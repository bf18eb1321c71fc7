#include "render/scene/cutaway.h"

#include <QBuffer>
#include <QImageReader>
#include <QTest>

#include "modeler/shapes/primitives.h"
#include "render/png/gif.h"
#include "render/scene/pick.h"
#include "tests/render/easel.h"
#include "tests/support/solid_checks.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

/// A cube of 10 with a square cavity, seen from above its corner at +x and -y, far from the origin of its own mesh.
class CutawayTest : public QObject {
    Q_OBJECT

    static SceneItem hollowCube() {
        SceneItem item = greyItem(moved(differenceOf(makeBox(Vec3(10)), boxBetween(Vec3(4), Vec3(6))), {100, 0, 0}));
        item.color = rgb(0xF5B08F);
        item.placement = Transform::translation({10, -100, 0}) * Transform::rotation({0, 0, 1}, 90);
        return item;
    }

    static bool isCap(const QColor& color) {
        const Color cap = capColorOf(rgb(0xF5B08F));
        return color == QColor(cap.red, cap.green, cap.blue);
    }

    Shot shoot(const Cutaway& cutaway) {
        const SceneItem item = hollowCube();
        scene_.items = SceneCutter().cut({&item, 1}, cutaway).items;
        easel_.frame(Box{Vec3(0), Vec3(10, 10, 16)});
        return easel_.draw(scene_);
    }

    std::optional<Hit> pickAt(const Vec3& point, const PickOptions& options) const {
        return pick(Stage(scene_), easel_.camera, easel_.camera.project(point), options);
    }

    static constexpr Plane level{{0, 0, 1}, Vec3(5)};
    Easel easel_;
    Scene scene_{.showsGround = false};

private Q_SLOTS:
    void capsAreHatchedAndHolesStayOpen() {
        const Shot shot = shoot({{level}, false});
        QVERIFY(shot.isNear({2, 2, 5}, isCap));
        const double plain =
            shot.shareAlong({1, 2, 5}, {9, 2, 5}, [](const QColor& color) { return color.green() < 170; });
        QVERIFY(plain > 0.05);
        QVERIFY(!shot.isNear({5, 5, 5}, isCap));
        QVERIFY(shot.shareAlong({0, 0, 5}, {10, 0, 5}, isDark) > 0.9);
        QCOMPARE(shot.at(Vec3(0.5, 9.5, 10)), easel_.draw({.showsGround = false}).at(Vec3(0.5, 9.5, 10)));
    }

    void aVeilShowsOnlyAgainstTheSky() {
        const Shot bare = shoot({{level}, false});
        const Shot veiled = shoot({{level}, true});
        QVERIFY(veiled.at(Vec3(2, 8, 10)).red() > bare.at(Vec3(2, 8, 10)).red() + 15);
        QCOMPARE(veiled.at(Vec3(8, 2, 5)), bare.at(Vec3(8, 2, 5)));
        QVERIFY(!pickAt({2, 8, 10}, {.ghosts = true, .caps = true}));
    }

    void aCapTakesThePlaceOfAFaceInThePlane() {
        const Shot shot = shoot({{{{0, 0, 1}, Vec3(10)}}, true});
        QVERIFY(shot.isNear({5, 5, 10}, isCap));
    }

    void twoPlanesCutOutACorner() {
        const Shot shot = shoot({{level, {{1, 0, 0}, Vec3(5)}}, false});
        QVERIFY(shot.isNear({8, 2, 5}, isCap));
        QVERIFY(shot.isNear({5, 2, 8}, isCap));
        QVERIFY(!shot.isNear({2, 5, 10}, isCap));
        QVERIFY(shot.shareAlong({5, 0, 5}, {5, 4, 5}, isDark) > 0.9);
        QVERIFY(glm::distance(pickAt({2, 5, 10}, {}).value_or(Hit{}).point, Vec3(2, 5, 10)) < 1e-9);
    }

    void tracingsAreClippedToo() {
        const std::array lines{Line{{12, 5, 0}, {12, 5, 10}}};
        const std::vector tracings{Tracing{std::make_shared<const Tracery>(lines), rgb(0x45D6C2)}};
        easel_.frame(Box{Vec3(0), Vec3(14)});
        const Shot shot = easel_.draw({.tracings = clippedTracings(tracings, {{level}}), .showsGround = false});
        QVERIFY(shot.shareAlong({12, 5, 0}, {12, 5, 5}, isTeal) > 0.9);
        QCOMPARE(shot.shareAlong({12, 5, 5.5}, {12, 5, 10}, isTeal), 0.0);
    }

    void explodingMovesTheFrontOff() {
        shoot({{level}, true, 6});
        QVERIFY(glm::distance(pickAt({5, 5, 16}, {}).value_or(Hit{}).point, Vec3(5, 5, 16)) < 1e-9);
        QCOMPARE(std::ranges::count(scene_.items, Look::Cap, &SceneItem::look), 2);
    }

    void capsHideAndArePickedOnlyIfAskedFor() {
        shoot({{level}, true});
        QVERIFY(!pickAt({2, 2, 5}, {.kind = ElementKind::Face}));
        QVERIFY(!pickAt({10, 0, 10}, {.kind = ElementKind::Vertex, .radius = 3, .seeThrough = true}));
        const Hit corner = pickAt({10, 0, 5}, {.kind = ElementKind::Vertex, .radius = 3, .caps = true}).value_or(Hit{});
        QVERIFY(corner.point == Vec3(10, 0, 5));
        QVERIFY(glm::distance(pickAt({4, 5, 4.7}, {}).value_or(Hit{}).point, Vec3(4, 5, 4.7)) < 1e-9);
    }

    void aPlaneThatStaysKeepsItsCap() {
        const SceneItem item = hollowCube();
        SceneCutter cutter;
        const CutScene first = cutter.cut({&item, 1}, {{level}});
        QCOMPARE(first.sections.at(0).section.area, 96.0);
        QVERIFY(cutter.cut({&item, 1}, {{level}, false}).items.back().mesh == first.items.back().mesh);
        QVERIFY(extentAlong({&item, 1}, {1, 2, 0}) == Vec2(0, 30));
    }

    void anAnimationReadsBackFrameByFrame() {
        std::vector<QImage> frames(3, QImage(40, 30, QImage::Format_RGB32));
        const std::array<QColor, 3> colors{QColor(245, 176, 143), QColor(18, 20, 24), QColor(245, 176, 143)};
        for (std::size_t k = 0; k < frames.size(); ++k) {
            frames[k].fill(QColor(69, 214, 194));
            for (int x = 0; x < 40; ++x) {
                frames[k].setPixelColor(x, 7, colors.at(k));
            }
        }
        const std::stop_source stop;
        const Context stopping{stop.get_token(), [&stop](std::string_view, double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, gifOf(frames, std::chrono::milliseconds(80), stopping));

        QByteArray bytes = QByteArray::fromStdString(gifOf(frames, std::chrono::milliseconds(80)));
        QBuffer buffer(&bytes);
        QImageReader reader(&buffer, "GIF");
        QCOMPARE(reader.imageCount(), 3);
        QCOMPARE(reader.loopCount(), -1);
        for (const QImage& frame : frames) {
            QCOMPARE(reader.read().convertToFormat(QImage::Format_RGB32), frame);
            QCOMPARE(reader.nextImageDelay(), 80);
        }
    }
};

PINION_TEST(CutawayTest)

}  // namespace pinion::test

#include "cutaway_test.moc"
