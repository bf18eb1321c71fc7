#include <QTest>

#include "modeler/shapes/primitives.h"
#include "render/scene/cages.h"
#include "tests/render/easel.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

/// Asserts on the styles and the ground. The cube has side 2, and its edge from (0, 2, 0) to (0, 2, 2) is hidden.
class PictureTest : public QObject {
    Q_OBJECT

    static ColorTest standsOutFrom(const QColor& behind, int by) {
        return [=](const QColor& color) { return std::abs(color.lightness() - behind.lightness()) > by; };
    }

    static void addThemesAndProjections() {
        QTest::addColumn<bool>("light");
        QTest::addColumn<bool>("orthographic");
        QTest::newRow("dark perspective") << false << false;
        QTest::newRow("light orthographic") << true << true;
    }

    Shot styled(const SceneItem& item, Style style) {
        QFETCH(const bool, light);
        QFETCH(const bool, orthographic);
        easel_->frame(item.bounds(), orthographic);
        return easel_->draw({.items = {item},
                             .colors = light ? SceneColors::light() : SceneColors::dark(),
                             .style = style,
                             .showsGround = false});
    }

    std::unique_ptr<Easel> easel_;
    SceneItem cube_ = greyItem(makeBox(Vec3(2)));

private Q_SLOTS:
    void initTestCase() { easel_ = std::make_unique<Easel>(); }

    void cleanupTestCase() { easel_.reset(); }

    void eachStyleShowsItsOwnFacesAndEdges_data() { addThemesAndProjections(); }

    void eachStyleShowsItsOwnFacesAndEdges() {
        const Vec3 onFront(1.5, 0, 1);
        const Shot wireframe = styled(cube_, Style::Wireframe);
        const QColor sky = wireframe.at(Vec2(1, wireframe.camera.project(onFront).y));
        QCOMPARE(wireframe.at(onFront), sky);
        for (const Style style : {Style::ShadedWithEdges, Style::XRay, Style::Wireframe, Style::HiddenLine}) {
            const Shot shot = styled(cube_, style);
            const QColor face = shot.at(onFront);
            QCOMPARE(shot.shareAlong({2, 0, 0}, {2, 0, 2}, standsOutFrom(face, 25)), 1.0);
            const bool seeThrough = style == Style::XRay || style == Style::Wireframe;
            const QColor beside = shot.at(shot.camera.project({0, 2, 0.5}) + Vec2(4, 0));
            QCOMPARE(shot.shareAlong({0, 2, 0.3}, {0, 2, 0.7}, standsOutFrom(beside, 12)), seeThrough ? 1.0 : 0.0);
        }
        const auto depthOfShade = [&](Style style) {
            return std::abs(styled(cube_, style).at(onFront).lightness() - sky.lightness());
        };
        QVERIFY(depthOfShade(Style::XRay) > 5 && 2 * depthOfShade(Style::XRay) < depthOfShade(Style::ShadedWithEdges));
        QVERIFY(3 * depthOfShade(Style::HiddenLine) < depthOfShade(Style::ShadedWithEdges));
    }

    void aRoundWallIsSmoothAndOutlined_data() { addThemesAndProjections(); }

    void aRoundWallIsSmoothAndOutlined() {
        const SceneItem post = greyItem(makeCylinder(1, 2, 32));
        const Shot shaded = styled(post, Style::ShadedWithEdges);
        const Vec3 side = shaded.camera.axes()[0];
        const Vec2 left = shaded.camera.project(Vec3(0, 0, 0.7) - 0.8 * side);
        const auto width = static_cast<int>(shaded.camera.project(Vec3(0, 0, 0.7) + 0.8 * side).x - left.x);
        for (int x = 0; x < width; ++x) {
            QVERIFY(!standsOutFrom(shaded.at(left + Vec2(x, 0)), 3)(shaded.at(left + Vec2(x + 1, 0))));
        }
        const Shot drawn = styled(post, Style::HiddenLine);
        for (const Vec3& flank : {side, -side}) {
            QVERIFY(drawn.isNear(Vec3(0, 0, 1) + flank, standsOutFrom(drawn.at(Vec3(0, 0, 0.7)), 70)));
        }
    }

    void aScanHasNoClutterYetShowsInEveryStyle_data() { addThemesAndProjections(); }

