#include <QTest>
#include <thread>

#include "tests/app/script_output.h"
#include "tests/support/test_registry.h"

namespace pinion {

class ScriptTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void measuresASection() {
        QCOMPARE(
            test::outputOfScript("const s = section(box([2, 3, 4]), [0, 0, 2], 2);"
                                 "print(s.shape, s.area, s.perimeter, s.volumeAbove, s.volumeBelow, s.loops[0][3][2])"),
            "Rectangle 6 10 18 6 1");
    }

    void makesSolids_data() {
        QTest::addColumn<QString>("expression");
        QTest::addColumn<double>("volume");
        const auto row = [](const char* expression, double volume) {
            QTest::newRow(expression) << expression << volume;
        };
        row("box([1, 2, 3])", 6);
        row("cylinder({radius: 2, height: 3, sides: 4})", 24);
        row("cone({radius: 2, height: 3, sides: 4})", 8);
        row("cone({radius: 2, topRadius: 1, height: 3, sides: 4})", 14);
        row("sphere({radius: 3, sides: 4})", 36);
        row("torus({radius: 3, tubeRadius: 1, sides: 4, tubeSides: 4})", 24);
        row("prism({outline: [[0, 0], [6, 0], [6, 6], [0, 6]], height: 2, cornerRadius: 1, segments: 1})", 68);
        row("difference(box([9, 9, 9]), box([1, 1, 1]), {clearance: 1})", 721);
        row("offset(box([1, 2, 3]), 1)", 60);
        row("stretch(box([1, 2, 3]), [0, 0, 2], 2, 5)", 16);
        row("prism({outline: [[0, 0], [6, 0], [0, 6]], holes: [[[1, 1], [2, 1], [1, 2]]], height: 2})", 35);
        row("revolve({profile: [[0, 0], [2, 0], [2, 3], [0, 3]], sides: 4})", 24);
        row("polyhedron([[0, 0, 0], [1, 0, 0], [0, 2, 0], [0, 0, 3]], [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]])",
            1);
        row("a.scale(2)", 64);
        row("a.scale([1, 2, -3])", 48);
        row("a.mirror([1, 1, 0])", 8);
        row("a.transform([0, 1, 0, 5, 2, 0, 0, 6, 0, 0, 1, 7])", 16);
        row("union(a, b)", 15);
        row("union([a, [b]], [], a.translate([9, 0, 0]))", 23);
        row("union([])", 0);
        row("intersection(a, b)", 1);
        row("difference(a, [b, b.translate([-2, -2, -2])])", 6);
        row("xor(a, b)", 14);
        row("xor([a, b], a.translate([0.5, 0, 0]))", 11);
        row("combine(a, b.scale([1, 1, 2]).translate([0, 0, -1])).aMinusB", 7);
        row("combine(a, b.scale([1, 1, 2]).translate([0, 0, -1])).bMinusA", 15);
        row("combine(a, b).union", 15);
        row("combine(a, b).intersection", 1);
        row("combine(a, b).xor", 14);
        row("compare(a, difference(a, b)).extra", 1);
        row("compare(difference(a, b), a).missing", 1);
        row("box([1, 1, health(union(a, a.translate([2, 2, 0]))).contacts[0].size])", 2);
        row("box([1, 1, health(a).oriented + health(evert(a)).faults.length])", 2);
        row("repair(mkcopy(a, b))", 15);
        row("bin(a, evert(b))", 7);
        row("evert(a)", -8);
        row("cut(a, [0, 0, 4], 2).below", 2);
        row("cut(a, [0, 0, 4], 2).above", 6);
        row("mkcnvx(difference(a, b))", 7);
    }

    void makesSolids() {
        QFETCH(const QString, expression);
        QFETCH(const double, volume);
        const QString output = test::outputOfScript("const a = box([2, 2, 2]), b = a.translate([1, 1, 1]);" +
                                                    QString("print(info(%1).volume)").arg(expression));
        bool isNumber = false;
        QVERIFY2(std::abs(output.toDouble(&isNumber) - volume) < 1e-9 && isNumber, qPrintable(output));
    }

    void aResultThatHasItsOperandsNameIsTheOneMeant() {
        QCOMPARE(test::outputOfScript("document.box([4, 2, 1]); document.stretch({length: 6});"
                                      "print(info(document.part('Box')).volume)"),
                 "20");
    }

    void aLivePartsOutlineIsScaledWithIt() {
        QCOMPARE(test::outputOfScript("document.prism({outline: rectangle([2, 2]), height: 1}); document.scale(2);"
                                      "print(info(document.part('Prism')).volume)"),
                 "32");
    }

