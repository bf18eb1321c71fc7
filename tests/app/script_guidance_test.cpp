#include <QRegularExpression>
#include <QTest>

#include "app/operations/outlines.h"
#include "app/operations/registry.h"
#include "app/script/document_object.h"
#include "app/script/script_operations.h"
#include "app/script/type_declarations.h"
#include "tests/app/script_output.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// What helps to write a script: suggestions for wrong names, and the declarations for editors.
class ScriptGuidanceTest : public QObject {
    Q_OBJECT

    QString declarations_ = QString::fromStdString(typeDeclarations());

private Q_SLOTS:
    void suggests_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("ending");
        const auto row = [](const char* source, const char* ending) { QTest::newRow(source) << source << ending; };
        row("cylnder({})", "cylnder is not defined. Did you mean 'cylinder'?");
        row("Sphere({})", "Did you mean 'sphere'?");
        row("subtract(cube, cube)", "Did you mean 'difference'?");
        row("print(cueb)", "Did you mean 'cube'?");
        row("translate(cube, [1, 0, 0])", "Did you mean the method body.translate(...)?");
        row("cube.translte([1, 0, 0])", "There is no method 'translte'. Did you mean 'translate'?");
        row("cube.union(cube)", "Did you mean the function union(body, ...)?");
        row("document.slect()", "The document has no 'slect'. Did you mean 'select'?");
        row("sphere({raduis: 1})", "Did you mean 'radius'?");
        row("zzyzx()", "zzyzx is not defined");
    }

    void suggests() {
        QFETCH(const QString, source);
        QFETCH(const QString, ending);
        const QString message = test::outputOfScript("const cube = box([1, 1, 1]);\n" + source);
        QVERIFY2(message.startsWith("test.js:2: ") && message.endsWith(ending), qPrintable(message));
    }

    void everythingThatCanBeCalledIsDeclared() {
        for (const Operation& operation : scriptOperations()) {
            const std::string start = operation.call == CallStyle::Method ? "\n    " : "\ndeclare function ";
            QVERIFY2(declarations_.contains(QString::fromStdString(start + operation.id + '(')), operation.id.c_str());
        }
        for (const std::string& member : DocumentObject::memberNames()) {
            QVERIFY2(declarations_.contains(QString::fromStdString("\n    " + member + '(')), member.c_str());
        }
        QVERIFY(declarations_.contains(
            R"(function cut(body: Body, normal: Vec3, offset: number): Record<"above" | "below", Body>;)"));
        QVERIFY(declarations_.contains("    rotate(axis: Vec3, degrees: number): Body;"));
    }

    void declaredResultsHaveTheMembersOfRealOnes() {
        static const QRegularExpression member(R"((\w+)\??: )");
        static const QRegularExpression inner(R"(: \{[^{}]*\})");
        const auto membersOf = [](const Operation& operation) {
            QStringList declared;
            const QString type = QString::fromStdString(operation.gives).replace(inner, ": ");
            for (const QRegularExpressionMatch& match : member.globalMatch(type)) {
                declared << match.captured(1);
            }
            return declared.join(',');
        };
        const auto keysOf = [](const QString& call) {
            return test::outputOfScript("const cube = box([9, 9, 9]); print(Object.keys(" + call + ").join())");
        };
        for (const QString call :
             {"info(cube)", "health(cube)", "section(cube, [0, 0, 1], 0.5)", "clearance(cube, cube)",
              "clash(cube, cube)[0]", "boreAt(hole(cube, 0, 4), [4.5, 4.5, 4.5])", "mkbfv(cube, [0, 0, 0])",
              "klve(cube, 0)", "klbfev(cube, 0)", "unglue(cube, {path: cube.corners(0)})"}) {
            QCOMPARE(keysOf(call), membersOf(operationNamed(call.section('(', 0, 0).toStdString())));
        }
        QCOMPARE(keysOf("cube.corner(0)"), membersOf(operationNamed("corner")));
        QCOMPARE(keysOf("info(rectangle([1, 1]))"), membersOf(overloadFor(operationNamed("info"), Shape())));
    }
};

PINION_TEST(ScriptGuidanceTest)

}  // namespace pinion

#include "script_guidance_test.moc"
