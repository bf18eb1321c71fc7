#include "app/script/script.h"

#include <QJSEngine>

#include "app/script/script_host.h"

namespace pinion {

void runScript(const Script& script, const LinePrinter& print, const Context& context) {
    QJSEngine engine;
    ScriptHost host(engine, print, context);
    host.install(script.arguments);
    host.evaluate(script);
}

}  // namespace pinion
