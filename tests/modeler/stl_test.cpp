#include "modeler/formats/stl.h"

#include <QDataStream>
#include <QIODevice>
#include <QTest>

#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "tests/support/failure.h"
#include "tests/support/test_registry.h"

namespace pinion {
namespace {

QByteArray textStlSample() {
    return "solid wedge\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 0 2 0\nendloop\n"
           "endfacet\nendsolid wedge\n";
}

QByteArray binaryStlSample(const QByteArray& title, quint32 count = 1, float x = 1.5F) {
    QByteArray bytes = title.leftJustified(80);
    QDataStream stream(&bytes, QIODevice::Append);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream.setFloatingPointPrecision(QDataStream::SinglePrecision);
    stream << count;
    for (const float number : {0.F, 0.F, 1.F, 0.F, 0.F, 0.F, x, 0.F, 0.F, 0.F, 2.F, 0.F}) {
        stream << number;
    }
    stream << quint16{0x7C1F};
    return bytes;
}

Vec3 storedStlNormal(const std::string& bytes, Index facet) {
    std::array<float, 3> normal{};
    std::memcpy(normal.data(), &bytes[84 + (std::size_t{50} * facet)], sizeof normal);
    return {normal[0], normal[1], normal[2]};
}

}  // namespace

class StlTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsEverySpelling_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("text") << textStlSample();
        QTest::newRow("upper case") << textStlSample().toUpper();
        QTest::newRow("CRLF and a mark") << "\xEF\xBB\xBF" + textStlSample().replace("\n", "\r\n\t");
        QTest::newRow("no names") << textStlSample().replace(" wedge", "").trimmed();
        QTest::newRow("a name of keywords") << textStlSample().replace("wedge", "facet vertex 1 2 3");
        QTest::newRow("a broken normal") << textStlSample().replace("0 0 1", "-1.#IND nan");
        QTest::newRow("split keywords") << textStlSample().replace("end", "end ");
        QTest::newRow("decimal commas") << textStlSample().replace("1.5", "1,500000e+00");
        QTest::newRow("two solids") << "solid\nendsolid\n" + textStlSample();
        QTest::newRow("binary") << binaryStlSample("wedge");
        QTest::newRow("binary that starts with solid") << binaryStlSample("solid wedge");
        QTest::newRow("binary with no count") << binaryStlSample("solid", 0);
        QTest::newRow("binary with a line end") << binaryStlSample("solid") + "\r\n";
        QTest::newRow("padded binary") << binaryStlSample("solid") + QByteArray(378, '\0');
    }

    void readsEverySpelling() {
        QFETCH(const QByteArray, bytes);
        const Mesh mesh = readStl(bytes.toStdString()).mesh;
        QVERIFY(mesh.points == std::vector<Vec3>({{0, 0, 0}, {1.5, 0, 0}, {0, 2, 0}}));
        QCOMPARE(mesh.faces.size(), 1U);
        QVERIFY(std::ranges::equal(mesh.faces[0], std::vector<Index>({0, 1, 2})));
        QCOMPARE(mesh.precision, 0.0);
    }

    void binaryHasSinglePrecision() {
        QCOMPARE(readStl(binaryStlSample("", 1, 0.1F).toStdString()).mesh.precision, 4 * 0x1p-20);
    }

    void namesTheCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        QTest::newRow("another format") << QByteArray("<html>\n") << "solid";
        QTest::newRow("cut short") << textStlSample().replace("endsolid wedge", "") << "ends before";
        QTest::newRow("two corners") << textStlSample().replace("vertex 0 2 0", "") << "vertex";
        QTest::newRow("a word") << textStlSample().replace("1.5", "wide") << "wide";
        QTest::newRow("short header") << QByteArray(20, '\0') << "too short";
        QTest::newRow("huge count") << binaryStlSample("solid", 4'000'000'000) << "4000000000 facets, but holds 1";
        QTest::newRow("small count") << binaryStlSample("") + binaryStlSample("").right(50) << "but holds 2";
        QTest::newRow("NaN") << binaryStlSample("", 1, std::numeric_limits<float>::quiet_NaN()) << "Facet 1";
    }

    void namesTheCause() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, cause);
        const QString message = test::failureOf([&] { readStl(bytes.toStdString()); });
        QVERIFY2(message.contains(cause), qPrintable(message));
    }

    void normalsAreThoseOfTheRoundedCorners() {
        const std::string bytes = writeStl(makeSphere(0.3, 12));
        const Mesh mesh = readStl(bytes).mesh;
        QVERIFY(!bytes.starts_with("solid"));
        QVERIFY(!mesh.faces.empty());
        for (const Index facet : indicesOf(mesh.faces)) {
            const std::span<const Index> corners = mesh.faces[facet];
            const Vec3 first = mesh.points[corners[0]];
            const Vec3 normal = unit(glm::cross(mesh.points[corners[1]] - first, mesh.points[corners[2]] - first));
            QVERIFY(glm::distance(storedStlNormal(bytes, facet), normal) < 1e-6);
            QVERIFY(glm::dot(normal, first) > 0);
        }
    }

    void dropsFacetsThatRoundingCollapses() {
        const Body chamfered = makePrism({{0, 0}, {1, 0}, {1, 1 - 1e-8}, {1 - 1e-8, 1}, {0, 1}}, {}, 1);
        QCOMPARE(readStl(writeStl(chamfered)).mesh.faces.size(), 12U);
    }

    void writesAnEmptyBody() {
        QCOMPARE(writeStl(Body()).size(), 84U);
        QVERIFY(readStl(writeStl(Body())).mesh.faces.empty());
    }
};

PINION_TEST(StlTest)

}  // namespace pinion

#include "stl_test.moc"
