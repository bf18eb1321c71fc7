#include "app/outlines/svg_outline.h"

#include <QTest>
#include <numbers>

#include "modeler/planar/plain_shapes.h"
#include "tests/support/failure.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion {

class SvgOutlineTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    /// On a page whose unit is the millimetre.
    static QString page(const QString& contents,
                        const QString& size = "width='100mm' height='50mm' viewBox='0 0 100 50'") {
        return "<?xml version='1.0'?>\n<svg xmlns='http://www.w3.org/2000/svg' "
               "xmlns:xlink='http://www.w3.org/1999/xlink' "
               "xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape' " +
               size + ">\n" + contents + "</svg>";
    }

    Shape shapeOf(const QString& svg) {
        warnings_.clear();
        return shapeOfSvg(svg.toStdString(), {}, {.onWarning = [this](const std::string& line) {
                              warnings_ += QString::fromStdString(line);
                          }});
    }

    QString warnings_;

private Q_SLOTS:
    void coversWhatIsDrawn_data() {
        QTest::addColumn<QString>("contents");
        QTest::addColumn<double>("area");
        QTest::addColumn<double>("tolerance");
        const auto row = [](const char* name, const QString& contents, double area, double tolerance = 1e-9) {
            QTest::newRow(name) << contents << area << tolerance;
        };
        const QString nested = "d='M0 0h20v10h-20z m5 3h10v4h-10z'/>";
        const QString plate = "<rect width='20' height='10'/>";
        row("nonzero", "<path " + nested, 200);
        row("evenodd", "<path style='fill:#f00;fill-rule:evenodd;stroke:#000;stroke-width:2' " + nested, 160);
        row("inherited", "<g fill-rule='evenodd' inkscape:label='Layer'><path " + nested + "</g>", 160);
        row("style sheet", "<style>.a{fill-rule:evenodd}</style><path class='a' " + nested, 160);
        row("self-crossing", "<polygon points='0,0 2,2 2,0 0,2'/>", 2);
        row("overlapping", plate + "<rect x='10' y='5' width='20' height='10'/>", 350);
        row("transforms", "<g transform='rotate(30) scale(2,1)'><g transform='skewX(20)'>" + plate + "</g></g>", 400);
        row("units", "<rect width='0.125in' height='10%'/>", 60);
        row("circle", "<circle r='10'/>", 100 * pi, 1);
        row("ellipse", "<ellipse rx='10' ry='2'/>", 20 * pi, 0.4);
        row("packed arc", "<path d='M0 0a5 5 0 0110 0z'/>", 12.5 * pi, 0.3);
        row("parabola", "<path d='M0 0Q3 9 6 0z'/>", 18, 0.2);
        row("rounded", "<rect width='90' height='40' ry='0.6'/>", 3600 - (0.36 * (4 - pi)), 0.01);
        row("clones", "<symbol id='a'>" + plate + "</symbol><use href='#a'/><use xlink:href='#a' x='30'/>", 400);
        row("hidden", plate + "<g style='display:none'><circle r='40'/></g><circle r='40' opacity='0'/>", 200);
        row("definitions", plate + "<defs><circle r='40'/></defs><marker><circle r='40'/></marker>", 200);
        row("white",
            "<rect width='100' height='50' fill='#fff'/>" + plate + "<rect width='5' height='5' fill='white'/>", 175);
        row("only white", "<rect width='5' height='5' fill='white'/>", 25);
        row("cutting lines", "<g fill='none' stroke='red'>" + plate + "<rect x='1' y='1' width='2' height='2'/></g>",
            196);
        const QString unfilled = "<rect width='20' height='10' fill='none' stroke='red'/>";
        row("a line drawn twice", unfilled + unfilled, 200);
        row("a border beside a fill", plate + "<g transform='translate(30)'>" + unfilled + "</g>", 200 + 60);
        row("pattern", "<pattern id='p'><circle r='1'/></pattern><g fill='url(#p)'>" + plate + "</g>", 200);
        row("prefix", "<s:rect xmlns:s='http://www.w3.org/2000/svg' width='2' height='3'/>", 6);
        row("open line", "<line x2='10' stroke='red' stroke-width='2'/>", 20);
        row("open path", "<path d='M0 0h10' stroke='red' stroke-width='2'/>", 20);
    }

    void coversWhatIsDrawn() {
        QFETCH(const QString, contents);
        QFETCH(const double, area);
        QFETCH(const double, tolerance);
        test::expectClose(areaOfShape(shapeOf(page(contents))), area, "the area", tolerance);
        QCOMPARE(warnings_, "");
    }

    void measuresThePageInMillimeters() {
        const auto boundsOn = [&](const QString& size) {
            return boundsOfShape(shapeOf(page("<rect x='48' width='48' height='48'/>", size)));
        };
        const Box halfInch{{12.7, 12.7, 0}, {25.4, 25.4, 0}};
        for (const char* size : {"width='96' height='96'", "viewBox='0 0 96 96'", "width='100%' viewBox='0,0,96,96'",
                                 "width='1in' height='72pt' viewBox='0 0 96 96'", "width='2.54cm' viewBox='0 0 96 96'",
                                 "width='1in' height='1in' viewBox='24 0 48 96'",
                                 "width='2in' height='1in' viewBox='0 0 96 96' preserveAspectRatio='xMinYMin'"}) {
            const Box found = boundsOn(size);
            QVERIFY2(glm::distance(found.min, halfInch.min) + glm::distance(found.max, halfInch.max) < 1e-9, size);
        }
        QCOMPARE(boundsOn("width='100mm' height='50mm' viewBox='0 0 100 50'"), (Box{{48, 2, 0}, {96, 50, 0}}));
    }

    void warnsOfWhatItCannotFollow() {
        QVERIFY(shapeOf(page("<image width='5' height='5' href='picture.png'/>")).empty());
        QVERIFY(warnings_.contains("Pictures are left out"));
        QVERIFY(shapeOf(page("<use href='other.svg#a'/>")).empty());
        QVERIFY(warnings_.contains("clone is left out"));
        QCOMPARE(areaOfShape(shapeOf(page("<clipPath id='c'><circle r='1'/></clipPath>"
                                          "<rect width='5' height='5' clip-path='url(#c)'/>"))),
                 25.0);
        QVERIFY(warnings_.contains("Clips"));
        const Box letter = boundsOfShape(shapeOf(page("<text y='20' font-family='Inter' font-size='11'>H</text>")));
        QVERIFY2(std::abs(letter.size().y - 8) < 0.1, qPrintable(QString::number(letter.size().y)));
        QVERIFY(warnings_.contains("fonts"));
    }

    void refusesWhatIsBroken() {
        const auto failure = [&](const QString& svg) { return test::failureOf([&] { shapeOf(svg); }); };
        QVERIFY(failure("").contains("not XML"));
        QVERIFY(failure("<html/>").contains("not an SVG"));
        QVERIFY(failure(page("<g>")).contains("mismatch"));
        QVERIFY(failure(page("<rect width='1,5' height='2'/>")).contains("'1,5' is not a length"));
        QVERIFY(failure(page("<path d='M0 0h5v5L3z'/>")).contains("malformed"));
        QVERIFY(failure(page(QString("<g>").repeated(5000))).contains("nested"));
        QVERIFY(failure(page("<g id='a'><use href='#a'/></g>")).contains("hold themselves"));
        QString clones = "<defs><rect id='c0' width='1' height='1'/>";
        for (int level = 0; level < 40; ++level) {
            clones +=
                QString("<g id='c%1'>").arg(level + 1) + QString("<use href='#c%1'/>").arg(level).repeated(9) + "</g>";
        }
        QVERIFY(failure(page(clones + "</defs><use href='#c40'/>")).contains("clones"));
    }
};

PINION_TEST(SvgOutlineTest)

}  // namespace pinion

#include "svg_outline_test.moc"
