#include "app/script/run_script.h"

#include <QJSEngine>

#include "app/script/document_object.h"
#include "app/script/script_host.h"

namespace pinion {

void runScript(const Script& script, const LinePrinter& print, const Context& context) {
    QJSEngine engine;
    ScriptHost host(engine, print, context);
    host.install(script.arguments);

    ResultCache cache;
    Evaluator evaluator(cache, context);
    Draft draft{{}, evaluator, context};
    DocumentObject document;
    host.installDocument(DocumentObject::memberNames(), [&](const std::string& member, const Value::List& passed) {
        Value result = document.call(member, passed, draft);
        for (const Message& message : std::exchange(draft.messages, {})) {
            if (message.severity != Severity::Note) {
                context.warn(message.text);
            }
        }
        cache.trim();
        return result;
    });
    host.evaluate(script);
}

}  // namespace pinion
