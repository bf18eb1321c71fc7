#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>
#include <numbers>

#include "modeler/formats/files.h"
#include "modeler/geometry/angle.h"
#include "tests/app/script_output.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// Runs the examples as `pinion run` does. Each answer is worked out here in a way that needs no boolean.
class ExampleScriptsTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    /// The values of some expressions, once the example has run. `volume` takes the name of a part.
    static QJsonArray after(const QString& name, const QString& expressions) {
        const std::string source = readFile(QFINDTESTDATA("../../resources/examples/" + name + ".js").toStdString());
        const QString output = test::outputOfScript(
            QString::fromStdString(source) + "{const volume = name => info(document.part(name)).volume; print([" +
            expressions + "])}");
        const QJsonDocument answer = QJsonDocument::fromJson(output.section('\n', -1).toUtf8());
        if (!answer.isArray()) {
            throw Error("{}", output.toStdString());
        }
        return answer.array();
    }

    static double polygonArea(double radius, int sides) {
        return sides * radius * radius * std::sin(2 * pi / sides) / 2;
    }
    static double cross(const Vec2& a, const Vec2& b) { return (a.x * b.y) - (a.y * b.x); }

    /// The area of what a convex anticlockwise polygon has within a regular one round the origin.
    static double areaWithin(std::vector<Vec2> polygon, double radius, int sides) {
        for (int side = 0; side < sides; ++side) {
            const auto depth = [&](const Vec2& p) {
                return (radius * std::cos(pi / sides)) - glm::dot(p, directionAt(side + 0.5, sides));
            };
            std::vector<Vec2> kept;
            for (std::size_t k = 0; k < polygon.size(); ++k) {
                const Vec2& from = polygon[k];
                const Vec2& to = polygon[(k + 1) % polygon.size()];
                if (depth(from) >= 0) {
                    kept.push_back(from);
                }
                if (depth(from) * depth(to) < 0) {
                    kept.push_back(from + ((to - from) * depth(from) / (depth(from) - depth(to))));
                }
            }
            polygon = kept;
        }
        double twice = 0;
        for (std::size_t k = 0; k < polygon.size(); ++k) {
            twice += cross(polygon[k], polygon[(k + 1) % polygon.size()]);
        }
        return twice / 2;
    }

    static std::vector<Vec2> outlineOf(const QJsonValue& points) {
        std::vector<Vec2> outline;
        for (const auto point : points.toArray()) {
            outline.emplace_back(point.toArray()[0].toDouble(), point.toArray()[1].toDouble());
        }
        return outline;
    }

    static bool isWithin(const std::vector<Vec2>& outline, double x, double y) {
        bool inside = false;
        const Vec2* from = &outline.back();
        for (const Vec2& to : outline) {
            if ((from->y > y) != (to.y > y) && x < from->x + ((y - from->y) * (to.x - from->x) / (to.y - from->y))) {
                inside = !inside;
            }
            from = &to;
        }
        return inside;
    }

