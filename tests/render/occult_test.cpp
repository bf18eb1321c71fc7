#include "render/drawing/occult.h"

#include <QTest>
#include <QXmlStreamReader>

#include <glm/trigonometric.hpp>

#include "modeler/boolean/bin.h"
#include "modeler/shapes/primitives.h"
#include "render/drawing/svg.h"
#include "render/gl/headless.h"
#include "render/gl/image.h"
#include "tests/render/ray_caster.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {
using test::boxBetween;
using test::Ink;
using test::RayCaster;
using test::Subjects;

class OccultTest : public QObject {
    Q_OBJECT

    static Scene sceneOf(const Subjects& subjects) {
        Scene scene;
        for (const Subject& subject : subjects) {
            scene.items.push_back(
                {.mesh = std::make_shared<const DrawMesh>(drawMeshOf(subject.body)), .placement = subject.placement});
        }
        return scene;
    }

    static Camera cameraOn(const Subjects& subjects, double yaw, double pitch, bool orthographic = true) {
        Camera camera;
        camera.resize({800, 600});
        camera.setViewpoint({.yaw = yaw, .pitch = pitch, .orthographic = orthographic});
        camera.frame(sceneOf(subjects).bounds());
        return camera;
    }

    static Drawing frontView(const Subjects& subjects) {
        return occult(subjects, cameraOn(subjects, -90, 0), {.hiddenEdges = true});
    }

    static bool hasLengths(const Drawing& drawing, double visible, double hidden, double within = 1e-6) {
        const Vec2 found{test::lengthOf(drawing, &DrawnBody::visible), test::lengthOf(drawing, &DrawnBody::hidden)};
        if (glm::distance(found, {visible, hidden}) > within) {
            qWarning("Visible %.9f, hidden %.9f", found.x, found.y);
            return false;
        }
        return true;
    }

    /// 60 x 40 x 40, with a bore of 6 through the base at x = 45 and a square window through the upright.
    static Body drilledBracket() {
        const Body angle = bun(std::array{makeBox({60, 40, 5}), makeBox({5, 40, 40})});
        return bsub(std::array{angle, test::moved(makeCylinder(3, 5, 32), {45, 10, 0}),
                               test::moved(makeCylinder(3, 5, 32), {45, 30, 0}), boxBetween({0, 15, 20}, {5, 25, 30})});
    }

    static void requireEdgesDrawn(const RayCaster& oracle, const Ink& ink, const Camera& camera, test::Random& random) {
        for (const auto& [from, to] : oracle.lines()) {
            const Vec3 point = between(from, to, random.real(0, 1));
            const Vec2 pixel = camera.project(point);
            const bool inView = pixel == glm::clamp(pixel, Vec2(0), camera.size());
            if (inView && !Ink::marks(ink.visible, pixel) &&
                !(oracle.hides(point, 1e-6) && Ink::marks(ink.hidden, pixel)) &&
                glm::distance(camera.project(from), camera.project(to)) > Ink::reach) {
                throw Error("A line is missing at ({}, {}).", pixel.x, pixel.y);
            }
        }
    }

    static void requireInkJustified(const RayCaster& oracle, const Ink& ink, bool visible, test::Random& random) {
        for (const Stroke& stroke : visible ? ink.visible : ink.hidden) {
            if (stroke.length() < 10 * Ink::reach) {
                continue;
            }
            const Vec2 pixel = stroke.at(random.real(0.2, 0.8));
            const auto suits = [&](const Vec3& point) {
                return oracle.hides(point, visible ? -1e-6 : 1e-6) != visible;
            };
            if (std::ranges::none_of(oracle.pointsAt(pixel), suits)) {
                throw Error("No {} edge lies under ({}, {}).", visible ? "visible" : "hidden", pixel.x, pixel.y);
            }
            const auto repeats = [&](const Stroke& other) {
                return test::passesWithin(other, pixel, 1e-6) && std::abs(other.offsetOf(stroke.from)) < 1e-6;
            };
            if (std::ranges::count_if(ink.visible, repeats) + std::ranges::count_if(ink.hidden, repeats) != 1) {
                throw Error("A line is drawn twice at ({}, {}).", pixel.x, pixel.y);
            }
        }
    }

