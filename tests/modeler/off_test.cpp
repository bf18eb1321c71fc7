#include "modeler/formats/off.h"

#include <QStringEncoder>
#include <QTest>
#include <set>

#include "modeler/boolean/from_mesh.h"
#include "modeler/formats/text_reader.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "tests/support/test_registry.h"

namespace pinion {
namespace {

constexpr auto offPoints = "0 0 0\n1.5 0 0\n0 2 0\n0 0 3\n";
constexpr auto offFaces = "3 0 2 1\n3 0 1 3\n3 1 2 3\n3 0 3 2\n";

QByteArray offSample(const QByteArray& header = "OFF\n4 4 6\n", const QByteArray& points = offPoints,
                     const QByteArray& faces = offFaces) {
    return header + points + faces;
}

QByteArray offInEncoding(QStringConverter::Encoding encoding) {
    return QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(QString(offSample()));
}

std::set<std::array<double, 3>> offPointSet(const Body& body) {
    std::set<std::array<double, 3>> points;
    for (const VertexId vertex : body.vertices()) {
        points.insert({body.position(vertex).x, body.position(vertex).y, body.position(vertex).z});
    }
    return points;
}

}  // namespace

class OffTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsEverySpelling_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("plain") << offSample();
        QTest::newRow("CRLF") << offSample().replace("\n", "\r\n");
        QTest::newRow("CR") << offSample().replace("\n", "\r");
        QTest::newRow("tabs") << offSample().replace(" ", " \t");
        QTest::newRow("no last line end") << offSample().trimmed();
        QTest::newRow("comments") << "# 1 2 3\n" + offSample().replace("\n", "# 7\n\n");
        QTest::newRow("UTF-8 mark") << offInEncoding(QStringConverter::Utf8);
        QTest::newRow("UTF-16LE") << offInEncoding(QStringConverter::Utf16LE);
        QTest::newRow("UTF-16BE") << offInEncoding(QStringConverter::Utf16BE);
        QTest::newRow("lower case") << offSample("off\n4 4 6\n");
        QTest::newRow("no keyword") << offSample("4 4 6\n");
        QTest::newRow("no edge count") << offSample("OFF\n4 4\n");
        QTest::newRow("counts beside the keyword") << offSample("OFF 4 4 0\n");
        QTest::newRow("counts stuck to the keyword") << offSample("OFF4 4 0\n");
        QTest::newRow("dimension") << offSample("nOFF\n3\n4 4 6\n");
        QTest::newRow("normals") << offSample("NOFF\n4 4 6\n", QByteArray(offPoints).replace("\n", " 0 0 1\n"));
        QTest::newRow("homogeneous") << offSample("4OFF\n4 4 6\n", "0 0 0 1\n3 0 0 2\n0 1 0 .5\n0 0 -3 -1\n");
        QTest::newRow("numbers") << offSample("OFF\n4 4 6\n", "0. -0 0e0\n+15E-1 0 0\n0 2.000 0\n.0 0 .3e+1\n");
        QTest::newRow("an edge among the faces") << offSample("OFF\n4 5 6\n") + "2 0 1\n";
        QTest::newRow("edges after the faces") << offSample() + "0 1\n2 1 2 255 0 0\n";
    }

    void readsEverySpelling() {
        QFETCH(const QByteArray, text);
        const Mesh mesh = readOff(text.toStdString());
        QVERIFY(mesh.points == std::vector<Vec3>({{0, 0, 0}, {1.5, 0, 0}, {0, 2, 0}, {0, 0, 3}}));
        QCOMPARE(mesh.faces.size(), 4U);
        QVERIFY(std::ranges::equal(mesh.faces.items(), std::vector<Index>({0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2})));
        QVERIFY(mesh.colors.empty());
    }

    void readsFaceColors() {
        const QByteArray faces = "3 0 2 1 7\n3 0 1 3 255 128 0\n3 1 2 3 1 0.2 0 0.6\n3 0 3 2\n";
        const Mesh mesh = readOff(offSample("OFF\n4 4 6\n", offPoints, faces).toStdString());
        QVERIFY(mesh.colors == std::vector<Color>({{}, {255, 128, 0, 255}, {255, 51, 0, 153}, {}}));
    }

    void facesWithoutAColorTakeThatOfTheirVertices() {
        const QByteArray points = QByteArray(offPoints).replace("\n", " 0 0 1 1.0 0.2 0 1\n");
        const Mesh mesh = readOff(offSample("CNOFF\n4 2 6\n", points, "3 0 2 1\n3 0 1 3 0 0 255\n").toStdString());
        QVERIFY(mesh.colors == std::vector<Color>({{255, 51, 0, 255}, {0, 0, 255, 255}}));
    }

    void theFileSaysWhatZerosAndOnesMean() {
        const auto firstColorBefore = [](const QByteArray& others) {
            return readOff(offSample("OFF\n4 3 6\n", offPoints, "3 0 2 1 0 1 0\n" + others).toStdString()).colors.at(0);
        };
        const Color green{0, 255, 0, 255};
        const Color nearBlack{0, 1, 0, 255};
        QVERIFY(firstColorBefore("3 0 1 3 1 1 1 1\n3 1 2 3\n") == green);
        QVERIFY(firstColorBefore("3 0 1 3 255 0 0\n3 1 2 3 0.5 0 0\n") == green);
        QVERIFY(firstColorBefore("3 0 1 3 255 0 0\n3 1 2 3\n") == nearBlack);
        QVERIFY(firstColorBefore("3 0 1 3 0 0 0 255\n3 1 2 3\n") == nearBlack);
    }

    void namesTheLineAndCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("another format") << QByteArray("ply\n") << 1 << "keyword OFF";
        QTest::newRow("binary") << QByteArray("OFF BINARY\n") << 1 << "Binary OFF";
        QTest::newRow("dimension") << offSample("nOFF\n5\n4 4 6\n") << 2 << "three dimensions";
        QTest::newRow("negative count") << offSample("OFF\n-4 4 6\n") << 2 << "number of vertices";
        QTest::newRow("huge vertex count") << offSample("OFF\n4000000000 4 6\n") << 10 << "4000000000 vertices";
        QTest::newRow("huge face count") << offSample("OFF\n4 4000000000 6\n") << 10 << "4000000000 faces";
        QTest::newRow("small face count") << offSample("OFF\n4 3 6\n") << 10 << "goes on after the 3 faces";
        QTest::newRow("huge face") << offSample().replace("3 0 2 1", "4000000000 0 2 1") << 7 << "end of the line";
        QTest::newRow("short vertex") << offSample().replace("1.5 0 0", "1.5 0") << 4 << "end of the line";
        QTest::newRow("comma") << offSample().replace("1.5", "1,500") << 4 << "decimal point";
        QTest::newRow("NaN") << offSample().replace("1.5", "nan").replace("\n", "\r\n") << 4 << "nan";
        QTest::newRow("too far") << offSample().replace("1.5", "1e31") << 4 << "beyond the limit";
        QTest::newRow("index") << offSample().replace("3 1 2 3", "3 1 2 4") << 9 << "no vertex 4";
        for (const QByteArray color : {"300 0 0", "-1 0 0", "0 0 0 256", "1 1", "red", "1 x 1"}) {
            QTest::newRow(color.data()) << offSample().replace("3 1 2 3", "3 1 2 3 " + color) << 9 << "a colour";
        }
    }

    void namesTheLineAndCause() {
        QFETCH(const QByteArray, text);
        QFETCH(const int, line);
        QFETCH(const QString, cause);
        try {
            readOff(text.toStdString());
            QFAIL("The text was accepted.");
        } catch (const LineError& error) {
            QVERIFY2(QString(error.what()).contains(cause), error.what());
            QCOMPARE(static_cast<int>(error.line()), line);
        }
    }

    void writesAnEmptyBody() {
        QCOMPARE(writeOff(Body()), "OFF\n0 0 0\n");
        QVERIFY(readOff("OFF\n0 0 0\n").faces.empty());
    }

    void writesFacesWithoutHoles() {
        const Body frame = makePrism({{0, 0}, {3, 0}, {3, 3}, {0, 3}}, {{{1, 1}, {2, 1}, {2, 2}, {1, 2}}}, 1);
        const Mesh mesh = readOff(writeOff(frame));
        const auto edges = static_cast<Index>(mesh.faces.items().size() / 2);
        QCOMPARE(sizeOf(mesh.points), 16U);
        QCOMPARE(sizeOf(mesh.points) + mesh.faces.size(), edges);  // A torus of plain discs.
    }

    void coordinatesAndColorsComeBack() {
        const Color orange{250, 120, 1, 200};
        const Body body = painted(transformed(makeTorus(0.7, 0.1, 9, 5), Transform::rotation({1, 2, 3}, 17)), orange);
        const Body back = fromMesh(readOff(writeOff(body))).body;
        QVERIFY(offPointSet(back) == offPointSet(body));
        QCOMPARE(back.faceCount(), body.faceCount());
        QCOMPARE(back.precision(), 0.0);
        QVERIFY(std::ranges::all_of(back.faces(), [&](FaceId face) { return back.color(face) == orange; }));
    }

    void exactCoordinatesThatLookRoundedStayExact() {
        const Body body = makePrism({{0.123457, 0.234568}, {1.34567, 0.456789}, {0.567891, 1.67891}}, {}, 1);
        const std::string text = writeOff(body);
        QCOMPARE(readOff(text).precision, 0.0);
        QVERIFY(readOff(text.substr(0, text.find('#'))).precision > 0);
    }
};

PINION_TEST(OffTest)

}  // namespace pinion

#include "off_test.moc"
