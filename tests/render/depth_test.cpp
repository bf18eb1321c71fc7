#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/render/easel.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion::test {

/// Looks for depth fighting and clipping in real frames.
class DepthTest : public QObject {
    Q_OBJECT

    static SceneItem boxItem(const Vec3& low, const Vec3& high, std::uint32_t color) {
        SceneItem item = greyItem(boxBetween(low, high), color);
        item.color = rgb(color);
        return item;
    }

    static bool isRed(const QColor& color) { return color.red() > 2 * color.blue() + 20; }
    static bool isBlue(const QColor& color) { return color.blue() > 2 * color.red() + 20; }

    static constexpr std::uint32_t red = 0xE03030;
    static constexpr std::uint32_t blue = 0x3030E0;

    std::unique_ptr<Easel> easel_;

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("orthographic");
        QTest::newRow("perspective") << false;
        QTest::newRow("orthographic") << true;
    }

    void initTestCase() { easel_ = std::make_unique<Easel>(); }

    void cleanupTestCase() { easel_.reset(); }

    void depthsLeadBackToTheSurface() {
        QFETCH_GLOBAL(const bool, orthographic);
        const Scene scene{.items = {greyItem(makeBox(Vec3(2)))}};
        easel_->frame(scene.bounds(), orthographic);
        const auto [camera, image] = easel_->draw(scene, {.withDepths = true});
        const glm::ivec2 pixel(camera.project({1, 0, 0.5}));
        const Vec3 point = camera.unproject(Vec2(pixel) + 0.5, image.depthAt(pixel.x, pixel.y));
        QVERIFY(glm::distance(point, {1, 0, 0.5}) < 3 * camera.pixelSizeAt(point));
        QVERIFY(std::isinf(image.depthAt(0, 0)));
    }

    void thePictureIsTheSameAtAnySizeAndPlace() {
        QFETCH_GLOBAL(const bool, orthographic);
        const auto shotAt = [&](double size, double place) {
            const Scene scene{.items = {boxItem(Vec3(place), Vec3(place + (2 * size)), red),
                                        boxItem(Vec3(place + size), Vec3(place + (2.25 * size)), blue)},
                              .showsGround = false};
            easel_->frame(scene.bounds(), orthographic);
            return easel_->draw(scene).image;
        };
        const Image plain = shotAt(1, 0);
        for (const auto& [size, place] : {std::pair{0x1p-40, 0.0}, {0x1p60, 0.0}, {1.0, 1e9}}) {
            const Image image = shotAt(size, place);
            for (std::size_t pixel = 0; pixel < plain.colors.size(); ++pixel) {
                QVERIFY(std::abs(image.colors[pixel].red - plain.colors[pixel].red) <= 4);
            }
        }
    }

    void coincidentFacesDoNotFight() {
        QFETCH_GLOBAL(const bool, orthographic);
        const Scene scene{.items = {boxItem({0, 0, 0}, {3, 2, 1}, red), boxItem({0.7, 0.3, 0.5}, {2.1, 1.9, 1}, blue)}};
        for (const double pitch : {12, 28, 61, 90}) {
            easel_->frame(scene.bounds(), orthographic);
            easel_->camera.lookFrom(pitch * 3, pitch);
            const Shot shot = easel_->draw(scene);
            for (const double y : {0.8, 1.1, 1.4}) {
                QCOMPARE(shot.shareAlong({0.9, y, 1}, {1.9, y, 1}, std::not_fn(isRed)), 0.0);
            }
        }
    }

    void aThinCoatCoversWhatIsFarBehindACloseDetail() {
        QFETCH_GLOBAL(const bool, orthographic);
        const Scene scene{.items = {boxItem({-500, -500, -1010}, {500, 500, -1000.5}, blue),
                                    boxItem({-501, -501, -1001}, {501, 501, -1000}, red),
                                    boxItem(Vec3(0), Vec3(1e-4), 0xB0B0B0)}};
        easel_->frame(scene.items.back().bounds(), orthographic);
        easel_->camera.lookFrom(0, 90);
        const Shot shot = easel_->draw(scene);
        QCOMPARE(shot.count(isBlue), 0);
        QVERIFY(isRed(shot.at(Vec2(3, 3))));
        QVERIFY(shot.at(Vec3(5e-5, 5e-5, 1e-4)).saturation() == 0);
    }

    void aCornerStaysSharpUnderAMicroscope() {
        QFETCH_GLOBAL(const bool, orthographic);
        const Transform turn = Transform::rotation({0, 0, 1}, 10);
        const Scene scene{.items = {greyItem(transformed(makeBox(Vec3(2)), turn))}};
        const Vec3 corner = turn({2, 0, 2});
        const auto isSky = [](const QColor& color) { return color.lightness() < 60; };
        for (int step = 0; step <= 16; ++step) {
            const double reach = std::pow(10.0, -3 - (step / 10.0));
            easel_->frame({corner - reach, corner + reach}, orthographic);
            const Shot shot = easel_->draw(scene, {.multisampled = false});
            for (const Vec3& along : {Vec3(-1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, -1)}) {
                const Vec3 onEdge = corner + turn(along) * reach;
                const Vec2 pixel = shot.camera.project(onEdge);
                const int face =
                    std::min(shot.at(pixel + Vec2(4, 12)).lightness(), shot.at(pixel - Vec2(4, 12)).lightness());
                QVERIFY(shot.isNear(onEdge, [&](const QColor& color) { return color.lightness() < face - 20; }));
                QVERIFY(!shot.isNear(corner + turn(Vec3(-1, 1, -1) - along) * reach / 2.0, isSky));
            }
        }
    }

    void nothingIsClippedBeforeTheEye() {
        QFETCH_GLOBAL(const bool, orthographic);
        const Scene scene{.items = {boxItem({2, -1, -1}, {4, 1, 1}, red), boxItem({1e6, -9, -9}, {2e6, 9, 9}, blue)}};
        easel_->frame({}, orthographic);
        easel_->camera.lookAt(Vec3(0), {orthographic ? 40 : 1e6, 0, 0});
        QVERIFY(isRed(easel_->draw(scene).at(easel_->camera.size() / 2.0)));
    }

    void aDistantBodyCostsNoPrecision() {
        QFETCH_GLOBAL(const bool, orthographic);
        Scene scene{.items = {boxItem(Vec3(0.05), Vec3(1.95), blue), boxItem(Vec3(0), Vec3(2), red)}};
        easel_->frame(scene.bounds(), orthographic);
        scene.items.push_back(boxItem({1e9, 0, 0}, {1e9 + 1, 1, 1}, red));
        const Shot shot = easel_->draw(scene);
        QCOMPARE(shot.count(isBlue), 0);
        QVERIFY(isRed(shot.at(Vec3(1, 1, 2))));
    }
};

PINION_TEST(DepthTest)

}  // namespace pinion::test

#include "depth_test.moc"