    void aScanHasNoClutterYetShowsInEveryStyle() {
        const SceneItem scan = greyItem(roughScan());
        const Shot shaded = styled(scan, Style::ShadedWithEdges);
        for (int step = 0; step < 200; ++step) {
            QVERIFY(!shaded.isNear({10 * std::cos(step), 10 * std::sin(step), 3.2}, isDark));
        }
        for (const Style style : {Style::XRay, Style::Wireframe, Style::HiddenLine}) {
            const Shot shot = styled(scan, style);
            QVERIFY(shot.count(standsOutFrom(shot.at(Vec2(1, 110)), 30)) > 300);
        }
    }

    void linesKeepTheirWidthOnADenseScreen() {
        easel_->frame(cube_.bounds(), true);
        for (const double ratio : {1.0, 2.0}) {
            const Shot shot = easel_->draw({.items = {cube_}, .style = Style::HiddenLine}, {.pixelRatio = ratio});
            const Vec2 edge = shot.camera.project({2, 0, 1});
            const double paper = (shot.at(edge + Vec2(-5, 0)).green() + shot.at(edge + Vec2(5, 0)).green()) / 2.0;
            double width = 0;
            for (int x = -4 * static_cast<int>(ratio); x <= 4 * ratio; ++x) {
                width +=
                    (shot.at(edge + Vec2(x / ratio, 0)).green() - paper) / (SceneColors::dark().grid.green - paper);
            }
            QCOMPARE(shot.image.width, 280 * ratio);
            QVERIFY2(std::abs((width / ratio) - (1.25 * 0.9)) < 0.15, qPrintable(QString::number(width)));
        }
    }

    void theAxesLieWhereTheCameraPutsThem() {
        const auto isRed = [](const QColor& color) { return color.red() > color.green() + 15; };
        const auto isGreen = [](const QColor& color) { return color.green() > color.blue() + 8; };
        const auto isBlue = [](const QColor& color) { return color.blue() > color.red() + 30; };
        for (const bool orthographic : {false, true}) {
            easel_->frame({Vec3(-30), Vec3(30)}, orthographic);
            const Shot shot = easel_->draw({});
            QCOMPARE(shot.shareAlong({5, 0, 0}, {30, 0, 0}, isRed), 1.0);
            QCOMPARE(shot.shareAlong({0, 5, 0}, {0, 30, 0}, isGreen), 1.0);
            QCOMPARE(easel_->draw({.showsGround = false}).count(isRed), 0);
        }
        easel_->camera.lookFrom(-90, 0);
        QCOMPARE(easel_->draw({}).shareAlong({0, 0, 5}, {0, 0, 30}, isBlue), 1.0);
    }

    void aShadowLiesUnderTheSolids() {
        easel_->frame(cube_.bounds());
        const Shot shot = easel_->draw({.items = {cube_}, .colors = SceneColors::light()});
        QVERIFY(shot.at(Vec3(1.1, -0.04, 0)).lightness() < shot.at(Vec3(1.1, -0.5, 0)).lightness() - 8);
    }

    void aFrozenCameraCullsForAnother() {
        Scene scene{.showsGround = false};
        for (int place = 0; place < 200; ++place) {
            scene.items.push_back(cube_);
            scene.items.back().placement = Transform::translation(4.0 * Vec3(place % 20, std::floor(place / 20.0), 0));
        }
        easel_->frame(cube_.bounds().grown(8));
        const Shot live = easel_->draw(scene);
        QVERIFY(live.image.stats.trianglesDrawn < live.image.stats.triangles / 2);
        QVERIFY(easel_->draw(scene, {.culling = false}).image == live.image);

        scene.frozenCamera = easel_->camera;
        easel_->frame(scene.bounds());
        const Shot frozen = easel_->draw(scene);
        QVERIFY(frozen.image.stats == live.image.stats);
        QVERIFY(isDark(frozen.at(scene.items[178].bounds().center())));
        const Color partial = colorOf(Verdict::Partial, scene.colors);
        const int hue = QColor(partial.red, partial.green, partial.blue).hue();
        QVERIFY(frozen.count([&](const QColor& c) { return std::abs(c.hue() - hue) < 6 && c.saturation() > 90; }) > 30);
        QVERIFY(frozen.count(isTeal) > 100);
    }
};

PINION_TEST(PictureTest)

}  // namespace pinion::test

#include "picture_test.moc"
