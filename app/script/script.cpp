#include "app/script/script.h"

#include <QJSEngine>
#include <QStringDecoder>

#include "app/script/script_host.h"

namespace pinion {
namespace {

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

}  // namespace

void runScript(const Script& script, const LinePrinter& print, const Context& context) {
    QJSEngine engine;
    ScriptHost host(engine, print, context);
    host.install(script.arguments);
    const std::stop_callback interrupt(context.stop, [&] { engine.setInterrupted(true); });

    QStringList stack;
    const QJSValue result = engine.evaluate(decodedSource(script.source), engineFileName, 1, &stack);
    context.throwIfCancelled();
    if (!stack.isEmpty()) {
        throw Error("{}:{}: {}", script.name, lineOfFailure(stack), causeOfFailure(result));
    }
}

}  // namespace pinion
