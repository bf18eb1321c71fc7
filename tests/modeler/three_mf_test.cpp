#include "modeler/formats/three_mf.h"

#include <QTest>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/objects.h"
#include "modeler/geometry/box.h"
#include "tests/support/failure.h"
#include "tests/support/format_samples.h"
#include "tests/support/test_registry.h"

namespace pinion {

class ThreeMfTest : public QObject {
    Q_OBJECT

    /// The sample, with a change to its root model.
    static QByteArray packageWith(const QByteArray& before, const QByteArray& after) {
        std::vector<ZipEntry> entries = test::slicerPackage();
        entries.front().bytes = QByteArray::fromStdString(entries.front().bytes).replace(before, after).toStdString();
        return QByteArray::fromStdString(zipOf(entries));
    }

    /// Each level has the one below it `copies` times, and the last is built.
    static QByteArray tower(int levels, int copies) {
        QByteArray objects;
        for (int level = 0; level < levels; ++level) {
            const QString component = QString(R"(<component objectid="%1"/>)").arg(level == 0 ? 1 : level + 9);
            objects += QString(R"(<object id="%1"><components>%2</components></object>)")
                           .arg(level + 10)
                           .arg(component.repeated(copies))
                           .toUtf8();
        }
        return packageWith("</resources>\n<build>",
                           objects + "</resources><build><item objectid=\"" + QByteArray::number(levels + 9) + "\"/>");
    }

private Q_SLOTS:
    void followsTheBuildThroughPartsAndComponents() {
        std::string said;
        const Context context{.onWarning = [&](const std::string& sentence) { said += sentence; }};
        const std::vector<NamedMesh> objects = meshesOfObjects(readThreeMf(zipOf(test::slicerPackage()), context));
        QCOMPARE(said, "Left out 2 of a slicer's supports and modifiers.");
        QCOMPARE(objects.size(), 2U);
        QCOMPARE(objects[0].name, "Green");
        QCOMPARE(objects[1].name, "Plain & tall");
        QVERIFY(objects[0].mesh.colors == std::vector<Color>(4, {0, 255, 0, 255}));
        QVERIFY(objects[1].mesh.colors == std::vector<Color>(4));
        QVERIFY(boxAround(objects[0].mesh.points) == Box({-20, -20, 100}, {0, -10, 130}));
        for (const Index k : indicesOf(objects)) {
            const MendedBody solid = fromMesh(objects[k].mesh);
            QVERIFY(solid.repairs.empty());
            QCOMPARE(measuresOf(solid.body).volume, 1000.0 * (k + 1));
        }
    }

    void negativePartsAreSubtracted() {
        const auto volumeOfItem = [](const std::vector<ZipEntry>& entries, Index item) {
            return measuresOf(fromMesh(meshesOfObjects(readThreeMf(zipOf(entries))).at(item).mesh).body).volume;
        };
        const auto change = [](ZipEntry& entry, const char* before, const char* after) {
            entry.bytes = QByteArray::fromStdString(entry.bytes).replace(before, after).toStdString();
        };
        // Each takes away the tip of its tetrahedron, an eighth.
        std::vector<ZipEntry> bambu = test::slicerPackage();
        change(bambu[0], R"(objectid="7")", R"(objectid="7" transform="-1 0 0 0 1 0 0 0 1 -1 0 1.5")");
        change(bambu[2], R"(<object id="7")", R"(<object id="7" type="other")");
        change(bambu[3], "modifier_part", "negative_part");
        QCOMPARE(volumeOfItem(bambu, 0), 875.0);
        QVERIFY(std::ranges::all_of(meshesOfObjects(readThreeMf(zipOf(bambu))).at(0).mesh.colors, &Color::isSet));

        std::vector<ZipEntry> prusa = test::slicerPackage();
        change(prusa[0], "</vertices>", R"(<vertex x="0" y="0" z="1.5"/><vertex x="1" y="0" z="1.5"/>
            <vertex x="0" y="2" z="1.5"/></vertices>)");
        change(prusa[0], R"(<triangle v1="0" v2="1" v3="2"/>)", R"(<triangle v1="4" v2="6" v3="5"/>
            <triangle v1="4" v2="5" v3="3"/><triangle v1="5" v2="6" v3="3"/><triangle v1="6" v2="4" v3="3"/>)");
        change(prusa[4], R"(lastid="4")", R"(lastid="7")");
        change(prusa[4], "ParameterModifier", "NegativeVolume");
        QCOMPARE(volumeOfItem(prusa, 1), 1750.0);
    }

