#include <QStringEncoder>
#include <QTest>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/obj.h"
#include "modeler/formats/objects.h"
#include "modeler/formats/ply.h"
#include "modeler/formats/text_reader.h"
#include "modeler/shapes/primitives.h"
#include "tests/support/failure.h"
#include "tests/support/format_samples.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {

class ObjPlyTest : public QObject {
    Q_OBJECT

    static QByteArray obj() { return QByteArrayView(test::quirkyObj).toByteArray(); }
    static QByteArray ply() { return QByteArrayView(test::quirkyPly).toByteArray(); }
    static QByteArray binaryPly() { return QByteArray::fromStdString(writePly(makeBox(Vec3(1)))); }

    static std::optional<std::string> materials(std::string_view name) {
        return name == "wedge colors.mtl" ? std::optional(std::string(test::quirkyMtl)) : std::nullopt;
    }

    /// Or -1 if it needs mending.
    static double volumeOfSound(const Mesh& mesh) {
        const MendedBody solid = fromMesh(mesh);
        return solid.repairs.empty() ? measuresOf(solid.body).volume : -1;
    }

    template <class Work>
    static QString lineAndCauseOf(Work work) {
        return test::failureOf([&] {
            try {
                work();
            } catch (const LineError& error) {
                throw Error("{}: {}", error.line(), error.what());
            }
        });
    }

private Q_SLOTS:
    void readsEverySpellingOfObj_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("as it is") << obj();
        QTest::newRow("CRLF") << obj().replace("\n", " \r\n");
        QTest::newRow("CR") << obj().replace("\n", "\r");
        QTest::newRow("upper case") << obj().replace("\nv ", "\nV\t").replace("\nf ", "\nF  ");
        QTest::newRow("a backslash on a word") << obj().replace(" \\\n", "\\\n");
        QTest::newRow("a strange keyword") << obj().replace("s off", "vc 1 2 \\\n3");
        QTest::newRow("decimal commas") << obj().replace("1.0", "1,0");
        QTest::newRow("Latin-1") << QString(obj()).toLatin1();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)(QString(obj())));
    }

    void readsEverySpellingOfObj() {
        QFETCH(const QByteArray, text);
        const std::vector<NamedMesh> objects = meshesOfObjects(readObj(text.toStdString(), materials));
        QCOMPARE(objects.size(), 2U);
        QCOMPARE(objects[0].name, "First #1");
        QCOMPARE(objects[1].name, "Zweite Größe");
        QCOMPARE(volumeOfSound(objects[0].mesh), 1.0);
        QCOMPARE(volumeOfSound(objects[1].mesh), 1.0);
        QVERIFY(objects[0].mesh.colors == std::vector<Color>(4));
        QVERIFY(objects[1].mesh.colors == std::vector<Color>(4, {255, 0, 0, 255}));
    }

    void objectsThatAreOnlyPiecesOfASolidStayTogether() {
        const std::vector<NamedMesh> patches =
            meshesOfObjects(readObj(obj().replace("\ng sides", "\no sides").toStdString()));
        QCOMPARE(patches.size(), 2U);
        QCOMPARE(volumeOfSound(patches.back().mesh), 1.0);

        const Body cavity = test::everted(test::boxBetween(Vec3(1), Vec3(2)));
        const std::array hollow{NamedBody{"Outside", makeBox(Vec3(3))}, NamedBody{"Inside", cavity}};
        const std::vector<NamedMesh> whole = meshesOfObjects(readObj(writeObj(hollow, "").geometry));
        QCOMPARE(whole.size(), 1U);
        QCOMPARE(volumeOfSound(whole.front().mesh), 26.0);
    }

    void facesTakeTheMeanOfTheirVertices() {
        for (const char* points :
             {"v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 0 0 1\n", "v 0 0 0 255 0 0\nv 1 0 0 255 0 0\nv 0 1 0 0 0 255\n"}) {
            QVERIFY(readObj(std::string(points) + "f 1 2 3").mesh.colors == std::vector<Color>({{170, 0, 85, 255}}));
        }
    }

    void onlyPinionsOwnCommentStatesAPrecision() {
        for (const auto& [comment, precision] :
             {std::pair{"pinion precision 6", 6.0}, {"precision 6", 0}, {"pinion precision 6 digits", 0}}) {
            QCOMPARE(readObj((obj() + "# " + comment + "\r\n").toStdString()).mesh.precision, precision);
            QCOMPARE(
                readPly(ply().replace("obj_info A wedge", QByteArray("comment ") + comment).toStdString()).precision,
                precision);
        }
    }

    void objNamesTheLineAndCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("zero") << obj().replace("f 5 6 8", "f 0 6 8") << "26: Expected the number of a vertex, from 1";
        QTest::newRow("beyond") << obj().replace("f 5 6 8", "f 5 6 9") << "26: There is no vertex 9";
        QTest::newRow("before") << obj().replace("-3", "-5") << "16: There is no vertex -5";
        QTest::newRow("short vertex") << obj().replace("v 0 2 0", "v 0 2") << "6: Expected a coordinate";
        QTest::newRow("two on a line") << obj().replace("0\nv 0 0 3", "0 v 0 0 3") << "6: Expected a weight";
        QTest::newRow("a broken line") << obj().replace(" \\\n", "\n") << "15: Expected a keyword";
        QTest::newRow("thousands") << obj().replace("1.0", "1,000") << "5: The comma in \"1,000\" may or may not";
        QTest::newRow("commas and points") << obj().replace("v 0 2 0", "v 0 2,5 0") << "6: The comma in \"2,5\"";
        QTest::newRow("free-form") << obj().replace("l 1 2", "surf 0 1 0 1 1 2") << "18: Free-form";
        QTest::newRow("prose") << QByteArray("Dear reader\n") << "1: This is not OBJ";
        QTest::newRow("a cloud") << QByteArray("v 1 2 3\n") << "The file has points but no faces";
    }

    void objNamesTheLineAndCause() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, cause);
        const QString message = lineAndCauseOf([&] { readObj(text.toStdString()); });
        QVERIFY2(message.startsWith(cause), qPrintable(message));
    }

    void readsEverySpellingOfPly() {
        for (const QByteArray& text :
             {ply(), ply().replace("\n", "\r\n\r\n"), ply().toUpper(), "\xEF\xBB\xBF" + ply().trimmed()}) {
            const Mesh mesh = readPly(text.toStdString());
            QVERIFY(mesh.points == std::vector<Vec3>({{0, 0, 0}, {1, 0, 0}, {0, 2, 0}, {0, 0, 3}}));
            QCOMPARE(volumeOfSound(mesh), 1.0);
            QVERIFY(mesh.colors == std::vector<Color>(4, {0, 0, 255, 255}));
        }
    }

    void binaryPlyMayStartWithTheByteOfALineEnd() {
        const QByteArray header =
            "ply\nformat binary_big_endian 1.0\nelement vertex 3\nproperty uchar x\nproperty short y\n"
            "property float z\nelement face 1\nproperty list uint ushort vertex_indices\nend_header\n";
        const QByteArray data =
            QByteArray::fromHex("0a fffe 3fc00000  00 0100 00000000  00 0000 c0000000  00000003 0002 0000 0001");
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            const Mesh mesh = readPly((QByteArray(header).replace("\n", lineEnd) + data).toStdString());
            QVERIFY(mesh.points == std::vector<Vec3>({{10, -2, 1.5}, {0, 256, 0}, {0, 0, -2}}));
            QVERIFY(std::ranges::equal(mesh.faces.items(), std::array{2U, 0U, 1U}));
        }
    }

    void plyNamesTheCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("no z") << ply().replace("float z", "float w") << "6: The vertices need";
        QTest::newRow("no corners") << ply().replace("vertex_index\n", "other\n") << "14: The faces need";
        QTest::newRow("a strange type") << ply().replace("short", "half") << "17: Expected a type";
        QTest::newRow("no format") << ply().replace("format", "comment") << "20: The header has no line";
        QTest::newRow("index") << ply().replace("3 0 1 3", "3 0 1 4") << "27: There is no vertex 4";
        QTest::newRow("short line") << ply().replace("1 3 7", "1 3") << "27: Expected as many values";
        QTest::newRow("long line") << ply().replace("0 0 2 0 0 0", "7 0 0 2 0 0 0") << "24: The line has more";
        QTest::newRow("small count") << ply().replace("tristrips 1", "tristrips 0") << "28: The file goes on";
        QTest::newRow("huge count") << ply().replace("tristrips 1", "tristrips 4000000000")
                                    << "28: The file ends before";
        QTest::newRow("a cloud") << ply().replace("element face", "element a").replace("element tri", "element b")
                                 << "The file has points but";
        QTest::newRow("cut short") << binaryPly().chopped(3) << "The file ends in \"face\" 6 of 6";
        QTest::newRow("lying") << binaryPly().replace("face 6", "face 5") << "The file goes on for 17 bytes";
        QTest::newRow("huge binary") << binaryPly().replace("vertex 8", "vertex 4000000000")
                                     << "The file ends in \"vertex\"";
    }

    void plyNamesTheCause() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, cause);
        const QString message = lineAndCauseOf([&] { readPly(text.toStdString()); });
        QVERIFY2(message.startsWith(cause), qPrintable(message));
    }
};

PINION_TEST(ObjPlyTest)

}  // namespace pinion

#include "obj_ply_test.moc"
