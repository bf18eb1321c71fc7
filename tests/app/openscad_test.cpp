#include <QTemporaryDir>
#include <QTest>
#include <numbers>

#include "app/document/openscad/csg_design.h"
#include "app/document/storage/document_format.h"
#include "app/document/storage/solid_files.h"
#include "modeler/formats/files.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion {

class OpenscadTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    std::filesystem::path pathOf(const QString& file) const { return folder_.filePath(file).toStdString(); }

    Body solidOf(const QString& text) {
        warnings_.clear();
        writeFile(pathOf("design.csg"), text.toStdString());
        return loadSolid(pathOf("design.csg"),
                         {.onWarning = [this](const std::string& line) { warnings_ += QString::fromStdString(line); },
                          .strict = true})
            .body;
    }

    static QString moved(double x, double y, double z, const QString& what) {
        return QString("multmatrix([[1,0,0,%1],[0,1,0,%2],[0,0,1,%3],[0,0,0,1]]) {").arg(x).arg(y).arg(z) + what + "}";
    }

    QTemporaryDir folder_;
    QString warnings_;

private Q_SLOTS:
    void makesEachNode_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("volume");
        const auto row = [](const char* name, const QString& text, double volume) {
            QTest::newRow(name) << text << volume;
        };
        const QString big = "cube(size = [2, 2, 2], center = false);";
        const QString small = "cube(size = [1, 1, 1], center = false);";
        const QString square = "square(size = [2, 2], center = true);";
        const auto raised = [](const QString& flat) { return "linear_extrude(height = 1) {" + flat + "}"; };
        row("group", "group() {" + big + moved(1, 1, 1, big) + "}", 15);
        row("difference", "difference() {" + big + "group() {" + small + moved(1, 1, 1, small) + "}}", 6);
        row("intersection", "intersection() {" + big + "group() {" + moved(-1, 0, 0, big) + moved(1, 1, 1, big) + "}}",
            5);
        row("hull", "hull() {" + small + moved(3, 0, 0, small) + "}", 4);
        row("modifiers", "difference() { %" + small + big + "#" + small + "*" + big + "%surface();}", 7);
        row("empty target", small + "difference() { group();" + big + "}", 1);
        row("empty operand", small + "intersection() {" + big + "cube(size = [0, 1, 1]);}", 1);
        row("not finite", small + "cube(size = [inf, 1, -nan]);", 1);
        row("$fn", "cylinder($fn = 4, $fa = 12, $fs = 2, h = 3, r1 = 1, r2 = 1, center = true);", 6);
        row("$fs", "cylinder($fn = 0, $fa = 12, $fs = 2, h = 1, r1 = 1.8, r2 = 1.8);",
            3 * 1.8 * 1.8 * std::sin(pi / 3));
        row("$fa", "cylinder($fn = 0, $fa = 30, $fs = 2, h = 1, r1 = 10, r2 = 10);", 300);
        row("funnel", "cylinder($fn = 4, h = 3, r1 = 0, r2 = 1);", 2);
        row("sphere", "sphere($fn = 4, r = 1);", std::numbers::sqrt2);
        row("polyhedron",
            "polyhedron(points = [[0,0,0],[3,0,0],[0,2,0],[0,0,1]], faces = [[0,1,2],[0,3,1],[0,2,3],[1,3,2]]);", 1);
        row("shear", "multmatrix([[2,1,0,0],[0,1,0,0],[0,0,-1,0],[0,0,0,1]]) {" + big + "}", 16);
        row("resize", "resize(newsize = [4,0,0], auto = [0,1,0]) { render(convexity = 2) {" + big + "}}", 32);
        row("paths", raised("polygon(points = [[0,0],[4,0],[0,4],[1,1],[2,1],[1,2]], paths = [[0,1,2],[3,4,5]]);"),
            7.5);
        row("bow tie", raised("polygon(points = [[0,0],[2,2],[2,0],[0,2]], paths = undef);"), 2);
        row("flat booleans", raised("difference() {" + square + "circle($fn = 4, r = 1);}"), 2);
        row("flat hull", raised("hull() {" + square + moved(3, 0, 7, square) + "}"), 10);
        row("mitre", raised("offset(delta = 1, chamfer = false) {" + square + "}"), 16);
        row("round", raised("offset(r = 1, $fn = 12) {" + square + "}"), 15);
        row("chamfer", raised("offset(delta = 1, chamfer = true) {" + square + "}"), 4 + (8 * std::numbers::sqrt2));
        row("taper", "linear_extrude(height = 3, scale = [0, 0]) {" + square + "}", 4);
        row("ring", "rotate_extrude(angle = 360, $fn = 4) {" + moved(2, 0, 0, square) + "}", 32);
        row("quarter", "rotate_extrude(angle = -90, $fn = 4) {" + moved(-2, 0, 0, square) + "}", 8);
        row("as typed", "\xEF\xBB\xBF/* a */ cube ( size=[1,2,3] ) ; // b\r\n", 6);
    }

    void makesEachNode() {
        QFETCH(const QString, text);
        QFETCH(const double, volume);
        test::expectClose(test::measureSolid(solidOf(text)).volume, volume, "the volume");
        QCOMPARE(warnings_, "");
    }

    void putsCornersWhereOpenscadDoes() {
        const QString profile = moved(1, 0, 0, "square(size = [1, 1]);");
        QCOMPARE(boundsOf(solidOf("rotate_extrude($fn = 3) {" + profile + "}")).min.x, -2.0);
        QCOMPARE(boundsOf(solidOf("rotate_extrude(angle = -90, $fn = 4) {" + profile + "}")),
                 (Box{{0, -2, 0}, {2, 0, 1}}));
        QCOMPARE(
            boundsOf(solidOf("linear_extrude(height = 2, center = true, twist = 90, slices = 1) {" + profile + "}")),
            (Box{{0, -2, -1}, {2, 1, 1}}));
        QCOMPARE(boundsOf(solidOf("cylinder($fn = 3, h = 2, r1 = 0, r2 = 1, center = true);")).max.x, 1.0);
    }

    void staysALiveTreeThatCanBeSaved() {
        const Document document = documentOfCsg(
            "color([1, 0, 0, 1]) { color([0, 1, 0, 1]) { sphere(r = 1); } } "
            "difference() { "
            "multmatrix([[0.866025, -0.5, 0, 5], [0.5, 0.866025, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]) { cube(size = 4); "
            "} "
            "color([0, 0, 1, 1]) { multmatrix([[1, 1, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]) { cube(); } } "
            "} ",
            "toy.csg");
        const std::vector<NodePtr> parts = decodeDocument(encodeDocument({document})).document.parts();
        QCOMPARE(document.roots().front()->name, "toy");
        QCOMPARE(parts.size(), 2);
        QCOMPARE(parts[0]->color, (Color{255, 0, 0, 255}));
        QCOMPARE(parts[1]->recipe.operation->id, "difference");
        QCOMPARE(parts[1]->children[0]->recipe.arguments["size"].vector(), Vec3(4));
        QCOMPARE(parts[1]->children[0]->placement.rotation, Vec3(0, 0, 30));
        QCOMPARE(parts[1]->children[1]->recipe.operation->id, "paint");
    }

    void importsMeshesAndDrawingsBesideIt() {
        saveBody(makeBox({1, 2, 3}), pathOf("a b.stl"));
        writeFile(pathOf("a.svg"),
                  R"(<svg width="72" height="72" viewBox="0 0 1 1"><rect width="1" height=".5"/></svg>)");
        QCOMPARE(test::measureSolid(solidOf(R"(import(file = "a b.stl", layer = "");)")).volume, 6.0);
        const Box page = boundsOf(solidOf(R"(linear_extrude(height = 1) import(file = "a.svg", dpi = 72);)"));
        QCOMPARE(page, (Box{{0, 12.7, 0}, {25.4, 25.4, 1}}));
    }

    void setsTextByItsAlignment() {
        const Box ink =
            boundsOf(solidOf("text(text = \"H\"H\", size = 7.2, font = \"Inter:style=Bold\", halign = \"right\", "
                             "valign = \"top\"); "));
        QCOMPARE(ink.max.y, 0.0);
        QVERIFY(ink.max.x < 0 && ink.max.x > -1);
        QVERIFY(std::abs(ink.min.y + 7.27) < 0.05);  // Inter's capitals are 8/11 of its em, which is 10.
        QVERIFY(warnings_.contains("flat"));
    }

    void warnsOfWhatItLeavesOut() {
        QCOMPARE(test::measureSolid(solidOf("cube();\nsquare();")).volume, 1.0);
        QVERIFY(warnings_.startsWith("design.csg: Line 2: Flat and solid"));
        QVERIFY(solidOf("\n").empty());
        QVERIFY(warnings_.contains("no shape"));
    }

    void refusesByNameAndLine_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("node") << "group() {\r\n  minkowski() { cube(); }\r\n}"
                              << ":2: minkowski: Pinion cannot do this";
        QTest::newRow("argument") << "linear_extrude(file = \"a.dxf\");"
                                  << ":1: linear_extrude: Pinion cannot follow the argument 'file'";
        QTest::newRow("by place") << "cube(10);" << ":1: cube: Pinion cannot follow an argument without a name";
        QTest::newRow("type") << "\n\nsphere(r = \"a\");" << ":3: sphere: 'r' must be a number";
        QTest::newRow("index") << "polygon(points = [[0,0]], paths = [[0,1]]);"
                               << ":1: polygon: 'paths' must be at most 0";
        QTest::newRow("fine") << "sphere($fn = 1e9);" << ":1: sphere: 'sides' must be at most 2048";
        QTest::newRow("cut short") << "union() {\ncube(size = [1," << ":2: The file ends where a value";
        QTest::newRow("program") << "a = 1;" << ":1: Expected '(', not '= 1;'";
        QTest::newRow("deep") << QString("group(){").repeated(5000) << "nested more than 500 deep";
        QTest::newRow("deep solids") << QString("hull()").repeated(300) + "cube();" << "nested more than 200 deep";
        QTest::newRow("missing") << "import(file = \"none.stl\");" << "none.stl";
        QTest::newRow("dxf") << "import(file = \"a.DXF\");" << ":1: import: Pinion cannot read .DXF files";
        QTest::newRow("itself") << "import(file = \"design.csg\");" << "format";
    }

    void refusesByNameAndLine() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        const QString failure = test::failureOf([&] { solidOf(text); });
        QVERIFY2(failure.contains("design.csg") && failure.contains(message), qPrintable(failure));
    }
};

PINION_TEST(OpenscadTest)

}  // namespace pinion

#include "openscad_test.moc"
