#include "app/script/script_host.h"

#include <QJSEngine>
#include <QStringDecoder>

#include "app/operations/outlines.h"
#include "app/script/call_form.h"
#include "app/script/name_advice.h"
#include "app/script/script_operations.h"
#include "app/script/script_values.h"

namespace pinion {
namespace {

/// Qt has no way to call C++ with any number of arguments, so each operation gets a function that packs them.
constexpr auto bindingSource = R"js(
(function (host, global, operations, someBody) {
    "use strict";
    const bodies = Object.getPrototypeOf(someBody);
    const define = (target, name, value) =>
        Object.defineProperty(target, name, {value, writable: true, configurable: true});

    operations.forEach(({id, isMethod}, place) => {
        if (isMethod) {
            define(bodies, id, function (...passed) { return host.call(place, [this, ...passed]); });
        } else {
            define(global, id, (...passed) => host.call(place, passed));
        }
    });
    define(bodies, "toString", function () { return host.describe(this); });
    define(bodies, "toJSON", bodies.toString);

    const isData = value => Array.isArray(value) || (value instanceof Object && value.toString === ({}).toString);
    const show = value => isData(value) ? JSON.stringify(value) : String(value);
    define(global, "print", (...values) => { host.print(values.map(show).join(" ")); });
    define(global, "console", {log: global.print});
    define(global, "now", () => host.now());
    return show;
})
)js";

constexpr auto documentSource = R"js(
(function (host, names) {
    "use strict";
    const document = {toString: () => "Document(" + names.join(", ") + ")"};
    for (const name of names) {
        document[name] = (...passed) => host.callDocument(name, passed);
    }
    return document;
})
)js";

/// The engine would turn the real name into a URL.
constexpr auto engineFileName = "script";

QString decodedSource(const std::string& bytes) {
    const QByteArrayView view(bytes);
    QString source = QStringDecoder(QStringConverter::encodingForData(view).value_or(QStringConverter::Utf8))(view);
    if (source.startsWith("#!")) {
        source.replace(0, 2, "//");
    }
    return source;
}

/// The line of the innermost call in the script itself, since failed operations are thrown from the binding's code.
/// Each frame reads "function:line:column:file:name".
int lineOfFailure(const QStringList& stack) {
    for (const QString& frame : stack) {
        if (frame.endsWith(QStringLiteral(":file:") + engineFileName)) {
            return std::abs(frame.section(':', -4, -4).toInt());
        }
    }
    return 1;
}

std::string causeOfFailure(const QJSValue& thrown) {
    const bool isPlainError = thrown.isError() && thrown.property("name").toString() == "Error";
    return (isPlainError ? thrown.property("message") : thrown).toString().toStdString();
}

/// The engine's collector cannot see what bodies weigh, so it is run whenever this much has been made.
constexpr std::size_t collectionInterval = std::size_t{200} << 20U;

std::size_t estimatedBytes(const Value& value) {
    constexpr std::size_t bytesPerBody = 4096;
    constexpr std::size_t bytesPerEdge = 200;  // With its share of the vertices, faces and caches.
    std::size_t bytes = value.isBody() ? bytesPerBody + (bytesPerEdge * value.body().edgeCount()) : 0;
    bytes += value.isShape() ? value.shape().loops.items().size_bytes() : 0;
    if (value.isRecord()) {
        for (const auto& member : value.record()) {
            bytes += estimatedBytes(member.second);
        }
    }
    return bytes;
}

}  // namespace

ScriptHost::ScriptHost(QJSEngine& engine, LinePrinter print, Context context)
    : engine_(&engine), global_(engine.globalObject()), print_(std::move(print)), context_(std::move(context)) {
    QJSEngine::setObjectOwnership(this, QJSEngine::CppOwnership);
}

void ScriptHost::install(const std::vector<std::string>& arguments) {
    Value::List declarations;
    for (const Operation& operation : scriptOperations()) {
        declarations.emplace_back(
            Value::Record{{"id", operation.id}, {"isMethod", operation.call == CallStyle::Method}});
    }
    global_.setProperty("args", toScript(*engine_, Value::List(arguments.begin(), arguments.end())));
    show_ =
        engine_->evaluate(bindingSource, "binding")
            .call({engine_->newQObject(this), global_, toScript(*engine_, declarations), toScript(*engine_, Body())});
}

void ScriptHost::installDocument(const std::vector<std::string>& members, MemberCall call) {
    callDocument_ = std::move(call);
    const QJSValue names = toScript(*engine_, Value::List(members.begin(), members.end()));
    global_.setProperty("document",
                        engine_->evaluate(documentSource, "binding").call({engine_->newQObject(this), names}));
}

void ScriptHost::serve(LinePrinter print, Context context) {
    print_ = std::move(print);
    context_ = std::move(context);
    engine_->setInterrupted(false);
}

QJSValue ScriptHost::evaluate(const Script& script) {
    const std::stop_callback interrupt(context_.stop, [this] { engine_->setInterrupted(true); });
    QStringList stack;
    const QString source = decodedSource(script.source);
    const QJSValue result = engine_->evaluate(source, engineFileName, 1, &stack);
    context_.throwIfCancelled();
    if (!stack.isEmpty()) {
        const std::string place = script.name.empty() ? "" : fmt::format("{}:{}: ", script.name, lineOfFailure(stack));
        throw Error("{}{}", place, withNameAdvice(causeOfFailure(result), source));
    }
    return result;
}

std::string ScriptHost::show(const QJSValue& value) {
    // Showing runs the script's own `toString`, which need not end.
    const std::stop_callback interrupt(context_.stop, [this] { engine_->setInterrupted(true); });
    const QString shown = value.isUndefined() ? QString() : show_.call({value}).toString();
    context_.throwIfCancelled();
    return shown.toStdString();
}

/// An exception that left through the engine would end the program.
template <class Work>
auto ScriptHost::guarded(std::string_view name, Work work) {
    std::string cause;
    try {
        return work();
    } catch (const std::bad_alloc&) {
        cause = "There is not enough memory.";
    } catch (const std::exception& error) {
        cause = error.what();
    }
    engine_->throwError(QString::fromStdString(fmt::format("{}: {}", name, cause)));
    return decltype(work())();
}

QJSValue ScriptHost::call(int place, const QJSValue& passed) {
    const Operation& operation = scriptOperations()[place];
    return guarded(operation.id, [&] {
        if (uncollectedBytes_ > collectionInterval) {
            engine_->collectGarbage();
            uncollectedBytes_ = 0;
        }
        const Value values = fromScript(passed);
        const Operation& overload = overloadFor(operation, values);
        const Value result = run(overload, CallForm::of(overload).named(values.list()), context_);
        uncollectedBytes_ += estimatedBytes(result);
        return toScript(*engine_, result);
    });
}

QJSValue ScriptHost::callDocument(const QString& member, const QJSValue& passed) {
    const std::string name = member.toStdString();
    return guarded("document." + name,
                   [&] { return toScript(*engine_, callDocument_(name, fromScript(passed).list())); });
}

QString ScriptHost::describe(const QJSValue& body) {
    return guarded("toString", [&] {
        const Value value = fromScript(body);
        return QString::fromStdString(
            value.isShape() ? summaryOf(value.shape())
                            : summaryOf(accepted({.name = "this", .kind = ParameterKind::Body}, value).body()));
    });
}

void ScriptHost::print(const QString& line) {
    guarded("print", [&] { print_(line.toStdString()); });
}

double ScriptHost::now() const {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start_).count();
}

}  // namespace pinion