    void bodiesAreValues() {
        QCOMPARE(test::outputOfScript("const a = box([1, 2, 3]);"
                                      "print(info(a.rotate([0, 0, 1], 90).translate([2, 0, 0])).bounds.max);"
                                      "print(info(a).bounds.max)"),
                 "[2,1,3]\n[1,2,3]");
    }

    void printsEveryKindOfValue() {
        QCOMPARE(test::outputOfScript("print('größe', 1.5, [1], {a: null}, undefined, new Error('no'))"),
                 "größe 1.5 [1] {\"a\":null} undefined Error: no");
        QCOMPARE(test::outputOfScript("console.log(box([1, 1, 1]))"), "Body(vertices: 8, edges: 12, faces: 6)");
    }

    void scriptsMayReuseTheNamesOfFunctions() {
        QCOMPARE(test::outputOfScript("const box = 1; function cut() { return 2; } print(box + cut())"), "3");
    }

    void startsAfterAMarkOrAnInterpreterLine() {
        QCOMPARE(test::outputOfScript(QChar::ByteOrderMark + QString("print(1)")), "1");
        QCOMPARE(test::outputOfScript("#!/usr/bin/env -S pinion run\nthrow 1"), "test.js:2: 1");
    }

    void failuresNameTheLine_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("start");
        QTest::newRow("syntax") << "\nlet a = ;" << "test.js:2: SyntaxError";
        QTest::newRow("name") << "\n\nboxx()" << "test.js:3: ReferenceError: boxx";
        QTest::newRow("thrown text") << "\nthrow 'too thin'" << "test.js:2: too thin";
        QTest::newRow("thrown error") << "\nthrow new Error('too thin')" << "test.js:2: too thin";
        QTest::newRow("recursion") << "function f() { return 1 + f(); }\nf()" << "test.js:1: RangeError";
        QTest::newRow("in a function") << "[1].map(x =>\nbox(['x', 1, 1]))" << "test.js:2: box: 'size' must be";
        QTest::newRow("in a method") << "box([1, 1, 1])\n.scale()" << "test.js:2: scale: 'factors' is missing";
        QTest::newRow("in a file") << "\nload('absent.off')" << "test.js:2: load: absent.off: The file cannot";
        QTest::newRow("too many") << "box(1, 2, 3, 4)" << "test.js:1: box: There are too many arguments";
        QTest::newRow("option in order")
            << "box([9, 9, 9], 2)"
            << "test.js:1: box: The options go in one object: box(size, {cornerRadius, segments}).";
        QTest::newRow("command")
            << "document.rotate([0, 0, 1], 90)"
            << "test.js:1: document.rotate: The options go in one object: rotate(degrees, {axis, center}).";
        QTest::newRow("no options") << "sphere(1)" << "test.js:1: sphere: The options go in one object";
        QTest::newRow("unknown option") << "sphere({radius: 1, side: 3})" << "test.js:1: sphere: 'side' is unknown";
        QTest::newRow("function") << "info(box)" << "test.js:1: info: A function cannot";
        QTest::newRow("both halves")
            << "info(cut(box([2, 2, 2]), [0, 0, 1], 1))"
            << "test.js:1: info: 'body' must be a body, not an object: take its .above or .below.";
        QTest::newRow("all combinations")
            << "const a = box([1, 1, 1]); union(a, combine(a, a))"
            << "test.js:1: union: 'bodies' must be bodies or lists of them, not an object: take its .union or";
        QTest::newRow("no operands") << "difference([])" << "test.js:1: difference: At least one";
        QTest::newRow("cycle") << "const a = []; a.push(a, a); union(a)" << "test.js:1: union: An argument holds";
        QTest::newRow("vast list") << "union(new Array(4e9))" << "test.js:1: union: The arguments hold more";
    }

    void failuresNameTheLine() {
        QFETCH(const QString, source);
        QFETCH(const QString, start);
        QCOMPARE(test::outputOfScript(source).left(start.size()), start);
    }

    void scriptsCanCatchFailures() {
        QCOMPARE(test::outputOfScript("try { box(); } catch (error) { print(error.message); } print('on')"),
                 "box: 'size' is missing.\non");
    }

    void stopEndsAnEndlessLoop() {
        std::stop_source source;
        std::jthread stopper;
        const auto stopFromElsewhere = [&](const std::string&) {
            stopper = std::jthread([&] { source.request_stop(); });
        };
        const Script script{"test.js", "print(); for (;;) { try { for (;;) {} } catch (error) {} }"};
        QVERIFY_THROWS_EXCEPTION(Cancelled, runScript(script, stopFromElsewhere, {.stop = source.get_token()}));
    }
};

PINION_TEST(ScriptTest)

}  // namespace pinion

#include "script_test.moc"
