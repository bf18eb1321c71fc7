#include "app/script/script.h"

#include <QJSEngine>
#include <QRegularExpression>
#include <QStringDecoder>

#include "app/script/script_host.h"

namespace pinion {
namespace {

QString decodedSource(const std::string& bytes) {
    const QByteArrayView view(bytes);
    QString source = QStringDecoder(QStringConverter::encodingForData(view).value_or(QStringConverter::Utf8))(view);
    if (source.startsWith("#!")) {
        source.replace(0, 2, "//");
    }
    return source;
}

/// The line of the innermost call in the script itself, since failed operations are thrown from the binding's code.
int lineOfFailure(const QJSValue& thrown, const QStringList& stack, const QString& scriptUrl) {
    const QRegularExpression frame(R"(:-?(\d+):-?\d+:)" + QRegularExpression::escape(scriptUrl) + "$");
    for (const QString& entry : stack) {
        if (const QRegularExpressionMatch match = frame.match(entry); match.hasMatch()) {
            return match.captured(1).toInt();
        }
    }
    return thrown.property("lineNumber").toInt();
}

std::string causeOfFailure(const QJSValue& thrown) {
    const bool isPlainError = thrown.isError() && thrown.property("name").toString() == "Error";
    return (isPlainError ? thrown.property("message") : thrown).toString().toStdString();
}

}  // namespace

void runScript(const Script& script, const LinePrinter& print, const Context& context) {
    const QString scriptUrl = "file:script";
    QJSEngine engine;
    ScriptHost host(engine, print, context);
    host.install(script.arguments);
    const std::stop_callback interrupt(context.stop, [&] { engine.setInterrupted(true); });

    QStringList stack;
    const QJSValue result = engine.evaluate(decodedSource(script.source), scriptUrl, 1, &stack);
    context.throwIfCancelled();
    if (!stack.isEmpty()) {
        throw Error("{}:{}: {}", script.name, lineOfFailure(result, stack, scriptUrl), causeOfFailure(result));
    }
}

}  // namespace pinion
