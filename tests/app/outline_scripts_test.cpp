#include <QTemporaryDir>
#include <QTest>

#include "app/operations/registry.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "modeler/surface/face_tree.h"
#include "modeler/topology/edits.h"
#include "tests/app/script_output.h"
#include "tests/support/admesh.h"
#include "tests/support/solid_checks.h"
#include "tests/support/test_registry.h"

namespace pinion {

class OutlineScriptsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void gives_data() {
        QTest::addColumn<QString>("expression");
        QTest::addColumn<QString>("answer");
        const auto row = [](const char* expression, const char* answer) {
            QTest::newRow(expression) << expression << answer;
        };
        row("a", "Outline(loops: 1, points: 4)");
        row("[union([a, b]), intersection(a, b), difference(a, b), xor(a, b), hull(a, b)].map(area)", "[7,1,3,6,8]");
        row("Object.values(combine(a, b)).map(area)", "[7,1,3,3,6]");
        row("[offset(a, 1), offset(a, 1, {sides: 4}), offset(a, -1)].map(area)", "[16,14,0]");
        row("info(a.scale([1, 2]).rotate(90).mirror([0, 1])).bounds", R"({"min":[-4,-2],"max":[0,0]})");
        row("area(circle({radius: 1, sides: 4}))", "2");
        row("[false, true].map(evenOdd => area(outline(info(a).loops.concat(info(b).loops), {evenOdd})))", "[7,6]");
        row("volume(prism({outline: xor(a, b), height: 2}))", "12");
        row("volume(prism({outline: [[0, 0], [2, 2], [2, 0], [0, 2]], height: 1}))", "2");
        row("volume(prism({outline: a, holes: info(b).loops, height: 1}))", "3");
        row("volume(prism({outline: a, height: 1, offset: 1, wall: 0.5}))", "9");
        row("volume(artwork({outline: a, width: 5, height: 1}))", "25");
        row("volume(revolve({profile: a, sides: 4}))", "16");
        row("volume(hull([box([1, 1, 1])], box([1, 1, 1]).translate([2, 0, 0])))", "3");
        row("info(text('HE', {size: 8, height: 3})).bounds.max.slice(1)", "[8,3]");
        row("info(text('i\\n8', {size: 8, height: 3})).handles", "2");
        row("area(textOutline('a', {size: 5, bold: true})) > area(textOutline('a', {size: 5}))", "true");
        row("union(a, box([1, 1, 1]))", "test.js:1: union: 'outlines' must be outlines or lists of them, not a body.");
        row("cut(a, [0, 0, 1], 0)", "test.js:1: cut: 'body' must be a body, not an outline.");
        row("prism({outline: a, height: 1, offset: -1})",
            "test.js:1: prism: An offset of -1 leaves nothing of the outline.");
        row("prism({outline: [[0, 0], [1, 1]], height: 1})", "test.js:1: prism: A prism's outline encloses no area.");
        row("text(' ', {size: 1, height: 1})",
            "test.js:1: text: A text needs at least one letter, and a size above 0.");
    }

    void gives() {
        QFETCH(const QString, expression);
        QFETCH(const QString, answer);
        QCOMPARE(
            test::outputOfScript("const a = rectangle([2, 2]), b = a.translate([1, 1]), area = it => info(it).area, "
                                 "volume = it => info(it).volume; print(" +
                                 expression + ")"),
            answer);
    }

    void warnsOfAFontThatIsNotInstalled() {
        std::string warning;
        const Arguments arguments{{"string", "A"}, {"size", 5}, {"height", 1}, {"font", "No Such Font"}};
        const Value made =
            run(operationNamed("text"), arguments, {.onWarning = [&](const std::string& line) { warning = line; }});
        QCOMPARE(warning, "The font 'No Such Font' is not installed, so the text is set in Inter.");
        QVERIFY(!made.body().empty());
    }

    void everyLatinLetterEngraves_data() {
        QTest::addColumn<QString>("font");
        for (const char* font : {"Inter", "DejaVu Serif", "DejaVu Sans Mono"}) {
            QTest::newRow(font) << font;
        }
    }

    void everyLatinLetterEngraves() {
        QFETCH(const QString, font);
        QString letters;
        for (char16_t code = u'!'; code <= u'\u017F'; ++code) {
            if (QChar(code).isLetterOrNumber() || code <= u'~') {
                letters += QChar(code) + QString(letters.size() % 40 == 38 ? "\n" : " ");
            }
        }
        Context context = test::strictly();
        context.onWarning = [](const std::string& line) { throw Error("{}", line); };
        const Arguments arguments{
            {"string", letters.toStdString()}, {"size", 5}, {"height", 1}, {"font", font.toStdString()}};
        const Body text = run(operationNamed("text"), arguments, context).body();
        const Box room = boundsOf(text).grown(2);
        const Body plate = transformed(makeBox({room.size().x, room.size().y, 3}), Transform::translation(room.min));
        const Body engraved = test::differenceOf(plate, text);
        test::expectClose(test::measureSolid(engraved).volume,
                          measuresOf(plate).volume - test::measureSolid(text).volume, "the volume", 1e-6);

        const QTemporaryDir folder;
        saveBody(engraved, folder.filePath("plate.stl").toStdString());
        QCOMPARE(test::admeshComplaints(folder.filePath("plate.stl")), "");
    }
};

PINION_TEST(OutlineScriptsTest)

}  // namespace pinion

#include "outline_scripts_test.moc"