    void eachObjectHasItsOwnPrecision() {
        const QByteArray bytes = packageWith("<mesh>", R"(<mesh xmlns:own="urn:pinion:3mf" own:precision="0.5">)");
        const std::vector<NamedMesh> objects = meshesOfObjects(readThreeMf(bytes.toStdString()));
        QCOMPARE(objects.at(0).mesh.precision, 0.0);
        QCOMPARE(objects.at(1).mesh.precision, 0.5 * 10 * 2);
    }

    void convertsEveryUnit() {
        for (const auto& [unit, millimeters] :
             {std::pair{"micron", 0.001}, {"millimeter", 1}, {"inch", 25.4}, {"foot", 304.8}, {"meter", 1000}}) {
            const Mesh mesh = readThreeMf(packageWith("centimeter", unit).toStdString()).mesh;
            QCOMPARE(mesh.points.back().z, 6 * millimeters);
        }
    }

    void namesTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QByteArray& before, const QByteArray& after, const char* cause) {
            QTest::newRow(name) << packageWith(before, after) << cause;
        };
        row("unit", "centimeter", "cubit", "3D/3dmodel.model, line 2: Expected micron, ");
        row("comma", " 1.0 ", "1,5", "line 7: Expected a number within 1e+30, with a point for any decimals, for x");
        row("no coordinate", R"(z="3")", "", "for z, but found nothing");
        row("index", R"(v3="2")", R"(v3="4")", "line 10: There is no vertex 4");
        row("short matrix", "0 0 10", "0 0", "Expected twelve numbers");
        row("flat matrix", "0 0 2 0 0 0", "0 0 0 0 0 0", "flat");
        row("far matrix", "0 0 2 0 0 0", "0 0 1e29 0 0 0", "beyond the limit");
        row("extension", R"(ions="p")", R"(ions="p x")", "needs the extension urn:other");
        row("no such part", "a%20b", "c", "no part named /3D/Objects/c.model");
        row("no such object", R"(<item objectid="1")", R"(<item objectid="3")", "object 3, which it does not have");
        row("twins", R"(<object id="2")", R"(<object id="1")", "Two objects have the id 1");
        row("nothing built", "<item ", "<x:item ", "its build has no solid");
        row("a cycle", "<components>", R"(<components><component objectid="2"/>)", "Object 2 is a component of itself");
        row("a cycle by path", "<components>", R"(<components><component objectid="2" p:path="/3D/3DMODEL.model"/>)",
            "of itself");
        row("cut short", "</build>\n</model>", "", "not well formed");
        row("entities", "<model ", R"(<!DOCTYPE m [<!ENTITY a "aa">]><model )", "no document type");
        row("deep", "<build>", "<build>" + QByteArray("<x:a>").repeated(100), "nested beyond the limit");
        row("an unknown prefix", "<build>", "<build><y:a/>", R"(the prefix of "y:a" is not declared)");
        row("a prefix out of scope", "<build>", R"(<build><y:a xmlns:y="b"/><y:b/>)", R"("y:b" is not declared)");
        row("a long namespace, often used", "<build>",
            R"(<build xmlns:y=")" + QByteArray(1'000'000, 'a') + R"(">)" + QByteArray("<y:a/>").repeated(50'000) + "<",
            "not well formed");
        QByteArray wideTag = "<build";
        for (int k = 0; k < 9000; ++k) {
            wideTag += " a" + QByteArray::number(k) + "=''";
        }
        row("a wide tag", "<build>", wideTag + ">", "8192 attributes");
        row("a long text", "<build>", "<build>" + QByteArray(9'000'000, 'a'), "beyond the limit of 8 MiB");
        row("a bomb", "<build>", QByteArray(20'000'000, ' '), "would unpack to 2000");
        QTest::newRow("copies without end") << tower(30, 10) << "more than the limit";
        QTest::newRow("a tall tower") << tower(100, 1) << "nested beyond the limit of 64";
        QTest::newRow("half an archive") << tower(1, 1).first(500) << "The archive is damaged";
        QTest::newRow("another archive") << QByteArray::fromStdString(zipOf(std::array{ZipEntry{"a.stl", "solid"}}))
                                         << "Unpack it first";
    }

    void namesTheCause() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, cause);
        const QString message = test::failureOf([&] { readThreeMf(bytes.toStdString()); });
        QVERIFY2(message.contains(cause), qPrintable(message));
    }

    void canBeCancelled() {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, readThreeMf(zipOf(test::slicerPackage()), {stop.get_token()}));
    }
};

PINION_TEST(ThreeMfTest)

}  // namespace pinion

#include "three_mf_test.moc"
