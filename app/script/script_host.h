#pragma once

#include <QJSValue>
#include <QObject>
#include <chrono>

#include "app/operations/value.h"
#include "app/script/script.h"
#include "modeler/core/context.h"

namespace pinion {

/// The one object through which a script reaches C++. Scripts never see it, only functions made from the registry.
class ScriptHost : public QObject {
    Q_OBJECT

public:
    ScriptHost(QJSEngine& engine, LinePrinter print, Context context);

    /// Defines the global functions, the methods of bodies, and `args`.
    void install(const std::vector<std::string>& arguments);
    using MemberCall = std::function<Value(const std::string& member, const Value::List& passed)>;
    void installDocument(const std::vector<std::string>& members, MemberCall call);
    /// Gets ready for another script.
    void serve(LinePrinter print, Context context);

    /// The value of the last statement. It throws as `runScript` does.
    QJSValue evaluate(const Script& script);
    /// As `print` would, but `undefined` is empty.
    std::string show(const QJSValue& value);

    /// Runs the operation at that place in the registry. Whatever it throws becomes an error in the script.
    Q_INVOKABLE QJSValue call(int place, const QJSValue& passed);
    Q_INVOKABLE QJSValue callDocument(const QString& member, const QJSValue& passed);
    Q_INVOKABLE QString describe(const QJSValue& body);
    Q_INVOKABLE void print(const QString& line);
    Q_INVOKABLE double now() const;

private:
    template <class Work>
    auto guarded(std::string_view name, Work work);

    QJSEngine* engine_;
    /// While any QJSValue lives, the engine keeps the page that it stores them in. Otherwise every call maps a new one.
    QJSValue global_;
    QJSValue show_;
    MemberCall callDocument_;
    LinePrinter print_;
    Context context_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::size_t uncollectedBytes_ = 0;
};

}  // namespace pinion
