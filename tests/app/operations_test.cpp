#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <set>

#include "app/commands/command_registry.h"
#include "app/document/storage/solid_files.h"
#include "app/operations/registry.h"
#include "modeler/analysis/measures.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/validate.h"
#include "tests/support/failure.h"
#include "tests/support/test_registry.h"

namespace pinion {
namespace {

/// What a form would start with, given a selection of two overlapping boxes.
Arguments formArguments(const Operation& operation) {
    const Body first = makeBox(Vec3(20));
    const Body second = transformed(first, Transform::translation(Vec3(5)));
    Arguments arguments = defaultArguments(operation.parameters);
    for (const Parameter& parameter : operation.parameters) {
        if (parameter.takesBodies()) {
            arguments.set(parameter.name,
                          parameter.kind == ParameterKind::Body ? Value(first) : Value(Value::List{first, second}));
        }
    }
    return arguments;
}

QString failureToRun(std::string_view id, const Arguments& arguments) {
    return test::failureOf([&] { run(operationNamed(id), arguments); });
}

}  // namespace

class OperationsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void declarationsAreComplete() {
        std::set<std::string> ids;
        for (const Operation& operation : operations()) {
            QVERIFY2(ids.insert(operation.id).second, operation.id.c_str());
            QVERIFY2(operation.description.ends_with('.'), operation.id.c_str());
            QVERIFY2(operation.menu.empty() || !operation.title.empty(), operation.id.c_str());
            QVERIFY2(operation.call == CallStyle::Options ||
                         std::ranges::is_sorted(operation.parameters, {}, &Parameter::optional),
                     operation.id.c_str());
            QVERIFY(operation.call != CallStyle::Method || operation.parameters.at(0).kind == ParameterKind::Body);
        }
    }

    void everyCommandHasATitle() {
        for (const CommandSpec& command : commands()) {
            QVERIFY2(!command.listing.title.empty(), command.listing.id.c_str());
        }
    }

    void everyMenuEntryGivesSolidsFromItsDefaults() {
        for (const Operation& operation : operations()) {
            const auto takesElements = [](const Parameter& parameter) { return parameter.elementKind().has_value(); };
            // A box has no faces to merge.
            if (operation.menu.empty() || operation.id == "mergeFaces" ||
                std::ranges::any_of(operation.parameters, takesElements)) {
                continue;
            }
            const Value result = run(operation, formArguments(operation), {.strict = true});
            Value::List bodies = operation.results.empty() ? Value::List(1, result) : Value::List();
            for (const std::string& name : operation.results) {
                bodies.push_back(result[name]);
            }
            for (const Value& body : bodies) {
                QCOMPARE(findDefect(body.body()).value_or(""), "");
                QVERIFY2(measuresOf(body.body()).volume > 100, operation.id.c_str());
            }
        }
    }

    void wrongArgumentsAreRefusedByName() {
        const Value box = makeBox(Vec3(1));
        QCOMPARE(failureToRun("box", {}), "'size' is missing.");
        QCOMPARE(failureToRun("box", {{"size", Vec2(1)}}), "'size' must be [x, y, z], not a list of 2.");
        QCOMPARE(failureToRun("sphere", {{"radius", "1"}}), "'radius' must be a number, not \"1\".");
        QCOMPARE(failureToRun("sphere", {{"radius", true}}), "'radius' must be a number, not true.");
        QCOMPARE(failureToRun("sphere", {{"radius", std::nan("")}}), "'radius' must be a number, not NaN.");
        QCOMPARE(failureToRun("sphere", {{"radius", -1}}), "'radius' must be at least 0, not -1.");
        QCOMPARE(failureToRun("sphere", {{"radius", 1}, {"sides", 1e6}}), "'sides' must be at most 2048, not 1000000.");
        QCOMPARE(failureToRun("sphere", {{"radius", 1}, {"sides", 4.5}}), "'sides' must be a whole number, not 4.5.");
        QCOMPARE(failureToRun("sphere", {{"r", 1}}),
                 "'r' is unknown. The parameters are 'radius', 'sides', 'flatPoles'.");
        QCOMPARE(failureToRun("info", {{"body", 1}}), "'body' must be a body, not 1.");
        QCOMPARE(test::failureOf([&] { run(loadOperation(), {{"path", box}}); }), "'path' must be a text, not a body.");
        QCOMPARE(failureToRun("union", {{"bodies", Value::List{box, 2}}}),
                 "'bodies' must be bodies or lists of them, not 2.");
        QCOMPARE(failureToRun("mirror", {{"body", box}, {"normal", Vec3(0)}}),
                 "'normal' is a direction, so it cannot be [0, 0, 0].");
        QCOMPARE(failureToRun("join", {}), "There is no operation named 'join'.");
    }

    void aStoppedContextRunsNothing() {
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 run(operationNamed("box"), {{"size", Vec3(1)}}, {.stop = source.get_token()}));
    }

    void argumentsServeAsKeys() {
        const Value box = makeBox(Vec3(1));
        const Arguments key{{"body", box}, {"offset", Vec3(1, 2, 3)}};
        const Arguments reordered{{"offset", Vec3(1, 2, 3)}, {"body", box}};
        const Arguments moved{{"body", box}, {"offset", Vec3(3, 2, 1)}};
        const Arguments rebuilt{{"body", makeBox(Vec3(1))}, {"offset", Vec3(1, 2, 3)}};
        QVERIFY(key == reordered && key.hash() == reordered.hash());
        QVERIFY(key != moved && key.hash() != moved.hash());
        QVERIFY(key != rebuilt);
    }

    void jsonKeepsTextAndNumbers() {
        const Value value = Value::Record{{"a", Value::List{0.1 + 0.2, "\"\\\n", true, Value()}}};
        QCOMPARE(QJsonDocument::fromJson(toJson(value).c_str()).object().value("a").toArray(),
                 QJsonArray({0.1 + 0.2, "\"\\\n", true, QJsonValue()}));
    }
};

PINION_TEST(OperationsTest)

}  // namespace pinion

#include "operations_test.moc"