    /// Nothing if the pixels round `point` disagree, as they do beside an outline.
    static std::optional<bool> isVisibleIn(const Image& image, const Camera& camera, const Vec3& point) {
        const glm::ivec2 pixel(camera.project(point));
        int nearer = 0;
        for (int k = 0; k < 25; ++k) {
            const double depth = image.depthAt(pixel.x + (k % 5) - 2, pixel.y + (k / 5) - 2);
            const double lead = (camera.depthOf(point) - depth) / camera.pixelSizeAt(point);
            nearer += lead > 8 ? 1 : 0;
        }
        const double own = (camera.depthOf(point) - image.depthAt(pixel.x, pixel.y)) / camera.pixelSizeAt(point);
        if (nearer == 25 || (nearer == 0 && own < 0)) {
            return nearer == 0;
        }
        return std::nullopt;
    }

private Q_SLOTS:
    void cubeShowsNineEdgesAndHidesThree() {
        const Subjects cube{{.body = makeBox(Vec3(10))}};
        const Camera camera = cameraOn(cube, -45, glm::degrees(std::atan(std::sqrt(0.5))));
        const double side = 10 * std::sqrt(2.0 / 3);
        QVERIFY(hasLengths(occult(cube, camera, {.hiddenEdges = true}), 9 * side, 3 * side));
        QVERIFY(hasLengths(occult(cube, camera), 9 * side, 0));
    }

    void coincidentEdgesAreDrawnOnce() {
        const Drawing drawing = frontView({{.body = makeBox({30, 20, 10})}, {.body = makeBox({30, 20, 10})}});
        QVERIFY(hasLengths(drawing, 80, 0));
        QCOMPARE(drawing.figures[0].visible.size(), 1);
        QCOMPARE(drawing.figures[0].visible[0].size(), 5);
        QVERIFY(drawing.figures[1].visible.empty());
    }

    void boresAndWindowsAreDashed() {
        const Subjects bracket{{.body = drilledBracket()}};
        QVERIFY(hasLengths(frontView(bracket), 200, 4 * 5));
        const double circle = 32 * 6 * std::sin(glm::radians(180.0 / 32));
        const Drawing top = occult(bracket, cameraOn(bracket, -90, 90), {.hiddenEdges = true});
        QVERIFY(hasLengths(top, 240 + 2 * circle, 2 * 5));
    }

    void smoothSurfacesShowOnlyTheirOutline() {
        const Drawing drawing = frontView({{.body = makeCylinder(5, 20, 64)}});
        QVERIFY(hasLengths(drawing, 60, 0));
        QCOMPARE(test::strokesOf(drawing, &DrawnBody::visible).size(), 4);
    }

    void bodiesHideTouchAndPierceEachOther() {
        const Subject block{.body = makeBox(Vec3(10))};
        QVERIFY(hasLengths(frontView({block, {.body = boxBetween({5, 20, 5}, {15, 30, 15})}}), 70, 10));
        QVERIFY(hasLengths(frontView({block, {.body = boxBetween({10, 0, 0}, {20, 10, 10})}}), 70, 0));
        QVERIFY(hasLengths(frontView({block, {.body = boxBetween({2, 0, 2}, {4, 5, 4})}}), 48, 0));
        QVERIFY(hasLengths(frontView({block, {.body = boxBetween({-5, 4, 4}, {15, 6, 6})}}), 64, 20));
    }

    void bodiesThatCrossShowWhereAndFlushOnesDoNot() {
        const Subject block{.body = boxBetween({-9, 0, -9}, {9, 9, 9})};
        const Subject cone{.body = makeCone(8, 0, 8, 64),
                           .placement = Transform::translation({0, 4, 0}) * Transform::rotation({1, 0, 0}, 90)};
        const double circle = 64 * 2 * std::sin(glm::radians(180.0 / 64));
        QVERIFY(hasLengths(frontView({block, cone}), 72 + 4 * circle, 8 * circle));
        const Subject rod{.body = makeCylinder(5, 20, 64)};
        QVERIFY(
            hasLengths(frontView({rod, {.body = rod.body, .placement = Transform::translation({0, 0, 5})}}), 90, 0));
    }

    void dashesRunOnAcrossTriangles() {
        const Subject ball{.body = makeSphere(20, 48)};
        const Drawing drawing = frontView({ball, {.body = boxBetween({-9, 30, -9}, {9, 40, 9})}});
        QCOMPARE(drawing.figures[1].hidden.size(), 1);
        QCOMPARE(drawing.figures[1].hidden[0].size(), 5);
    }

    void linesEndAtTheEdgeOfTheView() {
        const Subjects bar{{.body = boxBetween({-1000, -1000, -1}, {1000, 1000, 1})}};
        Camera camera = cameraOn(bar, -90, 0);
        camera.setViewpoint({.distance = 50, .yaw = -90, .pitch = 0, .orthographic = true});
        const Drawing drawing = occult(bar, camera, {.hiddenEdges = true});
        QVERIFY(hasLengths(drawing, 2 * drawing.size.x, 0));
    }

