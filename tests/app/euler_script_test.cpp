#include <QTest>

#include "tests/app/script_output.h"
#include "tests/support/test_registry.h"

namespace pinion {
namespace {

/// A cube, a washer with a face that has a ring, and a way to compare every link of two bodies.
constexpr auto eulerScriptPrelude =
    "const cube = box([2, 2, 2]), c = cube.corners(0)[0];"
    "const washer = prism({outline: [[0, 0], [6, 0], [0, 6]], holes: [[[1, 1], [2, 1], [1, 2]]], height: 1});"
    "const top = washer.faces().find(face => washer.loops(face).length == 2), ring = washer.loops(top)[1];"
    "const outer = washer.corners(top)[0], inner = washer.corners(top)[3];"
    "const links = b => JSON.stringify(b.faces().map(f => b.corners(f).sort().map(c => b.corner(c))));"
    "const compare = (before, between, after) =>"
    "    print(links(before) != links(between), links(before) == links(after), between.defect());";

}  // namespace

class EulerScriptTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void buildsATetrahedron() {
        QCOMPARE(test::outputOfScript(
                     "let {body, corner} = mkbfv(emptyBody(), [0, 0, 0]);"
                     "const face = body.corner(corner).face;"
                     "({body, corner} = mkev(body, corner, [1, 0, 0]));"
                     "({body, corner} = mkev(body, corner, [0, 2, 0]));"
                     "({body} = mkfe(body, {from: corner, to: body.cornerAt(face, 0)}));"
                     "({body, corner} = mkev(body, body.cornerAt(face, 0), [0, 0, 3]));"
                     "for (const vertex of [1, 2]) {"
                     "    body = mkfe(body, {from: body.cornerAt(face, 3), to: body.cornerAt(face, vertex)}).body;"
                     "}"
                     "const {vertices, edges, faces, volume} = info(body);"
                     "print(vertices, edges, faces, volume, body.defect(), body.position(3));"),
                 "4 6 4 1 undefined [0,0,3]");
    }

    void inversesRestoreEveryLink_data() {
        QTest::addColumn<QString>("source");
        const auto row = [](const char* name, const char* source) { QTest::newRow(name) << source; };
        row("mkbfv, klbfev",
            "const m = mkbfv(cube, [5, 5, 5]);"
            "compare(cube, m.body, klbfev(m.body, m.body.corner(m.corner).face).body)");
        row("klbfev, mkcopy", "const k = klbfev(cube, 0); compare(cube, k.body, mkcopy(k.body, k.shell))");
        row("mkev, klev", "const m = mkev(cube, c, [1, 1, 0]); compare(cube, m.body, klev(m.body, m.corner).body)");
        row("esplit, klev", "const m = esplit(cube, c, [1, 0, 0]); compare(cube, m.body, klev(m.body, m.corner).body)");
        row("klve, vsplit", "const k = klve(cube, c); compare(cube, k.body, vsplit(k.body, k.undo).body)");
        row("klfe, mkfe", "const k = klfe(washer, outer); compare(washer, k.body, mkfe(k.body, k.undo).body)");
        row("mekr, kemr",
            "const m = mekr(washer, {from: outer, to: inner}), k = kemr(m.body, m.corner);"
            "compare(m.body, k.body, mekr(k.body, k.undo).body)");
        row("mfkrh, kfmrh",
            "const m = mfkrh(washer, {ring}), k = kfmrh(m.body, m.face, top);"
            "compare(m.body, k.body, mfkrh(k.body, k.undo).body)");
        row("unglue, glue",
            "const u = unglue(cube, {path: cube.corners(0)}), g = glue(u.body, u.first, u.second);"
            "compare(u.body, g.body, unglue(g.body, g.undo).body)");
        row("gluee, ungluee",
            "const m = mkbfv(cube, [5, 5, 5]), g = gluee(m.body, {from: c, to: m.corner});"
            "const u = ungluee(g.body, g.corner); compare(g.body, u.body, gluee(u.body, u.undo).body)");
        row("evert", "compare(cube, evert(cube), evert(evert(cube)))");
        row("invert", "const e = cube.edges()[3]; compare(cube, invert(cube, e), invert(invert(cube, e), e))");
    }

    void inversesRestoreEveryLink() {
        QFETCH(const QString, source);
        QCOMPARE(test::outputOfScript(eulerScriptPrelude + source), "true true undefined");
    }

    void refusesWhatTheBodyLacks() {
        const auto outputOf = [](const QString& source) { return test::outputOfScript(eulerScriptPrelude + source); };
        QCOMPARE(outputOf("klfe(cube, 24)"), "test.js:1: klfe: The body has no corner 24.");
        QCOMPARE(outputOf("cube.corner(2 ** 31)"), "test.js:1: corner: The body has no corner 2147483648.");
        QCOMPARE(outputOf("cube.loops(6)"), "test.js:1: loops: The body has no face 6.");
        QCOMPARE(outputOf("emptyBody().position(0)"), "test.js:1: position: The body has no vertex 0.");
        QCOMPARE(outputOf("mkfe(cube, {from: c, to: c, side: 'Q'})"), "test.js:1: mkfe: A side is \"P\" or \"N\".");
    }
};

PINION_TEST(EulerScriptTest)

}  // namespace pinion

#include "euler_script_test.moc"
