#include <QTemporaryDir>
#include <QTest>
#include <limits>
#include <thread>

#include "modeler/library/pinion/solid.h"
#include "tests/support/test_registry.h"

// Later releases must pass these as they stand: they are what a program may rely on.
namespace pinion::test {

// Programs that are already built rely on these layouts.
static_assert(sizeof(Solid) == sizeof(std::shared_ptr<int>) && sizeof(Solid::Halves) == 2 * sizeof(Solid));
static_assert(sizeof(Solid::Info) == (6 * sizeof(std::size_t)) + (11 * sizeof(double)));
static_assert(sizeof(Solid::Mesh) == (2 * sizeof(std::vector<int>)) + sizeof(double));
static_assert(sizeof(Monitor) == sizeof(std::stop_token) + (2 * sizeof(std::function<void()>)));

class LibraryTest : public QObject {
    Q_OBJECT

    template <class Call>
    static QString errorOf(const Call& call) {
        try {
            static_cast<void>(call());
        } catch (const std::runtime_error& error) {
            return error.what();
        }
        return {};
    }

private Q_SLOTS:
    void shapesHaveTheirMeasures() {
        const Solid::Info box = Solid::box({2, 3, 4}).info();
        QVERIFY(box.vertices == 8 && box.edges == 12 && box.faces == 6 && box.shells == 1);
        QVERIFY(box.volume == 24 && box.area == 52);
        QVERIFY(
            (box.centroid == Solid::Point{1, 1.5, 2} && box.min == Solid::Point{} && box.max == Solid::Point{2, 3, 4}));
        QCOMPARE(Solid::cylinder(1, 3, 4).info().volume, 6.0);
        QCOMPARE(Solid::sphere(3, 4).info().volume, 36.0);
        const Solid::Info frame = Solid::prism({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, 2, {{{1, 1}, {3, 1}, {1, 3}}}).info();
        QVERIFY(frame.volume == 28 && frame.rings == 2 && frame.handles == 1);
    }

    void transformsMoveACopy() {
        const Solid box = Solid::box({1, 2, 3});
        QVERIFY((box.translate({1, 1, 1}).info().max == Solid::Point{2, 3, 4}));
        QVERIFY((box.rotate({0, 0, 1}, 90).info().min == Solid::Point{-2, 0, 0}));
        QCOMPARE(box.scale({2, 1, -1}).info().volume, 12.0);
        QVERIFY((box.transform({1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 2, 0}).info().max == Solid::Point{6, 2, 6}));
        QCOMPARE(box.info().volume, 6.0);
    }

    void booleansAndCutsGiveTheirVolumes() {
        const Solid a = Solid::box({2, 2, 2});
        const Solid b = a.translate({1, 0, 0});
        QCOMPARE((a + b).info().volume, 12.0);
        QCOMPARE((a & b).info().volume, 4.0);
        QCOMPARE((a - b).info().volume, 4.0);
        QCOMPARE(Solid::xorOf({a, b}).info().shells, 2U);
        QCOMPARE(Solid::unionOf({a, b, b.translate({1, 0, 0})}).info().faces, 6U);
        QCOMPARE(Solid::intersectionOf({a}).info().volume, 8.0);
        QVERIFY(Solid::differenceOf({a, b, b.translate({-2, 0, 0})}).empty());
        const auto [above, below] = a.cut({0, 0, 2}, 1);
        QVERIFY(above.info().volume == 6 && below.info().volume == 2);
    }

    void anEmptySolidServesEverywhere() {
        const Solid nothing;
        QVERIFY(nothing.empty() && nothing.info().volume == 0 && nothing.toMesh().triangles.empty());
        QVERIFY(nothing.translate({1, 0, 0}).cut({0, 0, 1}, 0).below.empty() && Solid::fromMesh({}).empty());
        QCOMPARE((nothing + Solid::box({1, 1, 1})).info().volume, 1.0);
    }

    void meshesAreMendedAloud() {
        Solid::Mesh mesh = Solid::box({1, 2, 3}).toMesh();
        QVERIFY(mesh.points.size() == 8 && mesh.triangles.size() == 12);
        int warnings = 0;
        const Monitor monitor{.onWarning = [&warnings](const std::string&) { ++warnings; }};
        QVERIFY(Solid::fromMesh(mesh, monitor).info().faces == 6 && warnings == 0);
        mesh.triangles.pop_back();
        QCOMPARE(Solid::fromMesh(mesh, monitor).info().volume, 6.0);
        QCOMPARE(warnings, 1);
    }

    void everyFormatComesBack() {
        const QTemporaryDir folder;
        for (const char* name : {"a.stl", "a.3mf", "a.obj", "a.ply", "a.off"}) {
            Solid::box({1, 2, 3}).save(folder.filePath(name).toStdString());
            QCOMPARE(Solid::load(folder.filePath(name).toStdString()).info().volume, 6.0);
        }
    }

    void badInputNamesItsCause() {
        const double nan = std::numeric_limits<double>::quiet_NaN();
        const Solid box = Solid::box({1, 1, 1});
        QVERIFY(errorOf([] { return Solid::load("missing.stl"); }).contains("missing.stl"));
        QVERIFY(errorOf([] { return Solid::cylinder(-1, 1); }).contains("radius"));
        QVERIFY(errorOf([] { return Solid::unionOf({}); }).contains("at least one"));
        QVERIFY(errorOf([&] { return box.cut({0, 0, 0}, 1); }).contains("normal"));
        QVERIFY(errorOf([&] { return box.translate({nan, 0, 0}); }).contains("finite"));
        QVERIFY(errorOf([&] { return Solid::fromMesh({.precision = nan}); }).contains("precision"));
        QVERIFY(errorOf([] { return Solid::fromMesh({{{0, 0, 0}}, {{0, 1, 7}}}); }).contains("point"));
    }

    void aMonitorHearsOnItsOwnThreadAndCanStop() {
        const std::vector balls{Solid::sphere(1, 200),
                                Solid::sphere(1, 200).rotate({1, 2, 3}, 40).translate({0.1, 0, 0})};
        std::vector<std::thread::id> heard;
        Solid::xorOf(
            balls, {.onProgress = [&heard](std::string_view, double) { heard.push_back(std::this_thread::get_id()); }});
        QVERIFY(!heard.empty() && std::ranges::count(heard, std::this_thread::get_id()) == std::ssize(heard));
        std::stop_source source;
        source.request_stop();
        QCOMPARE(errorOf([&] { return Solid::unionOf(balls, {.stop = source.get_token()}); }), "Cancelled.");
    }
};

PINION_TEST(LibraryTest)

}  // namespace pinion::test

#include "library_test.moc"