    void whatReachesBehindTheEyeStillHides() {
        const Subjects subjects{{.body = boxBetween({-900, -900, -2}, {900, 900, -1})},
                                {.body = boxBetween({-1, 0, -5}, {1, 2, -3})}};
        Camera camera = cameraOn(subjects, -90, 0);
        camera.setViewpoint({.distance = 50, .yaw = -90, .pitch = 0});
        const Drawing drawing = occult(subjects, camera, {.hiddenEdges = true});
        QVERIFY(std::abs(test::lengthOf(drawing, &DrawnBody::visible) - 800) < 1e-6);
        QVERIFY(drawing.figures[1].visible.empty() && !drawing.figures[1].hidden.empty());
    }

    void farFromTheOriginNothingChanges() {
        const Vec3 far{3e8, -1e9, 7e8};
        for (const Subjects& subjects : {Subjects{{.body = drilledBracket(), .placement = Transform::translation(far)}},
                                         Subjects{{.body = test::moved(drilledBracket(), far)}}}) {
            QVERIFY(hasLengths(frontView(subjects), 200, 20, 1e-4));
        }
    }

    void canBeCancelled() {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, occult(Subjects{{.body = makeBox(Vec3(1))}}, {}, {}, {stop.get_token()}));
    }

    void agreesWithRayCasting() {
        test::forSeeds(300, [](test::Random& random) {
            Subjects subjects;
            const Transform placement = random.chance(0.3) ? test::anyPlacement(random, 100) : Transform{};
            for (const Body& body : test::overlappingSolids(random, random.whole(1, 3))) {
                subjects.push_back({.body = body, .placement = placement});
            }
            Camera camera = random.chance(0.5)
                                ? cameraOn(subjects, 45 * random.whole(0, 7), 45 * random.whole(-2, 2))
                                : cameraOn(subjects, random.real(0, 360), random.real(-90, 90), random.chance(0.3));
            camera.zoom(random.oneOf({1.0, 1.0, 2.0}), camera.target());
            const RayCaster oracle(subjects, camera);
            const Ink ink(subjects, camera);
            requireEdgesDrawn(oracle, ink, camera, random);
            requireInkJustified(oracle, ink, true, random);
            requireInkJustified(oracle, ink, false, random);
        });
    }

    void agreesWithTheDepthBuffer() {
        const Subjects subjects{{.body = drilledBracket()},
                                {.body = makeTorus(12, 4, 24, 12), .placement = Transform::translation({28, 20, 18})}};
        const HeadlessContext context;
        Renderer renderer;
        std::array<int, 2> agreed{};
        test::forSeeds(8, [&](test::Random& random) {
            const Camera camera = cameraOn(subjects, random.real(0, 360), random.real(-70, 70), random.chance(0.5));
            const Image image =
                renderImage(renderer, sceneOf(subjects), camera, {.multisampled = false, .withDepths = true});
            const Ink ink(subjects, camera);
            const RayCaster edges(subjects, camera);
            for (const auto& [from, to] : edges.lines()) {
                const Vec3 point = between(from, to, random.real(0, 1));
                const Vec2 pixel = camera.project(point);
                const std::optional<bool> visible = isVisibleIn(image, camera, point);
                // The renderer pushes faces back from their edges, and so cannot tell what lies just behind one.
                if (visible && edges.pointsAt(pixel).size() == 1 && !edges.barelyHides(point, 12)) {
                    if (Ink::marks(ink.visible, pixel) != *visible) {
                        throw Error("The depth buffer disagrees at ({}, {}).", pixel.x, pixel.y);
                    }
                    ++agreed.at(*visible ? 1 : 0);
                }
            }
        });
        QVERIFY2(agreed[0] > 1000 && agreed[1] > 1000, qPrintable(QString("%1, %2").arg(agreed[0]).arg(agreed[1])));
    }

    void svgIsTrueToScaleAndKeepsNamesAsText() {
        const Drawing drawing{.size = {101.6, 50.8},
                              .trueScale = true,
                              .figures = {{.name = "<b>&\"é\x01",
                                           .visible = {{{0, 0}, {25.4, 0}, {25.4, 12.7}, {0, 0}}},
                                           .hidden = {{{50.8, 25.4}, {76.2, 25.4}}}}}};
        QXmlStreamReader xml(QByteArray::fromStdString(svgOf(drawing)));
        QStringList found;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement) {
                for (const char* name : {"width", "viewBox", "class", "stroke-dasharray", "d"}) {
                    found += xml.attributes().value(name).toString();
                }
                found += xml.name() == u"title" ? xml.readElementText() : QString();
            }
        }
        found.removeAll(QString());
        QVERIFY(!xml.hasError());
        QCOMPARE(found, (QStringList{"101.6mm", "0 0 101.6 50.8", "<b>&\"é\uFFFD", "hidden", "0.6773 0.4233",
                                     "M50.8 25.4L76.2 25.4", "visible", "M0 0L25.4 0L25.4 12.7Z"}));
    }
};

PINION_TEST(OccultTest)

}  // namespace pinion

#include "occult_test.moc"