private Q_SLOTS:
    void theFirstFiveRunWithoutAWindow() {
        QCOMPARE(after("bracket", "volume('Bracket')")[0].toDouble(), 19'000 - (3440 * std::sin(pi / 16)));
        QCOMPARE(after("cubes", "volume('Two cubes')")[0].toDouble(), (2 * 8000.0) - 1000);
        QCOMPARE(after("cage", "volume('Cage')")[0].toDouble(), 20 * 1000.0);
        QCOMPARE(after("tetrahedron", "volume('Tetrahedron')")[0].toDouble(), 27'000.0 / 6);
        QCOMPARE(after("tray", "volume('Tray')")[0].toDouble(), 60'000.0 - (56 * 36 * 23) - (2 * 25));
    }

    void starAndCylinder() {
        double common = 0;
        for (int tip = 90; tip < 450; tip += 72) {
            const std::vector kite{Vec2(0), 10.0 * directionAt(tip - 36), 24.0 * directionAt(tip),
                                   10.0 * directionAt(tip + 36)};
            common += 8 * areaWithin(kite, 14, 60);
        }
        const double star = 8 * 5 * 24 * 10 * std::sin(pi / 5);
        const double drum = 24 * polygonArea(14, 60);
        const QJsonArray volumes = after("star", "...document.parts().map(volume)");
        QCOMPARE(volumes[0].toDouble(), common);
        QCOMPARE(volumes[1].toDouble(), star + drum - common);
        QCOMPARE(volumes[2].toDouble(), drum - common);
        QCOMPARE(volumes[3].toDouble(), star - common);
    }

    // Counts the points of an even spread that every camera sees within its outline.
    void silhouetteCones() {
        const QJsonArray found = after("silhouettes", "volume('Knight'), ...views.map(view => view.outline)");
        const std::array outlines{outlineOf(found[1]), outlineOf(found[2]), outlineOf(found[3])};
        const auto sees = [](const std::vector<Vec2>& outline, double right, double up, double nearer) {
            return isWithin(outline, right * 160 / (160 - nearer), up * 160 / (160 - nearer));
        };
        constexpr int samples = 200'000;
        int inside = 0;
        for (int k = 0; k < samples; ++k) {
            const double x = -26 + (44 * std::fmod(k * 0.8191725133961645, 1));
            const double y = -18 + (36 * std::fmod(k * 0.6710436067037893, 1));
            const double z = -34 + (68 * std::fmod(k * 0.5497004779019703, 1));
            inside += sees(outlines[1], y, z, x) && sees(outlines[0], x, z, -y) && sees(outlines[2], x, y, z) ? 1 : 0;
        }
        const double estimate = 44.0 * 36 * 68 * inside / samples;
        QVERIFY2(std::abs(found[0].toDouble() / estimate - 1) < 0.003, qPrintable(QString::number(estimate)));
    }

    // A groove is a band with two round ends. At each bend the inside overlaps itself, and the outside gains a sector.
    void millingPath() {
        const double disc = polygonArea(4, 32);
        const double length = 52 + 20 + 44 + 10 + 40 + (3 * 8 * std::numbers::sqrt2);
        const auto bend = [&](double degrees) { return (disc * degrees / 360) - (16 * std::tan(degrees * pi / 360)); };
        const double removed = (6 * ((8 * length) + disc + (6 * bend(45)) + bend(90))) + (2 * 14 * disc);
        const QJsonArray found =
            after("milling", "volume('Removed'), volume('Milled part'), clearance(swept, clamp).distance");
        QCOMPARE(found[0].toDouble(), removed);
        QCOMPARE(found[1].toDouble(), (96 * 64 * 14) - removed);
        QCOMPARE(found[2].toDouble(), 10.0);
    }

    void assemblyWithAClash() {
        const QJsonArray pairs = after("assembly", "...clash(document.parts().map(name => document.part(name)))");
        QStringList touches;
        for (qsizetype k = 2; k < pairs.size(); ++k) {
            QCOMPARE(pairs[k]["state"].toString(), "touching");
            touches.append(QString("%1%2").arg(pairs[k]["a"].toInt()).arg(pairs[k]["b"].toInt()));
        }
        QVERIFY(pairs[0]["a"] == 0 && pairs[0]["b"] == 8 && pairs[1]["a"] == 2 && pairs[1]["b"] == 6);
        QCOMPARE(pairs[0]["volume"].toDouble(), 4 * polygonArea(2.5, 32));
        QCOMPARE(pairs[1]["volume"].toDouble(), 4 * 1.5 * 8);
        QCOMPARE(touches.join(' '), "01 04 05 07 14 15 17 18 24 35 46");
    }

    void nameTag() {
        const QJsonArray found =
            after("tag", "volume('Name tag'), volume('Name'), info(document.part('Name tag')).shells");
        const auto blank = [](double radius) { return polygonArea(radius, 48) + (50 * 2 * radius); };
        // The rim's inner ends have a corner on each straight side, where the mitre falls short of the 48-gon's.
        const double inner = 11 - (1.5 / std::cos(pi / 48));
        const double rim = blank(11) - blank(inner);
        const double plate = (2 * (blank(11) - polygonArea(2.5, 32))) + rim;
        QVERIFY(found[1].toDouble() > 100);
        QVERIFY(std::abs(found[0].toDouble() - found[1].toDouble() - plate) < 0.5);
        QCOMPARE(found[2].toInt(), 1);
    }

    void cookieCutter() {
        const QJsonArray found = after("cutter",
                                       "volume('Cookie cutter'), volume('Blade'), volume('Flange'), "
                                       "info(document.part('Cookie cutter')).handles");
        QCOMPARE(found[0].toDouble(), (found[1].toDouble() * 13 / 15) + found[2].toDouble());
        QCOMPARE(found[3].toInt(), 1);
    }

    void mouldInTwoParts() {
        const QJsonArray found = after("mould",
                                       "volume('Lower half'), volume('Pawn'), clearance(keys, difference(halves.above, "
                                       "offset(keys, 0.2))).distance");
        const double funnel = 8 * (polygonArea(7, 32) + polygonArea(std::sqrt(21.0), 32) + polygonArea(3, 32)) / 3;
        const double key = 4 * (polygonArea(3, 32) + polygonArea(std::sqrt(6.0), 32) + polygonArea(2, 32)) / 3;
        QCOMPARE(found[0].toDouble(), (((44 * 54 * 30) - found[1].toDouble() - funnel) / 2) + (4 * key));
        QVERIFY(std::abs(found[2].toDouble() - 0.2) < 1e-9);
    }

    // Each level turns a hexagon of the section into six and six triangles, and a triangle into one and three.
    void spongeOnItsDiagonal() {
        int hexagons = 1;
        int triangles = 0;
        for (int level = 0; level < 3; ++level) {
            triangles = (6 * std::exchange(hexagons, (6 * hexagons) + triangles)) + (3 * triangles);
        }
        const QJsonArray found =
            after("sponge", "volume('Sponge'), info(cut(sponge, [1, -1, 1], 0).below).area - info(sponge).area / 2");
        QCOMPARE(found[0].toDouble(), 20.0 * 20 * 20 * 8);
        QCOMPARE(found[1].toDouble(), ((6 * hexagons) + triangles) * std::numbers::sqrt3 / 2);
    }
};

PINION_TEST(ExampleScriptsTest)

}  // namespace pinion

#include "example_scripts_test.moc"
