#include <QTest>

#include "app/operations/registry.h"
#include "modeler/analysis/places.h"
#include "modeler/shapes/primitives.h"
#include "tests/app/script_output.h"
#include "tests/support/editing_checks.h"
#include "tests/support/test_registry.h"

namespace pinion::test {
namespace {

/// A body and a selection, passed from one operation to the next as the window does it.
struct Workpiece {
    Body body;
    ElementList selected{};

    template <class Ids>
    Workpiece& select(ElementKind kind, const Ids& ids) {
        selected = {kind};
        for (const auto id : ids) {
            selected.indices.push_back(id.index);
        }
        return *this;
    }

    Workpiece& faces(const std::vector<Vec3>& points) { return select(ElementKind::Face, facesAt(body, points)); }
    Workpiece& edges(const std::vector<Vec3>& points) { return select(ElementKind::Edge, edgesAt(body, points)); }

    Workpiece& apply(std::string_view id, const Arguments& typed = {}) {
        const Operation& operation = operationNamed(id);
        Arguments arguments = typed;
        arguments.set("body", body);
        for (const Parameter& parameter : operation.parameters) {
            if (parameter.elementKind() == selected.kind) {
                arguments.set(parameter.name, Value::List(selected.indices.begin(), selected.indices.end()));
            } else if (arguments[parameter.name].isNothing() && !parameter.defaultValue.isNothing()) {
                arguments.set(parameter.name, parameter.defaultValue);
            }
        }
        body = run(operation, arguments, {.strict = true}).body();
        selected = operation.follow != nullptr ? operation.follow(arguments, body) : ElementList();
        return *this;
    }

    QString figures() const { return figuresOf(body); }
};

}  // namespace

class ModellingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theSelectionFollowsFromInsetToPush() {
        Workpiece tray{makeBox({60, 40, 25})};
        tray.faces({{30, 20, 25}}).apply("inset").apply("pushPull", {{"distance", -20}});
        QCOMPARE(tray.apply("pushPull", {{"distance", -3}}).figures(), "13632; 16/24/11");
        QVERIFY(Workpiece(tray).apply("pushPull", {{"distance", -2}}).selected.indices.empty());
        tray.edges({{0, 0, 9}, {60, 0, 9}, {60, 40, 9}, {0, 40, 9}}).apply("chamfer");
        QCOMPARE(tray.figures(), "13582; 24/36/15");
    }

    void theSelectionFollowsThroughABoolean() {
        Workpiece wedge{makeBox(Vec3(10))};
        wedge.edges({{5, 0, 10}}).apply("chamfer", {{"distance", 4}});
        wedge.faces({{5, 8, 10}}).apply("pushPull", {{"distance", 2}});
        QCOMPARE(wedge.selected.indices, std::vector{faceAt(wedge.body, {5, 8, 12}).index});
    }

    void movedElementsStaySelected() {
        Workpiece box{makeBox(Vec3(10))};
        const ElementList edge = box.edges({{5, 0, 10}}).selected;
        box.apply("transformEdges", {{"matrix", Value::List{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 4}}});
        QCOMPARE(box.figures(), "1200; 8/12/6");
        QVERIFY(box.selected == edge);
    }

    void aDrawnOutlineIsReadyToPush() {
        Workpiece box{makeBox(Vec3(10))};
        const Value::List outline{Vec3(5, 5, 10), Vec3(15, 5, 10), Vec3(15, 15, 10), Vec3(5, 15, 10)};
        box.faces({{5, 5, 10}}).apply("imprint", {{"points", outline}}).apply("pushPull", {{"distance", -4}});
        QCOMPARE(box.figures(), "900; 14/21/9");
    }

    void splittingLeadsOnToConnectingAndDissolving() {
        Workpiece box{makeBox(Vec3(10))};
        QCOMPARE(box.edges({{5, 0, 10}, {5, 10, 10}}).apply("splitEdges").apply("connect").figures(), "1000; 10/15/7");
        QCOMPARE(Workpiece(box).apply("mergeFaces").figures(), "1000; 8/12/6");
        QCOMPARE(box.apply("dissolve").figures(), "1000; 8/12/6");
    }

    void idsAndPlacesMeanTheSame_data() {
        QTest::addColumn<QString>("expression");
        QTest::addColumn<QString>("answer");
        const auto row = [](const char* expression, const char* answer) {
            QTest::newRow(expression) << expression << answer;
        };
        row("round(a, a.edgeAt([5, 0, 10]), 2, {segments: 1})", "980");
        row("round(a, [[5, 0, 10]], 2, {segments: 1})", "980");
        row("chamfer(a, [[5, 0, 10]], 2)", "980");
        row("shell(a, 1, {open: a.faceAt([5, 5, 10])})", "424");
        row("shell(a, 1, {open: [[5, 5, 10]]})", "424");
        row("truncate(a, [[11, 11, 11]], 3)", "995.5");
        row("transformFaces(a, [[5, 5, 10]], [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 2])", "1200");
        row("pushPull(box([10, 10, 2]), [[0, 5, 1]], 1)", "220");
        row("pushPull(box([10, 10, 2]), [[0, 5, 1, 0, 0, 1]], 1)", "300");
        row("inset(a, [[5, 5]], 1)",
            "test.js:1: inset: 'faces' must be a list of ids or of [x, y, z] points, but it holds a list of 2.");
        row("inset(emptyBody(), [[5, 5, 5]], 1)", "test.js:1: inset: The body has no faces.");
    }

    void idsAndPlacesMeanTheSame() {
        QFETCH(const QString, expression);
        QFETCH(const QString, answer);
        QCOMPARE(outputOfScript("const a = box([10, 10, 10]); print(+info(" + expression + ").volume.toFixed(9))"),
                 answer);
    }

    void scriptsNameElementsByPlace() {
        QCOMPARE(outputOfScript(R"(
            let part = box([20, 20, 10]);
            part = hole(part, part.faceAt([9, 9, 10]), 4, {sides: 4});
            part = chamfer(part, part.edgeAt([9, 0, 10]), 2);
            part = truncate(part, part.vertexAt([20, 20, 0]), 3);
            const pair = part.mirror([1, 0, 0], {offset: -5, keep: true});
            print(info(part).volume, separate(array(pair, 3, [0, 30, 0])).length, info(pair).bounds.min);)"),
                 "3875.5 6 [-30,0,0]");
    }
};

PINION_TEST(ModellingTest)

}  // namespace pinion::test

#include "modelling_test.moc"
